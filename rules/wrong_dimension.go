package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var wrongDimension = &lint.Rule{
	ID:       "wrong-dimension",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A unit measures the quantity that the text names.",
	Why: "\"A voltage of 5 mA\" cannot be right, and a reader cannot tell which half to believe. The rule reads the sentence, " +
		"a label, a table's headings, and the verbs and nouns that take one kind of quantity. Power, energy and charge are " +
		"mixed up most often. It allows what a field has made its own, such as a mass in GeV, a power in dBm or a ramp in MW/h. " +
		"The strict profile adds wording that is often only loose, such as a 12 kW battery or a power consumption in kWh.",
	Safety: "Never safe. The unit that was probably meant is offered, and no other rule's fix of that quantity is safe.",
	Examples: []lint.Example{
		{Wrong: "Apply a voltage of 5 mA.", Right: "Apply a voltage of 5 mV."},
		{Wrong: "The house used 300 kW/h of energy.", Right: "The house used 300 kWh of energy."},
		{Wrong: "The car charges at 11 kWh.", Right: "The car charges at 11 kW."},
		{Wrong: "Add a delay of 10 mS.", Right: "Add a delay of 10 ms."},
	},
	DoubtsUnit: true,
	Run: func(p *lint.Pass) {
		quantities := p.Quantities()
		for i, q := range quantities {
			if !isPhysical(q.Dimension()) || has(q, quantity.LonePrefix|quantity.LooseDegree) {
				continue
			}
			for _, naming := range q.Namings() {
				kind := quantityKinds[naming.Kind]
				if isMismatch(p, q, naming, kind) && !isOneOfSeveral(quantities[i:], naming, kind) {
					reportDimension(p, q, naming, kind)
					break
				}
			}
		}
	},
}

// isPhysical leaves out ratios, levels and data, in which any quantity may be loosely given.
func isPhysical(d unit.Dimension) bool {
	return d != 0 && d != unit.Level && d != unit.Information && d != unit.Information-unit.Time && d != unit.Amount-unit.Time
}

// dimensionAsWritten is that of the millisiemens in "a delay of 10 mS", which the recognizer reads as a miscased ms.
func dimensionAsWritten(q *quantity.Quantity, kind quantityKind) unit.Dimension {
	terms := q.Terms()
	if literal, miscased := terms[0].Literal(); miscased && len(terms) == 1 && literal.Everyday() && q.Dimension() == kind.dimension {
		return literal.Dimension()
	}
	return q.Dimension()
}

func isMismatch(p *lint.Pass, q *quantity.Quantity, naming quantity.Naming, kind quantityKind) bool {
	written, first := dimensionAsWritten(q, kind), q.Terms()[0]
	switch {
	case kind.dimension == 0, written == kind.dimension:
		return false
	case naming.By == quantity.ByWording:
		return !naming.Weak || p.In(lint.Strict)
	case !kind.refuses(written, naming.By, p.In(lint.Strict)), naming.OverTime && differsByTime(written, kind.dimension), isDerived(q, kind):
		return false
	case naming.Weak && !p.In(lint.Strict) && !isCommonMixUp(q, kind):
		return false
	case kind.only != nil && written == unit.Power && q.Factor() > 1e3: // a grid's batteries and a factory's output are rated by power
		return false
	case kind.dimension == unit.Power && first.Unit().Root() == "lb": // older books give a lifting power in pounds
		return false
	}
	return !mayBeVariable(q, kind) && !isMoveInGame(q, kind)
}

func differsByTime(a, b unit.Dimension) bool { return a-b == unit.Time || b-a == unit.Time }

// isCommonMixUp is true of kW for kWh, mV for mA and MH for MHz, which need less proof.
func isCommonMixUp(q *quantity.Quantity, kind quantityKind) bool {
	written, named := q.Dimension(), kind.dimension
	isVoltsAndAmperes := written == unit.Voltage && named == unit.Current || written == unit.Current && named == unit.Voltage
	hasLostZ := written == unit.Inductance && named == unit.Frequency
	return isElectrical(named) && (differsByTime(written, named) || isPerHour(q)) || isVoltsAndAmperes || hasLostZ
}

// isDerived recognises a rate or a density of the named quantity, which is loose wording and no wrong unit.
func isDerived(q *quantity.Quantity, kind quantityKind) bool {
	terms, written := q.Terms(), q.Dimension()
	if len(terms) == 1 || isPerHour(q) && isElectrical(kind.dimension) {
		return false
	}
	return terms[0].Unit().Dimension() == kind.dimension || written.Name() == "" ||
		terms[1].Power() < 0 && written != unit.Speed && written != unit.Acceleration
}

// isPerHour recognises kW/h and mA/h.
func isPerHour(q *quantity.Quantity) bool {
	terms := q.Terms()
	return len(terms) == 2 && terms[1].Unit().Root() == "h" && (q.Dimension() == unit.Power-unit.Time || q.Dimension() == unit.Current-unit.Time)
}

func isElectrical(d unit.Dimension) bool {
	return slices.Contains([]unit.Dimension{
		unit.Power, unit.Energy, unit.Voltage, unit.Current, unit.Charge, unit.Resistance, unit.Capacitance, unit.Inductance,
	}, d)
}

// mayBeVariable is true of the letter in "a radius of 2 R" and "Length (L)", unless it is of the name's own field.
func mayBeVariable(q *quantity.Quantity, kind quantityKind) bool {
	first := q.Terms()[0]
	_, miscased := first.Literal()
	switch {
	case miscased, len(q.Terms()) > 1, isElectrical(q.Dimension()) && isElectrical(kind.dimension), isCommonMixUp(q, kind):
		return false
	case len(q.Numbers()) == 0:
		return len(q.Text(q.UnitSpan())) == 1
	}
	return !q.Certain() && !oneOf(first.Symbol(), "m s g")
}

// isMoveInGame recognises "a speed of 40 feet", which in the rules of a game is the distance covered in one turn.
func isMoveInGame(q *quantity.Quantity, kind quantityKind) bool {
	if kind.dimension != unit.Speed || q.Dimension() != unit.Length {
		return false
	}
	first := q.Terms()[0]
	return oneOf(first.Symbol(), "ft yd") || first.Symbol() == "m" && first.Is(quantity.Name) || q.SentenceSays("game-turn")
}

// isOneOfSeveral is true of the first value in "Current: 12 V, 2 A", where the next is the one that the label names.
func isOneOfSeveral(from []*quantity.Quantity, naming quantity.Naming, kind quantityKind) bool {
	const farthest = 16 // bytes
	if naming.By != quantity.ByLabel || len(from) < 2 {
		return false
	}
	between, inBlock := from[0].Between(from[1])
	return inBlock && len(between) <= farthest && from[1].Dimension() == kind.dimension
}

func reportDimension(p *lint.Pass, q *quantity.Quantity, naming quantity.Naming, kind quantityKind) {
	written := q.Text(q.UnitSpan())
	measured := cmp.Or(kindNames[dimensionAsWritten(q, kind)], dimensionAsWritten(q, kind).Name(), "something else")
	problem := fmt.Sprintf("The text says %s, but %s measures %s", naming.Words, written, measured)
	named := naming.Words
	if naming.By == quantity.ByWording {
		named, problem = naming.Kind, fmt.Sprintf("The text calls for %s, but %s measures %s", naming.Kind, written, measured)
	}
	if rewrite, ok := probableUnit(p, q, kind); ok {
		p.Report(q, problem, rewrite.GuessIf(true))
	} else {
		p.Report(q, problem+"; "+named+" is measured in "+p.Spell(cmp.Or(kind.symbol, kind.dimension.Symbol())))
	}
}
