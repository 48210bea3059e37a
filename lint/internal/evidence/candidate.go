package evidence

import (
	"cmp"
	"iter"
	"math"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

// A candidate is what a row looks at: one quantity, or what may be one, under one of its readings.
type candidate struct {
	*Quantity
	document *document

	number      token.Number // next to the unit
	written     string       // the unit expression
	left, right edge
	setting     setting

	// The reading in hand: each in turn while they are weighed, and the chosen one otherwise.
	reading *lexicon.Reading
	rank    int
	prior   int // of the reading, for the candidate's gap

	place      words.Place
	knowsPlace bool
	line       string // up to the candidate
	knowsLine  bool
}

// A setting decides which tables weigh a candidate.
type setting uint8

const (
	inProse setting = iota
	alone           // without a number
	uprightInMath
	italicInMath
)

// take puts a quantity in hand, in place of the one before.
func (d *document) take(q *Quantity) *candidate { return d.inHand.take(d, q) }

func (c *candidate) take(d *document, q *Quantity) *candidate {
	text := q.Block.Text
	c.Quantity, c.document, c.knowsPlace, c.knowsLine = q, d, false, false
	c.number, c.written = q.Number(), q.Text(q.Unit)
	if first := &q.Terms[0]; first.Spelling.Letter != "" { // В and Ｖ are weighed as V is
		c.written = first.Spelling.Letter + text[first.Span.End:q.Unit.End]
	}
	c.left, c.right = leftEdge(text, q.Start()), rightEdge(text, q.Unit.End)
	switch style := q.Block.StyleIn(q.Terms[0].Span.Start, q.Terms[0].Span.End); {
	case q.Gap == token.NoNumber:
		c.setting = alone
	case style&prose.Math == 0:
		c.setting = inProse
	case style&prose.Italic != 0 || chars.HasField("Ω \u00B5", c.symbol()): // TeX sets \Omega upright in algebra too
		c.setting = italicInMath
	default:
		c.setting = uprightInMath
	}
	c.read(q.Chosen)
	return c
}

func (c *candidate) read(rank int) {
	c.rank, c.reading = rank, &c.Readings()[rank]
	if c.prior = c.reading.Spaced; c.isAttached() {
		c.prior = c.reading.Attached
	}
}

// How it is written.

func (c *candidate) isInProse() bool  { return c.setting == inProse }
func (c *candidate) isAlone() bool    { return c.setting == alone }
func (c *candidate) isAttached() bool { return c.Gap == token.Attached }
func (c *candidate) isSpaced() bool   { return c.Gap == token.Space || c.Gap == token.NoBreakSpace }
func (c *candidate) isSingle() bool   { return len(c.Terms) == 1 }
func (c *candidate) isDeclared() bool { return c.Block.StyleAt(c.Unit.Start)&prose.Declared != 0 }
func (c *candidate) fillsBlock() bool { return c.Before() == "" && c.After() == "" }
func (c *candidate) fillsCell() bool  { return c.Block.Kind == prose.Cell && c.fillsBlock() }

// symbol returns the first term as written, with U+00B5 for micro.
func (c *candidate) symbol() string {
	return cmp.Or(c.Terms[0].Spelling.Letter, strings.ReplaceAll(c.Text(c.Terms[0].Span), "\u03BC", "\u00B5"))
}

// isLetter is true of a unit that is one ASCII letter.
func (c *candidate) isLetter() bool { return len(c.written) == 1 && chars.IsASCIILetter(c.written[0]) }

// isWeak reports whether the spelling alone leaves the reading in doubt.
func (c *candidate) isWeak() bool { return c.prior < sure }

// isWeakSymbol reports whether one weak term is all there is to go by.
func (c *candidate) isWeakSymbol() bool { return c.isWeak() && c.isSingle() }

func (c *candidate) startsWithCapital() bool { return chars.IsUpper(c.written[0]) }

func (c *candidate) hasFlatExponent() bool { return c.isSingle() && c.Terms[0].Flat }

// hasStopInSentence reports whether a full stop follows the symbol and the sentence goes on, so that it may abbreviate a word.
func (c *candidate) hasStopInSentence() bool {
	next := c.byteAt(chars.AfterSpace(c.Block.Text, c.Unit.End+1))
	return c.right.mark == '.' && (chars.IsLower(next) || next == ',' || next == ';')
}

// byteAt returns a byte of the block's text, or 0 outside it.
func (c *candidate) byteAt(at int) byte { return chars.ByteAt(c.Block.Text, at) }

// hasStyleAt is false outside the block's text.
func (c *candidate) hasStyleAt(at int, style prose.Style) bool {
	return at >= 0 && at < len(c.Block.Text) && c.Block.StyleAt(at)&style != 0
}

// Its number.

func (c *candidate) digits() string { return strings.Map(chars.Narrow, c.Text(c.number.Span)) }
func (c *candidate) isWhole() bool  { return !c.number.Is(token.Fractional | token.Punctuated) }
func (c *candidate) isDecimal() bool {
	return c.number.Is(token.Fractional) && !c.number.Is(token.Vulgar)
}
func (c *candidate) isRound() bool { return math.Mod(c.number.Value, 10) == 0 }

// What it measures.

func (c *candidate) measures(d unit.Dimension) bool { return c.reading.Dimension == d }

func (c *candidate) measuresKnownQuantity() bool {
	return c.Dimension() != 0 && c.Dimension().Name() != ""
}

// isTimeOrSize is true of what programs print and read: times, and amounts and rates of data.
func (c *candidate) isTimeOrSize() bool {
	return c.measures(unit.Time) || lexicon.IsData(c.reading.Dimension)
}

// The words around it.

func (c *candidate) words() *words.Place {
	if !c.knowsPlace {
		c.place, c.knowsPlace = c.Words(), true
	}
	return &c.place
}

// hears reports whether a word in the scope says one of the cues.
func (c *candidate) hears(cues cue.Set, scope words.Scope) bool {
	return c.words().Says(scope).Has(cues)
}

// isHintedAtIn reports whether a word in the scope speaks for the reading, be it one with many other uses.
func (c *candidate) isHintedAtIn(scope words.Scope) bool { return c.hears(c.reading.Topic, scope) }

// isNamedIn reports whether a word in the scope says what the reading measures.
func (c *candidate) isNamedIn(scope words.Scope) bool {
	isExtent := scope != words.Before && c.measures(unit.Length) && c.words().Next.Says.Has(cue.Extent) && c.isHintedAtIn(words.After) // 12m high
	return isExtent || c.words().Firmly(scope).Has(c.reading.Topic)
}

// isGivenAsDuration is true of "every 5s" and "2h later".
func (c *candidate) isGivenAsDuration() bool {
	return c.measures(unit.Time) && (c.hears(cue.Duration, words.Before) || c.hears(cue.RelativeTime, words.After) && !c.hears(cue.Determiner, words.Before))
}

// neighbours yields the quantities just before and after this one in its block, each with what stands between.
func (c *candidate) neighbours() iter.Seq2[*Quantity, string] {
	return func(yield func(*Quantity, string) bool) {
		all := c.document.quantities
		for _, i := range [...]int{c.index - 1, c.index + 1} {
			if i < 0 || i >= len(all) || all[i].Gap == token.NoNumber {
				continue
			}
			if between, ok := all[min(i, c.index)].Between(&all[max(i, c.index)].Candidate); ok && !yield(all[i], between) {
				return
			}
		}
	}
}

func hasDigit(word string) bool { return strings.ContainsAny(word, "0123456789") }
