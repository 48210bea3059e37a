package evidence

import (
	"math"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/token"
)

var pluralNumbers = table{
	subject: "numbers in the plural, which look like seconds",
	only:    (*trial).mayBePluralNumber,
	rows: []row{
		{
			name: "decade", weight: ruledOut, reason: "it is a decade or a century", example: "It took until 1990s fashion.",
			when: func(t *trial) bool {
				if t.number.Value == 1800 { // also half an hour
					return !t.words().direct.Has(cue.Time)
				}
				return t.number.Value >= 1400 && t.number.Value < 2100 && t.isRound()
			},
		},
		{
			name: "short-decade", weight: ruledOut, reason: "an apostrophe makes it a decade", example: "It took '30s fashion.",
			when: func(t *trial) bool { return t.left.isOneOf("'’") },
		},
		{
			name: "hundreds-of", weight: ruledOut, reason: `it is a rough count, as in "100s of users"`, example: "It takes 100s of tries.",
			when: func(t *trial) bool {
				return t.leadsToOf() && t.number.Value >= 10 && strings.Trim(t.Text(t.number.Span), "0") == "1"
			},
		},
		{
			name: "complement", weight: ruledOut, reason: "it names a binary complement", example: "Take 2s complement.",
			when: func(t *trial) bool { return t.nextWord() == "complement" },
		},
		{
			name: "status-codes", weight: ruledOut, reason: "it is the plural of a web server's status", example: "We saw timeouts and 429s there.",
			when: func(t *trial) bool {
				return chars.HasField("301 302 401 403 404 409 429 502 503 504", t.Text(t.number.Span)) || strings.HasSuffix(t.Before(), "non-")
			},
		},
		{
			name: "votes", weight: ruledOut, reason: "+1s are votes, and -2s the penalties of a game", example: "We got +1s there.",
			when: func(t *trial) bool {
				isSmall := t.number.Is(token.Signed) && math.Abs(t.number.Value) <= 4
				return t.Text(t.number.Span) == "+1" || isSmall && !t.words().next.Has(cue.Time) && !t.hasUnitNearby()
			},
		},
		{
			name: "counted-digits", weight: ruledOut, reason: `"number of" counts a digit`, example: "Take the number of 7s there.",
			when: func(t *trial) bool {
				return strings.HasSuffix(t.Before(), "number of ") || t.number.Value <= 1 && chars.EndsWithAny(t.Before(), "percentage of ", "proportion of ")
			},
		},
		{
			name: "bit-values", weight: ruledOut, reason: "in talk of bits, it speaks of the digits 0 and 1", example: "After the delay the bits read as 1s.",
			when: func(t *trial) bool {
				if t.number.Value == 0 {
					return t.sentenceCues().Has(cue.Bits)
				}
				return t.number.Value == 1 && t.clauseCues().Has(cue.Bits) && !t.isTopicIn(t.words().direct)
			},
		},
		{
			name: "zeros-and-ones", weight: ruledOut, reason: "it speaks of the digits 0 and 1", example: "It takes 0s and 1s.",
			when: func(t *trial) bool { return t.number.Value <= 1 && (t.precedesOtherBit() || t.followsTalkOfBits()) },
		},
	},
}

var doubtfulSeconds = table{
	subject:   "numbers that may be in the plural",
	only:      (*trial).mayBePluralNumber,
	strongest: true,
	rows: []row{
		{
			name: "determiner", weight: -6, reason: `a word such as "the" or "their" leads up to it`, example: "They wait until their 30s there.",
			when: func(t *trial) bool { return t.words().leading.Has(cue.Determiner) && !t.words().next.Has(cue.Time) },
		},
		{
			name: "maybe-decade", weight: -2, reason: "50s, 70s, 80s and 90s are more often decades", example: "A delay 80s style.",
			when: func(t *trial) bool {
				return t.isRound() && t.number.Value >= 50 && t.number.Value <= 90 && t.number.Value != 60
			},
		},
		{
			name: "unusual-seconds", weight: -2, reason: "a long time in seconds is usually a round number", example: "A delay 737s style.",
			when: func(t *trial) bool { return t.number.Value > 120 && !t.isRound() },
		},
	},
}

func (t *trial) mayBePluralNumber() bool {
	return t.written == "s" && t.isInProse() && t.isWeakSymbol() && t.isAttached() && t.isWhole()
}

func (t *trial) isRound() bool { return math.Mod(t.number.Value, 10) == 0 }

// precedesOtherBit recognises the first half of "0s and 1s".
func (t *trial) precedesOtherBit() bool {
	conjunction, end := chars.WordAfter(t.Block.Text, t.Unit.End)
	other, _ := chars.WordAfter(t.Block.Text, end)
	return chars.HasField("and or", conjunction) && chars.HasField("0s 1s", other)
}

func (t *trial) followsTalkOfBits() bool {
	return !t.words().next.Has(cue.Time) &&
		chars.EndsWithAny(t.Before(), "0/", "0s and ", "0s or ", "1s and ", "1s or ", "all ", "are ", "with ", "leading ", "trailing ")
}

// leadsToOf recognises "100s of", and the first half of "10s or 100s of".
func (t *trial) leadsToOf() bool {
	if t.right.mark == '-' && strings.HasSuffix(t.right.word, "0s") {
		last, _ := chars.WordAfter(t.Block.Text, t.right.wordEnd())
		return last == "of"
	}
	conjunction, end := chars.WordAfter(t.Block.Text, t.Unit.End)
	other, end := chars.WordAfter(t.Block.Text, end)
	last, _ := chars.WordAfter(t.Block.Text, end)
	return conjunction == "of" || chars.HasField("and or to", conjunction) && strings.HasSuffix(other, "0s") && last == "of"
}

// mayBePluralOfModel recognises the likes of 386s.
func (t *trial) mayBePluralOfModel() bool {
	return t.written == "s" && t.mayBeItem() && t.number.Value > 100 && !t.isRound()
}
