package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var celsiusForm = &lint.Rule{
	ID:       "celsius-form",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "The degree Celsius is written °C, in one piece, after a space.",
	Why: "The degree sign belongs to the symbol and not to the number. A bare C is the coulomb, or the rate of a battery, " +
		"so it is reported only where the text is about temperature. The same goes for °F.",
	Safety: "Safe when the degree is written out in some way. For a bare C or F, only when the words next to it are about " +
		"temperature.",
	Examples: []lint.Example{
		{Wrong: "The bath is at 30.2° C.", Right: "The bath is at 30.2 °C."},
		{Wrong: "Incubate at 37 degC.", Right: "Incubate at 37 °C."},
		{Wrong: "Heat the oven to 200C.", Right: "Heat the oven to 200 °C."},
	},
	Sources: lint.Sources{In2019: "5.4.3", Others: []string{federalRegister + "rule 12a"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			if t := q.Terms()[0]; t.Is(quantity.LooseDegree) {
				rewrite := lint.Rewrite{}.Replace(t.Span(), t.Right()[0]).GuessIf(!t.Sure())
				if gap, _ := q.Gap(); gap == quantity.Attached {
					rewrite = rewrite.Separate(q)
				}
				p.Report(q, "Write the degree sign and its letter as one symbol", rewrite)
			}
		}
	},
}
