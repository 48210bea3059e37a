package earlier

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

func check(t *testing.T, text string) *lint.Result {
	t.Helper()
	linter, err := lint.New(rules.All(), config.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	result, err := linter.Check(lint.NewDocument("a.txt", text))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func linesOf(known Known, result *lint.Result) (lines []int) {
	fresh, _ := known.Split(result.Document(), result.Findings)
	for _, f := range fresh {
		lines = append(lines, f.Start.Line)
	}
	return lines
}

func newLines(t *testing.T, b *Baseline, file, text string) []int {
	t.Helper()
	result := check(t, text)
	return linesOf(b.Known(file, result, func() {}), result)
}

func TestOnlyNewFindingsAreFreshAfterSaving(t *testing.T) {
	const at, file = "/project/baseline", "/project/an \"odd\"\tname\n.txt"
	recorded := NewBaseline(at)
	recorded.Record(file, check(t, "The box is 10kg.\nThe bag is 10kg.\n"))
	contents, _ := recorded.Format()
	b, err := ParseBaseline(at, "\uFEFF"+strings.ReplaceAll(contents, "\n", "\r\n")) // as git may check it out on Windows
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string][]int{
		"New.\r\n\r\n  The bag is 10kg.\r\nThe box is 10kg.":      nil,
		"The big box is 10kg.\nThe bag is 10kg.":                  nil,
		"The tin is 10kg.\nThe box is 10kg.\nThe bag is 10kg.":    {1},
		"The box is 10kg.\nThe box is 10kg.\nThe box is 10kg.":    {3},
		"The box is 20kg.\nThe bag is 10kg.\nThe tin is 10 Kg.\n": {1, 3},
	} {
		if lines := newLines(t, b, file, text); !slices.Equal(lines, want) {
			t.Errorf("%q: new findings on lines %v, want %v", text, lines, want)
		}
	}
	if len(newLines(t, b, "/project/other.txt", "The crate is 10kg.")) != 1 {
		t.Error("an entry excused a finding in another file")
	}
}

func TestDamageIsRefused(t *testing.T) {
	const head = header + "1\n"
	for _, contents := range []string{"", "<<<<<<< HEAD\n" + head, head + "a.md\tunit-space", head + "a.md\tunit-space\t10kg\t12ab", head + "\"a\tr\tt\t00000000"} {
		if _, err := ParseBaseline("baseline", contents); !errors.Is(err, ErrDamaged) {
			t.Errorf("%q: got %v", contents, err)
		}
	}
}
