package rules

import (
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var plusMinus = &lint.Rule{
	ID:       "plus-minus",
	Severity: lint.Warning,
	Summary:  "A tolerance is written with the sign ±.",
	Why:      "The spellings +/- and +- stand in for a sign that typewriters lacked. Only those in a quantity are checked, so a genotype such as p53+/- never is.",
	Safety:   safeWithProof,
	Examples: []lint.Example{
		{Wrong: "The rod has a length of 12 +/- 2 mm.", Right: "The rod has a length of 12 ± 2 mm."},
	},
	Sources:     houseStyle,
	Typesetting: true,
	Run: func(p *lint.Pass) {
		var previous *quantity.Quantity
		for _, q := range p.Quantities() {
			for _, n := range q.Numbers() {
				if sign, ok := typedPlusMinus(q, n); ok && (n.Joint() != quantity.Alone || leadsQuantity(previous, q, sign)) {
					p.Report(q, "Write the sign ±", lint.Rewrite{}.Replace(sign, "±"))
				}
			}
			previous = q
		}
	},
}

// typedPlusMinus returns the stand-in for ± that comes before the number's digits, if there is one.
func typedPlusMinus(q *quantity.Quantity, n quantity.Number) (quantity.Span, bool) {
	digits := n.Span().End - len(strings.TrimLeft(q.Text(n.Span()), "+-−–/"))
	before := strings.TrimRight(q.Text(quantity.Span{End: digits}), " \n\u00A0\u2009\u202F\x1f")
	for _, typed := range [...]string{"+/-", "+/−", "+/–", "+-", "+−", "+ / -"} {
		if strings.HasSuffix(before, typed) {
			return quantity.Span{Start: len(before) - len(typed), End: len(before)}, true
		}
	}
	return quantity.Span{}, false
}

// leadsQuantity is false of a sign that ends a word, unless that is the unit of 12mm+/-2mm.
func leadsQuantity(previous, q *quantity.Quantity, sign quantity.Span) bool {
	if previous != nil && previous.UnitSpan().End == sign.Start {
		if _, together := previous.Between(q); together {
			return true
		}
	}
	before := strings.TrimRight(q.Text(quantity.Span{End: sign.Start}), "0123456789")
	return !isWordPart(lastRune(before)) && !strings.HasSuffix(before, "+")
}
