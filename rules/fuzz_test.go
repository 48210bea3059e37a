package rules_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

func FuzzFix(f *testing.F) {
	files, _ := filepath.Glob("testdata/*.cases")
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		for line := range strings.Lines(string(data)) {
			if input, _, ok := strings.Cut(line, "  ==>  "); ok {
				f.Add(unescape(input), uint8(len(line)))
			}
		}
	}
	linters := []*lint.Linter{
		newLinter(f, config.Settings{}),
		newLinter(f, config.Settings{Profile: "nist", Decimal: "comma", Enable: []string{"nonbreaking-space", "unused-suppression"}}),
	}
	f.Fuzz(func(t *testing.T, text string, variant uint8) {
		linter, doc := linters[variant%2], lint.NewDocument([]string{"a.md", "a.mdx", "a.txt"}[variant%3], text)
		result, err := linter.Check(doc)
		if !utf8.ValidString(text) && err == nil || err != nil && strings.Contains(err.Error(), "limit of") {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		for _, finding := range result.Findings {
			checkRange(t, text, finding.Start, finding.End)
			for _, fix := range finding.Fixes {
				end := 0
				for _, edit := range fix.Edits {
					checkRange(t, text, edit.Start, edit.End)
					if edit.Start.Offset < end || !utf8.ValidString(edit.Text) {
						t.Fatalf("edits overlap or are no text: %+v", fix)
					}
					end = edit.End.Offset
				}
			}
		}
		once := fix(t, linter, doc)
		if twice := fix(t, linter, lint.NewDocument(doc.Name(), once)); twice != once {
			t.Fatalf("first fix gave %q, second %q", once, twice)
		}
	})
}

func checkRange(t *testing.T, text string, start, end lint.Position) {
	t.Helper()
	for _, at := range []lint.Position{start, end} {
		if at.Offset < 0 || at.Offset > len(text) || at.Offset < len(text) && !utf8.RuneStart(text[at.Offset]) || at.Line < 1 || at.Column < 1 {
			t.Fatalf("%+v is not on a character of the source", at)
		}
	}
	if start.Offset > end.Offset {
		t.Fatalf("%+v is after %+v", start, end)
	}
}
