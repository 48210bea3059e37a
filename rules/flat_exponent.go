package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var flatExponent = &lint.Rule{
	ID:       "flat-exponent",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "An exponent is raised.",
	Why: "In m2 and s-1 the exponent reads as part of a name or as a subtraction. The forms m², m^2, m<sup>2</sup> and " +
		"Pandoc's m^2^ are all right.",
	Safety: safeWithProof,
	Examples: []lint.Example{
		{Wrong: "The floor is 40 m2.", Right: "The floor is 40 m²."},
		{Wrong: "The wind reached 12 m s-1.", Right: "The wind reached 12 m s⁻¹."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "5.1", In1998: "5.3", In1971: "II.2.2"},
	Run: func(p *lint.Pass) {
		for q, t := range terms(p) {
			if exponent, at := t.Exponent(); t.Is(quantity.FlatExponent) && (exponent > 0 || !t.Divides()) { // ambiguous-solidus asks about W/m-2
				// Even in talk of rates, ms-1 may be meant as m s⁻¹.
				p.Report(q, "Raise the exponent", lint.Rewrite{}.Replace(at, unit.Raise("", exponent)).GuessIf(t.Symbol() == "ms"))
			}
		}
	},
}
