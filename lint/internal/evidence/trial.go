package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A trial is what a row's condition looks at: one candidate, under one of its readings.
// What is costly to work out is worked out when a row first asks.
type trial struct {
	*Quantity
	*document

	// The reading on trial: that of rank 0 before the weighing, each in turn during it, and the best one after it.
	reading *lexicon.Reading
	rank    int
	prior   int // of the reading, for the candidate's gap

	number      token.Number // next to the unit
	written     string       // the unit expression
	left, right edge
	doubted     bool    // a row of doubtByTouch holds
	setting     setting // known from weighSurroundings to withholdByWording
	neighbours  cue.Set // what the quantities next to it measure; known from weighDocument

	context      context
	knowsContext bool
	head, tail   string // see tokenHead and tokenTail
	knowsToken   bool

	sentenceHead, sentenceTail string // see sentence
	knowsSentence              bool
}

// try starts a trial of the candidate, and ends the one before.
func (d *document) try(q *Quantity) *trial {
	t := &d.trial
	*t = trial{Quantity: q, document: d, number: q.Number(), written: q.Text(q.Unit)}
	t.left, t.right = leftEdge(q.Block.Text, q.Start()), rightEdge(q.Block.Text, q.Unit.End)
	t.take(0)
	return t
}

// take puts a reading on trial.
func (t *trial) take(rank int) {
	t.rank, t.reading = rank, &t.Readings()[rank]
	if t.prior = t.reading.Spaced; t.isAttached() {
		t.prior = t.reading.Attached
	}
}

// A setting decides which tables weigh a candidate.
type setting uint8

const (
	inProse setting = iota
	alone           // without a number
	uprightInMath
	italicInMath
)

func (t *trial) readSetting() setting {
	first := t.Terms[0].Span
	switch style := t.Block.StyleIn(first.Start, first.End); {
	case t.Gap == token.NoNumber:
		return alone
	case style&prose.Math == 0:
		return inProse
	case style&prose.Italic != 0 || chars.HasField("Ω \u00B5", t.firstSymbol()): // TeX sets \Omega upright in algebra too
		return italicInMath
	}
	return uprightInMath
}

func (t *trial) isInProse() bool      { return t.setting == inProse }
func (t *trial) isAlone() bool        { return t.Gap == token.NoNumber }
func (t *trial) isSetInMath() bool    { return t.setting == uprightInMath || t.setting == italicInMath }
func (t *trial) isItalicInMath() bool { return t.setting == italicInMath }

func (t *trial) isAttached() bool { return t.Gap == token.Attached }
func (t *trial) isSingle() bool   { return len(t.Terms) == 1 }
func (t *trial) score() int       { return t.Scores[t.rank] }

// isWeak reports whether the spelling alone does not make the reading certain.
func (t *trial) isWeak() bool { return t.prior < Certain }

// isWeakSymbol reports whether one weak term is all there is to go by.
func (t *trial) isWeakSymbol() bool { return t.isWeak() && t.isSingle() }

// isWhole reports whether the number is an integer with no commas in it.
func (t *trial) isWhole() bool { return !t.number.Is(token.Fractional | token.Punctuated) }

// isJoinedToSmallNumber is true of 2A and 6mA, which are as often a label or a count.
func (t *trial) isJoinedToSmallNumber() bool {
	return t.isAttached() && t.isWhole() && t.number.Value < 10
}

func (t *trial) measures(d unit.Dimension) bool { return t.reading.Dimension == d }

// isTopicIn reports whether the cues speak for the reading.
func (t *trial) isTopicIn(said cue.Set) bool { return t.reading.Topic.Meets(said) }

// firstSymbol returns the first term as written, with U+00B5 for micro.
func (t *trial) firstSymbol() string { return withMicroSign(t.Text(t.Terms[0].Span)) }

func withMicroSign(symbol string) string { return strings.ReplaceAll(symbol, "\u03BC", "\u00B5") }

func (t *trial) nextWord() string {
	word, _ := chars.WordAfter(t.Block.Text, t.Unit.End)
	return word
}

func (t *trial) previousWord() string {
	word, _ := chars.WordBefore(t.Block.Text, t.Start())
	return word
}

// previousField is like previousWord, but keeps the signs that touch the word.
func (t *trial) previousField() string { return lastField(t.leadIn()) }

// byteAt returns a byte of the block's text, or 0 outside it.
func (t *trial) byteAt(at int) byte { return chars.ByteAt(t.Block.Text, at) }

// isMathAt is false outside the block's text.
func (t *trial) isMathAt(at int) bool {
	return at >= 0 && at < len(t.Block.Text) && t.Block.StyleAt(at)&prose.Math != 0
}

// hasStopInSentence reports whether a full stop follows the symbol and the sentence goes on, so that it may abbreviate a word.
func (t *trial) hasStopInSentence() bool {
	rest, hasStop := strings.CutPrefix(t.After(), ".")
	next := chars.ByteAt(trimSpaces(rest[:min(len(rest), chars.LongestWord)]), 0)
	return hasStop && (chars.IsLower(next) || next == ',' || next == ';')
}

func (t *trial) fillsBlock() bool { return t.Before() == "" && t.After() == "" }

// fillsCell reports whether the candidate is all that a table cell holds.
func (t *trial) fillsCell() bool {
	return t.Block.Kind == prose.Cell && t.fillsBlock()
}

func always(*trial) bool { return true }
