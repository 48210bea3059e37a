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
		"The temperature matters.\n\nWe ran the reaction at -78 C for it.":      "celsius-form[-78 C]",
		"It was stored for some months in tight bags at 4C, and then wetted.":   "celsius-form[4C]",
		"It was stored for some months in tight bags in 4C, and then wetted.":   "-",
		"El barrido dura 20s y termina.":                                        "unit-space[20s]",
		"The BIOS has a register at an offset. Wait 2h.\n\nIt is in about 10h.": "unit-space[2h]",
		"The stock is 3M, and the other stock is 6M.":                           "-",
		"The stock is 3M, and the other acid is 6M.":                            "unit-space[3M] unit-space[6M]",
		"It takes 3 seconds.\n\nThe dice count as 5s there.":                    "-",
	} {
		if got := listFindings(check(t, linter, lint.NewDocument("doc.md", filler+sentence))); got != want {
			t.Errorf("%q: got %s, want %s", sentence, got, want)
		}
	}
}

func TestSpacedOrdinalInLongDocumentIsNotFixed(t *testing.T) {
	filler := strings.Repeat("So it goes on. ", 70) + "\n\n"
	linter := newLinter(t, config.Settings{})
	for sentence, want := range map[string]bool{
		"Son los recibidos el 1 ° de enero.":           false,
		"That of the other coil is G 1 ′ , as before.": false,
		"Turn it by an angle of 1 ° for now.":          true,
	} {
		findings := check(t, linter, lint.NewDocument("doc.md", filler+sentence)).Findings
		if len(findings) != 1 || findings[0].Fixes[0].Safe != want {
			t.Errorf("%q: got %+v, want one finding with safe = %t", sentence, findings, want)
		}
	}
}
