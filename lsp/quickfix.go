package lsp

import (
	protocol "github.com/sourcegraph/go-lsp"

	"github.com/silint/silint/lint"
)

// quickFixes fixes the whole quantity of each chosen diagnostic. Where it cannot, it offers the findings' own fixes.
// The error says why a fix was left out.
func quickFixes(a *analysis, chosen []int, fits encodingTest) (offers []offer, leftOut error) {
	add := func(fixes []lint.Fix, diagnostic int) (added bool) {
		for _, fix := range fixes {
			if err := fits(fix.Edits); err != nil {
				leftOut = err
				continue
			}
			action := codeAction{Title: fix.Title, Kind: protocol.CAKQuickFix, Diagnostics: a.diagnostics[diagnostic : diagnostic+1], IsPreferred: fix.Safe}
			offers, added = append(offers, offer{action, fix.Edits}), true
		}
		return added
	}
	for _, i := range chosen {
		added := add(a.Repairs(a.faults[i])[0].Fixes, i)
		for _, f := range a.faults[i] {
			added = added || add(f.Fixes, i)
		}
	}
	return offers, leftOut
}
