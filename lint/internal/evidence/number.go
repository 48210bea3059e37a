package evidence

import (
	"math"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

var numberShapes = table{
	only: (*candidate).isInProse,
	rows: []row{
		{
			name: "zero-padded", weight: ruledOut, reason: "a number that starts with 0 is a code or a time of day",
			example: "Send 05h now.",
			when: func(c *candidate) bool {
				return c.number.Is(token.ZeroPadded) && (c.isWeak() || c.reading.Form != 0 || c.measures(unit.Time))
			},
		},
		{
			name: "decimal", weight: +2, reason: "the number is not whole",
			example: "We saw 2.5s there.",
			when:    func(c *candidate) bool { return c.isDecimal() || c.number.Is(token.Fractional) && !c.isWeakSymbol() },
		},
		{
			name: "year", weight: -9, reason: "the number looks like a year",
			example: "In 1998 W joined us.",
			when: func(c *candidate) bool {
				n := c.number
				isYear := n.Shape == 0 && n.Joint == token.Alone && n.Value >= 1800 && n.Value < 2100 && n.Value != 2000 && n.Value != 1800
				startsWord := c.isWeak() && !c.isAttached() || c.startsWithCapital() && (c.reading.Is(lexicon.Name) || c.Gap == token.Hyphen)
				return isYear && startsWord
			},
		},
		{
			name: "falling-range", weight: -5, reason: "the hyphens are those of a date or a part number, not of a range",
			example: "Order 940-24V now.",
			when: func(c *candidate) bool {
				first := c.Numbers[0]
				isCode := first.Is(token.ZeroPadded) || len(c.Numbers) > 2 || first.Value > c.number.Value && first.Value > 99
				return (c.isWeak() || c.Gap == token.Hyphen) && c.number.Joint == token.Range && isCode
			},
		},
		{
			name: "unusual-number", weight: -3, reason: "nothing in its sentence speaks of measuring, and people seldom give this number",
			example: "It took 40 ms.\n\nWe saw 23s there.",
			when: func(c *candidate) bool {
				isCode := c.isLetter() || c.isWeak() && chars.IsAllCaps(c.written) && chars.IsASCII(c.written) && !lexicon.IsData(c.reading.Dimension)
				return isCode && c.isAttached() && c.isWhole() && c.prior > 1 && !c.isUsualNumber() && !c.isCompared() &&
					!c.isNamedIn(words.Sentence) && !c.isHintedAtIn(words.Beside) && !c.isGivenAsDuration()
			},
		},
		{
			name: "unlikely-size", weight: -6, reason: "hardly any quantity in this unit is of that size",
			example: "Heat 2 C gently.",
			when:    func(c *candidate) bool { return c.isWeakSymbol() && !c.isLikelySize() },
		},
		{
			name: "usual-size", weight: +2, reason: "it is a usual temperature, or a week or more in days",
			example: "Mind the oven. We like about 180C today.",
			when: func(c *candidate) bool {
				value := c.number.Value
				switch c.written {
				case "C", "F":
					return c.reading.Is(lexicon.LooseDegree) && (c.isAttached() && value >= 20 || value >= 100) && value <= 550
				case "K":
					isLampColour := value >= 1700 && value <= 7000 && math.Mod(value, 100) == 0
					return c.reading.Form == 0 && (isLampColour || chars.HasField("4.2 77 273 273.15 293 293.15 295 298 298.15 310", c.digits()))
				}
				return c.written == "d" && value >= 7
			},
		},
		{
			name: "restated-in-bytes", weight: ruledOut, reason: "an eighth of it stands beside it in bytes, so it counts bits",
			example: "Fit a flash chip of 256 Mb (32 MB) there.",
			when: func(c *candidate) bool {
				if !c.reading.Is(lexicon.Miscased) || c.reading.Unit.Root() != "B" {
					return false
				}
				for other, between := range c.neighbours() {
					r := &other.Readings()[0]
					ratio := c.number.Value * c.reading.Factor / (other.Number().Value * r.Factor)
					if strings.Trim(between, " (=") == "" && r.Form == 0 && r.Dimension == unit.Information && ratio > 7.5 && ratio < 8.5 {
						return true
					}
				}
				return false
			},
		},
	},
}

var measuredNumbers = table{
	only:      (*candidate).isInProse,
	strongest: true,
	rows: []row{
		{
			name: "signed-or-compared", weight: +2, reason: "a sign such as −, ~ or < stands before the number",
			example: "We saw ~5s there.",
			when:    (*candidate).hasSign,
		},
		{
			name: "several-numbers", weight: +2, reason: "the numbers make a range, a tolerance or a size",
			example: "We saw 3-5s there.",
			when: func(c *candidate) bool {
				joint := c.number.Joint
				return joint == token.Range && c.Numbers[0].Value < c.number.Value || joint == token.Tolerance || joint == token.Times && c.measures(unit.Length)
			},
		},
	},
}

func (c *candidate) hasSign() bool {
	_, signs := c.tokenBefore(" ~≈<>≤≥±=")
	isArrow := strings.Contains(signs, "=>") || strings.HasSuffix(strings.TrimSuffix(c.Before(), signs), "-")
	return c.number.Is(token.Signed) || strings.ContainsAny(signs, "~≈<>≤≥±") && !isArrow
}

func (c *candidate) isCompared() bool {
	return c.hasSign() || c.number.Joint != token.Alone || c.hears(cue.Approximate, words.Before)
}

// isUsualNumber is true of round numbers, and of those that the clock and power supplies make usual.
func (c *candidate) isUsualNumber() bool {
	const largest = 1000
	switch value := c.number.Value; {
	case c.reading.Unit.Root() == "h":
		return value <= 12 || math.Mod(value, 12) == 0
	case c.written == "V":
		return value <= 24 || c.isRound() || c.isSupplyVoltage()
	case c.written == "v":
		return c.isSupplyVoltage()
	case value < 10:
		return c.written == "s" && value > 0 || value == 5 && c.written == "m"
	default:
		return value < largest && math.Mod(value, 5) == 0 || math.Mod(value, 100) == 0
	}
}

// isLikelySize is false of "2 C flour", 180 cups, 2.0B, -1L and 500m for minutes.
func (c *candidate) isLikelySize() bool {
	const mostSpoons, mostMinutes = 12, 180
	switch value, r := c.number.Value, c.reading; {
	case r.Is(lexicon.LooseDegree) && r.Unit.Root() == "°F":
		return value >= 20 && value <= 900 || value <= 0 && value > -460
	case r.Is(lexicon.LooseDegree):
		return value >= 4 && value <= 1500 || value <= 0 && value > -274
	case c.written == "B":
		return !c.isDecimal()
	case r.Dimension == unit.Volume:
		return value >= 0 && (r.Topic != cue.Cooking || value <= mostSpoons)
	case c.written == "m" && r.Dimension == unit.Time:
		return value <= mostMinutes && c.isWhole()
	}
	return true
}

var doubtfulNumbers = table{
	only: func(c *candidate) bool { return c.isInProse() && !c.isDeclared() },
	rows: []row{
		{
			name: "split-number", reason: "the digits before it may belong to its number, or count it",
			example: "It takes 4 128kB chips there.",
			when: func(c *candidate) bool {
				digits := c.digits()
				isCounted := c.isAttached() && c.isWhole() && strings.Contains(digits, " ") && !strings.HasSuffix(digits, "000")
				return isCounted || digits[0] == '.' && c.left.mark == ' ' && unicode.IsNumber(c.left.beyond)
			},
		},
		{
			name: "part-of-time", reason: "it is one part of a time in several units",
			example: "The duration is 3h 30m there.",
			when: func(c *candidate) bool {
				return chars.HasField("h hr hrs m s", c.written) && timeInParts().MatchString(c.around(len("00 hours. 00 m")))
			},
		},
		{
			name: "lends-unit", reason: "the range starts with a prefix alone, which borrows this unit",
			example: "The band is 1K-10KHz there.",
			when: func(c *candidate) bool {
				endsRange := chars.EndsWithAny(strings.TrimSuffix(c.Before(), " "), "-", "–", "~", "～", "to")
				return endsRange && strings.ContainsAny(c.written[:1], "kKMG") && len(c.written) > 1 && lonePrefixBefore().MatchString(c.shortlyBefore())
			},
		},
		{
			name: "asterisks-multiply", reason: "the asterisks around it may be signs of a product",
			example: "It is 2.5*rpm + 1.5*x there.",
			when: func(c *candidate) bool {
				emphasis, found := c.Block.EmphasisAt(c.Unit.Start)
				startsBetween := found && emphasis.Text.Start == c.Unit.Start && emphasis.Text.End > c.Unit.End
				emphasis, found = c.Block.EmphasisAt(c.number.Span.Start)
				return c.isAttached() && (startsBetween || found && emphasis.Text.End == c.Unit.Start && emphasis.Text.Start < c.Start())
			},
		},
		{
			name: "defines-unit", reason: "the text defines the unit, so its spelling matters",
			example: "Here 1 MByte = 2^20 bytes.",
			when: func(c *candidate) bool {
				return c.digits() == "1" && c.reading.Form != 0 && c.measures(unit.Information) && strings.HasPrefix(strings.TrimLeft(c.After(), " "), "=")
			},
		},
	},
}

var lonePrefixBefore = scan.Pattern(`\d[kKMG] ?(-|–|~|～|to) ?$`)
