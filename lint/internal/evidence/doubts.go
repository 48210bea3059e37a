package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

var openReadings = table{rows: []row{
	{
		name: "open-reading", reason: "UNIT has more than one meaning here",
		example: "The weight of the cable is about 5 mg, and its wait length 5m long.",
		when:    (*candidate).hasOpenReadingOfAnotherKind,
	},
	{
		name: "guessed-symbol", reason: "what UNIT stands for is a guess",
		example: "The timeout 5m passed.",
		when: func(c *candidate) bool {
			r := c.reading
			mayBeAcronym := r.Is(lexicon.Miscased) && c.isWeak() && (c.isLetter() || chars.IsAllCaps(c.written))
			isShouted := (c.measures(unit.Time) && r.Is(lexicon.Miscased) || r.Is(lexicon.Name) && c.isAttached()) && chars.IsAllCaps(c.written) // a program's MIN or 2BYTE
			isGuess := func(t token.Term) bool { return t.Reading.Guess && t.Is(lexicon.Miscased) }
			mayBeHeat := c.isSingle() && r.Is(lexicon.Abbreviated) && c.measures(unit.Angle) && c.document.twins.measured.Has(cue.Temperature)
			return isShouted || mayBeHeat && !c.isNamedIn(words.Sentence) ||
				r.Guess && !r.Is(lexicon.Name) && (r.Is(lexicon.Abbreviated|lexicon.Obsolete) || mayBeAcronym) || slices.ContainsFunc(c.Terms[1:], isGuess)
		},
	},
	{
		name: "parted-letters", reason: "where one symbol ends and the next begins is a guess",
		example: "It conducts 401 J/molK there.",
		when:    (*candidate).hasGuessedTerm,
	},
	{
		name: "maybe-word", reason: "UNIT may be a word here",
		example: "Zie 2 gib daar.",
		when: func(c *candidate) bool {
			canBeSpoken := chars.IsAllLower(c.written) && strings.ContainsAny(c.written, "aeiou") && c.reading.Is(lexicon.Miscased|lexicon.ASCIIMicro)
			isCount := c.isWhole() && c.number.Value > 1 && c.number.Value <= 20 && looksPlural(c.words().Next.Text) && chars.IsAllLower(c.written) // 3 hr tags
			isForeign := !c.words().ShowsLanguage && !c.hears(commonWords, words.Beside)
			return c.isSpaced() && c.isSingle() && c.reading.Form&^lexicon.Name != 0 && (canBeSpoken && isForeign || isCount) &&
				!c.isNamedIn(words.Clause) && !c.isGivenAsDuration()
		},
	},
	{
		name: "maybe-abbreviation", reason: "with its full stop, UNIT may be short for a word",
		example: "It bends by 20° F. dorsal there.",
		when: func(c *candidate) bool {
			return c.hasStopInSentence() && (c.isLetter() || strings.HasPrefix(c.written, "° ")) && !c.isNamedIn(words.Beside) && !c.InMath()
		},
	},
	{
		name: "maybe-variable", reason: "UNIT may be a variable here",
		example: "We saw 5 mg, and about 2.5-3.5 *g* there.",
		when: func(c *candidate) bool {
			isItalic := c.isItalicLetter() && c.isInProse() || c.reading.Is(lexicon.ItalicLetters) && c.isAttached()
			isPower := c.isSingle() && c.isAttached() && c.Terms[0].Exponent > 1 && !c.measures(unit.Length) && !c.measuresKnownQuantity()
			return isItalic && !c.isNamedIn(words.Beside) || isPower
		},
	},
	{
		name: "maybe-noun", reason: "UNIT may be a noun with its capital here",
		example: "Die Lanze ist nicht lang.\n\nIt is at 10 Meter of it.",
		when: func(c *candidate) bool {
			isOrdinal := c.written == "Second" && c.number.Value != 1
			mayBeGerman := !strings.HasSuffix(c.written, "s") && !c.Language().CapitalNouns && (!c.words().ShowsLanguage || c.block.languageBefore().CapitalNouns)
			return c.reading.Is(lexicon.CapitalName) && (isOrdinal || mayBeGerman || c.Gap == token.Hyphen)
		},
	},
	{
		name: "maybe-title", reason: "UNIT may start a name or a title here",
		example: "It runs for 5 h, with a 4000 Min Buffer limit.",
		when:    func(c *candidate) bool { return !c.isProven && c.mayStartTitle() },
	},
	{
		name: "maybe-name", reason: "the document has it again and again, and seldom as a plain quantity, so it may be a name",
		example: "It is for 6s there. 6s is a firm. We like 6s, as 6s pays. Ask 6s now.",
		when:    (*candidate).recursLikeName,
	},
	{
		name: "one-of-labels", reason: "the document has the same number with the next letter, so it may be a label",
		example: "| In | Coil |\n|-|-|\n| 5V | 5V |\n| 1B | Motor 1A |",
		when:    (*candidate).hasSiblingLabel,
	},
	{
		name: "hyphen-in-name", reason: "the hyphen may be that of a name",
		example: "It is under 1057-mm, as before.",
		when:    func(c *candidate) bool { return c.Gap == token.Hyphen && !c.precedesWord() },
	},
	{
		name: "quoted-spelling", reason: "without a number, the spelling may be quoted on purpose",
		example: "It is given in units of KHz there.",
		when: func(c *candidate) bool {
			isMapped := chars.StartsWithAny(c.After(), " -> ", " → ", " => ") || chars.EndsWithAny(c.Before(), " -> ", " → ", " => ")
			return c.isAlone() && (isMapped || c.Lead == token.Counted || c.Lead != token.SetApart && (c.isSingle() || c.Block.Kind == prose.Cell))
		},
	},
}}

// looksPlural is true of "tags", and false of "was", "plus", "less" and "this".
func looksPlural(word string) bool {
	return len(word) > len("was") && chars.IsAllLower(word) && strings.HasSuffix(word, "s") && !chars.EndsWithAny(word, "ss", "us", "is")
}

func (c *candidate) hasGuessedTerm() bool {
	return slices.ContainsFunc(c.Terms, func(t token.Term) bool { return t.Guessed })
}

func (c *candidate) hasOpenReadingOfAnotherKind() bool {
	for rank, r := range c.Readings() {
		if c.isSingle() && r.Dimension != c.reading.Dimension && c.IsOpen(rank) && (!r.Is(lexicon.Miscased) || c.reading.Form == 0) {
			return true
		}
	}
	return false
}

// A unit that is itself in doubt gets a query, and no rule polishes it.
var doubtfulUnits = table{
	only: func(c *candidate) bool { return !c.isSingle() },
	rows: []row{
		{
			name: "unlikely-unit", reason: "hardly anything is measured in UNIT, so another unit may be meant",
			example: "The house uses 3500 kw/h there.",
			when: func(c *candidate) bool {
				dividesTwice := slices.ContainsFunc(c.Terms, func(t token.Term) bool { return t.Divides && t.Exponent < 0 })
				isPerHour := c.isRate() && c.second().Unit().Root() == "h" && (c.measures(unit.Power) || c.measures(unit.Current))
				return dividesTwice || isPerHour || c.written == "d/s" || c.measures(unit.Information) && c.Dimension() == unit.Information-2*unit.Time
			},
		},
		{
			name: "unknown-compound", reason: "UNIT measures nothing known, so its last part may be another word",
			example: "It has one particle of 0.5 µm per ft³ there.",
			when: func(c *candidate) bool {
				second := c.second()
				isPer := second.Link == token.Per && !c.isRate() && (!c.measuresKnownQuantity() && c.Dimension() != 0 || c.measures(unit.Length) && second.Exponent > 1)
				isProduct := second.Link == token.Spaced && second.Exponent == 1 && !c.measuresKnownQuantity()
				return len(c.Terms) == 2 && (isPer || isProduct)
			},
		},
		{
			name: "per-rate", reason: "the last two symbols may be meant as one flow or speed",
			example: "It resists with 12 mmHg/L/min there.",
			when: func(c *candidate) bool {
				if len(c.Terms) != 3 || c.second().Link != token.Solidus || c.Terms[2].Link != token.Solidus || c.Terms[2].Reading.Dimension != unit.Time {
					return false
				}
				second := c.second().Reading.Dimension
				return second == unit.Length && c.second().Exponent == 1 || second == unit.Volume && c.measures(unit.Pressure)
			},
		},
		{
			name: "per-degree", reason: "deg may be a kelvin or an angle here",
			example: "It takes 4.2 J/deg there.",
			when: func(c *candidate) bool {
				return slices.ContainsFunc(c.Terms, func(t token.Term) bool { return t.Divides && t.Is(lexicon.Abbreviated) && t.Unit().Root() == "°" })
			},
		},
	},
}
