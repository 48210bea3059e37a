package quantity

import "github.com/silint/silint/lint/unit"

// Form is a set of facts about how a term is spelled.
type Form uint32

// The forms. A term with none of them is a symbol as the tables give it.
const (
	Name            Form = 1 << iota // metres
	CapitalName                      // Watts, degrees celsius
	NameWithSymbol                   // kOhm, square km
	Miscased                         // Kg
	Plural                           // kgs
	Lookalike                        // ºC, ℓ
	ItalicLetters                    // 𝑘𝑔
	ASCIIMicro                       // uF
	Abbreviated                      // sec, sq m
	LooseDegree                      // ° C, degC, a bare C
	SplitPrefix                      // k Ω, kilo-watt
	CompoundPrefix                   // mµm
	KilogramPrefix                   // µkg
	ForbiddenPrefix                  // kmin
	LonePrefix                       // the k of 10k
	Obsolete                         // °K, micron
	RunTogether                      // Nm
	Qualified                        // VDC, wt%
	FlatExponent                     // m2, s-1
)

// Link is what joins a term to the one before it.
type Link uint8

// The links.
const (
	First    Link = iota
	Solidus       // m/s
	Per           // km per hour
	Dot           // N·m
	Spaced        // N m
	StrayDot      // N-m, N.m, N*m
)

// A Term is one unit of an expression, with its exponent.
type Term struct {
	span      Span
	end       int32 // of the exponent
	linkStart int32
	exponent  int8
	link      Link
	divides   bool
	bracketed bool
	flat      bool
	standing  uint8 // a bit for each other reading that the evidence leaves open
	reading   *reading
	spelling  *spelling
}

// Span covers the symbol or name, without its exponent.
func (t Term) Span() Span { return t.span }

// Exponent returns the exponent as written, 1 if there is none, and its span.
func (t Term) Exponent() (int, Span) { return int(t.exponent), Span{t.span.End, int(t.end)} }

// Power returns the exponent, negated in a denominator.
func (t Term) Power() int {
	if t.divides {
		return -int(t.exponent)
	}
	return int(t.exponent)
}

// Link says what joins the term to the one before it, and where.
func (t Term) Link() (Link, Span) { return t.link, Span{int(t.linkStart), t.span.Start} }

// Divides reports whether the term follows a solidus or "per".
func (t Term) Divides() bool { return t.divides }

// Bracketed reports whether the term is inside the brackets of a denominator.
func (t Term) Bracketed() bool { return t.bracketed }

// Unit returns the unit that was meant. For an abbreviation such as kph it is the first of several.
func (t Term) Unit() unit.Unit { return t.reading.unit }

// Is reports whether the term has any of the forms.
func (t Term) Is(forms Form) bool {
	return t.reading.form&forms != 0 || t.flat && forms&FlatExponent != 0
}

// Symbol returns the right symbol for what was meant, or "" if the unit has none.
func (t Term) Symbol() string { return t.reading.symbol }

// Right returns the right spelling of what was meant, a name for a name and a symbol for a symbol.
// Further spellings follow if the evidence leaves other readings open. Micro is U+00B5.
func (t Term) Right() []string {
	right := []string{t.reading.right}
	for i := range t.spelling.readings {
		if t.standing&(1<<i) != 0 {
			right = append(right, t.spelling.readings[i].right)
		}
	}
	return right
}

// Sure reports whether the right spelling follows from the written one without a guess.
func (t Term) Sure() bool { return t.standing == 0 && !t.reading.guess }

// Literal returns the unit that the letters stand for as written, if that is not the one meant:
// the millisiemens for mS in "a delay of 10 mS".
func (t Term) Literal() (unit.Unit, bool) {
	return t.spelling.literal, t.Is(Miscased) && t.spelling.literal != unit.Unit{}
}
