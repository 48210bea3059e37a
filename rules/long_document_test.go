package rules_test

import (
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// In a long document a doubtful letter needs more than in the short cases.
func TestLetterInLongDocument(t *testing.T) {
	filler := strings.Repeat("So it goes on. ", 70) + "\n\n"
	linter := newLinter(t, config.Settings{})
	for sentence, want := range map[string]string{
		"The temperature matters.\n\nWe ran the reaction at -78 C for it.":    "celsius-form[-78 C]",
		"It was stored for some months in tight bags at 4C, and then wetted.": "celsius-form[4C]",
		"It was stored for some months in tight bags in 4C, and then wetted.": "-",
		"El barrido dura 20s y termina.":                                      "unit-space[20s]",
		"It takes 3 seconds.\n\nThe dice count as 5s there.":                  "-",
	} {
		if got := listFindings(check(t, linter, lint.NewDocument("doc.md", filler+sentence))); got != want {
			t.Errorf("%q: got %s, want %s", sentence, got, want)
		}
	}
}
