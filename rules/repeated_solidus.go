package rules

import (
	"slices"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var repeatedSolidus = &lint.Rule{
	ID:       "repeated-solidus",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "An expression has at most one solidus outside brackets.",
	Why:      "a/b/c may be (a/b)/c or a/(b/c). Lists such as 1/2/5 kg and 5 V/2 A are not expressions, and are left alone.",
	Safety: "Safe when the reading is certain and every unit after the first solidus has a solidus of its own. The fix reads " +
		"from left to right.",
	Examples: []lint.Example{
		{Wrong: "It accelerates at 9.8 m/s/s.", Right: "It accelerates at 9.8 m/s²."},
		{Wrong: "Give 5 mg/kg/d.", Right: "Give 5 mg/(kg·d)."},
	},
	Sources: lint.Sources{In2019: "5.2", In1998: "5.3", In1971: "II.2.2", Others: []string{federalRegister + "rule 7"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			below := denominator(q)
			if countLinks(below, quantity.Solidus) < 2 {
				continue
			}
			const problem = "Use only one solidus"
			first, last := below[0], below[len(below)-1]
			_, lastExponent := last.Exponent()
			switch {
			case slices.ContainsFunc(below, quantity.Term.Bracketed):
				p.Report(q, problem+", or negative exponents")
			case len(below) == 2 && first.Unit() == last.Unit() && first.Power() == -1 && last.Power() == -1 && !first.Is(quantity.Name):
				p.Report(q, problem, lint.Rewrite{}.Replace(quantity.Span{Start: first.Span().End, End: lastExponent.End}, "²"))
			default:
				// Names are for name-symbol-mix to turn into symbols first.
				p.Report(q, problem, bracketed(below).GuessIf(countLinks(below, quantity.Solidus) < len(below) || has(q, quantity.Name)))
			}
		}
	},
}
