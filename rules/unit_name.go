package rules

import (
	"slices"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var unitName = &lint.Rule{
	ID:       "unit-name",
	Severity: lint.Warning,
	Summary:  "A unit that follows digits is written as its symbol.",
	Why: "The Brochure allows 30 minutes, and many journals ask for 30 min. The names setting turns this rule on. " +
		"It leaves alone a number that is spelled out, a name after a hyphen as in a 30-minute run, and units that the SI does not accept.",
	Safety: safeWithProof + " Not for degrees, which may be of angle, of temperature or of freedom.",
	Examples: []lint.Example{
		{Wrong: "Incubate the plate for 30 minutes.", Right: "Incubate the plate for 30 min."},
	},
	Sources:     houseStyle,
	Typesetting: true,
	AlsoWhen:    func(s config.Settings) bool { return s.Names != "" },
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			if gap, _ := q.Gap(); gap == quantity.NoNumber || gap == quantity.Hyphen || slices.ContainsFunc(q.Terms(), keepsItsName) {
				continue
			}
			for _, rewrite := range inSymbols(p, q) {
				if p.ClosesUp(q.Terms()[0].Symbol()) {
					_, gap := q.Gap()
					rewrite = rewrite.Replace(gap, "")
				}
				p.Report(q, "Write the unit's symbol after digits", rewrite.GuessIf(q.Terms()[0].Symbol() == "°"))
			}
		}
	},
}

// keepsItsName is also true of a symbol, since a unit that mixes the two is for name-symbol-mix.
func keepsItsName(t quantity.Term) bool {
	standing := t.Unit().Standing(unit.Edition2019)
	return !t.Is(quantity.Name) || t.Symbol() == "" || standing != unit.SI && standing != unit.Accepted || t.Unit().Dimension() == unit.Information
}
