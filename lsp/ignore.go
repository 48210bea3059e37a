package lsp

import (
	"fmt"
	"slices"
	"strings"

	protocol "github.com/sourcegraph/go-lsp"

	"github.com/silint/silint/lint"
)

// ignoreOffers makes one offer for each diagnostic's rules on each line, where a comment can stand.
func ignoreOffers(a *analysis, chosen []int) []offer {
	var offers []offer
	var titles []string
	lineOf := func(diagnostic int) int { return a.faults[diagnostic][0].Start.Line }
	for _, i := range chosen {
		title := fmt.Sprintf("Ignore %s on this line", rulesOf(a.faults[i]))
		if lineOf(chosen[0]) != lineOf(chosen[len(chosen)-1]) {
			title = fmt.Sprintf("Ignore %s on line %d", rulesOf(a.faults[i]), lineOf(i))
		}
		if len(titles) == maxFindingsIgnored || slices.Contains(titles, title) {
			continue
		}
		titles = append(titles, title)
		if comment, ok := a.linter.SuppressAll(a.Result, a.faults[i]); ok {
			action := codeAction{Title: title, Kind: protocol.CAKQuickFix, Diagnostics: a.diagnostics[i : i+1]}
			offers = append(offers, offer{action, []lint.Edit{comment}})
		}
	}
	return offers
}

func rulesOf(findings []lint.Finding) string {
	var rules []string
	for _, f := range findings {
		if !slices.Contains(rules, f.Rule) {
			rules = append(rules, f.Rule)
		}
	}
	return strings.Join(rules, ", ")
}
