package rules_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
)

// unrelatedProse returns some paragraphs that say nothing of units, though their words may.
func unrelatedProse(random *rand.Rand) string {
	sentences := []string{
		"The team wrote this page for people who are new to the project.",
		"Please tell us if any part of it is unclear, so that we can improve it.",
		"The denominator of a fraction is written below the line.",
		"We took our time over it, and it is kept with the other pages.",
		"It is a long story, and the last word has not been said.",
	}
	var text strings.Builder
	for range 1 + random.IntN(30) {
		text.WriteString(sentences[random.IntN(len(sentences))] + []string{" ", "\n", "\n\n"}[random.IntN(3)])
	}
	return strings.TrimSpace(text.String())
}

// verdicts lists what is found and what would be written, without the places.
func verdicts(result *lint.Result) (list []string) {
	for _, f := range result.Findings {
		list = append(list, fmt.Sprintf("%s: %s (%s)", f.Text, f.Message, f.Doubt))
	}
	return list
}

// eachCase goes through the cases with their setups.
func eachCase(t *testing.T, visit func(s setup, text string)) {
	files, _ := filepath.Glob("testdata/*.cases")
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		current := readSetup(t, "doc.md")
		for line := range strings.Lines(string(data)) {
			if words, ok := strings.CutPrefix(line, "@ "); ok {
				current = readSetup(t, words)
			} else if text, _, ok := strings.Cut(line, arrow); ok && !strings.HasPrefix(line, "# ") {
				visit(current, unescape(text))
			}
		}
	}
}

var startOfFile = regexp.MustCompile(`^(---|\+\+\+|\{)|enerated|output file|encoding:`)

func TestUnrelatedProseChangesNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	eachCase(t, func(s setup, text string) {
		if !slices.Contains([]string{".md", ".txt", ".rst", ".adoc"}, filepath.Ext(s.name)) {
			return
		}
		longer := []string{text + "\n" + unrelatedProse(random) + "\n"}
		// Front matter and a file's notices count only at its start.
		if !startOfFile.MatchString(text) {
			longer = append(longer, unrelatedProse(random)+"\n\n"+text)
		}
		want := verdicts(check(t, s.linter, lint.NewDocument(s.name, text)))
		for _, document := range longer {
			if got := verdicts(check(t, s.linter, lint.NewDocument(s.name, document))); !slices.Equal(got, want) {
				t.Errorf("%q\nalone: %q\nwith unrelated prose: %q", text, want, got)
			}
		}
	})
}

func TestASecondFixChangesNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	var earlier []string
	eachCase(t, func(s setup, text string) {
		// Cases lend each other twins when they share a document.
		if filepath.Ext(s.name) == ".md" {
			earlier = append(earlier, text)
			text += "\n" + earlier[random.IntN(len(earlier))]
		}
		once, _, err := s.linter.Fix(lint.NewDocument(s.name, text), nil)
		if err != nil {
			t.Fatal(err)
		}
		fixed := once.Document().Text()
		if twice, _, err := s.linter.Fix(lint.NewDocument(s.name, fixed), nil); err != nil || twice.Document().Text() != fixed {
			t.Errorf("%q\nis fixed to %q\nand then to %q (%v)", text, fixed, twice.Document().Text(), err)
		}
	})
}
