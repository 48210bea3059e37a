package rules

import (
	"slices"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var ambiguousSolidus = &lint.Rule{
	ID:       "ambiguous-solidus",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A product after a solidus goes in brackets.",
	Why:      "J/kg·K may be J/(kg·K) or (J/kg)·K. In W/m⁻² the solidus and the exponent undo each other.",
	Safety:   "Never safe: the fix guesses that all that follows the solidus divides.",
	Examples: []lint.Example{
		{Wrong: "Water holds 4186 J/kg·K.", Right: "Water holds 4186 J/(kg·K)."},
		{Wrong: "The flux is 12 W/m⁻².", Right: "The flux is 12 W/m²."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "5.1", In1998: "5.3", Others: []string{federalRegister + "rule 7"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			below := denominator(q)
			if dividesByReciprocal(q) {
				p.Report(q, "Use a solidus or a negative exponent, not both", withoutDoubleNegative(q))
			} else if len(below) > 1 && countLinks(below, quantity.Solidus) == 1 && !below[len(below)-1].Bracketed() && !below[0].Is(quantity.Name) {
				p.Report(q, "Put the product after the solidus in brackets", oneDenominator(p, q)...)
			}
		}
	},
}

// dividesByReciprocal recognises W/m⁻², which says the opposite of what its writer means.
func dividesByReciprocal(q *quantity.Quantity) bool {
	return slices.ContainsFunc(denominator(q), func(t quantity.Term) bool { return t.Power() > 0 && t.Divides() })
}

func withoutDoubleNegative(q *quantity.Quantity) lint.Rewrite {
	rewrite := lint.Rewrite{}.GuessIf(true)
	for _, t := range denominator(q) {
		if exponent, at := t.Exponent(); exponent < 0 {
			rewrite = rewrite.Replace(at, unit.Raise("", -exponent))
		}
	}
	return rewrite
}
