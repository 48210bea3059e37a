package rules

import (
	"iter"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

// neighbours yields each quantity with the next one, if few words part them.
func neighbours(p *lint.Pass) iter.Seq2[*quantity.Quantity, *quantity.Quantity] {
	const nearWithin = 24
	return func(yield func(a, b *quantity.Quantity) bool) {
		all := p.Quantities()
		for i := 1; i < len(all); i++ {
			if between, ok := all[i-1].Between(all[i]); ok && len(between) <= nearWithin && !yield(all[i-1], all[i]) {
				return
			}
		}
	}
}

// restates reports whether b, after the text between, gives the quantity before it once more: "a (b)" or "a = b".
func restates(between string, b *quantity.Quantity) bool {
	between = strings.Trim(between, spaces+"\n")
	if between == "=" || between == "≈" {
		next, _ := utf8.DecodeRuneInString(strings.TrimLeft(b.After(), spaces))
		return !strings.ContainsRune("+-*/x×·(0123456789", next)
	}
	for _, brackets := range [...][2]string{{"(", ")"}, {"[", "]"}, {"（", "）"}} {
		if inside, ok := strings.CutPrefix(between, brackets[0]); ok && strings.HasPrefix(strings.TrimPrefix(b.After(), "."), brackets[1]) {
			inside = strings.Trim(inside, spaces+"~≈=.,")
			return inside == "" || len(strings.Fields(inside)) == 1 && b.Word(-1).Says("approximate", "that-is")
		}
	}
	return false
}

// restatements yields the pairs that give one value in two ways. It leaves out the last part
// of a sum or a product, as in "6 ft 2 in (188 cm)", whose bracket converts the whole.
func restatements(p *lint.Pass) iter.Seq2[*quantity.Quantity, *quantity.Quantity] {
	return func(yield func(a, b *quantity.Quantity) bool) {
		var part *quantity.Quantity
		for a, b := range neighbours(p) {
			between, _ := a.Between(b)
			if d := a.Dimension(); a != part && d == b.Dimension() && d != 0 && a.Factor() != 0 && b.Factor() != 0 && len(a.Numbers()) > 0 &&
				restates(between, b) && !followsOperator(a) && !yield(a, b) {
				return
			}
			if between = strings.Trim(between, spaces+","); between == "" || oneOf(between, "and plus + to - – x × by") {
				part = b
			}
		}
	}
}

func followsOperator(q *quantity.Quantity) bool {
	before := strings.TrimRight(q.Before(), spaces+"(")
	last, _ := utf8.DecodeLastRuneInString(before)
	return strings.ContainsRune("*/+-×·∥‖0123456789'\"", last) || strings.HasSuffix(before, "||") ||
		strings.Trim(q.Word(-1).Gap, spaces+"(") == "" && q.Word(-1).Says("operator")
}

// zeroOf returns where the quantity's scale starts. In a compound such as °C/min a temperature is a difference.
func zeroOf(q *quantity.Quantity) float64 {
	if u, ok := q.Simple(); ok {
		return u.Zero()
	}
	return 0
}

func toSI(q *quantity.Quantity, value float64) float64   { return value*q.Factor() + zeroOf(q) }
func fromSI(q *quantity.Quantity, value float64) float64 { return (value - zeroOf(q)) / q.Factor() }

func significantDigits(n quantity.Number) int {
	if n.Value() == 0 || math.IsInf(n.Value(), 0) {
		return 1
	}
	return min(max(1, int(math.Floor(math.Log10(math.Abs(n.Value())/n.Step())+1e-9))+1), 15)
}

// formatLike rounds a value to significant digits, and writes it as the quantity writes its own.
func formatLike(q *quantity.Quantity, value float64, digits int) string {
	return inStyleOf(q, toDigits(value, digits))
}

func toDigits(value float64, digits int) string {
	mantissa, power, _ := strings.Cut(strconv.FormatFloat(value, 'e', digits-1, 64), "e")
	exponent, _ := strconv.Atoi(power)
	if exponent < -4 || exponent > 8 {
		return mantissa + " × " + unit.Raise("10", exponent)
	}
	rounded, _ := strconv.ParseFloat(mantissa+"e"+power, 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// inStyleOf gives a number the quantity's decimal marker.
func inStyleOf(q *quantity.Quantity, number string) string {
	if marker, ok := q.Number().Marker(); ok {
		return strings.Replace(number, ".", q.Text(marker), 1)
	}
	return number
}

// withUnit puts symbols after a number, with the space that they take.
func withUnit(p *lint.Pass, number, symbols string) string {
	if first := strings.FieldsFunc(symbols, func(r rune) bool { return strings.ContainsRune("/· ", r) })[0]; p.ClosesUp(first) {
		return number + symbols
	}
	return number + " " + symbols
}
