package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var symbolPlural = &lint.Rule{
	ID:       "symbol-plural",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "Unit symbols take no plural s.",
	Why: "A symbol is not an abbreviation, and an added s reads as the second. For that reason ms, Ns and Ws are not " +
		"plurals. The customary lbs is left alone.",
	Safety: "Safe when the reading is certain, except for data units, where the s may stand for \"per second\".",
	Examples: []lint.Example{
		{Wrong: "It carries 75 kgs for 20 mins.", Right: "It carries 75 kg for 20 min."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "summary", In1998: "5.2", In1971: "II.1.2"},
	Run:     respell(quantity.Plural, "Drop the plural s from the symbol"),
}
