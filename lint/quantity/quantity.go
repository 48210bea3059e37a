package quantity

import (
	"math"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A Span is a half-open range of bytes in the visible text around a quantity.
type Span struct{ Start, End int }

// Gap is what stands between a number and its unit.
type Gap uint8

// The gaps.
const (
	NoNumber     = Gap(token.NoNumber) // a unit by itself, as in a table heading
	Attached     = Gap(token.Attached) // nothing that the reader sees
	Hyphen       = Gap(token.Hyphen)
	Space        = Gap(token.Space)        // at which a line may break
	NoBreakSpace = Gap(token.NoBreakSpace) // at which it may not
)

// A Quantity is a number with a unit, or a unit that stands alone in brackets or a table heading.
type Quantity evidence.Handle

func (q *Quantity) found() *evidence.Quantity { return (*evidence.Handle)(q).Quantity() }

// Span covers the last number and the unit, or the whole of (123 ± 2) g.
func (q *Quantity) Span() Span {
	f := q.found()
	if f.Gap == token.NoNumber {
		return Span(f.Unit)
	}
	n, text := f.Number(), f.Block.Text
	if n.Joint == token.Tolerance && text[n.Span.End-1] == ')' && chars.ByteAt(text, f.Start()-1) == '(' {
		return Span{f.Start() - 1, f.Unit.End}
	}
	return Span{n.Span.Start, f.Unit.End}
}

// UnitSpan covers the unit expression.
func (q *Quantity) UnitSpan() Span { return Span(q.found().Unit) }

// Gap says what separates the number from the unit, and where.
func (q *Quantity) Gap() (Gap, Span) { return Gap(q.found().Gap), Span(q.found().GapSpan()) }

// Numbers returns the numbers that share the unit: two in "20 to 30 kg", none in "(kg)".
func (q *Quantity) Numbers() []Number {
	var numbers []Number
	for _, n := range q.found().Numbers {
		numbers = append(numbers, Number{n})
	}
	return numbers
}

// Number returns the number next to the unit. It is the zero Number if there is none.
func (q *Quantity) Number() Number { return Number{q.found().Number()} }

// Terms returns the units of the expression, at least one: kg and m³ in "kg/m³".
func (q *Quantity) Terms() []Term {
	f := q.found()
	terms := make([]Term, len(f.Terms))
	for i := range terms {
		terms[i] = Term{f, i}
	}
	return terms
}

// Certain reports whether the reading leaves no doubt. Otherwise no fix is safe.
func (q *Quantity) Certain() bool { return q.found().IsProven() }

// Dimension returns what the quantity measures.
func (q *Quantity) Dimension() unit.Dimension { return q.found().Dimension() }

// Factor returns the size of the unit expression in coherent SI units, or 0 if it has no single size.
func (q *Quantity) Factor() float64 {
	factor := 1.0
	for _, t := range q.found().Terms {
		if t.Reading.Factor == 0 {
			return 0
		}
		factor *= math.Pow(t.Reading.Factor, float64(t.Power()))
	}
	return factor
}

// Simple returns the unit of a quantity that has one term and no exponent.
func (q *Quantity) Simple() (unit.Unit, bool) {
	terms := q.found().Terms
	t := &terms[0]
	return t.Unit(), len(terms) == 1 && t.Exponent == 1 && t.Reading.Dimension == t.Unit().Dimension()
}

// Text returns the visible text of a span.
func (q *Quantity) Text(s Span) string { return q.found().Text(token.Span(s)) }

// Before returns the visible text of the paragraph or cell up to the quantity's first number.
// Control characters stand in it for code and other things that are not prose.
func (q *Quantity) Before() string { return q.found().Before() }

// After returns the visible text of the paragraph or cell that follows the unit.
func (q *Quantity) After() string { return q.found().After() }

// Between returns the text between q and a later quantity, if both are in one paragraph or cell.
func (q *Quantity) Between(later *Quantity) (string, bool) {
	return q.found().Between(&later.found().Candidate)
}

// InMath reports whether any of the unit is in TeX math.
func (q *Quantity) InMath() bool { return q.found().InMath() }

// NumberInMath reports whether the first number is in math, where a hyphen is set as a minus sign.
func (q *Quantity) NumberInMath() bool { return q.Block().StyleAt(q.found().Start())&prose.Math != 0 }

// InEquationEditor reports whether the math is set by an equation editor, and not by TeX.
func (q *Quantity) InEquationEditor() bool {
	return q.Block().StyleAt(q.found().Unit.Start)&prose.Equation != 0
}

// FollowsNumberWord reports whether the unit's number is spelled out, as in "five kg".
func (q *Quantity) FollowsNumberWord() bool { return q.found().Lead == token.NumberWord }

// InTitle reports whether the quantity stands in a heading, or among capitalised words as in one.
func (q *Quantity) InTitle() bool {
	f := q.found()
	if f.Block.Kind == prose.Heading || f.Block.Kind == prose.HeaderCell {
		return true
	}
	if next, _ := chars.WordAfter(f.Block.Text, f.Unit.End); next != "" {
		return chars.IsTitleCase(next) && strings.HasPrefix(f.After(), " ")
	}
	previous, at := chars.WordBefore(f.Block.Text, f.Start())
	isUnit := at+len(previous) == f.PreviousEnd
	return chars.IsTitleCase(previous) && !isUnit && !chars.StartsSentence(f.Block.Text, at)
}

// InGerman reports whether the text around is German, which capitalises every noun.
func (q *Quantity) InGerman() bool { return q.found().Language().Tag == "de" }

// Slant says whether a unit is set in italic, and with how much else.
type Slant uint8

// The slants.
const (
	Upright       = Slant(token.Upright)
	UnitSlanted   = Slant(token.UnitSlanted)   // the unit by itself
	ValueSlanted  = Slant(token.ValueSlanted)  // the number and the unit
	PassageSlants = Slant(token.PassageSlants) // a longer passage that holds the quantity
)

// Slant says whether a symbol of the unit is set in italic.
func (q *Quantity) Slant() Slant { return Slant(q.found().Slant()) }

// Block gives the engine the map back to the source. Rules have no need of it.
func (q *Quantity) Block() *prose.Block { return q.found().Block }
