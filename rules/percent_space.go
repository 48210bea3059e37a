package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var percentSpace = &lint.Rule{
	ID:       "percent-space",
	Profile:  lint.Strict,
	Severity: lint.Warning,
	Summary:  "A space separates a number from %.",
	Why:      "The Brochure treats % as it does a unit symbol. Everyday English does not, which is why this rule is strict.",
	Safety:   "Safe when the reading is certain.",
	Examples: []lint.Example{
		{Wrong: "The yield was 80%.", Right: "The yield was 80 %."},
	},
	Sources: lint.Sources{In2019: "5.4.7"},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			if gap, _ := q.Gap(); gap == quantity.Attached && q.Terms()[0].Unit().Root() == "%" {
				p.Report(q, "Put a space between the number and the percent sign", lint.Rewrite{}.Separate(q))
			}
		}
	},
}
