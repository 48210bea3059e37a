package evidence

import (
	"cmp"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

var bareVetoes = table{
	only: (*candidate).isAlone,
	rows: []row{
		{
			name: "bare-name", reason: "a unit's name without a number is an ordinary word", example: "Give the length (metres) here.",
			when: func(c *candidate) bool {
				return !slices.ContainsFunc(c.Terms, func(term token.Term) bool { return !term.Is(lexicon.Name) })
			},
		},
		{
			name: "broken-word", reason: "the letters start a word that a line end breaks, or abbreviate one before a reference", example: "It is as measured in sec-\ntion 38 there.",
			when: func(c *candidate) bool { return chars.StartsWithAny(c.After(), "-\n", "\u00AD") },
		},
		{
			name: "bare-word", reason: "without a number, letters that must be parted to make a unit are a word or a code", example: "| File | sha-1 |\n|-|-|\n| a | b |",
			when: func(c *candidate) bool {
				isParted := c.reading.Is(lexicon.RunTogether) || c.hasGuessedTerm()
				letters := strings.TrimRight(c.written, "-0123456789")
				isWord := chars.IsAllLower(letters)
				return isParted && (chars.IsAllCaps(letters) || isWord && (!c.measuresKnownQuantity() || c.reading.Is(lexicon.Miscased)))
			},
		},
		{
			name: "bare-in-math", reason: "in math, letters in brackets are algebra", example: `Give the mass $(\mathrm{kg})$ here.`,
			when: func(c *candidate) bool { return c.InMath() && !c.isPlainlyUnit() },
		},
		{
			name: "bare-italic", reason: "italic letters in brackets are a variable", example: "Give the mass (*m*) and the length (*cm*) here.",
			when: func(c *candidate) bool {
				return !c.isInHeading() && c.Slant() == token.UnitSlanted && !c.isPlainlyUnit()
			},
		},
		{
			name: "bare-in-list", reason: "a solidus goes on to what is no unit, as in a list or a path", example: "It sends rpm/volt/temp there.",
			when: func(c *candidate) bool { return c.right.mark == '/' && !c.isSingle() },
		},
		{
			name: "bare-alternatives", reason: "a solidus between units of one kind means \"or\"", example: "Give the mass in Kg/lb here.",
			when: func(c *candidate) bool {
				isPair := len(c.Terms) == 2 && c.second().Link == token.Solidus && c.Dimension() == 0
				isRatio := isPair && c.second().Unit().Root() == c.reading.Unit.Root() && c.measures(unit.Mass)
				return c.Lead == token.InSentence && isPair && !isRatio
			},
		},
	},
}

var bareSpellings = table{
	only: (*candidate).isAlone,
	rows: []row{
		{
			name: "no-number", weight: -5, reason: "without a number, letters are more often an acronym than a unit", example: "The knowledge base (kB) grows.",
			when: always,
		},
		{
			name: "announced", weight: +4, reason: "the words, the column or the markup announce a unit", example: "It is expressed in uF here.",
			when: func(c *candidate) bool { return c.Lead == token.Announced },
		},
		{
			name: "counted", weight: +2, reason: "it divides or follows something that is counted", example: "We saw 28 cells/ul here.",
			when: func(c *candidate) bool { return c.Lead == token.Counted || c.Lead == token.NumberWord },
		},
		{
			name: "everyday-rate", weight: ruledOut, reason: "things per sec or hr are everyday wording, and no unit expression", example: "We saw 28 ops/sec here.",
			when: func(c *candidate) bool {
				return c.Lead == token.Counted && c.isSingle() && c.measures(unit.Time)
			},
		},
		{
			name: "bracket-touches-word", weight: ruledOut, reason: "the bracket touches a word, as in file(s)", example: "Call tune(kHz) there.",
			when: func(c *candidate) bool {
				before, _ := chars.RuneBefore(c.Block.Text, c.Unit.Start-1)
				return c.Lead == token.SetApart && chars.IsAlphanumeric(before) && !c.isInHeading() && !c.isHintedAtIn(words.Beside)
			},
		},
		{
			name: "bare-degree-or-prefix", weight: ruledOut, reason: `a lone letter is a degree or a prefix only in a heading such as "Temperature (C)"`,
			example: "Count the atoms (M/m³) here.",
			when: func(c *candidate) bool {
				isNamedInHeading := c.isInHeading() && c.isHintedAtIn(words.Beside)
				return c.reading.Is(lexicon.LonePrefix|lexicon.LooseDegree) && len(c.bareSymbol()) == 1 && !isNamedInHeading
			},
		},
		{
			name: "bare-mu", weight: ruledOut, reason: "by itself, µ is a variable unless the words announce a unit", example: "We add up 1/μ there.",
			when: func(c *candidate) bool {
				return c.isSingle() && c.symbol() == "\u00B5" && c.Lead != token.Announced && !c.isHintedAtIn(words.Beside)
			},
		},
		{
			name: "bare-plural", weight: ruledOut, reason: `as in "large (GBs)", it means some of them`, example: "The file (GBs) is large.",
			when: func(c *candidate) bool { return c.reading.Is(lexicon.Plural) && lexicon.IsData(c.reading.Dimension) },
		},
		{
			name: "bare-power", weight: ruledOut, reason: "by itself, only a length is raised to a power", example: "The shell (ns²) is full.",
			when: func(c *candidate) bool { return c.isSingle() && c.Terms[0].Exponent > 1 && !c.measures(unit.Length) },
		},
		{
			name: "bare-and-distinct", weight: +3, reason: "no word or acronym is spelled so", example: "Give it (kHz) here.",
			when: func(c *candidate) bool {
				isDistinct := !chars.IsASCII(c.bareSymbol()) || strings.HasSuffix(c.reading.Symbol, "Hz")
				return isDistinct && !c.mayBeAcronym()
			},
		},
		{
			name: "bare-topic", weight: +4, reason: "a word beside it says what it measures", example: "Give the mass (kg) here.",
			when: func(c *candidate) bool { return c.isHintedAtIn(words.Beside) },
		},
		{
			name: "ends-heading", weight: +2, reason: "it follows other words in a column's heading", example: "| Thing (kg) |\n|---|\n| 5 |",
			when: func(c *candidate) bool { return c.isInHeading() && c.Unit.Start > 0 },
		},
	},
}

// isPlainlyUnit reports whether italic letters without a number are a unit and no variables:
// the formula holds nothing else, and they are announced or make a known quantity.
func (c *candidate) isPlainlyUnit() bool {
	if c.hasStyleAt(c.Unit.Start-1, prose.Math) || c.hasStyleAt(c.Unit.End, prose.Math) {
		return false
	}
	if c.isSingle() {
		return c.Lead == token.Announced || c.InMath() && chars.HasField(unlikeAlgebra, c.symbol())
	}
	return c.Lead == token.Announced || c.measuresKnownQuantity() && (c.Lead != token.InSentence || c.words().Previous.Text == "in")
}

func (c *candidate) isInHeading() bool { return c.Block.Kind == prose.HeaderCell }

// bareSymbol returns the first term as written, except that ℓ is as much a lone letter as L.
func (c *candidate) bareSymbol() string {
	if len(c.reading.Right) == 1 && c.reading.Is(lexicon.Lookalike|lexicon.ItalicLetters) {
		return c.reading.Right
	}
	return cmp.Or(c.Terms[0].Spelling.Letter, c.Text(c.Terms[0].Span))
}

func (c *candidate) mayBeAcronym() bool {
	symbol := c.bareSymbol()
	return c.isSingle() && len(symbol) == 1 || c.reading.Form != 0 && chars.IsASCII(symbol) && (chars.IsAllCaps(symbol) || isLikeTicker(symbol))
}

// isLikeTicker recognises a small letter before several capitals, as in gOHM.
func isLikeTicker(written string) bool {
	return len(written) > len("mAH") && chars.IsLower(written[0]) && chars.IsAllCaps(written[1:])
}
