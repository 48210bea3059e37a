package lint_test

import (
	"slices"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

func TestARepairFixesAWholeQuantity(t *testing.T) {
	linter := newLinter(t, config.Settings{})
	result, err := linter.Check(lint.NewDocument("a.md", "# Doses\n\nWeigh **.01g** of `it`, and tune to 25Mhz with 4KB."))
	if err != nil {
		t.Fatal(err)
	}
	repairs := result.Repairs(result.Findings)
	want := [][]string{{"0.01 g"}, {"25 MHz"}, {"4 kB", "4 KiB"}}
	if !slices.EqualFunc(repairs, want, func(r lint.Repair, w []string) bool { return len(r.Findings) == 2 && slices.Equal(r.Suggestions, w) }) {
		t.Fatalf("got %+v, want two findings each for %v", repairs, want)
	}
	if r := repairs[0]; r.Heading != "Doses" || r.Before != "Weigh " || r.Text != ".01g" || r.After != " of …, and tune to 25Mhz with 4KB." {
		t.Errorf("the first reads %q, %q, %q under %q", r.Before, r.Text, r.After, r.Heading)
	}
	if !repairs[1].Fixes[0].Safe || repairs[2].Fixes[0].Safe {
		t.Errorf("only the fix with one reading is safe: %+v", repairs[1:])
	}
	fixed, err := linter.Apply(result, slices.Concat(repairs[2].Fixes[1].Edits, repairs[0].Fixes[0].Edits, repairs[1].Fixes[0].Edits))
	if want := "# Doses\n\nWeigh **0.01 g** of `it`, and tune to 25 MHz with 4 KiB."; err != nil || fixed.Document().Text() != want {
		t.Errorf("got %q (%v), want %q", fixed.Document().Text(), err, want)
	}
	if _, err := linter.Apply(result, slices.Concat(repairs[1].Fixes[0].Edits, repairs[1].Fixes[0].Edits)); err == nil {
		t.Error("edits that overlap were applied")
	}
}

func TestFixGivesItsNetEdits(t *testing.T) {
	result, _, err := newLinter(t, config.Settings{}).Fix(lint.NewDocument("a.md", "Tune to 25Mhz,\nwith 5kg."), nil)
	if err != nil {
		t.Fatal(err)
	}
	at := func(line, column, offset int) lint.Position {
		return lint.Position{Line: line, Column: column, Offset: offset}
	}
	want := []lint.Edit{
		{Start: at(1, 11, 10), End: at(1, 11, 10), Text: " "},
		{Start: at(1, 12, 11), End: at(1, 13, 12), Text: "H"},
		{Start: at(2, 7, 21), End: at(2, 7, 21), Text: " "},
	}
	if got := result.Document().Edits(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTypeOf(t *testing.T) {
	for path, want := range map[string]struct {
		name       string
		isDocument bool
	}{
		"docs/A.MD": {"markdown", true}, "a.mdx": {"markdown", true}, "paper.tex": {"latex", true},
		"src/CMakeLists.txt": {"text", false}, "._a.md": {"markdown", false}, "a.css": {}, "README": {},
	} {
		if name, isDocument := lint.TypeOf(path); name != want.name || isDocument != want.isDocument {
			t.Errorf("%s: got %q, %v, want %v", path, name, isDocument, want)
		}
	}
}

func TestApplyRefusesAFixThatChangesTheStructure(t *testing.T) {
	linter := linterOf(t, replacing("code", "kg", "`kg`"))
	result, err := linter.Check(lint.NewDocument("a.md", "It weighs 2 kg."))
	if err != nil {
		t.Fatal(err)
	}
	if after, err := linter.Apply(result, result.Findings[0].Fixes[0].Edits); err == nil {
		t.Errorf("got %q", after.Document().Text())
	}
}
