package rules

import (
	"math"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

// A target is the SI unit that a value is converted to.
type target struct {
	symbols    string
	size, zero float64
}

// targetFor keeps the shape of the author's unit, and gives its first symbol the prefix that keeps the value readable.
func targetFor(p *lint.Pass, q *quantity.Quantity, from scale) (target, bool) {
	if from.dimension == unit.Temperature {
		if from.zero == 0 {
			return target{"°C", 1, 0}, true
		}
		return target{"°C", 1, freezing}, true
	}
	symbols, scalable := wholeCounterpart(q, from), true
	if symbols == "" {
		symbols, scalable = termByTerm(p, q), outsideSI(p)(q.Terms()[0])
	}
	if p.Spell(symbols) == "" { // the edition has no special name for it yet
		symbols, scalable = strings.Replace(from.dimension.Symbol(), "Hz", "s⁻¹", 1), false
	}
	if scalable {
		symbols = withReadablePrefix(p, symbols, largestValue(q)*from.size)
	}
	dimension, size, ok := p.Units().Measure(symbols)
	spelled := p.Spell(symbols)
	return target{spelled, size, 0}, ok && dimension == from.dimension && spelled != ""
}

func largestValue(q *quantity.Quantity) float64 {
	largest := 0.0
	for _, n := range q.Numbers() {
		largest = max(largest, math.Abs(n.Value()))
	}
	return largest
}

// wholeCounterpart returns the unit that authors write for the whole of a compound, or "".
func wholeCounterpart(q *quantity.Quantity, from scale) string {
	first, compound := q.Terms()[0].Unit(), len(q.Terms()) > 1
	switch d := from.dimension; {
	case d == unit.Energy && compound && !q.SentenceSays("energy"):
		return "N·m"
	case d == unit.Power && first.Root() == "cal": // kcal/d becomes kJ/d
	case d == unit.Pressure && first.Dimension() == unit.Energy: // a density of energy, which nobody gives in pascals
	case d == unit.Energy, d == unit.Power, d == unit.Force, d == unit.Pressure, d == unit.Pressure+unit.Time:
		return d.Symbol()
	case d == unit.Force-unit.Length && first.Dimension() == unit.Force:
		return d.Symbol()
	}
	return ""
}

// counterparts holds the units whose dimension alone does not say what takes their place.
var counterparts = map[string]string{
	"curie": "Bq", "rem": "Sv", "rad of absorbed dose": "Gy", "röntgen": "C/kg", "jansky": "W/(m²·Hz)",
	"mile per hour": "km/h", "knot": "km/h", "acre": "ha", "degree Fahrenheit": "°C",
}

func counterpart(u unit.Unit) string {
	switch symbols, listed := counterparts[u.With(nil).Name()]; {
	case listed:
		return symbols
	case u.Dimension() == unit.Volume:
		return "L"
	case oneOf(u.Root(), "mi nmi"):
		return "km"
	}
	return u.Dimension().Symbol()
}

// termByTerm replaces each unit outside the SI and keeps the others. It returns "" if the result cannot be written.
func termByTerm(p *lint.Pass, q *quantity.Quantity) string {
	var symbols strings.Builder
	for _, t := range q.Terms() {
		symbol := symbolFor(t)
		exponent, _ := t.Exponent()
		if outsideSI(p)(t) {
			symbol = counterpart(t.Unit())
			if t.Unit().Root() == "Å" && symbols.Len() > 0 { // only the first symbol is given a prefix later
				symbol = "nm"
			}
		}
		if symbol == "" || (len(q.Terms()) > 1 || exponent != 1) && strings.Contains(symbol, "/") {
			return ""
		}
		symbols.WriteString(linkSign(t) + unit.Raise(symbol, exponent*powerInName(t)))
	}
	return symbols.String()
}

// powerInName returns the 2 of "square feet" if the term is one that termByTerm replaces.
func powerInName(t quantity.Term) int {
	for _, power := range []int{2, 3} {
		if t.Unit().Root() != "m" && strings.HasSuffix(t.Symbol(), unit.Raise("", power)) {
			return power
		}
	}
	return 1
}

// withReadablePrefix gives the first symbol the largest everyday prefix that leaves a value, given in coherent units, at 1 or more.
// An area or a volume may go down to 0.01, as its prefixes lie so far apart.
func withReadablePrefix(p *lint.Pass, symbols string, value float64) string {
	end := strings.IndexAny(symbols+" ", " /·²³⁻")
	first, ok := p.Units().Symbol(symbols[:end])
	if !ok || value == 0 || keepsPrefix(first, symbols[end:]) {
		return symbols
	}
	const needsPowerOfTen = 1e9
	least := 0.9995 // which rounds to 1
	if strings.IndexAny(symbols[end:], "²³") == 0 {
		least = 0.01
	} else if symbols == "m/s" {
		least = 0.1
	}
	for _, exponent := range []int{12, 9, 6, 3, 0, -3, -6, -9, -12, -15} {
		prefix, _ := unit.PrefixFor(exponent)
		u := first.With(prefix)
		candidate := u.Symbol() + symbols[end:]
		if _, size, _ := p.Units().Measure(candidate); u.Everyday() && u.Symbol() != "Mg" && value/size >= least {
			if value/size >= needsPowerOfTen {
				break // and so has no need of a prefix
			}
			return candidate
		}
	}
	return symbols
}

// keepsPrefix reports whether authors leave the unit as it is whatever the value: km/h, °C/min, kg/m³, m⁻¹.
func keepsPrefix(first unit.Unit, rest string) bool {
	isDensity := first.Symbol() == "kg" && strings.HasPrefix(rest, "/m")
	return first.Symbol() == "km" || first.Symbol() == "°C" || isDensity || strings.HasPrefix(rest, "⁻")
}
