package latex_test

import (
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/internal/format/latex"
	"github.com/silint/silint/lint/internal/format/syntax/syntaxtest"
	"github.com/silint/silint/rules"
)

func newLinter(tb testing.TB, settings config.Settings) *lint.Linter {
	tb.Helper()
	linter, err := lint.New(rules.All(), settings)
	if err != nil {
		tb.Fatal(err)
	}
	return linter
}

func readSample(tb testing.TB) string {
	tb.Helper()
	data, err := os.ReadFile("testdata/sample.tex")
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func TestSuppressWritesALineAbove(t *testing.T) {
	linter := newLinter(t, config.Settings{})
	for source, want := range map[string]string{
		"It weighs 10kg.":                                         "% silint-disable-next-line unit-space\nIt weighs 10kg.",
		"a & b \\\\\r\n  c & 10kg \\\\ % old\r\n":                 "a & b \\\\\r\n  % silint-disable-next-line unit-space\r\n  c & 10kg \\\\ % old\r\n",
		"% silint-disable-next-line symbol-case\nIt weighs 10Kg.": "% silint-disable-next-line unit-space symbol-case\nIt weighs 10Kg.",
		"\\begin{verbatim}\n\\end{verbatim} It weighs 10kg.":      "", // the comment would be printed
	} {
		result, err := linter.Check(lint.NewDocument("paper.tex", source))
		if err != nil || len(result.Findings) == 0 {
			t.Fatalf("%q has no finding: %v", source, err)
		}
		got := ""
		if edit, ok := linter.Suppress(result, result.Findings[0]); ok {
			got = source[:edit.Start.Offset] + edit.Text + source[edit.End.Offset:]
		}
		if got != want {
			t.Errorf("%q becomes %q, want %q", source, got, want)
		}
	}
}

// structure is what no fix may change, safe or not.
type structure struct {
	openBraces, comments, notASCII int
	oddDollars                     bool
}

func structureOf(source string) (s structure) {
	escaped := false
	for _, r := range source {
		switch {
		case r > unicode.MaxASCII && !unicode.Is(unicode.Latin, r):
			s.notASCII++
		case escaped:
		case r == '{':
			s.openBraces++
		case r == '}':
			s.openBraces--
		case r == '$':
			s.oddDollars = !s.oddDollars
		case r == '%':
			s.comments++
		}
		escaped = r == '\\' && !escaped
	}
	return s
}

func FuzzReadAndFix(f *testing.F) {
	for paragraph := range strings.SplitSeq(readSample(f), "\n\n") {
		f.Add(paragraph)
	}
	for _, h := range hostile {
		f.Add(h.text(100))
	}
	f.Add("$$300^\\circ K$$ {\\it 5 kg} \\SIrange{1}{2}{m/s/s} \\iffalse 3kg \\fi \\'e \\unit[3]{uF} $5\\text{kg $x$}$")
	linter := newLinter(f, config.Settings{Profile: "nist"})
	f.Fuzz(func(t *testing.T, source string) { checkReadAndFix(t, linter, source) })
}

// fragments are what the fuzzer seldom finds, separated by |.
const fragments = `10|2.5|.5|10| | |~|\,|\ |$|$|$$|{|}|{}|[|]|%|^|_|&|\\|kg|Kg|uL|m2|m-3|m/s/s|N.m|k|Ohm|K|C|degC|sec|kHz|` + "\n|\n\n|" +
	`^\circ|$^\circ$|^{-1}|\mu |$\mu$|\Omega|\textmu|\textdegree|\%|\mathrm|\mathrm{|\text{|\emph{|\it |\frac{kg}{m^3}|\frac|` +
	`\SI{3}{|\si{|\unit[|\num{|\kilo|\micro|\gram|\per|\ours|\verb|\href{|\item|\(|\)|\[|\]|\iffalse|\fi|\'|` +
	`\begin{tabular}{l}|\end{tabular}|\begin{align}|\end{align}|\begin{document}|\end{document}|\begin{verbatim}|\end{verbatim}|` +
	`\begin{tabular}{>{$}l<{$}l}|\begin{array}{lp{1cm}}|\end{array}|\multicolumn{1}{c}{|\unit{5}{|` +
	`\un{|\un{kg}|\un{Kg}|\swap{Kg}{5}|\swap{|}{|\twice{|\twice{5kg}|\kg|\ten|\be|\ee|\begin{own}|\end{own}`

// definitions are those of the macros among the fragments.
const definitions = unMacro + `\def\swap#1#2{#2 #1}\def\twice#1{\emph{#1}#1}\def\kg{Kg}\def\ten{10}` +
	`\def\be{\[}\def\ee{\]}\newenvironment{own}{\itshape 5}{kg}`

func TestFixesKeepTheStructureOfRandomMarkup(t *testing.T) {
	linter, random := newLinter(t, config.Settings{Profile: "nist"}), rand.New(rand.NewPCG(1, 2))
	choices := strings.Split(fragments, "|")
	for range 3000 {
		var source strings.Builder
		for range 2 + random.IntN(12) {
			source.WriteString(choices[random.IntN(len(choices))])
		}
		checkReadAndFix(t, linter, source.String())
		checkReadAndFix(t, linter, definitions+source.String())
	}
}

func checkReadAndFix(t *testing.T, linter *lint.Linter, source string) {
	t.Helper()
	syntaxtest.CheckMapping(t, latex.New(source), source)
	if !utf8.ValidString(source) {
		return
	}
	doc := lint.NewDocument("paper.tex", source)
	checked, err := linter.Check(doc)
	if err != nil {
		if !strings.Contains(err.Error(), "limit") {
			t.Errorf("%q: %v", source, err)
		}
		return
	}
	if _, _, err := linter.Commented(checked, checked.Findings); err != nil {
		t.Errorf("%q: %v", source, err)
	}
	result, _, err := linter.Fix(doc, func(lint.Finding) bool { return true })
	if err != nil {
		t.Errorf("%q: %v", source, err)
		return
	}
	fixed := result.Document().Text()
	before, after := structureOf(source), structureOf(fixed)
	after.notASCII = max(after.notASCII, before.notASCII) // a fix may remove some
	if before != after {
		t.Errorf("%q became %q", source, fixed)
	}
}

func TestOneRepairFixesCaseAndSlant(t *testing.T) {
	linter := newLinter(t, config.Settings{})
	for _, name := range []string{"paper.tex", "paper.md"} {
		result, err := linter.Check(lint.NewDocument(name, "The mass is $10Kg$ in all."))
		if err != nil {
			t.Fatal(err)
		}
		repairs := result.Repairs(result.Findings)
		if len(repairs) != 1 || len(repairs[0].Fixes) != 1 {
			t.Fatalf("%s: want one repair with one fix, got %+v", name, repairs)
		}
		if result, err = linter.Apply(result, repairs[0].Fixes[0].Edits); err != nil {
			t.Fatal(err)
		}
		if got, want := result.Document().Text(), `The mass is $10\,\mathrm{kg}$ in all.`; got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}
