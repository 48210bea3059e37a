package rules

import (
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var multiplicationSign = &lint.Rule{
	ID:       "multiplication-sign",
	Profile:  lint.Strict,
	Severity: lint.Warning,
	Summary:  "Numbers are multiplied with ×.",
	Why:      "The letter x is a variable, and a dot between numbers may be taken for a decimal marker.",
	Safety:   safeWithProof,
	Examples: []lint.Example{
		{Wrong: "Light does 3 x 10⁸ m/s.", Right: "Light does 3 × 10⁸ m/s."},
		{Wrong: "Light does 3·10⁸ m/s.", Right: "Light does 3 × 10⁸ m/s."},
	},
	Sources: lint.Sources{In2019: "5.4.6", In2006: "5.3.6"},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			for i, n := range q.Numbers() {
				if at, ok := n.TimesSign(); ok {
					ten := at + strings.Index(q.Text(quantity.Span{Start: at, End: n.Span().End}), "10")
					reportTimes(p, q, quantity.Span{Start: powerOfTen(q, n).Start, End: ten})
				}
				if n.Joint() == quantity.Times {
					reportTimes(p, q, jointBefore(q, i))
				}
			}
		}
	},
}

// spaces are those that may stand around a sign, the one that TeX drops included.
const spaces = " \u00A0\u2009\u202F\x1f"

func reportTimes(p *lint.Pass, q *quantity.Quantity, sign quantity.Span) {
	if !strings.Contains(q.Text(sign), "×") {
		// In M3x10 mm the x is part of a name.
		named := isWordPart(lastRune(q.Before()))
		p.Report(q, "Multiply numbers with the multiplication sign", lint.Rewrite{}.Replace(sign, " × ").GuessIf(named))
	}
}
