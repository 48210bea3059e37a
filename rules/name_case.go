package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var nameCase = &lint.Rule{
	ID:       "name-case",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "Unit names start with a small letter.",
	Why: "A unit's name is an ordinary noun, even when it honours a person. Only Celsius keeps its capital, in " +
		"\"degree Celsius\". Titles, people's names and German text are left alone.",
	Safety: safeWithProof,
	Examples: []lint.Example{
		{Wrong: "The lamp uses 5 Watts.", Right: "The lamp uses 5 watts."},
		{Wrong: "Water boils at 100 degrees celsius.", Right: "Water boils at 100 degrees Celsius."},
	},
	Sources: lint.Sources{In2019: "5.3", In2006: "5.2", In1998: "5.2"},
	Run: func(p *lint.Pass) {
		for q, t := range terms(p) {
			if t.Is(quantity.CapitalName) && !q.InTitle() && !q.Language().CapitalNouns {
				p.Report(q, "Write the unit's name in its proper case", respellings(p, q, t)...)
			}
		}
	},
}
