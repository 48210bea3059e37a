package rules

import (
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var conversionMismatch = &lint.Rule{
	ID:       "conversion-mismatch",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A value and its conversion agree.",
	Why: "A reader who uses the wrong one of the two is misled. The check allows for rounding of either side, for words " +
		"such as \"about\", for temperature differences, for US and imperial measures, and for binary and decimal data " +
		"units. A bracket that holds another kind of quantity, or a value too far off to be meant as a conversion, is " +
		"left alone.",
	Safety: "Never safe, as either side may be the wrong one. Both corrections are offered.",
	Examples: []lint.Example{
		{Wrong: "The trail is 10 km (8 mi) long.", Right: "The trail is 10 km (6.2 mi) long."},
		{Wrong: "Keep it under 25 °C (87 °F).", Right: "Keep it under 25 °C (77 °F)."},
	},
	Run: func(p *lint.Pass) {
		for a, b := range restatements(p) {
			if !disagree(a, b) {
				continue
			}
			// Both rewrites reach over the whole pair, so that each shows it.
			end := b.Span().End
			if strings.HasPrefix(b.After(), ")") {
				end++
			}
			whole := lint.Rewrite{}.Replace(spanAt(end), "")
			p.Report(a, "The two values disagree", corrected(whole, b, a), corrected(whole, a, b))
		}
	},
}

// corrected rewrites the numbers of q to agree with those of source.
func corrected(rewrite lint.Rewrite, q, source *quantity.Quantity) lint.Rewrite {
	for i, n := range q.Numbers() {
		value := fromSI(q, toSI(source, source.Numbers()[i].Value()))
		rewrite = rewrite.Replace(n.Span(), formatLike(q, value, max(2, significantDigits(n))))
	}
	return rewrite
}

func disagree(a, b *quantity.Quantity) bool {
	if len(a.Numbers()) != len(b.Numbers()) || a.Factor() == b.Factor() && zeroOf(a) == zeroOf(b) || !a.Terms()[0].Sure() || !b.Terms()[0].Sure() {
		return false
	}
	between, _ := a.Between(b)
	slack := 0.03
	if adjacent(a, -1).Says("approximate") || adjacent(b, -1).Says("approximate") || strings.ContainsAny(between, "~≈") {
		slack = 0.12
	}
	mismatch := false
	for i, x := range a.Numbers() {
		y := b.Numbers()[i]
		if x.Joint() != y.Joint() || x.Equivocal() && a.Language().DecimalComma {
			return false
		}
		if agree(a, b, x, y, slack) {
			continue
		}
		ratio := toSI(a, x.Value()) / toSI(b, y.Value())
		if mayGroupWithPoint(x, 1/ratio, slack) || mayGroupWithPoint(y, ratio, slack) {
			continue
		}
		if !meantAsConversion(a, b, ratio) {
			return false
		}
		mismatch = true
	}
	return mismatch
}

// mayGroupWithPoint reports whether a number such as 3.600 is too small by just the thousand that its point may mark, as in Italian.
func mayGroupWithPoint(n quantity.Number, shortfall, slack float64) bool {
	const thousand = 1000
	return n.Equivocal() && n.Value() < thousand && math.Abs(shortfall/thousand-1) <= slack
}

// agree tries every size that the two units may have.
func agree(a, b *quantity.Quantity, x, y quantity.Number, slack float64) bool {
	between, _ := a.Between(b)
	for _, sizeA := range sizesOf(a) {
		for _, sizeB := range sizesOf(b) {
			left, right := x.Value()*sizeA, y.Value()*sizeB
			allowed := rounding(y) * sizeB
			if strings.Trim(between, spaces) != "=" {
				allowed += rounding(x) * sizeA
			}
			scales := zeroOf(a) != zeroOf(b)
			if math.Abs(left-right) <= allowed+slack*math.Max(math.Abs(left), math.Abs(right)) && (!scales || mayBeDifference(a, left)) {
				return true
			}
			// Oven dials step by 10 °C and by 25 °F, and recipes take the nearest mark.
			if scales && math.Abs(left+zeroOf(a)-right-zeroOf(b)) <= math.Min(allowed, 6)+slack*math.Abs(left+zeroOf(a)-freezing)+0.2 {
				return true
			}
		}
	}
	return false
}

const freezing = 273.15

// mayBeDifference reports whether a temperature of so many kelvins may be a change and not a reading.
func mayBeDifference(q *quantity.Quantity, kelvins float64) bool {
	return math.Abs(kelvins) <= 50 || q.SentenceSays("change", "comparative", "by-amount")
}

// rounding is how far the true value may be from the written one. Trailing zeros may be rounded too, within reason.
func rounding(n quantity.Number) float64 {
	step, value := n.Step(), math.Abs(n.Value())
	for step >= 1 && value > 0 && math.Mod(value, 10*step) == 0 {
		step *= 10
	}
	if value == 0 {
		return step / 2
	}
	return math.Max(math.Min(n.Step()/2, value/4), math.Min(step/2, value/12))
}

// sizesOf lists the sizes that writers mean by a unit.
func sizesOf(q *quantity.Quantity) []float64 {
	sizes := []float64{q.Factor()}
	for _, t := range q.Terms() {
		var other []float64
		switch u := t.Unit(); {
		case oneOf(u.Name(), "gallon quart pint"):
			other = []float64{1.20095} // imperial
		case u.Name() == "cup":
			other = []float64{250 / 236.588, 200 / 236.588, 284.131 / 236.588}
		case u.Name() == "tablespoon":
			other = []float64{20 / 14.7868}
		case u.Name() == "ounce":
			other = []float64{1.09714} // troy
		case u.Name() == "mile" && q.SentenceSays("nautical"):
			other = []float64{1.15078} // nautical
		case u.Symbol() == "cal":
			other = []float64{1000} // the calorie of food
		case u.Name() == "month" || u.Name() == "day":
			other = []float64{1.0 / 3} // of work
		case u.Name() == "week":
			other = []float64{1.0 / 3, 5.0 / 7} // of work, or in trading days
		case oneOf(u.Root(), "B bit b bps Bps"):
			other = []float64{math.Pow(1.024, float64(u.Prefix().Exponent()/3))}
			if u.Root() == "bps" || u.Root() == "b" || u.Root() == "bit" {
				other = append(other, 1.25, 0.8) // ten bits to a byte on the wire
			}
		}
		for _, ratio := range other {
			sizes = append(sizes, q.Factor()*math.Pow(ratio, float64(t.Power())))
		}
	}
	return sizes
}

// meantAsConversion tells a slip from a bracket that gives some other measurement, as in "a 3 mm (10 ft) cable".
func meantAsConversion(a, b *quantity.Quantity, ratio float64) bool {
	if a.Dimension() == unit.Temperature {
		return true
	}
	if ratio <= 0 || math.IsInf(ratio, 0) || math.IsNaN(ratio) {
		return false
	}
	off := math.Abs(math.Log10(ratio))
	misplacedPoint := off < 3.1 && math.Abs(off-math.Round(off)) < 0.012
	between, _ := a.Between(b)
	if isCustomary(a) != isCustomary(b) {
		return off < 0.55 || misplacedPoint && off < 1.1
	}
	// Within one system a bracket is often a second value, such as a limit or a share.
	bitsForBytes := math.Abs(off-math.Log10(8)) < 0.02 && oneOf(a.Terms()[0].Unit().Root(), "B Bps") != oneOf(b.Terms()[0].Unit().Root(), "B Bps")
	return off < 0.29 || bitsForBytes || misplacedPoint && (strings.Contains(between, "=") || significantDigits(a.Number()) > 1 && math.Mod(a.Number().Value(), 10) != 0)
}

func isCustomary(q *quantity.Quantity) bool {
	return slices.ContainsFunc(q.Terms(), func(t quantity.Term) bool { return t.Unit().Standing(unit.Edition2019) == unit.Outside })
}
