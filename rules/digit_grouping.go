package rules

import (
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var digitGrouping = &lint.Rule{
	ID:       "digit-grouping",
	Profile:  lint.Strict,
	Severity: lint.Warning,
	Summary:  "Digits are grouped by spaces, never by commas or points.",
	Why: "A comma is the decimal marker in much of the world, so 1,500 may be read as one and a half. Only numbers with a " +
		"unit are checked. The decimal setting says which mark is the decimal marker.",
	Safety: "Safe unless the number has a single mark before three digits, and the decimal setting does not say what that " +
		"mark is.",
	Examples: []lint.Example{
		{Wrong: "The orbit is 384,400.5 km away.", Right: "The orbit is 384 400.5 km away."},
	},
	Sources: lint.Sources{In2019: "5.4.4", In2006: "summary"},
	Run: func(p *lint.Pass) {
		decimal := decimalMarkerOf(p)
		for _, q := range p.Quantities() {
			for _, n := range q.Numbers() {
				marker, hasMarker := n.Marker()
				switch {
				case n.Equivocal() && strings.Contains(q.Text(n.Span()), decimal), !n.Equivocal() && !n.Punctuated():
					continue
				case n.Equivocal():
					hasMarker = false
				}
				rewrite := lint.Rewrite{}.GuessIf(n.Equivocal() && p.Settings().Decimal == "")
				for i, c := range []byte(q.Text(n.Span())) {
					if at := n.Span().Start + i; (c == ',' || c == '.') && (!hasMarker || at != marker.Start) {
						rewrite = rewrite.Replace(quantity.Span{Start: at, End: at + 1}, groupSpace(p))
					}
				}
				p.Report(q, "Group digits with spaces", rewrite)
			}
		}
	},
}

func groupSpace(p *lint.Pass) string {
	if space := p.Settings().Space; space == "" || space == "plain" {
		return " "
	}
	return "\u202F"
}
