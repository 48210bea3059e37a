package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var unsupportedSymbols = table{
	subject: "spellings that are usually something else where no word speaks for the unit",
	only: func(t *trial) bool {
		return t.isInProse() && t.isSingle() && t.isAttached() && !t.isTopicIn(t.words().near)
	},
	rows: []row{
		{
			name: "acronym-after-one", weight: -8, reason: "1 and a word in capitals make a name, as 1KG does", example: "We saw 1KG there.",
			when: func(t *trial) bool { return t.Text(t.number.Span) == "1" && t.written == "KG" },
		},
		{
			name: "amount-among-money", weight: -5, reason: "the document is about money, where m is millions and L is lakhs", example: "It has 5 USD, 6 USD and 7 USD, 2 km away.\n\nWe saw about 6m there.",
			when: func(t *trial) bool { return chars.HasField("m L", t.written) && t.hasTheme(&finance) },
		},
		{
			name: "among-lettered-items", weight: -6, reason: "the document numbers many things with a letter, as laws do", example: "See § 2a, 3b, 4c, 5e and 6f.\n\nWe saw 12h there.",
			when: func(t *trial) bool {
				const many = 5
				isSmallLetters := len(t.written) <= 2 && chars.IsAllLower(t.written)
				count := len(t.siblings().lettered)
				return isSmallLetters && count >= many && (t.isLaw() || count >= 2*many && len(t.written) == 1 && !t.isCompared())
			},
		},
		{
			name: "charge-without-battery", weight: -5, reason: "with no talk of electricity, a whole number before Ah is hexadecimal", example: "We saw 5Ah there.",
			when: func(t *trial) bool {
				return t.written == "Ah" && t.isWhole() && !t.isRound() && !t.paragraphCues().Meets(circuits)
			},
		},
		{
			name: "ordinal-sign", weight: -6, reason: "after a small number, a raised ring is usually an ordinal", example: "See under 2˚ there.",
			when: func(t *trial) bool {
				const mostOrdinals = 20
				isSmall := t.isWhole() && t.number.Value > 0 && t.number.Value < mostOrdinals
				return isSmall && t.measures(unit.Angle) && t.reading.Is(lexicon.Lookalike) && !t.words().near.Has(cue.Temperature)
			},
		},
		{
			name: "hexadecimal-byte", weight: -4, reason: "0A and 0F are bytes in hexadecimal", example: "We saw about 0A there, and 2 mA.",
			when: func(t *trial) bool { return t.Text(t.number.Span) == "0" && (t.written == "A" || t.written == "F") },
		},
		{
			name: "millions-in-capitals", weight: -4, reason: "MM is more often millions than millimetres", example: "We saw 2.5MM there.\n\nIt is 2 km.",
			when: func(t *trial) bool { return t.written == "MM" },
		},
		{
			name: "basis-points", weight: -9, reason: "too few for a line's bits per second, they are basis points or base pairs", example: "The margin grew 50bps there.",
			when: func(t *trial) bool {
				return t.written == "bps" && t.number.Value < slowestLine && !t.words().wide.Meets(cue.Of(cue.Data, cue.Network)) && t.number.Value != 300
			},
		},
		{
			name: "preposition", weight: -4, reason: `words go on after "in", which may be the preposition after a stray number`, example: "Eggs cooked 95in boiling water.",
			when: func(t *trial) bool {
				const mostInches = 36
				isStray := t.number.Value > mostInches && !t.isRound() || t.Block.DepthAt(t.Start()) != t.Block.DepthAt(t.Unit.Start)
				return t.written == "in" && t.isWhole() && t.right.mark == ' ' && isStray
			},
		},
		{
			name: "points-not-pairs", weight: -9, reason: "in a document about money, or with no talk of sequences, bp is basis points", example: filler + "We saw 600bp there.",
			when: func(t *trial) bool {
				if t.written != "bp" || !t.isLong() {
					return false
				}
				return !t.hasTheme(&sequencing) || t.hasTheme(&finance) && !t.hasTheme(&genomes)
			},
		},
		{
			name: "hit-points", weight: -6, reason: "with no engine near, hp is a game's hit points", example: "We saw 13hp there.",
			when: func(t *trial) bool {
				return t.written == "hp" && !t.words().wide.Meets(cue.Of(cue.Motor, cue.Torque, cue.Volume, cue.Power))
			},
		},
		{
			name: "float-literal", weight: ruledOut, reason: "a decimal with a small f is a program's number", example: "The least is about -1.0f there.",
			when: func(t *trial) bool { return t.written == "f" && t.isDecimal() },
		},
		{
			name: "range-of-prices", weight: -6, reason: `after "the" or "low", a decimal with s is a range of prices`, example: "It stays in the 98.50s, after 2 ms.",
			when: func(t *trial) bool {
				next := t.nextWord()
				return t.written == "s" && t.isDecimal() && t.words().previous.Has(cue.Determiner) && (next == "" || chars.HasField(afterDuration, next))
			},
		},
		{
			name: "price-to-book", weight: -4, reason: "with no word for data near, a small decimal before PB is a ratio of price to book value", example: "We saw 1.35PB there.",
			when: func(t *trial) bool { return t.written == "PB" && t.isDecimal() && !t.isTopicIn(t.words().wide) },
		},
		{
			name: "before-name", weight: -4, reason: "a capitalised word follows the letter, as in a name", example: "We met about 6s Capital there.",
			when: func(t *trial) bool { return t.written == "s" && t.precedesName() },
		},
	},
}

var adjectives = table{
	subject: "words that only look as if they named what is measured",
	only:    func(t *trial) bool { return t.isInProse() && t.written == "A" && t.isWhole() && t.number.Value < 10 },
	rows: []row{
		{
			name: "current-adjective", weight: -5, reason: `"current" there means present, and is no electric current`, example: "Set 9A, the current device.",
			when: func(t *trial) bool {
				const afterNoun = "is was of to in through at from and will can should must limit draw drawn rating sensor consumption flowing goes rises exceeds " +
					"below above under over up down for by on with that which stays drops reaches"
				before, after := t.sentence()
				_, rest, found := strings.Cut(before+" "+after, "the current ")
				word, _ := chars.WordAfter(rest, 0)
				return found && word != "" && !chars.IsDigit(word[0]) && !chars.HasField(afterNoun, word)
			},
		},
	},
}

var brandNames = table{
	subject: "a unit's name in the name of a firm",
	only: func(t *trial) bool {
		return t.isInProse() && t.isSingle() && t.isAttached() && t.reading.Is(lexicon.Name)
	},
	rows: []row{
		{
			name: "brand-name", weight: -9, reason: "a name joined to 1, or joined with a capital, is usually a firm's, as 1inch and 51Degrees are",
			example: "Ask 51Degrees there.",
			when: func(t *trial) bool {
				isRating := t.isTopicIn(circuits.Union(cue.Of(cue.Data, cue.Frequency, cue.Time)))
				looksNamed := t.startsWithCapital() && !t.reading.Is(lexicon.CapitalName) || t.Text(t.number.Span) == "1" && t.number.Joint == token.Alone
				return looksNamed && !isRating && !t.isTopicIn(t.words().direct)
			},
		},
		{
			name: "note-number", weight: ruledOut, reason: "after a number in words, digits joined to a word are those of a page or a note", example: "Cover it with three 222pints of water.",
			when: func(t *trial) bool {
				const numberWords = "one two three four five six seven eight nine ten twelve fifteen twenty thirty"
				return t.isWhole() && !t.isUsualNumber() && strings.HasSuffix(t.written, "s") && chars.HasField(numberWords, t.previousWord())
			},
		},
		{
			name: "name-in-capitals", weight: ruledOut, reason: "a number joined to a word in capitals, with no other word beside it, is a program's constant",
			example: "| Resolution |\n|-|\n| 4HOURS |",
			when: func(t *trial) bool {
				return t.isInCapitals() && t.measures(unit.Time) && t.nextWord() == "" && t.previousWord() == ""
			},
		},
		{
			name: "word-after-year", weight: ruledOut, reason: "a word with a capital is joined to a year, or stands between two numbers, where a line or a cell has lost its end", example: "It was on March 11, 2009Minutes 62.",
			when: func(t *trial) bool {
				isStrayTime := t.measures(unit.Time) && t.isWhole() && chars.IsDigit(chars.ByteAt(t.nextWord(), 0))
				return t.startsWithCapital() && (isYear(t.number) && !t.isRound() || isStrayTime)
			},
		},
		{
			name: "zero-name", weight: ruledOut, reason: "0day is a word", example: "We got the 0day there.",
			when: func(t *trial) bool {
				return t.Text(t.number.Span) == "0" && t.reading.Unit.Symbol() == "d"
			},
		},
		{
			name: "user-name", weight: -9, reason: "six ungrouped digits joined to a word are usually a user's name", example: "We thank 1440000bytes for it.",
			when: func(t *trial) bool { return t.isWhole() && t.number.Value >= 100_000 && !t.isTopicIn(t.words().direct) },
		},
	},
}

var spacedMinutes = table{
	subject: "m for minutes",
	only:    func(t *trial) bool { return t.written == "m" && t.measures(unit.Time) && !t.isAttached() },
	rows: []row{
		{
			name: "spaced-metre", weight: -6, reason: "apart from its number, m is the metre unless the words that lead up to it give a time",
			example: "Every time the 40 m station sends.",
			when: func(t *trial) bool {
				const mostMinutes = 90
				words := t.words()
				leadsUp := words.previous.Meets(cue.Of(cue.Time, cue.Duration)) || words.previous.Meets(cue.Of(cue.Measure, cue.Approximate))
				return !leadsUp && !words.next.Has(cue.Time) || t.left.mark == '(' || t.number.Value > mostMinutes
			},
		},
	},
}
