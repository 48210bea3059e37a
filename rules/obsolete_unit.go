package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var obsoleteUnit = &lint.Rule{
	ID:       "obsolete-unit",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "Abolished units and names are not used.",
	Why: "The degree Kelvin became the kelvin in 1967, when the micron was abolished too, and \"centigrade\" gave way to " +
		"\"Celsius\" in 1948. The mho, the myriametre, the stere and the quintal are no longer accepted.",
	Safety: "Safe when the reading is certain and an SI unit has the same size. Never for the micron, which in vacuum work is a pressure.",
	Examples: []lint.Example{
		{Wrong: "The filament runs at 2700 °K.", Right: "The filament runs at 2700 K."},
		{Wrong: "The pores are 5 microns wide.", Right: "The pores are 5 µm wide."},
		{Wrong: "Heat it to 40 degrees centigrade.", Right: "Heat it to 40 degrees Celsius."},
	},
	Sources: lint.Sources{In1998: "Appendix 1, 2.5 and 4.3", Others: []string{federalRegister + "Obsolete Units"}},
	Run:     respell(quantity.Obsolete, "This unit is obsolete; use the SI unit"),
}
