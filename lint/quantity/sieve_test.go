package quantity

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/prose"
)

// places returns where the document's quantities are in its source, and whether it could be read.
func places(format prose.Format, source string, code func(prose.Range)) ([]prose.Range, bool) {
	found, err := recognizer.Find(format, source, code)
	var ranges []prose.Range
	for _, q := range found {
		ranges = append(ranges, q.block.Source(q.Span().Start, q.Span().End))
	}
	return ranges, err == nil
}

func checkSieve(t *testing.T, format prose.Format, source string) {
	t.Helper()
	// With code to report, nothing is passed over.
	all, readWhole := places(format, source, func(prose.Range) {})
	if sifted, _ := places(format, source, nil); readWhole && !slices.Equal(sifted, all) {
		t.Fatalf("%q has quantities at %v, but at %v when every block is read", source, sifted, all)
	}
}

func TestPassingOverHeedsWhatReachesFurther(t *testing.T) {
	for _, source := range []string{
		"[the box]: a\n\nIt is [5][the box]kg.",
		"a\n<?b\n\n`\n\nIt is 5kg.`?>",
		"a\n<i b=\"\n\n<div c=\"\n\n5kg\">",
		"- a\n\n    It is 5kg.",
		"a\n~~~\n\n5kg\n~~~\n7kg",
		"```\n    ```\n5kg\n   ```\n7kg",
		"````\n```\n5kg\n```` a\n5kg\n`````\n7kg",
		"``` `\n5kg",
	} {
		checkSieve(t, prose.Markdown, source)
	}
}

func TestANumberAfterARaisedLetterIsRead(t *testing.T) {
	for _, source := range []string{"$A^B5$%", "$A^ B5$%"} {
		if found, _ := places(prose.Markdown, source, nil); len(found) != 1 || source[found[0].Start:found[0].End] != "5$%" {
			t.Errorf("%s has quantities at %v, want one at 5$%%", source, found)
		}
	}
	checkSieve(t, prose.Markdown, "$A_B5$%")
}

func TestPassingOverBlocksLosesNothing(t *testing.T) {
	starts := []string{"", "", "", "", "", " ", "  ", "    ", "\t", "- ", "* ", "1. ", "2) ", "> ", "# ", "  - ", "[^n]: "}
	lines := []string{
		"", "", "", "", "word", "word", "word", "It is 5kg", "5", "kg of it", "(kHz)", "[kHz](a)", "[5 kg][r]", "[r]: a", "a[^n]",
		"```", "```", "````", "``` `", "```go", "~~~", "---", "===", "-", "a | b", "-|-", "!!! note", "<div>", "<pre>", "</pre>", "<!--", "-->",
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		var source strings.Builder
		lineEnd := [...]string{"\n", "\n", "\r\n"}[random.IntN(3)]
		for range 2 + random.IntN(10) {
			source.WriteString(starts[random.IntN(len(starts))*random.IntN(2)] + lines[random.IntN(len(lines))] + lineEnd)
		}
		checkSieve(t, prose.Format(random.IntN(3)), source.String())
	}
}
