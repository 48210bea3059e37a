package rules

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var quotientForm = &lint.Rule{
	ID:       "quotient-form",
	Severity: lint.Warning,
	Summary:  "Quotients of units take one form: a solidus, or negative exponents.",
	Why: "The Brochure allows both, and many journals only one. The quotient setting turns this rule on and chooses the form; " +
		"without it, the rule asks for negative exponents. What is counted, as in requests/s, and a unit with nothing above " +
		"the line, as cm⁻¹, are left alone.",
	Safety: safeWithProof + " Not where a product follows a solidus outside brackets, nor where an unknown unit follows.",
	Examples: []lint.Example{
		{Wrong: "The cart moves at 3 m/s.", Right: "The cart moves at 3 m s⁻¹."},
	},
	Sources:     houseStyle,
	Typesetting: true,
	AlsoWhen:    func(s config.Settings) bool { return s.Quotient != "" },
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			solidi := countLinks(q.Terms(), quantity.Solidus)
			switch {
			case has(q, quantity.Name|quantity.LonePrefix|quantity.Qualified), dividesByReciprocal(q):
			case p.Settings().Quotient == "solidus":
				if solidi == 0 && isQuotient(q) {
					p.Report(q, "Write the quotient with a solidus", inSymbols(p, q)...)
				}
			case solidi > 0:
				p.Report(q, "Write the quotient with negative exponents", withExponents(p, q)...)
			}
		}
	},
}

func isQuotient(q *quantity.Quantity) bool {
	above := func(t quantity.Term) bool { return t.Power() > 0 }
	below := func(t quantity.Term) bool { return t.Power() < 0 }
	return slices.ContainsFunc(q.Terms(), above) && slices.ContainsFunc(q.Terms(), below)
}

// withExponents spells the exponents itself where the rule was enabled without the setting, which Spell follows.
func withExponents(p *lint.Pass, q *quantity.Quantity) []lint.Rewrite {
	if p.Settings().Quotient == "exponent" {
		return inSymbols(p, q)
	}
	var factors []string
	for _, t := range q.Terms() {
		symbol := symbolFor(t)
		if _, single := p.Units().Symbol(symbol); !single {
			return nil
		}
		factors = append(factors, unit.Raise(symbol, t.Power()))
	}
	return replaceUnit(p, q, q.InOwnSymbols(p.Spell(strings.Join(factors, " "))))
}
