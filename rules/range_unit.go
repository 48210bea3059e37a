package rules

import (
	"strings"
	"unicode"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var rangeUnit = &lint.Rule{
	ID:       "range-unit",
	Profile:  lint.NIST,
	Severity: lint.Warning,
	Summary:  "It is clear which numbers a unit belongs to.",
	Why:      "In a range, a size or a tolerance, each number has its unit, or brackets hold the numbers together.",
	Safety: safeWithProof + " It must be a tolerance or a range that rises. Not for a size, where the first number " +
		"may be a count, nor where \"to\" may be a preposition, nor where a power of ten may belong to both numbers.",
	Examples: []lint.Example{
		{Wrong: "It weighs 20 to 30 kg.", Right: "It weighs 20 kg to 30 kg."},
		{Wrong: "The sheet is 35 × 48 cm.", Right: "The sheet is 35 cm × 48 cm."},
		{Wrong: "It weighs 123 ± 2 g.", Right: "It weighs (123 ± 2) g."},
	},
	Sources:     lint.Sources{Others: []string{sp811 + "7.7"}},
	Typesetting: true,
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			switch numbers := q.Numbers(); {
			case !sharesUnit(q):
			case len(numbers) == 2 && numbers[1].Joint() == quantity.Tolerance:
				p.Report(q, unclearUnit, bracketTolerance(q))
			default:
				p.Report(q, unclearUnit, repeatUnit(p, q)...)
			}
		}
		for a, b := range neighbours(p) {
			reportJoinedValues(p, a, b)
		}
	},
}

const unclearUnit = "Make clear which numbers the unit belongs to"

// sharesUnit reports whether several numbers stand before one symbol, with no brackets around them.
func sharesUnit(q *quantity.Quantity) bool {
	numbers := q.Numbers()
	if len(numbers) < 2 || q.Terms()[0].Is(quantity.Name|quantity.LonePrefix) || hasFlatPower(q) {
		return false
	}
	counts := numbers[1].Joint() == quantity.Times && q.Dimension() != unit.Length                  // 2 × 400 g counts tins
	isFactor := strings.HasSuffix(q.Before(), "(") && numbers[0].Value() == 1 && q.Dimension() == 0 // (1 ± 10 %)
	isThread := strings.HasSuffix(q.Before(), "M")                                                  // M16 × 2 mm
	return !counts && !isFactor && !isThread && !strings.HasSuffix(q.Text(q.Number().Span()), ")")
}

// bracketTolerance leaves outside the brackets a power of ten that only the tolerance has.
func bracketTolerance(q *quantity.Quantity) lint.Rewrite {
	end := q.Number().Span().End
	power, shared := sharedPower(q)
	if _, hasTimesSign := q.Number().TimesSign(); shared && hasTimesSign {
		end = power.Start
	}
	return lint.Rewrite{}.Replace(spanAt(len(q.Before())), "(").Replace(spanAt(end), ")").GuessIf(shared)
}

// repeatUnit gives each number the unit, in its final form.
func repeatUnit(p *lint.Pass, q *quantity.Quantity) []lint.Rewrite {
	symbols := q.Text(q.UnitSpan())
	rewrite := lint.Rewrite{}.GuessIf(q.InMath() || q.Slant() != quantity.Upright) // a copy would not have the markup
	if has(q, ^quantity.Form(0)) {
		symbols = spelledUnit(p, q)
		rewrite = rewrite.GuessIf(isGuessed(p, q))
	}
	if partial := goesOn(p, q) && !adjacent(q, 1).Says("per"); partial || symbols == "" {
		return nil
	}
	repeated := withUnit(p, "", symbols)
	if gap, _ := q.Gap(); symbols == "%" && gap == quantity.Attached && p.Settings().Percent == "" {
		repeated = symbols // its space is for percent-space to decide
	}
	if power, shared := sharedPower(q); shared {
		repeated, rewrite = q.Text(power)+repeated, rewrite.GuessIf(true)
	}
	for i := 1; i < len(q.Numbers()); i++ {
		joint := jointBefore(q, i)
		joint.End -= len(signInJoint(q, i))
		rewrite = rewrite.Replace(joint, repeated+spelledJoint(q, q.Text(joint))).GuessIf(!isPlainlyRange(q, i))
	}
	return []lint.Rewrite{rewrite}
}

func spelledJoint(q *quantity.Quantity, text string) string {
	if strings.Trim(text, spaces+dashes) == "" {
		return rangeWord(q)
	}
	return " " + strings.Trim(text, spaces) + " "
}

func isPlainlyRange(q *quantity.Quantity, i int) bool {
	joint := q.Text(jointBefore(q, i))
	afterLabel := strings.ContainsFunc(joint, unicode.IsLetter) && followsNoun(q)                   // set channel 2 to 5 V
	mayBeSign := joint != strings.TrimLeft(joint, spaces) && strings.TrimLeft(joint, spaces) == "-" // -70 -55 mV
	isDash := strings.Trim(joint, spaces+dashes) == ""
	return rises(q, i) && !afterLabel && !mayBeSign && (!isDash || takesRangeWord(q))
}

// reportJoinedValues finds 20 °C-30 °C, which reads as a difference, and 240 V ± 10 %, which adds a ratio to a voltage.
func reportJoinedValues(p *lint.Pass, a, b *quantity.Quantity) {
	between, _ := a.Between(b)
	switch sign := strings.Trim(between, spaces); {
	case oneOf(sign, "- –") && formRange(a, b) && !a.InMath():
		rewrite := lint.Rewrite{}.Replace(spanBetween(a, b), rangeWord(a)).Replace(endOf(b), "")
		p.Report(a, `Write a range with "to", since a dash reads as a minus`, rewrite.GuessIf(between != sign || !takesRangeWord(a)))
	case oneOf(sign, "± +/-") && len(a.Numbers()) == 1 && len(b.Numbers()) == 1 && a.Dimension() != 0 && b.Terms()[0].Symbol() == "%":
		p.Report(a, "A ratio cannot be added to a quantity; give the tolerance in the same unit, or as a factor such as (1 ± 10 %)")
	}
}
