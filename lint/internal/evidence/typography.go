package evidence

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

var placement = table{
	only: (*candidate).isInProse,
	rows: []row{
		{
			name: "doubtful-touch", weight: -4, reason: "the symbol is short, and what touches it raises a doubt",
			example: "Call foo(12V) there.",
			when:    func(c *candidate) bool { return c.isWeak() && c.hasDoubtfulTouch() },
		},
		{
			name: "no-preposition", weight: +7, reason: `"in" has no object here, so it is no preposition`,
			example: "It is 5 in long.",
			when: func(c *candidate) bool {
				return c.reading.Unit.Root() == "in" && c.isSpaced() && (c.hears(cue.Extent, words.After) || c.right.word == "" && c.right.mark != ' ' && c.right.mark != '\n')
			},
		},
		{
			name: "preposition", weight: -4, reason: `words go on after "in", which may be the preposition after a stray number`,
			example: "Eggs cooked 95in boiling water.",
			when: func(c *candidate) bool {
				return c.written == "in" && c.isAttached() && c.isWhole() && c.right.mark == ' ' && !c.isNamedIn(words.Clause) && !c.hears(cue.Extent, words.After)
			},
		},
		{
			name: "set-off-letter", weight: -4, reason: "a letter in italic or bold is a variable until shown otherwise",
			example: "We saw 2 *g* there.",
			when: func(c *candidate) bool {
				return c.isItalicLetter() || c.isLetter() && c.isAttached() && c.Block.DepthAt(c.Unit.Start) > c.Block.DepthAt(c.Start())
			},
		},
		{
			name: "word-in-name", weight: -9, reason: "a unit's name that is joined to an odd number, or has a capital there, is usually part of a name",
			example: "Ask 51Degrees there.",
			when: func(c *candidate) bool {
				const mostPlain, mostRated = 100, 100_000
				isOdd := (c.number.Value > mostPlain && !c.isRound() || c.number.Value >= mostRated) && c.isWhole() || c.startsWithCapital() && !c.reading.Is(lexicon.CapitalName)
				return c.reading.Is(lexicon.Name) && c.isSingle() && c.isAttached() && isOdd && (!c.reading.Topic.Has(cue.Of(circuits, cue.Data)) || c.number.Value >= mostRated) && !c.isNamedIn(words.Before)
			},
		},
		{
			name: "names-function", weight: ruledOut, reason: "a variable follows it, so it names a function",
			example: "The derivative is 2 sec x tan x there.",
			when: func(c *candidate) bool {
				return chars.HasField("sec deg min", c.symbol()) && argument().MatchString(c.After()[:min(len(c.After()), chars.LongestWord)])
			},
		},
		{
			name: "goes-on-from-angle", weight: ruledOut, reason: "it goes on from an angle in degrees, so it is no time",
			example: "It is tilted by 23° 27 mins there.",
			when: func(c *candidate) bool {
				return chars.HasField("min mins sec secs", c.written) && chars.ContainsAny(c.shortlyBefore(), "°", "deg") && angleBefore().MatchString(c.shortlyBefore())
			},
		},
		{
			name: "spaced-metre", weight: -6, reason: "apart from its number, m is the metre unless the word before it leads to a time",
			example: "Every time the 40 m station sends.",
			when: func(c *candidate) bool {
				leadsToTime := c.hears(cue.Of(cue.Duration, cue.Measure, cue.Approximate), words.Before) || c.isNamedIn(words.Before) || c.hears(cue.Time, words.After)
				return c.written == "m" && c.measures(unit.Time) && !c.isAttached() && !leadsToTime
			},
		},
	},
}

var (
	argument    = scan.Pattern(`^(\([a-rt-zABD-Z]\b| ?[θφαβ]| x($|\s+\D))`) // not "5 min(s)", "20 deg(C)" or "30 sec x 35"
	angleBefore = scan.Pattern(`\d ?(°|deg(s|rees)?\.?) (\d+ ?(mins?\.?|['′]) )?$`)
)

var hyphens = table{
	only: func(c *candidate) bool { return c.Gap == token.Hyphen && c.isInProse() && !c.reading.Is(lexicon.Name) },
	rows: []row{
		{
			name: "hyphen-and-fault", weight: -3, reason: "after a hyphen, letters that are no right symbol are more often a label",
			example: "Fit a 10-mw part.",
			when: func(c *candidate) bool {
				return c.reading.Is(lexicon.Miscased|lexicon.LooseDegree|lexicon.LonePrefix|lexicon.Obsolete) || !c.reading.Unit.Everyday()
			},
		},
		{
			name: "hyphen-without-noun", weight: -10, reason: "no noun follows the hyphenated symbol, so it is more often a label",
			example: "We saw a 5-V.",
			when: func(c *candidate) bool {
				return c.isSingle() && !c.precedesWord() && (c.isWeak() || c.right.wordStartsWithDigit() && !c.hears(cue.Article, words.Before))
			},
		},
		{
			name: "hyphen-without-measure", weight: -4, reason: "no word says what the hyphenated letter measures, so it may be a label",
			example: "We saw 5-V there.",
			when: func(c *candidate) bool {
				return c.isWeakSymbol() && !c.isNamedIn(words.Clause) && (!c.hears(cue.Article, words.Before) || c.reading.Attached < Likely-1)
			},
		},
	},
}

var lineBreaks = table{
	only:      func(c *candidate) bool { return c.isInProse() && c.followsBreak() },
	strongest: true,
	rows: []row{
		{
			name: "label-after-break", weight: -4, reason: "after a line break or a wide gap, the letters may start a line or a column",
			example: "We saw about 5\nV there.",
			when:    func(c *candidate) bool { return c.startsWithCapital() && c.isWeakSymbol() || c.hasFlatExponent() },
		},
		{
			name: "word-after-break", weight: ruledOut, reason: "the letters start a line or a column, as a word or a key does",
			example: "The fine per day is about 50.00\nSec there.",
			when: func(c *candidate) bool {
				return c.isSingle() && (c.right.mark == ':' || c.startsWithCapital() && c.reading.Form != 0 && (c.isWeak() || c.reading.Is(lexicon.Name)))
			},
		},
	},
}

func (c *candidate) precedesWord() bool {
	next, _ := chars.RuneAt(c.words().Next.Text, 0)
	return unicode.IsLetter(next)
}

func (c *candidate) isItalicLetter() bool { return c.isLetter() && c.Slant() == token.UnitSlanted }

func (c *candidate) followsBreak() bool {
	gap := c.Text(c.GapSpan())
	return chars.ContainsAny(gap, "\n", "  ") || utf8.RuneCountInString(gap) > 1 && strings.TrimSpace(gap) == ""
}
