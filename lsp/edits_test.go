package lsp

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	protocol "github.com/sourcegraph/go-lsp"
	"pgregory.net/rapid"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

// TestMain makes the properties repeatable. The flag -rapid.seed still overrides it.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func drawText(t *rapid.T, label string, most int) string {
	pieces := []string{"10kg ", "It weighs 5 Kg. ", "25°C", "kg", "7", " ", "\t", "\n", "\r", "\r\n", "\n\n", "😀", "é", "\uFEFF", "`", "# ", "*", "| "}
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, most).Draw(t, label), "")
}

// drawChange also gives places past an end, inside a surrogate pair, and in the wrong order.
func drawChange(t *rapid.T) change {
	if rapid.IntRange(0, 19).Draw(t, "kind") == 19 {
		return change{Text: drawText(t, "whole", 20)}
	}
	line, character := rapid.IntRange(0, 6).Draw(t, "line"), rapid.IntRange(0, 20).Draw(t, "character")
	endLine, endCharacter := line+rapid.IntRange(0, 1).Draw(t, "lines"), character+rapid.IntRange(-2, 4).Draw(t, "characters")
	return typed(between(line, character, endLine, endCharacter), drawText(t, "typed", 3))
}

func changed(text string, changes []change) string {
	for _, c := range changes {
		if c.Range == nil {
			text = c.Text
		} else {
			text = replaced(text, *c.Range, c.Text)
		}
	}
	return text
}

func TestEditsGiveTheDiagnosticsOfTheFinalText(t *testing.T) {
	found := 0
	rapid.Check(t, func(t *rapid.T) {
		const fresh = "untitled:fresh"
		c, text := start(t, modernClient), drawText(t, "text", 40)
		c.open(untitled, "markdown", text)
		for i, changes := range rapid.SliceOfN(rapid.SliceOfN(rapid.Custom(drawChange), 0, 4), 1, 10).Draw(t, "notifications") {
			c.change(untitled, i+2, changes...)
			text = changed(text, changes)
		}
		c.open(fresh, "markdown", text)
		equal(t, "diagnostics", c.diagnostics(untitled), c.diagnostics(fresh))
		found += len(c.diagnostics(fresh))
	})
	if found == 0 {
		t.Error("no text had a finding, so nothing was compared")
	}
}

func TestChangesPastALineEndThatMeet(t *testing.T) {
	equal(t, "text", applyChanges("a\n", []change{typed(caret(0, 9), "bcd"), typed(caret(0, 3), "-")}), "abc-d\n")
}

// FuzzEdits reads five bytes of the script for each change: four for its range and one for the length of its text.
func FuzzEdits(f *testing.F) {
	f.Add("😀 It weighs 10kg.\r\nOr 5 Kg.\r", "\n25°C", []byte{1, 4, 1, 5, 3, 1, 2, 1, 1, 9})
	f.Add("\uFEFF# 10kg\n\n| a | 5V |\n|-|-|\n", "\r", []byte{9, 9, 9, 9, 1, 8, 1, 8, 1, 1, 0, 0, 2, 40, 0})
	f.Add("---\ntitle: 10kg\n---\n$$\n5\\mathrm{kg}\n$$\n> - 20\r\n> °", "", []byte{})
	linter, err := lint.New(rules.All(), config.Settings{})
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, text, pool string, script []byte) {
		if !utf8.ValidString(text) || len(text)+len(pool)+len(script) > 2000 {
			t.Skip("JSON gives only valid text, and the model is slow")
		}
		var changes []change
		for runes := []rune(pool); len(script) >= 5; script = script[5:] {
			r := between(int(script[0]%16)-1, int(script[1])-1, int(script[2]%16)-1, int(script[3])-1)
			changes = append(changes, typed(r, string(runes[:int(script[4])%(min(len(runes), 20)+1)])))
		}
		want := changed(text, changes)
		equal(t, "text", applyChanges(text, changes), want)
		if result, err := linter.Check(lint.NewDocument("a.md", want)); err == nil {
			checkRangesAndEdits(t, newAnalysis(linter, result, result.Findings))
		} else {
			contains(t, err.Error(), "limit")
		}
	})
}

func checkRangesAndEdits(t *testing.T, a *analysis) {
	text := a.Document().Text()
	var chosen []int
	for i, repair := range a.Repairs(a.Findings) {
		equal(t, "the text of a range", textIn(text, a.diagnostics[i].Range), text[repair.Start.Offset:repair.End.Offset])
		chosen = append(chosen, i)
	}
	anything := encodingTestFor(&document{})
	all, _, err := fixAll(a, anything)
	equal(t, "the error of fix all", err, nil)
	fixed, _, _ := a.linter.Fix(a.Document(), nil)
	equal(t, "the text after fix all", applied(text, all), fixed.Document().Text())
	fixes, _ := quickFixes(a, chosen, anything)
	for _, o := range slices.Concat(fixes, ignoreOffers(a, chosen), []offer{{edits: all}}) {
		edits, end := textEdits(text, o.edits), protocol.Position{}
		for _, edit := range edits {
			if precedes(edit.Range.Start, end) || precedes(edit.Range.End, edit.Range.Start) {
				t.Fatalf("edits overlap: %v", edits)
			}
			end = edit.Range.End
		}
		equal(t, "the client's text after "+o.Title, edited(text, edits), applied(text, o.edits))
	}
}

func applied(text string, edits []lint.Edit) string {
	for _, edit := range slices.Backward(edits) {
		text = text[:edit.Start.Offset] + edit.Text + text[edit.End.Offset:]
	}
	return text
}
