package rules

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var wrongDimension = &lint.Rule{
	ID:       "wrong-dimension",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A unit measures the quantity that the text names.",
	Why: "\"A voltage of 5 mA\" cannot be right, and a reader cannot tell which half to believe. The rule speaks only where " +
		"the text names the quantity directly, and allows what a field has made its own, such as a mass in GeV or a power " +
		"in dBm. In the rules of a game, a speed is a distance.",
	Safety: "Never safe. A fix is offered where a near spelling has the right dimension.",
	Examples: []lint.Example{
		{Wrong: "Apply a voltage of 5 mA.", Right: "Apply a voltage of 5 mV."},
		{Wrong: "The house used 300 kW/h of energy.", Right: "The house used 300 kWh of energy."},
		{Wrong: "Add a delay of 10 mS.", Right: "Add a delay of 10 ms."},
	},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			if len(q.Numbers()) == 0 || has(q, quantity.LonePrefix|quantity.LooseDegree) {
				continue
			}
			if named, ok := namedQuantity(q); ok {
				reportDimension(p, q, named)
			}
		}
	},
}

// A quantityName is a word that says what is measured, and the other dimensions that working writers give it in.
type quantityName struct {
	words     string
	dimension unit.Dimension
	also      []unit.Dimension
}

var quantityNames = []quantityName{
	{"voltage", unit.Voltage, nil},
	{"current amperage", unit.Current, []unit.Dimension{unit.Speed, unit.Volume - unit.Time, unit.Length, unit.Time, unit.Temperature, unit.Frequency, unit.Mass}},
	{"resistance impedance", unit.Resistance, []unit.Dimension{unit.Force, unit.Mass, unit.Temperature, unit.Pressure, unit.Length, unit.Energy, unit.Time}},
	{"capacitance", unit.Capacitance, nil},
	{"inductance", unit.Inductance, nil},
	{"power wattage", unit.Power, []unit.Dimension{-unit.Length}},
	{"energy", unit.Energy, []unit.Dimension{unit.Temperature, -unit.Length, unit.Frequency, unit.Mass}},
	{"frequency", unit.Frequency, []unit.Dimension{unit.Time, unit.Angle - unit.Time, -unit.Length, unit.Energy}},
	{"delay duration period timeout latency", unit.Time, []unit.Dimension{unit.Length, unit.Angle}},
	{"mass", unit.Mass, []unit.Dimension{unit.Energy}},
	{"weight", unit.Mass, []unit.Dimension{unit.Force}},
	{"length width height depth distance", unit.Length, []unit.Dimension{unit.Time, unit.Angle, unit.Frequency, unit.Energy, unit.Voltage}},
	{"diameter radius thickness wavelength altitude", unit.Length, []unit.Dimension{unit.Angle}},
	{"area", unit.Area, []unit.Dimension{2 * unit.Angle}},
	{"volume", unit.Volume, []unit.Dimension{unit.Mass}},
	{"temperature", unit.Temperature, []unit.Dimension{unit.Angle, unit.Energy}},
	{"pressure", unit.Pressure, []unit.Dimension{unit.Voltage, unit.Length, unit.Mass, unit.Mass - unit.Area}},
	{"force thrust", unit.Force, []unit.Dimension{unit.Angle, unit.Mass, unit.Voltage, unit.Current, unit.FluxDensity}},
	{"torque", unit.Energy, []unit.Dimension{unit.Mass + unit.Length}},
	{"speed velocity", unit.Speed, []unit.Dimension{unit.Frequency, unit.Time, unit.Angle, unit.Angle - unit.Time}},
	{"acceleration", unit.Acceleration, []unit.Dimension{unit.Mass, unit.FluxDensity, unit.Angle - 2*unit.Time}},
}

// namedQuantity finds "a voltage of Q", "the voltage is Q" and "Q of energy".
func namedQuantity(q *quantity.Quantity) (quantityName, bool) {
	var word string
	if adjacent(q, 1).Text == "of" {
		// "5 m of height" names the quantity; "2 h of power" and "5 m of power cable" do not.
		// "5 V of power" is the everyday word for a supply.
		word = adjacent(q, 2).Text
		isSupply := word == "power" && (q.Dimension() == unit.Voltage || q.Dimension() == unit.Current)
		if !oneOf(word, "energy power voltage current") || isSupply || !isElectrical(q.Dimension()) || !endsPhrase(q, 3) {
			return quantityName{}, false
		}
	} else if word = subjectBefore(q); word == "" || !endsPhrase(q, 1) {
		return quantityName{}, false
	}
	for _, name := range quantityNames {
		if oneOf(word, name.words) {
			name.words = word
			return name, true
		}
	}
	return quantityName{}, false
}

func isElectrical(d unit.Dimension) bool {
	return d == unit.Power || d == unit.Power-unit.Time || d == unit.Energy || d == unit.Voltage || d == unit.Current || d == unit.Resistance
}

// endsPhrase reports whether the n-th word after the quantity is no noun that it might belong to: "the resistance of 10 m cables".
func endsPhrase(q *quantity.Quantity, n int) bool {
	next, after := q.Word(n), q.After()
	switch {
	case n == 1 && (next.Gap == ". " && next.Text == "of" || goesOnInSigns().MatchString(after)): // 36 lbs. of water, 119 ft.²
		return false
	case next.Gap == ", " && next.Says("per"), next.Text == "in" && adjacent(q, n+1).Says("length"):
		return false
	}
	return adjacent(q, n).Text == "" || next.Says("ends-phrase")
}

var goesOnInSigns = pattern(`^(\.[23²³]| ?[/×*·\x1a]|-)`)

// subjectBefore returns the noun in "a NOUN of" or "the NOUN is" before the quantity.
func subjectBefore(q *quantity.Quantity) string {
	const articleWithin = 5 // words from the link
	n := -1
	if adjacent(q, n).Says("approximate") {
		n--
	}
	link, noun := adjacent(q, n), strings.ToLower(adjacent(q, n-1).Text)
	if !link.Says("equates") {
		return ""
	}
	// Walk back over adjectives to the article. A preposition before that makes the noun an object: "the time at this voltage is".
	for i := n - 2; i >= n-articleWithin; i-- {
		switch word, earlier := q.Word(i), adjacent(q, i-1); {
		case word.Text == "" || strings.ContainsAny(word.Gap, ".,:;/"):
			return ""
		case word.Says("article") && link.Text == "of":
			return noun
		case word.Says("article", "definite"):
			// "half the torque of 1 A" is the torque that 1 A gives.
			if link.Text != "of" && earlier.Says("preposition") || earlier.Says("multiple") {
				return ""
			}
			return noun
		case word.Says("common"):
			return ""
		}
	}
	return ""
}

func reportDimension(p *lint.Pass, q *quantity.Quantity, name quantityName) {
	first, written := q.Terms()[0], q.Dimension()
	if name.dimension == unit.Power && first.Unit().Root() == "lb" { // older books give a lifting power in pounds
		return
	}
	literal, miscased := first.Literal()
	if miscased && len(q.Terms()) == 1 && literal.Everyday() && written == name.dimension {
		written = literal.Dimension()
	}
	// A rate or a density of the named quantity is loose wording, not a wrong unit. Only kW/h is a known slip.
	compound := len(q.Terms()) > 1 && written != unit.Power-unit.Time && (first.Unit().Dimension() == name.dimension || written.Name() == "" || q.Terms()[1].Divides() && written != unit.Speed && written != unit.Acceleration)
	// A lone letter may be a variable, as in "a radius of 2 R", unless it is of the name's own field.
	doubtful := !q.Certain() && !miscased && len(q.Terms()) == 1 && !oneOf(first.Symbol(), "m s g") && (!isElectrical(written) || !isElectrical(name.dimension))
	if written == name.dimension || compound || slices.Contains(name.also, written) || !isPhysical(written) || doubtful || isMoveInGame(q, name) {
		return
	}
	problem := fmt.Sprintf("The text says %s, but %s measures %s", name.words, q.Text(q.UnitSpan()), cmp.Or(written.Name(), "something else"))
	switch {
	case q.Dimension() == name.dimension:
		p.Report(q, problem, lint.Rewrite{}.Replace(first.Span(), first.Right()[0]).GuessIf(true))
	case written == unit.Power-unit.Time && !first.Is(quantity.Name) && (name.dimension == unit.Energy || name.dimension == unit.Power):
		symbol := first.Symbol()
		if name.dimension == unit.Energy {
			symbol += "h"
		}
		p.Report(q, problem, lint.Rewrite{}.Replace(q.UnitSpan(), symbol).GuessIf(true))
	default:
		p.Report(q, problem+"; "+name.words+" is measured in "+p.Spell(coherentUnit(name)))
	}
}

// isMoveInGame recognises "a speed of 40 feet", which in the rules of a game is the distance covered in one turn.
func isMoveInGame(q *quantity.Quantity, name quantityName) bool {
	if name.words != "speed" || q.Dimension() != unit.Length {
		return false
	}
	return oneOf(q.Terms()[0].Symbol(), "ft yd") || q.Terms()[0].Symbol() == "m" && q.Terms()[0].Is(quantity.Name) ||
		q.SentenceSays("game-turn")
}

// coherentUnit tells a torque from an energy, which has the same dimension.
func coherentUnit(name quantityName) string {
	if name.words == "torque" {
		return "N·m"
	}
	return name.dimension.Symbol()
}

// isPhysical leaves out ratios, levels and data, in which any quantity may be loosely given.
func isPhysical(d unit.Dimension) bool {
	return d != 0 && d != unit.Level && d != unit.Information && d != unit.Information-unit.Time && d != unit.Amount-unit.Time
}
