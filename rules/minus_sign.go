package rules

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var minusSign = &lint.Rule{
	ID:       "minus-sign",
	Severity: lint.Warning,
	Summary:  "A negative value has a minus sign, not a hyphen.",
	Why: "A hyphen is short, sits low and lets the line break after it; the minus sign is U+2212. Only numbers with a unit " +
		"are checked. The bullet of a list is left alone, and so is TeX math, which sets its own sign.",
	Safety: safeWithProof + " Not straight after a noun where the value is seldom negative, as the hyphen may be a dash there.",
	Examples: []lint.Example{
		{Wrong: "Store it at -20 °C.", Right: "Store it at −20 °C."},
	},
	Sources:     houseStyle,
	Typesetting: true,
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			if rewrite, found := withMinusSigns(q); found && !q.NumberInMath() {
				p.Report(q, "Write a minus sign, not a hyphen", rewrite)
			}
		}
	},
}

func withMinusSigns(q *quantity.Quantity) (rewrite lint.Rewrite, found bool) {
	for i := range q.Numbers() {
		if sign, ok := hyphenSign(q, i); ok && (i > 0 || !mayBeBullet(q) && !followsPlus(q)) {
			mayBeDash := i == 0 && seldomNegative(q) && followsNoun(q)
			rewrite, found = rewrite.Replace(sign, "−").GuessIf(mayBeDash), true
		}
	}
	return rewrite, found
}

// hyphenSign finds the hyphen that makes the quantity's i-th number negative.
func hyphenSign(q *quantity.Quantity, i int) (quantity.Span, bool) {
	start := q.Numbers()[i].Span().Start
	if i > 0 && signInJoint(q, i) == "-" {
		start--
	}
	sign := quantity.Span{Start: start, End: start + 1}
	return sign, q.Text(sign) == "-"
}

// mayBeBullet recognises "-20 kg of rice" at the start of a line.
func mayBeBullet(q *quantity.Quantity) bool {
	before := strings.TrimRight(q.Before(), " \t")
	startsLine := before == "" || strings.HasSuffix(before, "\n")
	return startsLine && q.After() != "" && q.Dimension() != unit.Temperature
}

// followsPlus recognises the +- that stands for ±.
func followsPlus(q *quantity.Quantity) bool { return strings.HasSuffix(q.Before(), "+") }

func seldomNegative(q *quantity.Quantity) bool {
	return slices.Contains([]unit.Dimension{unit.Mass, unit.Length, unit.Area, unit.Volume, unit.Time, unit.Information}, q.Dimension())
}
