package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var productSeparator = &lint.Rule{
	ID:       "product-separator",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A half-high dot or a space separates the symbols of a product.",
	Why: "Run together, one symbol may read as a prefix: mN is a millinewton and not a metre newton. A hyphen, a full stop " +
		"or an asterisk is no multiplication sign. The strict profile adds the everyday Wh, Ah, mAs and VA. " +
		"The product setting requires the dot or the space, and makes every fix write it.",
	Safety: safeWithProof + " Nm may be a miscased nm or a nautical mile, so it needs words about torque. Never where the letters had to be parted, as in Wm⁻², or the s may be a plural.",
	Examples: []lint.Example{
		{Wrong: "Tighten it to 12 N-m.", Right: "Tighten it to 12 N·m."},
		{Wrong: "The torque is 12 Nm.", Right: "The torque is 12 N·m."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "5.1", In1998: "5.3", In1971: "II.2.2"},
	Run: func(p *lint.Pass) {
		problem := "Separate the symbols of a product with a half-high dot"
		if p.Settings().Product == "space" {
			problem = "Separate the symbols of a product with a space"
		}
		respell(quantity.RunTogether, problem)(p)
		for q, t := range terms(p) {
			if t.Is(quantity.Name) {
				continue
			}
			if link, at := t.Link(); link == quantity.Joined || link == quantity.StrayDot && !oneOf(t.Unit().Root(), "ft in lb lbf oz") { // ft-lb is customary
				p.Report(q, problem, lint.Rewrite{}.Replace(at, productSign(p)).GuessIf(t.Divides() && !t.Bracketed()))
			}
			if p.In(lint.Strict) && oneOf(t.Unit().Root(), "Wh Ah As VA") {
				p.Report(q, problem, lint.Rewrite{}.Replace(t.Span(), q.InOwnSymbols(separated(p, t))).GuessIf(!isSure(q, t)))
			}
		}
		for _, q := range p.Quantities() {
			if rewrite, departs := withHouseProducts(p, q); departs {
				p.ReportCiting(houseStyle, q, problem, rewrite)
			}
		}
	},
}

// withHouseProducts replaces the dots or the spaces that the product setting forbids, and reports whether there are any.
func withHouseProducts(p *lint.Pass, q *quantity.Quantity) (rewrite lint.Rewrite, departs bool) {
	for _, t := range q.Terms() {
		link, at := t.Link()
		wrongDot := link == quantity.Dot && p.Settings().Product == "space"
		wrongSpace := link == quantity.Spaced && p.Settings().Product == "dot" && !t.Is(quantity.Name)
		if wrongDot || wrongSpace {
			ambiguous := t.Divides() && !t.Bracketed()
			rewrite, departs = rewrite.Replace(at, productSign(p)).GuessIf(ambiguous || wrongSpace && mayBeSplitPrefix(q, t)), true
		}
	}
	return rewrite, departs
}

// mayBeSplitPrefix recognises "5 m s", which may be meant as 5 ms.
func mayBeSplitPrefix(q *quantity.Quantity, t quantity.Term) bool {
	return len(q.Terms()) == 2 && q.Terms()[0].Symbol() == "m" && q.Terms()[0].Power() == 1 && t.Power() == 1
}

// separated parts the last letter of kWh, mAh or VA from the rest.
func separated(p *lint.Pass, t quantity.Term) string {
	symbol := t.Symbol()
	first, last := symbol[:len(symbol)-1], symbol[len(symbol)-1:]
	if exponent, _ := t.Exponent(); exponent != 1 || t.Divides() && !t.Bracketed() {
		return "(" + first + productSign(p) + last + ")"
	}
	return first + productSign(p) + last
}
