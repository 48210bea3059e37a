package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var litreSymbol = &lint.Rule{
	ID:       "litre-symbol",
	Profile:  lint.NIST,
	Severity: lint.Warning,
	Summary:  "The litre's symbol is L.",
	Why:      "The small l is easily taken for the digit 1, so the United States prefers the capital.",
	Safety:   "Safe when the reading is certain.",
	Examples: []lint.Example{
		{Wrong: "Add 5 ml of water.", Right: "Add 5 mL of water."},
	},
	Sources: lint.Sources{Others: []string{federalRegister + "Liter and Metric Ton"}},
	Run: func(p *lint.Pass) {
		if p.Edition() == unit.Edition1971 { // which has no L, so not-in-edition would undo the fix
			return
		}
		for q, t := range terms(p) {
			if t.Unit().Root() == "l" && !t.Is(quantity.Name) {
				p.Report(q, "Write the litre with a capital L", lint.Rewrite{}.Replace(t.Span(), t.Unit().Prefix().Symbol()+"L").GuessIf(!t.Sure()))
			}
		}
	},
}
