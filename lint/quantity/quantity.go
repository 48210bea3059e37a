// Package quantity finds quantities in prose. It reads numbers and unit expressions,
// weighs the evidence around them, and says what was meant and how sure that is.
// Whether they are written well is for the rules to judge.
package quantity

import (
	"math"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// A Span is a half-open range of bytes in the visible text around a quantity.
type Span struct{ Start, End int }

// Gap is what stands between a number and its unit.
type Gap uint8

// The gaps.
const (
	NoNumber Gap = iota // a unit by itself, as in a table heading
	Attached            // nothing that the reader sees
	Hyphen
	Space        // at which a line may break
	NoBreakSpace // at which it may not
)

// A Quantity is a number with a unit, or a unit that stands alone in brackets or a table heading.
type Quantity struct {
	block   *prose.Block
	numbers []Number
	terms   []Term
	unit    Span
	gap     Gap
	certain bool
	german  bool

	// What recognition works with.
	doubt  doubt
	scores [maxReadings]int8 // one for each reading of the first term
}

// Span covers the last number and the unit, or the whole of (123 ± 2) g.
func (q *Quantity) Span() Span {
	if q.gap == NoNumber {
		return q.unit
	}
	if n := q.Number(); n.joint == Tolerance && q.block.Text[n.span.End-1] == ')' && byteAt(q.block.Text, q.start()-1) == '(' {
		return Span{q.start() - 1, q.unit.End}
	}
	return Span{q.Number().span.Start, q.unit.End}
}

// UnitSpan covers the unit expression.
func (q *Quantity) UnitSpan() Span { return q.unit }

// Gap says what separates the number from the unit, and where.
func (q *Quantity) Gap() (Gap, Span) {
	if q.gap == NoNumber {
		return NoNumber, Span{q.unit.Start, q.unit.Start}
	}
	return q.gap, Span{q.Number().span.End, q.unit.Start}
}

// Numbers returns the numbers that share the unit: two in "20 to 30 kg", none in "(kg)".
func (q *Quantity) Numbers() []Number { return q.numbers }

// Number returns the number next to the unit. It is the zero Number if there is none.
func (q *Quantity) Number() Number {
	if len(q.numbers) == 0 {
		return Number{}
	}
	return q.numbers[len(q.numbers)-1]
}

// Terms returns the units of the expression, at least one: kg and m³ in "kg/m³".
func (q *Quantity) Terms() []Term { return q.terms }

// Certain reports whether the reading leaves no doubt. Otherwise it is likely, and no fix is safe.
func (q *Quantity) Certain() bool { return q.certain }

// Dimension returns what the quantity measures.
func (q *Quantity) Dimension() unit.Dimension {
	var d unit.Dimension
	for _, t := range q.terms {
		d += t.reading.dimension * unit.Dimension(t.Power())
	}
	return d
}

// Factor returns the size of the unit expression in coherent SI units, or 0 if it has no single size.
func (q *Quantity) Factor() float64 {
	factor := 1.0
	for _, t := range q.terms {
		if t.reading.factor == 0 {
			return 0
		}
		factor *= math.Pow(t.reading.factor, float64(t.Power()))
	}
	return factor
}

// Simple returns the unit of a quantity that has one term and no exponent.
func (q *Quantity) Simple() (unit.Unit, bool) {
	t := q.terms[0]
	return t.Unit(), len(q.terms) == 1 && t.exponent == 1 && t.reading.dimension == t.Unit().Dimension()
}

// Text returns the visible text of a span.
func (q *Quantity) Text(s Span) string { return q.block.Text[s.Start:s.End] }

// Before returns the visible text of the paragraph or cell up to the quantity's first number.
// Control characters stand in it for code and other things that are not prose.
func (q *Quantity) Before() string { return q.block.Text[:q.start()] }

// After returns the visible text of the paragraph or cell that follows the unit.
func (q *Quantity) After() string { return q.block.Text[q.unit.End:] }

// Between returns the text between q and a later quantity, if both are in one paragraph or cell.
func (q *Quantity) Between(later *Quantity) (string, bool) {
	if q.block != later.block {
		return "", false
	}
	return q.block.Text[q.unit.End:later.start()], true
}

func (q *Quantity) start() int {
	if q.gap == NoNumber {
		return q.unit.Start
	}
	return q.numbers[0].span.Start
}

// InMath reports whether any of the unit is in TeX math.
func (q *Quantity) InMath() bool { return q.block.StyleIn(q.unit.Start, q.unit.End)&prose.Math != 0 }

// InTitle reports whether the quantity stands in a heading, or among capitalised words as in one.
func (q *Quantity) InTitle() bool {
	if q.block.Kind == prose.Heading || q.block.Kind == prose.HeaderCell {
		return true
	}
	if next, _ := wordAfter(q.block.Text, q.unit.End); next != "" {
		return isTitleCase(next) && strings.HasPrefix(q.After(), " ")
	}
	previous, at := wordBefore(q.block.Text, q.start())
	return isTitleCase(previous) && !startsSentence(q.block.Text, at)
}

// InGerman reports whether the text around is German, which capitalises every noun.
func (q *Quantity) InGerman() bool { return q.german }

// Slant says whether a unit is set in italic, and with how much else.
type Slant uint8

// The slants.
const (
	Upright       Slant = iota
	UnitSlanted         // the unit by itself
	ValueSlanted        // the number and the unit
	PassageSlants       // a longer passage that holds the quantity
)

// Slant says whether a symbol of the unit is set in italic.
func (q *Quantity) Slant() Slant {
	for _, t := range q.terms {
		if t.Is(ItalicLetters) {
			return UnitSlanted
		}
		style := q.block.StyleIn(t.span.Start, t.span.End)
		if t.Is(Name) || style&prose.Italic == 0 || !strings.ContainsFunc(t.reading.right, isWordLetter) {
			continue
		}
		passage, marked := q.block.EmphasisAt(t.span.End - 1)
		switch {
		case style&prose.Math != 0 || !marked:
			return UnitSlanted
		case passage.Text.Start < q.start() && hasWord(q.block.Text[passage.Text.Start:q.start()]),
			passage.Text.End > q.unit.End && hasWord(q.block.Text[q.unit.End:passage.Text.End]):
			return PassageSlants
		case q.gap != NoNumber && passage.Text.Start < q.Number().span.End:
			return ValueSlanted
		}
		return UnitSlanted
	}
	return Upright
}

// Block gives the engine the map back to the source. Rules have no need of it.
func (q *Quantity) Block() *prose.Block { return q.block }
