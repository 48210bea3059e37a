package rules

import (
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/quantity"
)

// jointBefore covers what stands between the quantity's i-th number and the one before it.
func jointBefore(q *quantity.Quantity, i int) quantity.Span {
	return quantity.Span{Start: q.Numbers()[i-1].Span().End, End: q.Numbers()[i].Span().Start}
}

const dashes = "-–—~"

// signInJoint returns the i-th number's sign where it runs into the dash of a range, as in "-8 - -3" " + q.Language().And + " "-25--18".
// After a number that is not negative, two hyphens are one long dash.
func signInJoint(q *quantity.Quantity, i int) string {
	joint := q.Text(jointBefore(q, i))
	_, size := utf8.DecodeLastRuneInString(joint)
	dash, sign := joint[:len(joint)-size], joint[len(joint)-size:]
	longDash := strings.HasSuffix(joint, "--") && q.Numbers()[i-1].Value() >= 0
	if !oneOf(sign, "- − +") || q.Numbers()[i].Joint() != quantity.Range || strings.Trim(dash, spaces) == "" || longDash {
		return ""
	}
	return sign
}

// rangeWord returns what takes the place of a range's dash.
func rangeWord(q *quantity.Quantity) string {
	if adjacent(q, -1).Says("between") {
		return " and "
	}
	return " " + q.Language().To + " "
}

// takesRangeWord reports whether that word alone will do. Other languages than English may need one before the range too.
func takesRangeWord(q *quantity.Quantity) bool { return q.Language().Tag == "en" }

func isSigned(q *quantity.Quantity, n quantity.Number) bool {
	first, _ := utf8.DecodeRuneInString(q.Text(n.Span()))
	return strings.ContainsRune("-−+", first)
}

// valueAt returns the value of the i-th number, with a sign that stands in the joint before it.
func valueAt(q *quantity.Quantity, i int) float64 {
	if i > 0 && oneOf(signInJoint(q, i), "- −") {
		return -q.Numbers()[i].Value()
	}
	return q.Numbers()[i].Value()
}

// rises reports whether the i-th number ends a range that goes up.
func rises(q *quantity.Quantity, i int) bool {
	return q.Numbers()[i].Joint() == quantity.Range && valueAt(q, i-1) < valueAt(q, i)
}

// hasFlatPower recognises "1 × 10-6" and "10-6", whose last number is an exponent that has lost its place.
func hasFlatPower(q *quantity.Quantity) bool {
	numbers := q.Numbers()
	for i := 1; i < len(numbers); i++ {
		ten := numbers[i-1]
		if q.Text(ten.Span()) == "10" && oneOf(q.Text(jointBefore(q, i)), "- –") && (ten.Joint() == quantity.Times || !rises(q, i)) {
			return true
		}
	}
	return false
}

// powerOfTen covers the " × 10³" or "e3" of a number, and is empty if it has none.
func powerOfTen(q *quantity.Quantity, n quantity.Number) quantity.Span {
	span := n.Span()
	end, ok := n.TimesSign()
	if !ok {
		end = span.End
		if at := strings.IndexAny(q.Text(span), "eE"); at >= 0 {
			end = span.Start + at
		}
	}
	mantissa := strings.TrimRight(q.Text(quantity.Span{Start: span.Start, End: end}), spaces)
	return quantity.Span{Start: span.Start + len(mantissa), End: span.End}
}

// sharedPower returns the last number's power of ten if the first has none, so that it may belong to both: 2–4 × 10³.
func sharedPower(q *quantity.Quantity) (quantity.Span, bool) {
	first, last := powerOfTen(q, q.Numbers()[0]), powerOfTen(q, q.Number())
	return last, first.Start == first.End && last.Start < last.End
}

// formRange reports whether two quantities may be the ends of a range, as in 20 °C-30 °C.
func formRange(a, b *quantity.Quantity) bool {
	single := len(a.Numbers()) == 1 && len(b.Numbers()) == 1
	return single && a.Dimension() == b.Dimension() && toSI(a, a.Number().Value()) < toSI(b, b.Number().Value())
}

func spanBetween(a, b *quantity.Quantity) quantity.Span {
	return quantity.Span{Start: a.Span().End, End: len(b.Before())}
}

// endOf is the empty span after a quantity. A rewrite that names it reaches that far, and so shows the whole.
func endOf(q *quantity.Quantity) quantity.Span { return spanAt(q.Span().End) }

func spanAt(offset int) quantity.Span { return quantity.Span{Start: offset, End: offset} }
