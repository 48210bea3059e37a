package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var productSeparator = &lint.Rule{
	ID:       "product-separator",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A half-high dot or a space separates the symbols of a product.",
	Why: "Run together, one symbol may read as a prefix: mN is a millinewton and not a metre newton. A hyphen, a full stop " +
		"or an asterisk is no multiplication sign. The strict profile adds the everyday Wh, Ah and VA.",
	Safety: "Safe when the reading is certain. Nm may be a miscased nm, so the words around it must not be about light.",
	Examples: []lint.Example{
		{Wrong: "Tighten it to 12 N-m.", Right: "Tighten it to 12 N·m."},
		{Wrong: "The torque is 12 Nm.", Right: "The torque is 12 N·m."},
	},
	Sources: lint.Sources{In2019: "5.2", In1998: "5.3", In1971: "II.2.2"},
	Run: func(p *lint.Pass) {
		const problem = "Separate the symbols of a product with a half-high dot"
		respell(quantity.RunTogether, problem)(p)
		for q, t := range terms(p) {
			switch link, at := t.Link(); {
			case t.Is(quantity.Name):
			case link == quantity.StrayDot && t.Unit().Standing(unit.Edition2019) != unit.Outside: // ft-lb is customary
				p.Report(q, problem, lint.Rewrite{}.Replace(at, "·"))
			case p.In(lint.Strict) && oneOf(t.Unit().Root(), "Wh Ah VA"):
				symbol := t.Symbol()
				product := symbol[:len(symbol)-1] + "·" + symbol[len(symbol)-1:]
				if t.Power() != 1 && !t.Bracketed() {
					product = "(" + product + ")"
				}
				p.Report(q, problem, lint.Rewrite{}.Replace(t.Span(), product).GuessIf(!t.Sure()))
			}
		}
	},
}
