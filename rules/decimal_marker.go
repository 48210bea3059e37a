package rules

import (
	"cmp"

	"github.com/silint/silint/lint"
)

var decimalMarker = &lint.Rule{
	ID:       "decimal-marker",
	Profile:  lint.Strict,
	Severity: lint.Warning,
	Summary:  "A document uses one decimal marker.",
	Why: "Point and comma are both right, but not side by side. The decimal setting decides which; without it, the one " +
		"that more of the document's quantities use.",
	Safety: safeWithProof + " The decimal setting must name the marker.",
	Examples: []lint.Example{
		{Wrong: "The rods are 2.5 m, 1.5 m and 3,5 m long.", Right: "The rods are 2.5 m, 1.5 m and 3.5 m long."},
	},
	Sources:     lint.Sources{In2019: "5.4.4", In2006: "5.3.4 and summary", In1998: "Appendix 1, 4.2", In1971: "Appendix I, 9th CGPM, Resolution 7"},
	Typesetting: true,
	Run: func(p *lint.Pass) {
		decimal := decimalMarkerOf(p)
		for _, q := range p.Quantities() {
			for _, n := range q.Numbers() {
				if marker, ok := n.Marker(); ok && !n.Equivocal() && q.Text(marker) != decimal {
					// Three decimals would read as a group of digits after the change.
					guess := p.Settings().Decimal == "" || n.Step() == 0.001
					p.Report(q, "Use the same decimal marker throughout", groupedBySpaces(p, q, n).Replace(marker, decimal).GuessIf(guess))
				}
			}
		}
	},
}

// decimalMarkerOf returns the marker of the setting, or else of the majority. In a tie the first one stands.
func decimalMarkerOf(p *lint.Pass) string {
	switch p.Settings().Decimal {
	case "point":
		return "."
	case "comma":
		return ","
	}
	first, lead := "", 0
	for _, q := range p.Quantities() {
		for _, n := range q.Numbers() {
			if marker, ok := n.Marker(); ok && !n.Equivocal() {
				if first = cmp.Or(first, q.Text(marker)); q.Text(marker) == "," {
					lead++
				} else {
					lead--
				}
			}
		}
	}
	if lead > 0 || lead == 0 && first == "," || first == "" && len(p.Quantities()) > 0 && p.Quantities()[0].Language().DecimalComma {
		return ","
	}
	return "."
}
