package evidence

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var standard = NewRecognizer(unit.Standard())

func blocksOf(source string) Blocks {
	return func(visit func(*prose.Block)) error {
		f := format.Numbered(prose.Markdown)
		if strings.HasPrefix(source, "% LaTeX\n") {
			f, _ = format.Of("example.tex")
		}
		return f.New(source).Read(prose.NewBuilder(source, visit))
	}
}

// eachRow goes through the standard catalogue.
func eachRow(visit func(s stage, tab table, r row)) {
	for s, tables := range standardTables {
		for _, tab := range tables {
			for _, r := range tab.rows {
				visit(stage(s), tab, r)
			}
		}
	}
}

// edited returns a Recognizer with a copy of the catalogue in which edit has changed each stage's tables.
func edited(edit func([]table)) *Recognizer {
	c := catalogue{meanings: standardCatalogue().meanings, subjects: standardCatalogue().subjects}
	for s, tables := range standardTables {
		for _, tab := range tables {
			tab.rows = slices.Clone(tab.rows)
			c.tables[s] = append(c.tables[s], tab)
		}
		edit(c.tables[s])
	}
	return &Recognizer{lexicon: standard.lexicon, catalogue: &c}
}

func without(name string) *Recognizer {
	return edited(func(tables []table) {
		for i := range tables {
			tables[i].rows = slices.DeleteFunc(tables[i].rows, func(r row) bool { return r.name == name })
		}
	})
}

// decision lists the quantities of a document, each with its readings and whether it is certain.
func decision(t *testing.T, r *Recognizer, source string) string {
	t.Helper()
	found, err := r.Find(source, blocksOf(source))
	if err != nil {
		t.Fatal(err)
	}
	return describe(found)
}

func describe(candidates []*Quantity) string {
	var list []string
	for _, q := range candidates {
		if q.IsQuantity() {
			written := q.Text(token.Span{Start: q.Start(), End: q.Unit.End})
			list = append(list, fmt.Sprintf("%s as %s (%d others open, withheld: %t)", written, q.Terms[0].Reading.Right, len(q.Alternatives()), q.Doubt() != ""))
		}
	}
	return strings.Join(list, "; ")
}

func explain(t *testing.T, r *Recognizer, source string) []*Quantity {
	t.Helper()
	candidates, err := r.Explain(source, blocksOf(source))
	if err != nil {
		t.Fatal(err)
	}
	return candidates
}

// traces lists the scores of each candidate and the rows that held, by name.
func traces(t *testing.T, r *Recognizer, source string) string {
	t.Helper()
	var list []string
	for _, q := range explain(t, r, source) {
		var notes []string
		for _, n := range q.Trace.Notes {
			notes = append(notes, fmt.Sprintf("%d:%s%+d", n.Reading, n.Name, n.Weight))
		}
		slices.Sort(notes)
		list = append(list, fmt.Sprint(q.Text(q.Unit), q.Trace.Priors, notes, q.Scores[:len(q.Readings())], q.doubt))
	}
	return strings.Join(list, "\n")
}

func TestEveryExampleDependsOnItsRow(t *testing.T) {
	eachRow(func(_ stage, _ table, r row) {
		if got := decision(t, standard, r.example); got == decision(t, without(r.name), r.example) {
			t.Errorf("%s: %q is decided the same without the row: %s\n%s", r.name, r.example, got, traces(t, standard, r.example))
		}
	})
}

func TestRowsAreWellFormed(t *testing.T) {
	named := map[string]bool{}
	eachRow(func(s stage, tab table, r row) {
		if r.name == "" || r.reason == "" || named[r.name] {
			t.Errorf("row %q needs a name of its own and a reason", r.name)
		}
		named[r.name] = true
		if weighs := effects[s] == Weighs; weighs != (r.weight != 0) || tab.strongest && !weighs {
			t.Errorf("%s: a row has a weight if and only if its stage weighs", r.name)
		}
		if tab.strongest && slices.ContainsFunc(tab.rows, func(other row) bool { return other.weight == -r.weight }) {
			t.Errorf("%s: neither it nor the row of the opposite weight is the strongest", r.name)
		}
	})
}

// mixedExamples returns every example, and pairs of them that share a line, so that many rows hold at once.
func mixedExamples(random *rand.Rand) []string {
	var examples []string
	eachRow(func(_ stage, _ table, r row) { examples = append(examples, r.example) })
	for _, example := range slices.Clone(examples) {
		examples = append(examples, strings.TrimSuffix(example, ".")+" "+examples[random.IntN(len(examples))])
	}
	return examples
}

func shuffle[T any](random *rand.Rand, s []T) {
	random.Shuffle(len(s), func(i, j int) { s[i], s[j] = s[j], s[i] })
}

func TestOrderWithinAStageDoesNotMatter(t *testing.T) {
	for seed := range uint64(5) {
		random := rand.New(rand.NewPCG(seed, seed))
		shuffled := edited(func(tables []table) {
			shuffle(random, tables)
			for _, tab := range tables {
				shuffle(random, tab.rows)
			}
		})
		for _, source := range mixedExamples(random) {
			if got, want := traces(t, shuffled, source), traces(t, standard, source); got != want {
				t.Errorf("seed %d, %q:\n%s\nwant\n%s", seed, source, got, want)
			}
		}
	}
}

func TestExplainingChangesNoDecision(t *testing.T) {
	for _, source := range mixedExamples(rand.New(rand.NewPCG(1, 1))) {
		if got, want := describe(explain(t, standard, source)), decision(t, standard, source); got != want {
			t.Errorf("%q: explained as %s, found as %s", source, got, want)
		}
	}
}
