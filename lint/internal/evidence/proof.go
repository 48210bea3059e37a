package evidence

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// Proven reports whether the passage is prose, one of the proofs holds, and no objection does.
// Only then can a fix be safe, whatever the score.
// It is worked out at each call, since most quantities need no fix, and is not safe for concurrent use.
func (q *Quantity) Proven() bool {
	t := q.document.try(q)
	t.take(q.Best())
	proven := t.anyHolds(prove)
	inProse := t.isInProsePassage()
	if t.Trace == nil && (!proven || !inProse) { // objections would only be for the notes
		return false
	}
	return !t.anyHolds(object) && proven && inProse
}

var symbolProofs = table{
	subject: "symbols that speak for themselves",
	rows: []row{
		{
			name: "own-symbol", reason: "the spelling is hardly ever anything but a unit", example: "We saw 5kHz there.",
			when: (*trial).speaksForItself,
		},
		{
			name: "own-expression", reason: "a second unit or an exponent makes it a unit expression", example: "We saw 2.5g/L there.",
			when: func(t *trial) bool { return t.isExpression() && !t.isDoubtfulExpression() },
		},
		{
			name: "typeset-as-unit", reason: "it is set upright in math, or the markup says that it is a unit", example: `We saw $2.5\mathrm{g}$ there.`,
			when: func(t *trial) bool {
				return t.isDeclared() || t.readSetting() == uprightInMath && (!t.mayBeItem() || t.number.Value >= 10) // 5s is also an orbital
			},
		},
	},
}

var clauseProofs = table{
	subject: "what its own clause says",
	rows: []row{
		{
			name: "measured-in-clause", reason: "a word for what it measures is in its clause, or heads its cell", example: "The cable that we saw has 2.5m there.",
			when: func(t *trial) bool { return t.isTopicIn(t.clauseCues()) },
		},
		{
			name: "duration-in-clause", reason: `a word such as "after" or "every" stands before the time`, example: "Look every 2.5s there.",
			when: func(t *trial) bool {
				next := t.nextWord()
				describesNext := t.previousWord() == "for" && t.written == "h" && chars.IsLower(chars.ByteAt(next, 0)) && !chars.HasField(afterDuration, next)
				return t.measures(unit.Time) && t.words().previous.Has(cue.Duration) && !describesNext
			},
		},
		{
			name: "paired", reason: "it is paired with a quantity that goes with it, as in 500 ms to 2s, or 5V/2A", example: "We saw 500 ms to 2.5s there.",
			when: (*trial).isPaired,
		},
	},
}

// reliableSpellings are those of a shared symbol that surveys of whole repositories found to be as reliable as kHz.
var reliableSpellings = table{
	subject: "reliable spellings of a shared symbol",
	only:    func(t *trial) bool { return !t.InMath() },
	rows: []row{
		{
			name: "supply-voltage", reason: "a decimal or a usual supply voltage before V is a voltage", example: "We saw 3.3V there.",
			when: func(t *trial) bool {
				isLogicLevel := t.written == "v" && chars.HasField("3.3 5", t.Text(t.number.Span)) && t.isBorneOut()
				return t.written == "V" && (t.isDecimal() || t.isSupplyVoltage() || t.isInRangeWithSupplyVoltage()) || isLogicLevel
			},
		},
		{
			name: "millimetres", reason: "mm is a length in a document that measures things, unless its paragraph speaks of money or it counts something", example: "We saw 40mm there.",
			when: func(t *trial) bool {
				return t.written == "mm" && (t.census.isOfThings || !t.isLong()) && !t.paragraphCues().Has(cue.Money) && !t.words().next.Has(cue.Count)
			},
		},
		{
			name: "spaced-symbol", reason: "it is a right symbol that stands apart from its number", example: "We saw 2.5 m there.",
			when: func(t *trial) bool {
				return t.reading.Form == 0 && t.isSpaced() && !t.hasStopInSentence() && !t.precedesSpacedLetters()
			},
		},
	},
}

// afterDuration are the words that go on after "for 2h". Any other may be a noun that 2h describes.
const afterDuration = "at in on to and or with until before after then of under per each while so if"

// sharedSymbols have a high prior, and yet a second life on a number: 250mm is money, and 20bps a rate of interest.
const sharedSymbols = "mm Ah KG KM PB bps bp cc gm hr sec deg us um VA"

// speaksForItself is true of kHz, °C and "5 seconds", and false of a short or shared symbol.
func (t *trial) speaksForItself() bool {
	written := t.Text(t.Terms[0].Span)
	switch {
	case t.prior < Certain-1 || max(t.reading.Attached, t.reading.Spaced) < Certain:
		return false
	case t.reading.Is(lexicon.Name), written == "kg":
		return !t.isAttached() || t.number.Value != 1 // 1inch is a firm, and 1kg a genome project
	case written == "cc": // also "carry clear" and "carbon copy"
		return t.isTopicIn(t.paragraphCues()) || t.paragraphCues().Has(cue.Motor)
	case chars.HasField(sharedSymbols, written):
		return !t.isAttached() || t.number.Value > 1 && chars.HasField("hr sec um us deg", written)
	}
	return utf8.RuneCountInString(written) > 1 || !chars.IsASCIILetter(written[0])
}

func (t *trial) isExpression() bool {
	return t.Terms[0].Exponent != 1 && !t.Terms[0].Flat || !t.isSingle() && t.second().Link != token.Spaced || t.Terms[len(t.Terms)-1].Exponent < 0
}

// isDoubtfulExpression is true of a letter that may be a variable, as in 11 m⁴, or a multiplier, as in 20W/s.
func (t *trial) isDoubtfulExpression() bool {
	if len(t.firstSymbol()) > 1 || len(t.Terms) > 2 {
		return false
	}
	if t.isSingle() {
		return t.Terms[0].Exponent > 0 && !t.measuresKnownQuantity()
	}
	return t.isAttached() && t.isRate() && !chars.HasField("m g L l", t.firstSymbol())
}

// precedesSpacedLetters recognises the W of "W e n n", as text taken from a PDF has it.
func (t *trial) precedesSpacedLetters() bool {
	first, end := chars.WordAfter(t.Block.Text, t.Unit.End)
	second, _ := chars.WordAfter(t.Block.Text, end)
	return len(first) == 1 && len(second) == 1 && chars.IsLower(first[0]) && chars.IsLower(second[0])
}

const supplyVoltages = "1.8 3.3 5 9 12 24 48 110 120 220 230 240"

func (t *trial) isSupplyVoltage() bool {
	return chars.HasField(supplyVoltages, strings.TrimLeft(t.Text(t.number.Span), "+-−"))
}

// isInRangeWithSupplyVoltage is true of the 21V of 5V-21V, which would otherwise be left half mended.
func (t *trial) isInRangeWithSupplyVoltage() bool {
	touchesDash := t.left.isOneOf("-–~") || t.right.isOneOf("-–~")
	return touchesDash && slices.ContainsFunc(t.partners(), func(other *Quantity) bool {
		return other.Gap != token.NoNumber && other.Text(other.Unit) == "V" && chars.HasField(supplyVoltages, other.Text(other.Numbers[0].Span))
	})
}

func (t *trial) isDecimal() bool { return t.number.Is(token.Fractional) && !t.number.Is(token.Vulgar) }

// partners returns the quantities just before and after this one, if only a short word or a sign parts them from it.
func (t *trial) partners() (partners []*Quantity) {
	for _, i := range [...]int{t.index - 1, t.index + 1} {
		if i < 0 || i >= len(t.candidates) {
			continue
		}
		first, second := t.candidates[min(i, t.index)], t.candidates[max(i, t.index)]
		if between, ok := first.Between(&second.Candidate); ok && joinsPair(between) {
			partners = append(partners, t.candidates[i])
		}
	}
	return partners
}

func (t *trial) isPaired() bool { return slices.ContainsFunc(t.partners(), t.goesWith) }

func joinsPair(between string) bool {
	switch word := trimSpaces(between); word {
	case "", "to", "and", "or", "at", "by", "x", "×", "/", "-", "–", "~", "@", ",", "(":
		return true
	}
	return false
}

// goesWith is true of another, unmistakable unit of the same kind, and of the voltage to a current or a power.
func (t *trial) goesWith(partner *Quantity) bool {
	other := partner.Terms[0].Reading
	if other.Dimension == t.reading.Dimension {
		return other.Unit != t.reading.Unit && other.IsSurelyAUnit() && !chars.HasField(sharedSymbols, partner.Text(partner.Unit))
	}
	return t.isTopicIn(cue.Electric) && other.Topic.Meets(cue.Electric) && (t.measures(unit.Voltage) || other.Dimension == unit.Voltage)
}

// Doubt says in a few plain words why no fix of the quantity is safe. It is "" if one may be.
func (q *Quantity) Doubt() string {
	if !q.Withheld && q.Proven() {
		return ""
	}
	return q.Text(q.Unit) + " may mean something else here"
}
