package rules

import (
	"strings"
	"unicode"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var unitSpace = &lint.Rule{
	ID:       "unit-space",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A space separates a number from its unit.",
	Why: "The value of a quantity is the product of a number and a unit, and the space stands for the multiplication. This " +
		"holds for °C, for unit names, and for data and customary units too. Any Unicode space or space entity will do. " +
		"Only °, ′ and ″ for angles stay attached; percent-space deals with %, and celsius-form with a house style for °C.",
	Safety: safeWithProof + " Not in a product name, nor in a value to be typed as it stands.",
	Examples: []lint.Example{
		{Wrong: "The crate weighs 10kg.", Right: "The crate weighs 10 kg."},
		{Wrong: "Store it at 25°C.", Right: "Store it at 25 °C."},
		{Wrong: `The ball is $6.5\mathrm{cm}$ wide.`, Right: `The ball is $6.5\,\mathrm{cm}$ wide.`},
	},
	Sources: lint.Sources{In2019: "5.4.3", In2006: "5.3.3 and summary", Others: []string{federalRegister + "rule 12"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			first := q.Terms()[0]
			if gap, _ := q.Gap(); gap != quantity.Attached || closesUp(p, q) || first.Unit().Root() == "%" || first.Is(quantity.LonePrefix) {
				continue
			}
			// celsius-form and symbol-italic put the space in along with their own change.
			if first.Is(quantity.LooseDegree) || hasHouseDegree(p, q) || isItalicMath(q) {
				continue
			}
			if startsCompound(q) {
				_, gap := q.Gap()
				p.Report(q, "Put a hyphen between the number and the unit of a compound", lint.Rewrite{}.Replace(gap, "-"))
				continue
			}
			rewrites := []lint.Rewrite{lint.Rewrite{}.Separate(q)}
			if !first.Is(^quantity.Form(0)) { // no other rule asks "5 m or 5 min?"
				for _, other := range first.Right()[1:] {
					rewrites = append(rewrites, rewrites[0].Replace(first.Span(), p.Spell(other)))
				}
			}
			p.Report(q, "Put a space between the number and the unit", rewrites...)
		}
	},
}

// startsCompound recognises 12V-Netzteil in a language that joins every part of a compound.
func startsCompound(q *quantity.Quantity) bool {
	if !strings.HasPrefix(q.After(), "-") {
		return false
	}
	next := q.Word(1)
	return next.Gap == "-" && unicode.IsLetter(firstRune(next.Text)) && q.Language().Hyphenates
}
