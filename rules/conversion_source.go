package rules

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

// A scale is what a unit stands for, in coherent SI units.
type scale struct {
	dimension  unit.Dimension
	size, zero float64
}

// scaleOf returns what the author means by the quantity's unit, if the words leave no doubt.
func scaleOf(q *quantity.Quantity) (scale, bool) {
	s := scale{q.Dimension(), q.Factor(), zeroOf(q)}
	if s.size == 0 || slices.ContainsFunc(q.Terms(), func(t quantity.Term) bool { return hasOtherSize(q, t) }) {
		return s, false
	}
	switch {
	case s.zero != 0:
		difference, sure := isTemperatureDifference(q)
		if difference {
			s.zero = 0
		}
		return s, sure
	case !slices.ContainsFunc(q.Terms(), isPoundOrOunce):
		return s, true
	case weighsAsForce(q):
		const standardGravity = 9.80665
		return scale{s.dimension + unit.Acceleration, s.size * standardGravity, 0}, true
	}
	// lb/ft is a linear density or a spring's rate, and lb/ft² an area density or a load.
	mayBeForce := s.dimension == unit.Mass-unit.Length || s.dimension == unit.Mass-unit.Area || s.dimension == unit.Mass+unit.Time
	return s, !mayBeForce && !q.SentenceSays("pressure", "torque")
}

// otherSizes holds, by a unit's name, the cue among whose words it stands for another size.
var otherSizes = map[string]string{
	"calorie": "food", "ounce": "fluid-or-troy", "gallon": "imperial", "quart": "imperial", "pint": "imperial",
	"mile": "nautical", "carat": "fluid-or-troy", "pound": "money",
}

func hasOtherSize(q *quantity.Quantity, t quantity.Term) bool {
	name := t.Unit().Name()
	if name == "calorie" && q.Text(t.Span()) != "cal" { // Cal and calories are mostly those of food
		return true
	}
	cue, hasOther := otherSizes[name]
	return hasOther && q.SentenceSays(cue)
}

func isPoundOrOunce(t quantity.Term) bool { return oneOf(t.Unit().Root(), "lb oz") && t.Power() == 1 }

// weighsAsForce recognises ft·lb, ft·lb/s, lb/in² and "a thrust of 500 lb".
func weighsAsForce(q *quantity.Quantity) bool {
	switch q.Dimension() {
	case unit.Mass + unit.Length, unit.Mass + unit.Speed:
		return true
	case unit.Mass - unit.Area:
		return q.Terms()[len(q.Terms())-1].Unit().Root() == "in" || q.SentenceSays("pressure")
	case unit.Mass:
		return q.SentenceSays("force")
	}
	return false
}

// isTemperatureDifference tells a change of temperature, which converts without an offset, from a reading.
func isTemperatureDifference(q *quantity.Quantity) (difference, sure bool) {
	n := -1
	if q.Word(n).Says("approximate") && !q.Word(n).Says("by-amount") && !q.Word(n).Says("preposition") {
		n--
	}
	previous, noun, next := q.Word(n), adjacent(q, n-1), adjacent(q, 1)
	signs := strings.TrimRight(q.Before(), spaces+"~≈")
	switch {
	case next.Says("from-zero"):
		return false, false
	case strings.HasSuffix(signs, "±"), strings.HasSuffix(signs, "+/-"), previous.Says("by-amount", "change"), next.Says("comparative"):
		return true, true
	case next.Says("change") && previous.Says("article", "preposition"): // in 5 °F steps
		return true, true
	case previous.Says("equates") && noun.Says("change", "precision"), previous.Says("preposition") && noun.Says("accurate"):
		return true, true
	}
	namesReading := previous.Says("leads-to-reading") && !previous.Says("approximate")
	return false, namesReading || !q.SentenceSays("change", "precision")
}
