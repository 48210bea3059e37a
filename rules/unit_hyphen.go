package rules

import (
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var unitHyphen = &lint.Rule{
	ID:       "unit-hyphen",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "No hyphen joins a number to a unit symbol, even before a noun.",
	Why: "A symbol is a mathematical entity and keeps its space when the quantity is used as an adjective. A spelled-out " +
		"name follows English grammar instead, so \"a 35-millimetre film\" is right.",
	Safety: safeWithProof,
	Examples: []lint.Example{
		{Wrong: "Use a 10-kΩ resistor.", Right: "Use a 10 kΩ resistor."},
	},
	Sources: lint.Sources{In2019: "5.4.3", In2006: "5.3.3", Others: []string{federalRegister + "rule 12b"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			first := q.Terms()[0]
			if gap, _ := q.Gap(); gap != quantity.Hyphen || first.Is(quantity.Name|quantity.LonePrefix) || first.Unit().Root() == "bit" || first.Unit().Dimension() == 0 || isAngleSign(q) {
				continue
			}
			if q.Word(1).Gap == "-" && q.Language().Hyphenates {
				continue // as in 8-KB-Seiten
			}
			problem := "Put a space, not a hyphen, before a unit symbol"
			if closesUp(p, q) {
				problem = "Put no hyphen before a unit symbol"
			}
			// In "a 4-km-long tube" a space alone would break the compound.
			p.Report(q, problem, withRightGap(p, q, lint.Rewrite{}).GuessIf(strings.HasPrefix(q.After(), "-") || q.Language().Hyphenates))
		}
	},
}
