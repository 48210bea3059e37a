package rules

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var inconsistentSymbol = &lint.Rule{
	ID:       "inconsistent-symbol",
	Severity: lint.Warning,
	Summary:  "A document writes a symbol in one way.",
	Why: "The litre is L or l, and micro is U+00B5 or U+03BC. All four are right, but a search for one misses the other. " +
		"The spelling that more of the document's quantities use decides. Where litre-symbol or the edition settles " +
		"the litre, this rule leaves it alone. The micro setting turns the rule on in any profile, and chooses the character.",
	Safety: safeWithProof + " Not for the litre if its two symbols are used equally often.",
	Examples: []lint.Example{
		{Wrong: "Add 5 mL of A, 3 mL of B and 2 ml of C.", Right: "Add 5 mL of A, 3 mL of B and 2 mL of C."},
	},
	Sources:     houseStyle,
	Typesetting: true,
	AlsoWhen:    func(s config.Settings) bool { return s.Micro != "" },
	Run: func(p *lint.Pass) {
		if !litreIsSettled(p) {
			reportRarerLitre(p)
		}
		reportRarerMicro(p)
	},
}

func litreIsSettled(p *lint.Pass) bool {
	s := p.Settings()
	enabled := p.In(lint.NIST) || slices.Contains(s.Enable, litreSymbol.ID) || slices.Contains(s.Only, litreSymbol.ID)
	return s.Litre != "" || p.Edition() == unit.Edition1971 || enabled && !slices.Contains(s.Disable, litreSymbol.ID)
}

// reportRarerLitre lets the first symbol stand in a tie.
func reportRarerLitre(p *lint.Pass) {
	uses, usual := map[string]int{}, ""
	for _, t := range terms(p) {
		if root := t.Unit().Root(); isLitreSymbol(t) {
			uses[root]++
			usual = cmp.Or(usual, root)
		}
	}
	for root, count := range uses {
		if count > uses[usual] {
			usual = root
		}
	}
	for q, t := range terms(p) {
		if isLitreSymbol(t) && t.Unit().Root() != usual {
			rewrite := lint.Rewrite{}.Replace(t.Span(), t.Unit().Prefix().Symbol()+usual)
			p.Report(q, "Write the litre as the rest of the document does", rewrite.GuessIf(!isSure(q, t) || uses["L"] == uses["l"]))
		}
	}
}

func reportRarerMicro(p *lint.Pass) {
	const microSign, greekMu = "\u00B5", "\u03BC"
	usual, rarer := microSign, greekMu
	if strings.HasPrefix(p.Spell(microSign+"m"), greekMu) {
		usual, rarer = greekMu, microSign
	}
	problem := fmt.Sprintf("Write micro as %U", []rune(usual)[0])
	if p.Settings().Micro == "" {
		problem += ", as the rest of the document does"
	}
	for q, t := range terms(p) {
		if start := t.Span().Start; strings.HasPrefix(q.Text(t.Span()), rarer) && !q.InMath() {
			p.Report(q, problem, lint.Rewrite{}.Replace(quantity.Span{Start: start, End: start + len(rarer)}, usual))
		}
	}
}
