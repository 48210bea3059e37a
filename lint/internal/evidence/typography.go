package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
)

var placement = table{
	subject: "where the unit stands and how it is set",
	only:    (*trial).isInProse,
	rows: []row{
		{
			name: "doubtful-touch", weight: -4, reason: "the symbol is short, and what touches it raises a doubt", example: "Call foo(12V) there.",
			when: func(t *trial) bool { return t.doubted && t.isWeak() },
		},
		{
			name: "starts-title", weight: -3, reason: "the capital may start a title, since the next word has one too", example: "Hire 2 V Engineers.",
			when: func(t *trial) bool {
				return t.isWeakSymbol() && !t.isAttached() && t.startsWithCapital() &&
					chars.IsUpper(chars.ByteAt(t.nextWord(), 0)) && !t.isTopicIn(t.words().next)
			},
		},
		{
			name: "no-preposition", weight: +7, reason: `"in" has no object here, so it is no preposition`, example: "It is 5 in long.",
			when: func(t *trial) bool {
				if t.reading.Unit.Root() != "in" || t.isAttached() || t.Gap == token.Hyphen {
					return false
				}
				next := t.nextWord()
				return chars.HasField("long wide tall high deep thick x by", next) || next == "" && t.right.mark != ' '
			},
		},
		{
			name: "fills-cell", weight: +1, reason: "it is all of a cell whose heading says what it measures", example: "| Part | Current |\n|---|---|\n| fan | 2A |",
			when: func(t *trial) bool { return t.fillsCell() && t.isTopicIn(t.words().direct) },
		},
		{
			name: "italic-letter", weight: -4, reason: "a letter in italic is a variable until shown otherwise", example: "We saw 2 *g* there.",
			when: (*trial).isItalicLetter,
		},
		{
			name: "exponent-after-break", weight: -3, reason: "a letter and a digit that start a line or a column may be a label", example: "We saw 4  m3 there.",
			when: func(t *trial) bool { return t.hasFlatExponent() && t.followsBreak() },
		},
		{
			name: "thread-size", weight: ruledOut, reason: "near screws, m3 is the size of a thread", example: "Use 4 m3 screws.",
			when: func(t *trial) bool {
				return t.hasFlatExponent() && len(t.Text(t.Terms[0].Span)) == 1 && t.words().near.Has(cue.Fastener)
			},
		},
	},
}

var hyphens = table{
	subject: "a hyphen before a symbol",
	only:    (*trial).isHyphenatedSymbol,
	rows: []row{
		{
			name: "hyphen-before-number", weight: ruledOut, reason: "a number follows the symbol, so the hyphen is the dash between two marks, as in km 8-km 9",
			example: "It runs from km 800-km 957 there.",
			when: func(t *trial) bool {
				precedesNumber := t.right.mark == ' ' && t.right.wordStartsWithDigit() && chars.IsAllDigits(t.right.word)
				return t.isSingle() && precedesNumber && !chars.HasField("a an A An the", t.previousWord())
			},
		},
		{
			name: "hyphen-and-fault", weight: -3, reason: "after a hyphen, letters that are no right symbol are more often a label", example: "Fit a 10-Kg part.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.Miscased|lexicon.LooseDegree|lexicon.LonePrefix|lexicon.Obsolete) || !t.reading.Unit.Everyday()
			},
		},
	},
}

var hyphensWithoutNoun = table{
	subject:   `a hyphen outside a phrase such as "a 10-kg mass"`,
	only:      func(t *trial) bool { return t.isHyphenatedSymbol() && t.isWeakSymbol() },
	strongest: true,
	rows: []row{
		{
			name: "hyphen-without-noun", weight: -10, reason: "no noun follows the hyphenated symbol, so it is more often a label", example: "We saw a 5-V.",
			when: func(t *trial) bool { return !t.mayPrecedeNoun() && t.right.mark != '-' },
		},
		{
			name: "hyphen-without-article", weight: -3, reason: `no "a" comes before the hyphenated symbol, so it may be a label`, example: "We saw 5-V there.",
			when: func(t *trial) bool { return !chars.HasField("a an A An", t.previousWord()) },
		},
	},
}

var lineBreaks = table{
	subject:   "a line break or a wide gap before the unit",
	only:      func(t *trial) bool { return t.isInProse() && t.followsBreak() },
	strongest: true,
	rows: []row{
		{
			name: "capital-after-break", weight: -4, reason: "the capital may just start a line or a column", example: "We saw about 5\nV there.",
			when: func(t *trial) bool { return t.startsWithCapital() && (t.isWeakSymbol() || t.reading.Form != 0) },
		},
		{
			name: "initial-after-break", weight: ruledOut, reason: "with their capital the letters start a line or a column, and are no symbol as they stand", example: "The fine per day is about 50.00\nSec there.",
			when: func(t *trial) bool { return t.isWeakSymbol() && t.reading.Form != 0 && t.startsWithCapital() },
		},
		{
			name: "key-after-break", weight: ruledOut, reason: "a colon follows the letters, which start a line or a column as a key does", example: "The volume goes up to 125\ncc: the throttle",
			when: func(t *trial) bool { return t.right.mark == ':' && t.isSingle() },
		},
		{
			name: "ordinal-after-break", weight: ruledOut, reason: "with its capital, Second starts a sentence or a column", example: "We saw .22  Second, it goes on.",
			when: func(t *trial) bool { return t.written == "Second" },
		},
	},
}

var variables = table{
	subject: "letters that may be variables",
	only:    (*trial).isInProse,
	rows: []row{
		{
			name: "maybe-variable", reason: "the italic letter may be a variable, since no word beside it says what it measures", example: "We saw about 2.5-3.5 *g* there.",
			when: func(t *trial) bool {
				return t.isItalicLetter() && slices.ContainsFunc(t.Readings(), func(r lexicon.Reading) bool {
					return r.Form == 0 && !r.Topic.Meets(t.words().direct)
				})
			},
		},
	},
}

func (t *trial) mayPrecedeNoun() bool {
	next, _ := chars.RuneAt(t.nextWord(), 0)
	return chars.IsWordLetter(next)
}

func (t *trial) startsWithCapital() bool { return chars.IsUpper(t.written[0]) }

func (t *trial) isItalicLetter() bool { return len(t.written) == 1 && t.Slant() == token.UnitSlanted }

func (t *trial) hasFlatExponent() bool { return t.isSingle() && t.Terms[0].Flat }

func (t *trial) hasFlatNegativeExponent() bool { return t.hasFlatExponent() && t.Terms[0].Exponent < 0 }

func (t *trial) isHyphenatedSymbol() bool {
	return t.Gap == token.Hyphen && t.isInProse() && !t.reading.Is(lexicon.Name)
}

func (t *trial) followsBreak() bool {
	gap := t.Text(t.GapSpan())
	return strings.Contains(gap, "\n") || strings.Contains(gap, "  ")
}
