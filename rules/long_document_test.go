package rules_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// In a long document a short or rare spelling needs more than in the short cases.
func longDocument(text string) *lint.Document {
	return lint.NewDocument("doc.md", strings.Repeat("So it goes on. ", 70)+"\n\n"+text)
}

func TestFindingsInLongDocument(t *testing.T) {
	linter := newLinter(t, config.Settings{})
	for _, c := range []struct{ text, want string }{
		{"The temperature matters.\n\nWe ran the reaction at -78 C for it.", "celsius-form[-78 C]"},
		{"It was stored for some months in tight bags at 4C, and then wetted.", "celsius-form[4C]"},
		{"It was stored for some months in tight bags in 4C, and then wetted.", "-"},
		{"El barrido dura 20s y termina.", "unit-space[20s]"},
		{"It takes 3 seconds.\n\nThe dice count as 5s there.", "-"},
		{"The BIOS has a register at an offset. Wait 2h.\n\nIt is in about 10h.", "unit-space[2h]"},
		{"The stock is 3M, and the other stock is 6M.", "-"},
		{"The stock is 3M, and the other acid is 6M.", "unit-space[3M] unit-space[6M]"},
		{"Add 3 uL of a 3M stock, then more of the 3M solution.", "ascii-micro[3 uL] unit-space[3M] unit-space[3M]#2"},
		{"And maybe we filed an 8-K announcing it.", "-"},
		{"Have Frank fill 1in the blanks.", "-"},
		{"The board is 2in wide.", "unit-space[2in]"},
		{"It is amended.\n12 u s c 348-352.", "-"},
		{"See the rest of this Act.\n\n## 80V Power to arrest", "-"},
		{"It cost $5m.\n\nThe depth of it was about 80m there.", "-"},
		{"It uses 1H delays, of 64 µs.", "-"},
		{"It took 40 ms. At that size the time of all goes to about 13m there.", "unit-space[13m]"},
		{"Four of the faster 5090s are there.\n\nThe reply takes 40 ms.", "-"},
		{"The timeout of 3600s is there.", "unit-space[3600s]"},
		{"É de la casa que não para.\n\nAtividades 5 ° GRUPO de turismo.", "-"},
		{"Fioul domestique, indice 21 Hectolitre.", "-"},
		{"Alice borrows against 1 gOHM, and deposits in gOHM.", "-"},
		{"See the rest of this Act.\n\n- 22KB Nature of claims\n- Subdivision 52GB", "-"},
		{"It has 512 bytes in a sector.\n\nThat makes 32 trk of 43 sec there.", "-"},
		{"It has 512 bytes in a sector.\n\nThe seek takes 3 sec there.", "abbreviation[3 sec]"},
		{"It only mounts a .2mg there.", "-"},
		{"Split the text into 2gram tokens.", "-"},
		{"The revenue of the treasury is in USD.\n\nThe pool pays 12mm of it, and the other 15mm.", "-"},
		{"The book has a carry of 1–3 bps/day there.", "-"},
		{"We went 2 miles, 3 miles and 4 miles.\n\nThe plain is 5 ms. wide, and we left at 7 oC or so.", "-"},
		{"Stop below the current 20MA there.", "-"},
		{"See § 2.\n\n- 5V supply", "unit-space[5V]"},
		{"The Act (15 U.S.C. 77h-1) takes time.", "-"},
	} {
		if got := listFindings(check(t, linter, longDocument(c.text))); got != c.want {
			t.Errorf("%q: got %s, want %s", c.text, got, c.want)
		}
	}
}

func TestSafetyInLongDocument(t *testing.T) {
	linter := newLinter(t, config.Settings{})
	for _, c := range []struct {
		text string
		safe bool
	}{
		{"They shipped 1.5mm by 2016.", false},
		{"The cable of the set is 2 mm long. Diz que vai, que fica e que volta.\n\nSendo 82 um texto chutado.", false},
		{"Cool it to 40° F at once.", true},
		{"Project Gutenberg has the book.\n\nCool it to 40° F at once.", true},
		{"The Project Gutenberg EBook of Soap\n\n[Illustration]\n\nCool it to 40° F at once.\n\nEnd of Project Gutenberg's Soap", false},
		{"The board is 79 x 20mm in all.", true},
		{"Son los recibidos el 1 ° de enero.", false},
		{"That of the other coil is G 1 ′ , as before.", false},
		{"Turn it by an angle of 1 ° for now.", true},
		{"The alias in m1 + 10 m2 was lost.", false},
		{"They sell speeds of about 25 mgs or more.", false},
		{"It has a weight of 25 mgs or more.", true},
		{"It times out after 30s there.", false},
		{"It times out after 30s there.\n\nThe reply takes 40 ms.", true},
		{"The last of all that we saw were 6.5s or larger.\n\nThe reply takes 40 ms.", false},
	} {
		findings := check(t, linter, longDocument(c.text)).Findings
		if len(findings) != 1 || findings[0].Fixes[0].Safe != c.safe {
			t.Errorf("%q: got %+v, want one finding with safe = %t", c.text, findings, c.safe)
		}
	}
}

func TestLinesThatAProgramFillsInAreNotFixed(t *testing.T) {
	linter := newLinter(t, config.Settings{})
	for _, c := range []struct {
		line  string
		times int
		safe  bool
	}{
		{"- %d sources stale (>120min old)", 8, false},
		{"- %d sources stale (>120min old)", 7, true},
		{"- Wait for 120min in step %d.", 8, true},
		{"- Add 50uL of buffer to well %d", 8, true},
	} {
		var text strings.Builder
		for i := range c.times {
			fmt.Fprintf(&text, "## Cycle %d\n\n"+c.line+"\n\n", i, i+2)
		}
		findings := check(t, linter, longDocument(text.String())).Findings
		if len(findings) < c.times || findings[0].Fixes[0].Safe != c.safe {
			t.Errorf("%q %d times: got %+v, want a finding on each line with safe = %t", c.line, c.times, findings, c.safe)
		}
	}
}
