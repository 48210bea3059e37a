package quantity

import (
	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// Form is a set of facts about how a term is spelled.
type Form uint32

// The forms. A term with none of them is a symbol as the tables give it.
const (
	Name            = Form(lexicon.Name)            // metres
	CapitalName     = Form(lexicon.CapitalName)     // Watts, degrees celsius
	NameWithSymbol  = Form(lexicon.NameWithSymbol)  // kOhm, square km
	Miscased        = Form(lexicon.Miscased)        // Kg
	Plural          = Form(lexicon.Plural)          // kgs
	Lookalike       = Form(lexicon.Lookalike)       // ºC, ℓ
	ItalicLetters   = Form(lexicon.ItalicLetters)   // 𝑘𝑔
	ASCIIMicro      = Form(lexicon.ASCIIMicro)      // uF
	Abbreviated     = Form(lexicon.Abbreviated)     // sec, sq m
	LooseDegree     = Form(lexicon.LooseDegree)     // ° C, degC, a bare C
	SplitPrefix     = Form(lexicon.SplitPrefix)     // k Ω, kilo-watt
	CompoundPrefix  = Form(lexicon.CompoundPrefix)  // mµm
	KilogramPrefix  = Form(lexicon.KilogramPrefix)  // µkg
	ForbiddenPrefix = Form(lexicon.ForbiddenPrefix) // kmin
	LonePrefix      = Form(lexicon.LonePrefix)      // the k of 10k
	Obsolete        = Form(lexicon.Obsolete)        // °K, micron
	RunTogether     = Form(lexicon.RunTogether)     // Nm
	Qualified       = Form(lexicon.Qualified)       // VDC, wt%
	FlatExponent    = Form(lexicon.FlatExponent)    // m2, s-1
	Misspelt        = Form(lexicon.Misspelt)        // miliseconds
)

// Link is what joins a term to the one before it.
type Link uint8

// The links.
const (
	First    = Link(token.First)
	Solidus  = Link(token.Solidus)  // m/s
	Per      = Link(token.Per)      // km per hour
	Dot      = Link(token.Dot)      // N·m
	Spaced   = Link(token.Spaced)   // N m
	StrayDot = Link(token.StrayDot) // N-m, N.m, N*m
	Joined   = Link(token.Joined)   // Wm⁻², m²K
)

// A Term is one unit of an expression, with its exponent.
type Term struct {
	of    *evidence.Quantity
	index int
}

func (t Term) read() *token.Term {
	if t.of == nil {
		return &zeroTerm
	}
	return &t.of.Terms[t.index]
}

var zeroTerm token.Term

// alternatives returns the other readings that stay open. Only the first term has any.
func (t Term) alternatives() []*lexicon.Reading {
	if t.index > 0 {
		return nil
	}
	return t.of.Alternatives()
}

// Span covers the symbol or name, without its exponent.
func (t Term) Span() Span { return Span(t.read().Span) }

// Exponent returns the exponent as written, 1 if there is none, and its span.
func (t Term) Exponent() (int, Span) {
	r := t.read()
	return r.Exponent, Span{r.Span.End, r.End}
}

// Power returns the exponent, negated in a denominator.
func (t Term) Power() int { return t.read().Power() }

// Link says what joins the term to the one before it, and where.
func (t Term) Link() (Link, Span) {
	r := t.read()
	return Link(r.Link), Span{r.LinkStart, r.Span.Start}
}

// Divides reports whether the term follows a solidus or "per".
func (t Term) Divides() bool { return t.read().Divides }

// Bracketed reports whether the term is inside the brackets of a denominator.
func (t Term) Bracketed() bool { return t.read().Bracketed }

// Unit returns the unit that was meant. For an abbreviation such as kph it is the first of several.
func (t Term) Unit() unit.Unit { return t.read().Unit() }

// Is reports whether the term has any of the forms.
func (t Term) Is(forms Form) bool { return t.read().Is(lexicon.Form(forms)) }

// Symbol returns the right symbol for what was meant, or "" if the unit has none.
func (t Term) Symbol() string { return t.read().Reading.Symbol }

// Right returns the right spelling of what was meant, a name for a name and a symbol for a symbol.
// Further spellings follow if the evidence leaves other readings open. Micro is U+00B5.
func (t Term) Right() []string {
	right := []string{t.read().Reading.Right}
	for _, r := range t.alternatives() {
		right = append(right, r.Right)
	}
	return right
}

// Sure reports whether the right spelling follows from the written one without a guess.
func (t Term) Sure() bool { return len(t.alternatives()) == 0 && !t.read().Reading.Guess }

// Literal returns the unit that the letters stand for as written, if that is not the one meant:
// the millisiemens for mS in "a delay of 10 mS".
func (t Term) Literal() (unit.Unit, bool) {
	literal := t.read().Spelling.Literal
	return literal, t.Is(Miscased) && literal != unit.Unit{}
}
