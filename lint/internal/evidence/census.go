package evidence

import (
	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A census counts how a document uses each symbol. A unit comes with several numbers, or with words for
// what it measures. A name such as 6mA or 88mph always has the same number, and no such word.
type census struct {
	symbols map[string]*symbolUse
	tokens  map[spelled]*tokenUse
	// rightlyMeasured holds what is measured with a symbol that needs no witness.
	rightlyMeasured  map[unit.Dimension]bool
	wholePercentages int  // the decimals of 1 % or more
	isOfThings       bool // some measurement shows that it speaks of things with a size
}

type symbolUse struct {
	first     string // the number at its first mention
	mentions  int
	witnessed bool // some mention of it is
	measuring bool // it has had another number, a space, or a word for what it measures
}

// spelled is a number with the symbol that is joined to it.
type spelled struct{ number, symbol string }

type tokenUse struct{ mentions, spokenFor int }

func censusOf(candidates []*Quantity) census {
	c := census{symbols: map[string]*symbolUse{}, tokens: map[spelled]*tokenUse{}, rightlyMeasured: map[unit.Dimension]bool{}}
	for _, q := range candidates {
		key := spelled{q.Text(q.Number().Span), q.Text(q.Unit)}
		if c.symbols[key.symbol] == nil {
			c.symbols[key.symbol] = &symbolUse{first: key.number}
		}
		if best := q.bestReading(); best.IsSurelyAUnit() && !best.Is(lexicon.Miscased) {
			c.rightlyMeasured[best.Dimension] = true
		}
		c.isOfThings = c.isOfThings || q.measuresAThing()
		if key.symbol == "%" && q.Number().Value >= 1 && q.Number().Is(token.Fractional) {
			c.wholePercentages++
		}
		symbol := c.symbols[key.symbol]
		symbol.mentions++
		symbol.witnessed = symbol.witnessed || q.witnessed && q.Scores[q.Best()] >= Likely
		symbol.measuring = symbol.measuring || key.number != symbol.first || q.Gap != token.Attached || q.spokenFor
		if q.Gap != token.Attached || len(key.symbol) > 1 {
			continue
		}
		if c.tokens[key] == nil {
			c.tokens[key] = &tokenUse{}
		}
		if c.tokens[key].mentions++; q.spokenFor {
			c.tokens[key].spokenFor++
		}
	}
	return c
}

// measuresAThing is false of 5m and 5mm with no word for a length, which may be millions.
func (q *Quantity) measuresAThing() bool {
	best := q.bestReading()
	if chars.HasField("m mm", q.Text(q.Unit)) {
		isSide := q.Number().Joint == token.Times || chars.StartsWithAny(q.After(), " x ", " × ")
		return q.Text(q.Unit) == "mm" && (q.spokenFor || isSide || q.isSpaced())
	}
	return q.ownScore >= Certain && best.Topic.Meets(circuits.Union(cue.Of(cue.Length, cue.Mass, cue.Volume, cue.Temperature)))
}

// strayUse returns the document's use of the symbol if nothing there shows it to be a unit, and else nil.
func (t *trial) strayUse() *symbolUse {
	mayBeName := t.isWhole() || t.startsWithPoint() // .2mg is a file's ending
	if !mayBeName || !t.isAttached() || !t.isSingle() || len(t.Numbers) > 1 || !chars.IsASCII(t.written) || t.isGivenAlone() || t.InMath() {
		return nil
	}
	if use := t.census.symbols[t.written]; use != nil && !use.measuring {
		return use
	}
	return nil
}

// isGivenAlone is true of the usual sizes, durations and clock rates. Any text may have one, and few names look like them.
func (t *trial) isGivenAlone() bool {
	isEveryday := t.isTopicIn(cue.Of(cue.Data, cue.Time, cue.Frequency)) && t.reading.Unit.Prefix().Exponent() <= tera
	return isEveryday || t.measures(unit.Dimension(0))
}

// isMostlyBare reports whether the document repeats this digit and letter, and mostly with no word for what it measures.
func (t *trial) isMostlyBare() bool {
	if len(t.written) > 1 || !t.isJoinedToSmallNumber() || t.written == "V" {
		return false
	}
	use := t.census.tokens[spelled{t.Text(t.number.Span), t.written}]
	return use != nil && use.mentions > oftenRepeated && 2*use.spokenFor < use.mentions
}

const (
	oftenRepeated = 3
	longDocument  = 1000 // bytes
)

var repeatedNames = table{
	subject: "what the document repeats as it would a name",
	rows: []row{
		{
			name: "repeated-name", weight: -12, reason: "the document repeats it with this one number, and never with a word for what it measures",
			example: "Ask 88mph now.\n\nThe team of 88mph agrees.\n\nSo 88mph it is.",
			when: func(t *trial) bool {
				use := t.strayUse()
				return use != nil && use.mentions >= oftenRepeated && !t.isOftenRepeatedAsUnit()
			},
		},
		{
			name: "repeated-label", weight: -5, reason: "the document repeats this digit and letter, and mostly with no word for what it measures",
			example: "Ask 6s now.\n\nAsk 6s now.\n\nAsk 6s now.\n\nWe plan for 6s there, in 2 ms.",
			when:    func(t *trial) bool { return t.isMostlyBare() && !t.isTopicIn(t.words().direct) },
		},
	},
}

var strayUnits = table{
	subject: "what the document gives no sign of measuring",
	rows: []row{
		{
			name: "stray-unit", reason: "the symbol comes with no other number and no word for what it measures, so it may be part of a name",
			example: "Ask 88mph now.\n\nThe team of 88mph agrees.",
			when: func(t *trial) bool {
				use := t.strayUse()
				if use == nil || len(t.partners()) > 0 || t.words().previous.Has(cue.Approximate) {
					return false
				}
				return t.isLong() || use.mentions > 1 && !t.isOftenRepeatedAsUnit()
			},
		},
	},
}

// isOftenRepeatedAsUnit is true of what tells one part from another, and so is repeated: the 40mm fan, the 5V rail.
func (t *trial) isOftenRepeatedAsUnit() bool {
	isCapitals := t.reading.Is(lexicon.Miscased) && chars.IsAllCaps(t.written)
	return !isCapitals && t.isWhole() && t.isTopicIn(cue.Of(cue.Length, cue.Mass, cue.Voltage, cue.Power, cue.Resistance, cue.Capacitance))
}
