package evidence

import (
	"slices"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

var exponents = table{
	rows: []row{
		{
			name: "power-of-short-symbol", weight: ruledOut, reason: "a short symbol takes an exponent only as an area, a volume or a reciprocal",
			example: "It fills 2 s² first.",
			when: func(c *candidate) bool {
				first := &c.Terms[0]
				reciprocal := first.Exponent < 0 && !c.reading.Is(^(lexicon.Abbreviated | lexicon.ASCIIMicro))
				return first.End > first.Span.End && !c.measures(unit.Length) && !reciprocal && c.isWeak() && len(c.Terms) < 3
			},
		},
		{
			name: "exponent", weight: +3, reason: "the unit has an exponent", example: "We painted 5m² today.",
			when: func(c *candidate) bool { return c.isSingle() && c.Terms[0].Exponent != 1 && !c.isItalicInMath() },
		},
	},
}

var oddPowers = table{
	only: (*candidate).isSingle,
	rows: []row{
		{
			name: "one-less", reason: "after a whole number, a capital less one is arithmetic, as 64 K-1 is", example: "It counts up to 64 K-1 there, at 20 °C.",
			when: func(c *candidate) bool {
				isCapital := len(c.symbol()) == 1 && c.startsWithCapital()
				return isCapital && c.hasFlatExponent() && c.Terms[0].Exponent == -1 && (!c.isAlone() || c.right.beyond == '-') && c.number.Shape == 0 && c.symbol() != "M"
			},
		},
		{
			name: "odd-power", reason: "nothing is measured in this power, or its minus is the dash of a range", example: "It runs in 1.1 ns-3 there.",
			when: func(c *candidate) bool {
				exponent := abs(c.Terms[0].Exponent)
				isRangeOfTimes := c.hasFlatExponent() && c.measures(unit.Time) && c.isAttached()                                      // 5s-2 minutes
				isRange := c.hasFlatExponent() && c.Terms[0].Exponent < 0 && (c.right.mark == '/' && c.right.wordStartsWithDigit() || // 1/615 m–1/742 m
					c.hasStyleAt(c.Unit.End-1, prose.Math) && !c.hasStyleAt(c.Unit.End-2, prose.Math))
				return isRange || exponent > 2 && !c.measures(unit.Length) || exponent > 1 && isRangeOfTimes || exponent > 1 && c.measures(unit.Volume)
			},
		},
	},
}

var impossibleCompounds = table{
	only: func(c *candidate) bool { return !c.isSingle() },
	rows: []row{
		{
			name: "prefix-in-compound", weight: ruledOut, reason: "a prefix by itself goes only before an area or a volume that divides it",
			example: "The resistor takes 10 k/s now.",
			when:    func(c *candidate) bool { return c.reading.Is(lexicon.LonePrefix) && !c.isPerAreaOrVolume() },
		},
		{
			name: "degree-in-compound", weight: ruledOut, reason: "a bare C or F is a degree only per time or per power",
			example: "The heat is 96.5 C/mol.",
			when: func(c *candidate) bool {
				second := c.second().Reading.Dimension
				return c.reading.Is(lexicon.LooseDegree) && c.prior < Likely && second != unit.Time && second != unit.Power
			},
		},
		{
			name: "old-length", weight: ruledOut, reason: "c/m and m/m are how older books abbreviate centimetres and millimetres",
			example: "It should be 20 c/m. long, or 5 m/m. wide.",
			when:    func(c *candidate) bool { return c.written == "c/m" || c.written == "m/m" },
		},
		{
			name: "minutes-in-compound", weight: ruledOut, reason: "before another unit, m is no minute",
			example: "Wait for 5m/s now.",
			when: func(c *candidate) bool {
				return c.reading.Is(lexicon.Abbreviated) && c.measures(unit.Time) && c.reading.Guess
			},
		},
		{
			name: "samples-per-second", weight: ruledOut, reason: "per time, a capital S counts samples, and a small w counts writes or words",
			example: "Raise the frequency to 2 MS/s after a delay.",
			when: func(c *candidate) bool {
				isCount := c.reading.Is(lexicon.Miscased) && (c.measures(unit.Time) || c.symbol() == "w")
				return isCount && c.second().Divides && c.second().Reading.Dimension == unit.Time
			},
		},
		{
			name: "count-per-time", weight: ruledOut, reason: "joined to its number and per time, the letter is a multiplier unless a word says otherwise",
			example: "It rolls 3.7M/sec there.",
			when: func(c *candidate) bool {
				return c.isAttached() && c.isRate() && chars.HasField("K M W", c.symbol()) && !c.isHintedAtIn(words.Sentence)
			},
		},
		{
			name: "letters-of-a-form", weight: ruledOut, reason: "after a hyphen, in the wrong case or with no number, single letters that measure nothing known are a name or an abbreviation",
			example: "It is 5 °C.\n\nIt is filed as 8-K/A there.",
			when: func(c *candidate) bool {
				areLetters := !slices.ContainsFunc(c.Terms, func(term token.Term) bool { return term.Span.End-term.Span.Start > 1 || term.End > term.Span.End })
				return (c.Gap == token.Hyphen || c.reading.Is(lexicon.Miscased) || c.isAlone() && c.Lead != token.Announced && c.Lead != token.SetApart) && areLetters && !c.measuresKnownQuantity()
			},
		},
		{
			name: "parted-acronym", weight: ruledOut, reason: "the capitals are an acronym, and no symbols that run together", example: "It is a 160-bit SHA-1 hash.",
			when: func(c *candidate) bool {
				const shortestAcronym = 3
				return slices.ContainsFunc(c.Terms, func(term token.Term) bool {
					word, _ := chars.WordAfter(c.Block.Text, term.Span.Start)
					return term.Guessed && len(word) >= shortestAcronym && chars.IsAllCaps(word)
				})
			},
		},
		{
			name: "list-of-units", weight: ruledOut, reason: "with no number, symbols between solidi that make no usual quotient are alternatives",
			example: "It is given in degC/kPa/kW/Hz there.",
			when:    (*candidate).isListOfUnits,
		},
		{
			name: "valid-in-compound", weight: ruledOut, reason: "MV per length is a strong field, and Km per watt a kelvin times a metre", example: "It fails at 10 MV/cm there.",
			when: func(c *candidate) bool {
				second := c.second().Reading.Dimension
				return c.reading.Is(lexicon.Miscased) && (c.symbol() == "MV" && second == unit.Length || c.symbol() == "Km" && second == unit.Power)
			},
		},
		{
			name: "molar-in-compound", weight: ruledOut, reason: "M is molar only by itself or per time",
			example: "It counts 5 M/kg now.",
			when: func(c *candidate) bool {
				return c.reading.Unit.Symbol() == "M" && !c.reading.Is(lexicon.LonePrefix) && c.second().Reading.Dimension != unit.Time
			},
		},
	},
}

var compounds = table{
	only:      func(c *candidate) bool { return !c.isSingle() && (!c.isItalicInMath() || c.isKnownCompoundInMath()) },
	strongest: true,
	rows: []row{
		{
			name: "count-per-space", weight: +12, reason: "it is a prefix per area or volume", example: "It holds 5k/m³ now.",
			when: func(c *candidate) bool {
				return c.reading.Is(lexicon.LonePrefix) && c.symbol() != "u" && c.isPerAreaOrVolume()
			},
		},
		{
			name: "bit-rate", weight: +8, reason: "b per time is a rate in bits", example: "The disk reads 6 Gb/s now.",
			when: func(c *candidate) bool {
				second := c.second()
				return c.isRightSymbolOf("b") && second.Reading.Dimension == unit.Time && second.Link != token.Per
			},
		},
		{
			name: "conductivity", weight: +8, reason: "siemens per length is a conductivity", example: "After a wait it was 5 mS/cm.",
			when: func(c *candidate) bool {
				isSiemens := c.isRightSymbolOf("S") || c.reading.Form == lexicon.ASCIIMicro && c.reading.Unit.Root() == "S"
				return isSiemens && c.second().Reading.Dimension == unit.Length && c.hasClearSecondTerm()
			},
		},
		{
			name: "third-unit", weight: +5, reason: "two more units follow the first", example: "Values are J/mol K here.",
			when: func(c *candidate) bool {
				return len(c.Terms) > 2 && c.second().Link != token.Per && !c.isItalicInMath()
			},
		},
		{
			name: "second-unit", weight: +4, reason: "a second unit follows the first", example: "We got 5A/cm² today.",
			when: (*candidate).hasClearSecondTerm,
		},
		{
			name: "possible-second-unit", weight: +1, reason: "what may be a second unit follows the first", example: "We ran 5m per hour.",
			when: always,
		},
	},
}

func (c *candidate) second() *token.Term { return &c.Terms[1] }

// isRate reports whether the unit is one symbol per time.
func (c *candidate) isRate() bool {
	return len(c.Terms) == 2 && c.second().Divides && c.second().Reading.Dimension == unit.Time
}

func (c *candidate) isRightSymbolOf(root string) bool {
	return c.reading.Unit.Root() == root && c.reading.Form == 0
}

func (c *candidate) isPerAreaOrVolume() bool {
	second := c.second()
	d := second.Reading.Dimension * unit.Dimension(second.Exponent)
	return second.Link == token.Solidus && (d == unit.Volume || d == unit.Area)
}

func (c *candidate) hasClearSecondTerm() bool {
	const clearFrom = 6
	second := c.second()
	isProduct := second.Link == token.Dot || second.Link == token.StrayDot || second.Link == token.Joined
	return second.Link != token.Per && (second.Reading.Spaced >= clearFrom || isProduct || second.Exponent != 1)
}

// isListOfUnits is true of eV/J/nm, and false of mg/kg/day and of what brackets or "in" introduce.
func (c *candidate) isListOfUnits() bool {
	const fewestTerms = 3
	if !c.isAlone() || len(c.Terms) < fewestTerms || c.second().Link != token.Solidus || c.isDeclared() {
		return false
	}
	if len(c.Terms) > fewestTerms || c.right.mark == '/' {
		return !c.measuresKnownQuantity()
	}
	last := c.Terms[fewestTerms-1].Reading.Dimension
	isIntroduced := c.Lead == token.SetApart || c.Lead == token.Announced
	return !isIntroduced && last != unit.Time && (!c.measuresKnownQuantity() || last == 0 || c.measures(c.second().Reading.Dimension))
}
