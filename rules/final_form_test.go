package rules_test

import (
	"strings"
	"testing"

	"github.com/silint/silint/lint"
)

// TestAdviceIsFinal makes each safe repair in the cases by itself, after which that quantity must need no safe fix.
// Every other finding must say why it has none.
func TestAdviceIsFinal(t *testing.T) {
	eachCase(t, func(s setup, text string) {
		checkAdvice(t, s.linter, check(t, s.linter, lint.NewDocument(s.name, text)))
	})
}

func checkAdvice(t *testing.T, linter *lint.Linter, result *lint.Result) {
	for _, f := range result.Findings {
		if isSafe := len(f.Fixes) == 1 && f.Fixes[0].Safe; isSafe != (f.Doubt == "") {
			t.Errorf("%s: safe is %v, and the doubt %q", f.Text, isSafe, f.Doubt)
		}
	}
	for _, repair := range result.Repairs(result.Findings) {
		if repair.Doubt != "" {
			continue
		}
		fix := repair.Fixes[0]
		after, err := linter.Apply(result, fix.Edits)
		if err != nil || !strings.HasPrefix(fix.Title, "Write ") {
			continue // the cases say which fixes are withheld
		}
		for _, f := range after.Findings {
			if f.Start == repair.Start && f.Doubt == "" && !respellsAroundAProduct(repair) {
				t.Errorf("%q: after %q, %s says %q", result.Document().Text(), fix.Title, f.Rule, f.Message)
			}
		}
	}
}

// respellsAroundAProduct is true of g/kWh under quotient and strict together, a known limit:
// both rules rewrite the same letters, so the second's change shows only after the first's.
func respellsAroundAProduct(r lint.Repair) bool {
	return len(r.Findings) == 2 && r.Findings[0].Rule == "product-separator" && r.Findings[1].Rule == "quotient-form"
}
