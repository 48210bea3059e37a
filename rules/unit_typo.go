package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var unitTypo = &lint.Rule{
	ID:       "unit-typo",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A unit's name is spelled right.",
	Why: "A word after a number is reported if one letter, lost, added, changed or swapped, parts it from the English name of a unit. " +
		"Ordinary words such as voles and meteors are left alone, and so are other languages' names, such as metros and secondes.",
	Safety: "Never safe, since the word may be one that silint does not know.",
	Examples: []lint.Example{
		{Wrong: "The delay is 200 miliseconds.", Right: "The delay is 200 milliseconds."},
		{Wrong: "Heat it to 40 degrees Celcius.", Right: "Heat it to 40 degrees Celsius."},
	},
	DoubtsUnit: true,
	Run:        respell(quantity.Misspelt, "The unit's name is misspelled"),
}
