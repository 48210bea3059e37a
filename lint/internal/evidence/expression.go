package evidence

import (
	"slices"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var exponents = table{
	subject: "what follows the first symbol",
	rows: []row{
		{
			name: "power-of-short-symbol", weight: ruledOut, reason: "a short symbol takes an exponent only as an area, a volume or a reciprocal",
			example: "It fills 2 s² first.",
			when: func(t *trial) bool {
				first := &t.Terms[0]
				reciprocal := first.Exponent < 0 && !t.reading.Is(^(lexicon.Abbreviated | lexicon.ASCIIMicro))
				return first.End > first.Span.End && !t.measures(unit.Length) && !reciprocal && t.isWeak() && len(t.Terms) < 3
			},
		},
		{
			name: "exponent", weight: +3, reason: "the unit has an exponent", example: "We painted 5m² today.",
			when: func(t *trial) bool { return t.isSingle() && t.Terms[0].Exponent != 1 && !t.isItalicInMath() },
		},
	},
}

var oddPowers = table{
	subject: "powers that nobody measures",
	only:    (*trial).isSingle,
	rows: []row{
		{
			name: "one-less", reason: "after a whole number, a capital less one is arithmetic, as 64 K-1 is", example: "It counts up to 64 K-1 there, at 20 °C.",
			when: func(t *trial) bool {
				isCapital := len(t.firstSymbol()) == 1 && t.startsWithCapital()
				return isCapital && t.hasFlatExponent() && t.Terms[0].Exponent == -1 && !t.isAlone() && t.number.Shape == 0 && t.firstSymbol() != "M"
			},
		},
		{
			name: "dash-of-range", reason: "a solidus and a digit follow the power, or its digit starts another formula, so its minus is the dash of a range", example: "The road runs 1/615 m–1/742 m there.",
			when: func(t *trial) bool {
				if !t.hasFlatNegativeExponent() {
					return false
				}
				startsFormula := t.isMathAt(t.Unit.End-1) && !t.isMathAt(t.Unit.End-2)
				return startsFormula || t.right.mark == '/' && chars.IsDigit(t.byteAt(t.Unit.End+1))
			},
		},
		{
			name: "odd-power", reason: "by itself, only a length is cubed, and no volume is squared", example: "It runs in 1.1 ns-3 there.",
			when: func(t *trial) bool {
				exponent := abs(t.Terms[0].Exponent)
				isRangeOfTimes := t.hasFlatExponent() && t.measures(unit.Time) && t.isAttached() // 5s-2 minutes
				return exponent > 2 && !t.measures(unit.Length) || exponent > 1 && isRangeOfTimes || exponent > 1 && t.measures(unit.Volume)
			},
		},
	},
}

var impossibleCompounds = table{
	subject: "readings that the second term rules out",
	only:    func(t *trial) bool { return !t.isSingle() },
	rows: []row{
		{
			name: "prefix-in-compound", weight: ruledOut, reason: "a prefix by itself goes only before an area or a volume that divides it",
			example: "The resistor takes 10 k/s now.",
			when:    func(t *trial) bool { return t.reading.Is(lexicon.LonePrefix) && !t.isPerAreaOrVolume() },
		},
		{
			name: "degree-in-compound", weight: ruledOut, reason: "a bare C or F is a degree only per time or per power",
			example: "The heat is 96.5 C/mol.",
			when: func(t *trial) bool {
				second := t.second().Reading.Dimension
				return t.reading.Is(lexicon.LooseDegree) && t.prior < Likely && second != unit.Time && second != unit.Power
			},
		},
		{
			name: "old-length", weight: ruledOut, reason: "c/m and m/m are how older books abbreviate centimetres and millimetres",
			example: "It should be 20 c/m. long, or 5 m/m. wide.",
			when:    func(t *trial) bool { return t.written == "c/m" || t.written == "m/m" },
		},
		{
			name: "minutes-in-compound", weight: ruledOut, reason: "before another unit, m is no minute",
			example: "Wait for 5m/s now.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.Abbreviated) && t.measures(unit.Time) && t.reading.Guess
			},
		},
		{
			name: "samples-per-second", weight: ruledOut, reason: "per time, a capital S counts samples, and a small w counts writes or words",
			example: "Raise the frequency to 2 MS/s after a delay.",
			when: func(t *trial) bool {
				isCount := t.reading.Is(lexicon.Miscased) && (t.measures(unit.Time) || t.firstSymbol() == "w")
				return isCount && t.second().Divides && t.second().Reading.Dimension == unit.Time
			},
		},
		{
			name: "count-per-time", weight: ruledOut, reason: "joined to its number and per time, the letter is a multiplier unless a word says otherwise",
			example: "It rolls 3.7M/sec there.",
			when: func(t *trial) bool {
				return t.isAttached() && t.isRate() && chars.HasField("K M W", t.firstSymbol()) && !t.isTopicIn(t.words().near)
			},
		},
		{
			name: "letters-of-a-form", weight: ruledOut, reason: "after a hyphen or with no number, single letters that measure nothing known are a name or an abbreviation",
			example: "It is 5 °C.\n\nIt is filed as 8-K/A there.",
			when: func(t *trial) bool {
				areLetters := !slices.ContainsFunc(t.Terms, func(term token.Term) bool { return term.Span.End-term.Span.Start > 1 || term.End > term.Span.End })
				return (t.Gap == token.Hyphen || t.isAlone() && t.Lead != token.Announced && t.Lead != token.SetApart) && areLetters && !t.measuresKnownQuantity()
			},
		},
		{
			name: "parted-acronym", weight: ruledOut, reason: "the capitals are an acronym, and no symbols that run together", example: "It is a 160-bit SHA-1 hash.",
			when: func(t *trial) bool {
				const shortestAcronym = 3
				return slices.ContainsFunc(t.Terms, func(term token.Term) bool {
					word, _ := chars.WordAfter(t.Block.Text, term.Span.Start)
					return term.Guessed && len(word) >= shortestAcronym && chars.IsAllCaps(word)
				})
			},
		},
		{
			name: "list-of-units", weight: ruledOut, reason: "with no number, symbols between solidi that make no usual quotient are alternatives",
			example: "It is given in degC/kPa/kW/Hz there.",
			when:    (*trial).isListOfUnits,
		},
		{
			name: "field-strength", weight: ruledOut, reason: "per length, MV is the megavolt of a strong field", example: "It fails at 10 MV/cm there.",
			when: func(t *trial) bool {
				return t.firstSymbol() == "MV" && t.reading.Is(lexicon.Miscased) && t.second().Reading.Dimension == unit.Length
			},
		},
		{
			name: "kelvin-metre", weight: ruledOut, reason: "per watt, Km is a kelvin times a metre",
			example: "The soil has 1.2 Km/W there.",
			when:    func(t *trial) bool { return t.firstSymbol() == "Km" && t.second().Reading.Dimension == unit.Power },
		},
		{
			name: "molar-in-compound", weight: ruledOut, reason: "M is molar only by itself or per time",
			example: "It counts 5 M/kg now.",
			when: func(t *trial) bool {
				return t.reading.Unit.Symbol() == "M" && !t.reading.Is(lexicon.LonePrefix) && t.second().Reading.Dimension != unit.Time
			},
		},
	},
}

var compounds = table{
	subject:   "what the second term says for the first",
	only:      func(t *trial) bool { return !t.isSingle() && (!t.isItalicInMath() || t.isKnownCompoundInMath()) },
	strongest: true,
	rows: []row{
		{
			name: "count-per-space", weight: +12, reason: "it is a prefix per area or volume", example: "It holds 5 M/m³ now.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.LonePrefix) && t.firstSymbol() != "u" && t.isPerAreaOrVolume()
			},
		},
		{
			name: "bit-rate", weight: +8, reason: "b per time is a rate in bits", example: "The disk reads 6 Gb/s now.",
			when: func(t *trial) bool {
				second := t.second()
				return t.isRightSymbolOf("b") && second.Reading.Dimension == unit.Time && second.Link != token.Per
			},
		},
		{
			name: "conductivity", weight: +8, reason: "siemens per length is a conductivity", example: "After a wait it was 5 mS/cm.",
			when: func(t *trial) bool {
				isSiemens := t.isRightSymbolOf("S") || t.reading.Form == lexicon.ASCIIMicro && t.reading.Unit.Root() == "S"
				return isSiemens && t.second().Reading.Dimension == unit.Length && t.hasClearSecondTerm()
			},
		},
		{
			name: "third-unit", weight: +5, reason: "two more units follow the first", example: "Values are J/mol K here.",
			when: func(t *trial) bool { return len(t.Terms) > 2 && t.second().Link != token.Per && !t.isItalicInMath() },
		},
		{
			name: "second-unit", weight: +4, reason: "a second unit follows the first", example: "We got 5g/L today.",
			when: (*trial).hasClearSecondTerm,
		},
		{
			name: "possible-second-unit", weight: +1, reason: "what may be a second unit follows the first", example: "We ran 5m per hour.",
			when: always,
		},
	},
}

func (t *trial) second() *token.Term { return &t.Terms[1] }

// isRate reports whether the unit is one symbol per time.
func (t *trial) isRate() bool {
	return len(t.Terms) == 2 && t.second().Divides && t.second().Reading.Dimension == unit.Time
}

func (t *trial) isRightSymbolOf(root string) bool {
	return t.reading.Unit.Root() == root && t.reading.Form == 0
}

func (t *trial) isPerAreaOrVolume() bool {
	second := t.second()
	d := second.Reading.Dimension * unit.Dimension(second.Exponent)
	return second.Link == token.Solidus && (d == unit.Volume || d == unit.Area)
}

func (t *trial) hasClearSecondTerm() bool {
	const clearFrom = 6
	second := t.second()
	isProduct := second.Link == token.Dot || second.Link == token.StrayDot || second.Link == token.Joined
	return second.Link != token.Per && (second.Reading.Spaced >= clearFrom || isProduct || second.Exponent != 1)
}

// precedesCurrent recognises the 12V of 12V2A, as labels of power supplies have it.
func (t *trial) precedesCurrent() bool {
	if t.written != "V" || !chars.IsDigit(t.byteAt(t.Unit.End)) {
		return false
	}
	spelling, end := t.scanner.ReadSpelling(token.ReadNumber(t.Block.Text, t.Unit.End).Span.End)
	return spelling.Literal.Root() == "A" && !chars.IsDigit(t.byteAt(end))
}

// isListOfUnits is true of eV/J/nm, and false of mg/kg/day and of what brackets or "in" introduce.
func (t *trial) isListOfUnits() bool {
	const fewestTerms = 3
	if !t.isAlone() || len(t.Terms) < fewestTerms || t.second().Link != token.Solidus || t.isDeclared() {
		return false
	}
	if len(t.Terms) > fewestTerms || t.right.mark == '/' {
		return !t.measuresKnownQuantity()
	}
	last := t.Terms[fewestTerms-1].Reading.Dimension
	isIntroduced := t.Lead == token.SetApart || t.Lead == token.Announced
	return !isIntroduced && last != unit.Time && (!t.measuresKnownQuantity() || last == 0 || t.measures(t.second().Reading.Dimension))
}
