package evidence

import (
	"slices"
	"strings"
	"testing"
)

func allMeanings() []*meaning {
	var all []*meaning
	for _, ofSymbol := range standardCatalogue().meanings {
		all = append(all, ofSymbol...)
	}
	slices.SortFunc(all, func(a, b *meaning) int { return strings.Compare(a.name, b.name) })
	return slices.Compact(all)
}

func withoutMeaning(m *meaning) *Recognizer {
	c := catalogue{tables: standardTables, meanings: meanings{}, subjects: standardCatalogue().subjects}
	for symbol, ofSymbol := range standardCatalogue().meanings {
		c.meanings[symbol] = slices.DeleteFunc(slices.Clone(ofSymbol), func(other *meaning) bool { return other == m })
	}
	return &Recognizer{lexicon: standard.lexicon, catalogue: &c}
}

// lastWith returns the last candidate of an example that has one of the meaning's symbols.
func lastWith(t *testing.T, m *meaning, example string) *Quantity {
	t.Helper()
	for _, q := range slices.Backward(explain(t, standard, example)) {
		if slices.ContainsFunc(m.Symbols, func(symbol string) bool {
			return strings.HasPrefix(q.Text(q.Unit), symbol) || q.Terms[0].Spelling.Letter == symbol
		}) {
			return q
		}
	}
	t.Errorf("%s: %q has none of its symbols", m.name, example)
	return nil
}

func TestEveryExampleOfAMeaningDependsOnIt(t *testing.T) {
	for _, m := range allMeanings() {
		for _, example := range m.Is {
			if got := decision(t, standard, example); got == decision(t, withoutMeaning(m), example) {
				t.Errorf("%s: %q is decided the same without the entry: %s\n%s", m.name, example, got, traces(t, standard, example))
			}
		}
	}
}

func TestAMeaningLeavesItsCounterexamplesAlone(t *testing.T) {
	for _, m := range allMeanings() {
		for _, example := range m.IsNot {
			q := lastWith(t, m, example)
			if q != nil && (!q.IsQuantity() || slices.ContainsFunc(q.Trace.Notes, func(n Note) bool { return n.Name == m.name && n.Reading == q.Chosen })) {
				t.Errorf("%s: %q should be a quantity that the entry says nothing of\n%s", m.name, example, traces(t, standard, example))
			}
		}
	}
}

func TestMeaningsAreWellFormed(t *testing.T) {
	for _, m := range allMeanings() {
		if m.May == "" || len(m.Is) == 0 || len(m.IsNot) == 0 || m.Silences+m.Withholds == "" {
			t.Errorf("%s needs may, is, is-not, and silences or withholds", m.name)
		}
		for _, scope := range []string{m.Silences, m.Withholds} {
			_, isNear := scopes[scope]
			needsSign := isNear || scope == wholeDocument
			if !needsSign && scope != everywhere && scope != "" || needsSign && m.cues.IsEmpty() && m.like == nil {
				t.Errorf("%s: the scope %q is unknown, or has no cue and no pattern to look for", m.name, scope)
			}
		}
		if gaps[m.Gap] == nil || !slices.Contains([]string{"", "never", "after", "beside"}, m.Unless) ||
			slices.ContainsFunc(m.Number, func(test string) bool { return numberTests[test] == nil }) {
			t.Errorf("%s: its gap, number or unless is unknown", m.name)
		}
		if m.like != nil {
			m.like() // which panics on a faulty pattern
		}
	}
}
