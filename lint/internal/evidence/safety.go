package evidence

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

// Doubt says in a few plain words why no fix of the quantity is safe. It is "" if one may be.
// It is worked out when first asked, since most quantities need no fix, and is not safe for concurrent use.
func (q *Quantity) Doubt() string {
	if !q.knowsDoubt {
		c := q.block.document.take(q)
		q.doubt, q.knowsDoubt = c.inWords(c.findDoubt()), true
	}
	return q.doubt
}

func (c *candidate) findDoubt() string {
	var passage, meaning, objection, unproven string
	if c.passage != nil {
		passage = c.passage.Reason
		c.note(Withholds, c.passage.Name, passage, 0)
	}
	if m := c.otherMeaning(withholds); m != nil {
		meaning = m.reason()
	}
	if first := cmp.Or(passage, meaning); first != "" && c.Trace == nil {
		return first
	}
	if r := c.rowThatHolds(withhold, true); r != nil {
		objection = r.reason
	}
	if !c.isProven && !c.standsRight() && !c.isProvenByTwin() {
		unproven = "nothing near it shows that UNIT is a unit"
		c.note(Withholds, "no-proof", unproven, 0)
	}
	return cmp.Or(passage, meaning, objection, unproven)
}

// IsProven reports whether the quantity's reading is beyond doubt, even if something withholds its fix.
func (q *Quantity) IsProven() bool {
	c := q.block.document.take(q)
	return q.isProven || c.standsRight() || c.isProvenByTwin()
}

// standsRight is true of a right symbol apart from its number. That is proof enough for a fix of the number, as in ".5 m".
func (c *candidate) standsRight() bool {
	next := c.words().Next.Text
	isSpacedOut := len(next) == 1 && chars.IsLower(next[0]) && c.byteAt(c.Unit.End+len(" e")) == ' ' && !c.words().Next.Says.Has(cue.Common) // W e n n
	return c.reading.Form == 0 && c.isSpaced() && !c.InMath() && !c.hasStopInSentence() && !isSpacedOut
}

// No proof looks at the space before the unit, so a fix never makes a proof for another quantity.
var proofs = table{rows: []row{
	{
		name: "own-symbol", reason: "UNIT is hardly ever anything but a unit",
		example: "We saw 5kHz there.",
		when:    (*candidate).hasSureSymbol,
	},
	{
		name: "own-expression", reason: "a second unit or an exponent makes it a unit expression",
		example: "We saw 2.5g/L there.",
		when:    func(c *candidate) bool { return c.isExpression() && !c.isDoubtfulExpression() },
	},
	{
		name: "typeset-as-unit", reason: "it is set upright in math, or the markup says that it is a unit",
		example: `We saw $2.5\mathrm{g}$ there.`,
		when:    func(c *candidate) bool { return c.isDeclared() || c.setting == uprightInMath },
	},
	{
		name: "measured-in-clause", reason: "a word for what it measures is in its clause, or heads its cell",
		example: "The cable that we saw has 2.5m there.",
		when:    func(c *candidate) bool { return !c.hasSureSymbol() && c.isNamedIn(words.Clause) },
	},
	{
		name: "duration-in-clause", reason: `a word such as "after" or "every" leads up to the time`,
		example: "Look every 2.5s there.",
		when:    func(c *candidate) bool { return !c.hasSureSymbol() && c.isGivenAsDuration() },
	},
	{
		name: "supply-voltage", reason: "a decimal or a usual supply voltage before V is a voltage",
		example: "We saw 3.3V there.",
		when: func(c *candidate) bool {
			return !c.InMath() && (c.written == "V" && (c.isDecimal() || c.isSupplyVoltage()) || c.written == "v" && c.digits() == "3.3")
		},
	},
}}

// hasSureSymbol is true of kHz, Kg, °C and "5 seconds", and false of a short or shared symbol.
func (c *candidate) hasSureSymbol() bool {
	symbol, r := c.symbol(), c.reading
	if min(r.Attached, r.Spaced) < sure-1 || max(r.Attached, r.Spaced) < sure {
		return c.prior >= sure && r.Form != 0 // 5us, but not "5 us"
	}
	if r.Is(lexicon.Plural) && !c.measures(unit.Time) && symbol[0]|0x20 != 'k' && len(symbol) <= len("mgs") || isLikeTicker(symbol) {
		return false // megabits, and a currency
	}
	if isShort := len(symbol) == 2 && chars.IsASCII(symbol); isShort && r.Is(lexicon.Miscased) { // Kg and hz, but not the Nf of a formula
		return symbol[0]|0x20 == 'k' || r.Unit.Root() == "Hz" || lexicon.IsData(r.Dimension)
	}
	return utf8.RuneCountInString(symbol) > 1 || !chars.IsASCIILetter(symbol[0])
}

func (c *candidate) isExpression() bool {
	first, last := c.Terms[0], c.Terms[len(c.Terms)-1]
	return first.Exponent != 1 && !first.Flat || !c.isSingle() && c.second().Link != token.Spaced || last.Exponent < 0
}

// isDoubtfulExpression is true of a letter that may be a variable, as in 11 m⁴, or a multiplier, as in 20W/s.
func (c *candidate) isDoubtfulExpression() bool {
	switch {
	case len(c.symbol()) > 1 || len(c.Terms) > 2:
		return false
	case c.isSingle():
		return c.Terms[0].Exponent > 0 && !c.measuresKnownQuantity()
	}
	return c.isRate() && !chars.HasField("m g L l", c.symbol())
}

func (c *candidate) isSupplyVoltage() bool {
	return chars.HasField("1.8 3.3 5 9 12 24 48 110 120 220 230 240", strings.TrimLeft(c.digits(), "+-−"))
}
