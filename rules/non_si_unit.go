package rules

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var nonSIUnit = &lint.Rule{
	ID:       "non-si-unit",
	Profile:  lint.Strict,
	Severity: lint.Warning,
	Summary:  "Units outside the SI give way to SI units.",
	Why: "The rule follows the tables of the chosen edition, so the bar passes in 1998 and not in 2019. It is quiet when " +
		"the SI value stands beside the other.",
	Safety: "Never safe. The fix gives the SI value at the same precision.",
	Examples: []lint.Example{
		{Wrong: "The mast is 30 ft tall.", Right: "The mast is 9.1 m (30 ft) tall."},
	},
	Sources: lint.Sources{In2019: "4", In2006: "4.2", In1998: "4.2", In1971: "IV.3 and IV.4"},
	Run: func(p *lint.Pass) {
		outside := func(q *quantity.Quantity) bool {
			return slices.ContainsFunc(q.Terms(), func(t quantity.Term) bool { return t.Unit().Standing(p.Edition()) == unit.Outside })
		}
		converted := map[*quantity.Quantity]bool{}
		for a, b := range neighbours(p) {
			if between, _ := a.Between(b); a.Dimension() == b.Dimension() && outside(a) != outside(b) && (restates(between, b) || oneOf(strings.Trim(between, " ,("), "or / about")) {
				converted[a], converted[b] = true, true
			}
		}
		for _, q := range p.Quantities() {
			if outside(q) && !converted[q] && len(q.Numbers()) > 0 {
				p.Report(q, "Use an SI unit", inSI(q)...)
			}
		}
	},
}

// inSI rewrites the quantity in the SI unit that keeps its value readable.
func inSI(q *quantity.Quantity) []lint.Rewrite {
	if q.Factor() == 0 {
		return nil
	}
	symbol, size, zero := readableUnit(q)
	rewrite := lint.Rewrite{}.GuessIf(true)
	for _, n := range q.Numbers() {
		value := (toSI(q, n.Value()) - zero) / size
		if n.Joint() == quantity.Tolerance {
			value = n.Value() * q.Factor() / size
		}
		rewrite = rewrite.Replace(n.Span(), formatLike(q, value, max(2, significantDigits(n))))
	}
	_, gap := q.Gap()
	return []lint.Rewrite{rewrite.Replace(quantity.Span{Start: gap.Start, End: q.Span().End}, " "+symbol)}
}

func readableUnit(q *quantity.Quantity) (symbol string, size, zero float64) {
	first := q.Terms()[0].Unit()
	symbol, size = q.Dimension().Symbol(), 1
	switch {
	case q.Dimension() == unit.Temperature:
		return "°C", 1, 273.15
	case q.Dimension() == unit.Speed && first.Root() != "ft":
		return "km/h", 1 / 3.6, 0
	case q.Dimension() == unit.Mass:
		symbol, size = "g", 1e-3
	case q.Dimension() == unit.Volume && first.Dimension() == unit.Volume:
		symbol, size = "L", 1e-3
	case q.Dimension() == unit.Energy && len(q.Terms()) > 1 && !q.Terms()[1].Divides():
		return "N·m", 1, 0
	case first.Root() == "Ci" && len(q.Terms()) == 1:
		symbol = "Bq"
	case first.Root() == "rem" && len(q.Terms()) == 1:
		symbol = "Sv"
	case strings.ContainsAny(symbol, "²³⁻") || strings.HasPrefix(symbol, "kg"):
		return symbol, 1, 0
	}
	magnitude := math.Abs(q.Number().Value()) * q.Factor() / size
	exponent := 3 * int(math.Floor(math.Log10(cmp.Or(magnitude, 1))/3))
	if symbol == "m" || symbol == "g" {
		exponent = min(exponent, 3)
	}
	if prefix, ok := unit.PrefixFor(exponent); ok {
		return prefix.Symbol() + symbol, size * math.Pow10(exponent), 0
	}
	return symbol, size, 0
}
