package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var symbolLookalike = &lint.Rule{
	ID:       "symbol-lookalike",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A symbol is made of its own characters, not of ones that look like them.",
	Why: "An ordinal º or a ring ˚ for the degree sign, a one-character ℃ or ㎏, a script ℓ, the ohm and kelvin signs " +
		"U+2126 and U+212A, and Cyrillic or Greek letters in a Latin symbol all defeat search and screen readers. Both " +
		"U+00B5 and U+03BC are right for micro, and Russian symbols in Russian text are left alone.",
	Safety: "Safe when the reading is certain.",
	Examples: []lint.Example{
		{Wrong: "Keep it at 25 ºC.", Right: "Keep it at 25 °C."},
		{Wrong: "Keep it at 25 ℃.", Right: "Keep it at 25 °C."},
		{Wrong: "Keep it at 25 <sup>o</sup>C.", Right: "Keep it at 25 °C."},
	},
	Sources: lint.Sources{In2019: "5.2", Others: []string{federalRegister + "Liter and Metric Ton"}},
	Run:     respell(quantity.Lookalike, "Replace the lookalike character with the real symbol"),
}
