package rules

import (
	"math"
	"strconv"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var mixedUnits = &lint.Rule{
	ID:       "mixed-units",
	Profile:  lint.Strict,
	Severity: lint.Warning,
	Summary:  "A value is given in one unit.",
	Why:      "A sum of units has to be worked out before it can be used. Time and plane angle are exempt.",
	Safety:   "Never safe: two values side by side may be two measurements.",
	Examples: []lint.Example{
		{Wrong: "The rod is 10 m 23.4 cm long.", Right: "The rod is 10.234 m long."},
	},
	Sources: lint.Sources{In2019: "5.4.3", In2006: "5.3.3"},
	Run: func(p *lint.Pass) {
		all := p.Quantities()
		for first := 0; first < len(all); {
			end := first + 1
			for end < len(all) && isSmallerPart(all[end-1], all[end]) {
				end++
			}
			if end > first+1 {
				p.Report(all[first], "Give the value in one unit", inOneUnit(all[first:end]))
			}
			first = end
		}
	},
}

// isSmallerPart reports whether b goes on with the value that a begins, as in 10 m 23 cm.
func isSmallerPart(a, b *quantity.Quantity) bool {
	between, _ := a.Between(b)
	large, simpleA := a.Simple()
	small, simpleB := b.Simple()
	d := a.Dimension()
	return between == " " && simpleA && simpleB && d == b.Dimension() && (d == unit.Length || d == unit.Mass || d == unit.Volume) &&
		len(a.Numbers()) == 1 && len(b.Numbers()) == 1 && a.Number().Step() == 1 &&
		b.Number().Value()*small.Factor() < large.Factor() && isCustomary(a) == isCustomary(b)
}

// inOneUnit adds up the parts in the unit of the first.
func inOneUnit(parts []*quantity.Quantity) lint.Rewrite {
	first, last := parts[0], parts[len(parts)-1]
	sum := first.Number().Value()
	for _, part := range parts[1:] {
		sum += math.Copysign(part.Number().Value()*part.Factor()/first.Factor(), first.Number().Value())
	}
	decimals := int(math.Ceil(-math.Log10(last.Number().Step()*last.Factor()/first.Factor()) - 1e-9))
	value := inStyleOf(last, strconv.FormatFloat(sum, 'f', max(decimals, 0), 64))
	return lint.Rewrite{}.Replace(first.Number().Span(), value).Replace(quantity.Span{Start: first.Span().End, End: last.Span().End}, "").GuessIf(true)
}
