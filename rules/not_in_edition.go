package rules

import (
	"fmt"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var notInEdition = &lint.Rule{
	ID:       "not-in-edition",
	Profile:  lint.Strict,
	Severity: lint.Warning,
	Summary:  "Units and prefixes exist in the chosen edition.",
	Why: "The katal came in 1999 and the prefixes ronna and quetta in 2022, and the symbol of the astronomical unit has " +
		"changed twice. A text that must follow one edition cannot use what that edition lacks.",
	Safety: "Safe when the edition has another symbol for the same unit.",
	Examples: []lint.Example{
		{Wrong: "Mars is 1.5 ua from the Sun.", Right: "Mars is 1.5 au from the Sun."},
	},
	Sources: lint.Sources{In2019: "3 and 4", In2006: "2 to 4", In1998: "2 to 4", In1971: "II to IV"},
	Run: func(p *lint.Pass) {
		for q, t := range terms(p) {
			u := t.Unit()
			if !u.Prefix().In(p.Edition()) {
				p.Report(q, fmt.Sprintf("The prefix %s is not in the edition of %d", u.Prefix().Name(), p.Edition()))
			}
			if u.Standing(p.Edition()) != unit.Absent {
				continue
			}
			problem := fmt.Sprintf("%s is not in the edition of %d", u.Root(), p.Edition())
			if other, ok := p.Units().Namesake(u, p.Edition()); !ok {
				p.Report(q, problem)
			} else if !t.Is(quantity.Name) {
				p.Report(q, "The symbol "+problem, lint.Rewrite{}.Replace(t.Span(), other.Symbol()))
			}
		}
	},
}
