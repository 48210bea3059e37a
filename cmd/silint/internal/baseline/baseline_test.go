package baseline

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

func TestOnlyNewFindingsAreFreshAfterSaving(t *testing.T) {
	const at, file = "/project/baseline", "/project/an \"odd\"\tname\n.txt"
	recorded := New(at)
	recorded.Record(file, check(t, "The box is 10kg.\nThe bag is 10kg.\n"))
	contents, _ := recorded.Format()
	b, err := Parse(at, "\uFEFF"+strings.ReplaceAll(contents, "\n", "\r\n")) // as git may check it out on Windows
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
		fresh, _ := b.Split(file, check(t, text))
		var lines []int
		for _, f := range fresh {
			lines = append(lines, f.Start.Line)
		}
		if !slices.Equal(lines, want) {
			t.Errorf("%q: new findings on lines %v, want %v", text, lines, want)
		}
	}
	if fresh, _ := b.Split("/project/other.txt", check(t, "The box is 10kg.")); len(fresh) != 1 {
		t.Error("an entry excused a finding in another file")
	}
}

func TestDamageIsRefused(t *testing.T) {
	const head = header + "1\n"
	for _, contents := range []string{"", "<<<<<<< HEAD\n" + head, head + "a.md\tunit-space", head + "a.md\tunit-space\t10kg\t12ab", head + "\"a\tr\tt\t00000000"} {
		if _, err := Parse("baseline", contents); !errors.Is(err, ErrDamaged) {
			t.Errorf("%q: got %v", contents, err)
		}
	}
}
