package earlier

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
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

func TestEntriesFollowAFileThatIsGone(t *testing.T) {
	const box, bag = "The box weighs 10kg.\n", "The bag weighs 20kg.\n"
	dir := t.TempDir()
	b := NewBaseline(filepath.Join(dir, "baseline"))
	b.Record(filepath.Join(dir, "gone.txt"), check(t, box+bag))
	b.Record(filepath.Join(dir, "kept.txt"), check(t, "The tin weighs 30kg.\n"))
	if err := os.WriteFile(filepath.Join(dir, "kept.txt"), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		name, text string
		want       []int
	}{
		{"renamed.txt", bag + box + "The jar weighs 40kg.\n", []int{3}},
		{"renamed.txt", box + "The big bag weighs 20kg.\n", nil},
		{"moved/gone.txt", "The big box weighs 10kg.\n", nil},
		{"unrelated.txt", "The crate weighs 10kg.\n", []int{1}},
		{"copy.txt", "The tin weighs 30kg.\n", []int{1}},
	} {
		if got := newLines(t, b.Afresh(), filepath.Join(dir, test.name), test.text); !slices.Equal(got, test.want) {
			t.Errorf("%s with %q: new findings on lines %v, want %v", test.name, test.text, got, test.want)
		}
	}
	for i, want := range [][]int{nil, {1}} {
		if got := newLines(t, b, filepath.Join(dir, fmt.Sprint(i, ".txt")), box); !slices.Equal(got, want) {
			t.Errorf("file %d with the same line: new findings on lines %v, want %v", i, got, want)
		}
	}
}
