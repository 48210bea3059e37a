package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var bareVetoes = table{
	subject: "a unit without a number",
	only:    (*trial).isAlone,
	rows: []row{
		{
			name: "bare-name", reason: "a unit's name without a number is an ordinary word", example: "Give the length (metres) here.",
			when: func(t *trial) bool {
				return !slices.ContainsFunc(t.Terms, func(term token.Term) bool { return !term.Is(lexicon.Name) })
			},
		},
		{
			name: "broken-word", reason: "a hyphen ends the line after the letters, so they start a word", example: "It is as measured in sec-\ntion 38 there.",
			when: func(t *trial) bool { return chars.StartsWithAny(t.After(), "-\n", "\u00AD") },
		},
		{
			name: "bare-word", reason: "without a number, small letters that must be parted to make a unit are a word or a name", example: "| File | sha-1 |\n|-|-|\n| a | b |",
			when: func(t *trial) bool {
				isParted := t.reading.Is(lexicon.RunTogether) || t.hasGuessedTerm()
				isWord := chars.IsAllLower(strings.TrimRight(t.written, "-0123456789"))
				return isParted && isWord && (!t.measuresKnownQuantity() || t.reading.Is(lexicon.Miscased))
			},
		},
		{
			name: "bare-cc", reason: "after a word and a solidus, cc is part of a name", example: "It has (call/cc (f)) there.",
			when: func(t *trial) bool {
				return t.written == "cc" && t.Lead == token.Counted && !strings.HasSuffix(t.left.word, "s")
			},
		},
		{
			name: "bare-in-math", reason: "in math, letters in brackets are algebra", example: `Give the mass $(\mathrm{kg})$ here.`,
			when: func(t *trial) bool { return t.InMath() && !t.isPlainlyUnit() },
		},
		{
			name: "bare-italic", reason: "italic letters in brackets are a variable", example: "Give the mass (*m*) and the length (*cm*) here.",
			when: func(t *trial) bool { return !t.isInHeading() && t.Slant() == token.UnitSlanted && !t.isPlainlyUnit() },
		},
		{
			name: "bare-in-list", reason: "a solidus goes on to what is no unit, as in a list or a path", example: "It sends rpm/volt/temp there.",
			when: func(t *trial) bool { return t.right.mark == '/' && !t.isSingle() },
		},
		{
			name: "bare-alternatives", reason: "a solidus between units of one kind means \"or\"", example: "Give the mass in Kg/lb here.",
			when: func(t *trial) bool {
				isPair := len(t.Terms) == 2 && t.second().Link == token.Solidus && t.Dimension() == 0
				isRatio := isPair && t.second().Unit().Root() == t.reading.Unit.Root() && t.measures(unit.Mass)
				return t.Lead == token.InSentence && isPair && !isRatio
			},
		},
	},
}

var bareSpellings = table{
	subject: "the spelling of a unit without a number",
	only:    (*trial).isAlone,
	rows: []row{
		{
			name: "no-number", weight: -5, reason: "without a number, letters are more often an acronym than a unit", example: "The knowledge base (kB) grows.",
			when: always,
		},
		{
			name: "announced", weight: +4, reason: "the words, the column or the markup announce a unit", example: "It is expressed in uF here.",
			when: func(t *trial) bool { return t.Lead == token.Announced },
		},
		{
			name: "counted", weight: +2, reason: "it divides or follows something that is counted", example: "We saw 28 cells/ul here.",
			when: func(t *trial) bool { return t.Lead == token.Counted || t.Lead == token.NumberWord },
		},
		{
			name: "everyday-rate", weight: ruledOut, reason: "things per sec or hr are everyday wording, and no unit expression", example: "We saw 28 ops/sec here.",
			when: func(t *trial) bool {
				return t.Lead == token.Counted && t.isSingle() && t.measures(unit.Time)
			},
		},
		{
			name: "bracket-touches-word", weight: ruledOut, reason: "the bracket touches a word, as in file(s)", example: "Call tune(kHz) there.",
			when: func(t *trial) bool {
				before, _ := chars.RuneBefore(t.Block.Text, t.Unit.Start-1)
				return t.Lead == token.SetApart && chars.IsAlphanumeric(before) && !t.isInHeading() && !t.isTopicIn(t.words().direct)
			},
		},
		{
			name: "bare-degree-or-prefix", weight: ruledOut, reason: `a lone letter is a degree or a prefix only in a heading such as "Temperature (C)"`,
			example: "Count the atoms (M/m³) here.",
			when: func(t *trial) bool {
				isNamedInHeading := t.isInHeading() && t.isTopicIn(t.words().direct)
				return t.reading.Is(lexicon.LonePrefix|lexicon.LooseDegree) && len(t.bareSymbol()) == 1 && !isNamedInHeading
			},
		},
		{
			name: "bare-mu", weight: ruledOut, reason: "by itself, µ is a variable unless the words announce a unit", example: "We add up 1/μ there.",
			when: func(t *trial) bool {
				return t.isSingle() && t.firstSymbol() == "\u00B5" && t.Lead != token.Announced && !t.isTopicIn(t.words().direct)
			},
		},
		{
			name: "bare-plural", weight: ruledOut, reason: `as in "large (GBs)", it means some of them`, example: "The file (GBs) is large.",
			when: func(t *trial) bool { return t.reading.Is(lexicon.Plural) && lexicon.IsData(t.reading.Dimension) },
		},
		{
			name: "bare-power", weight: ruledOut, reason: "by itself, only a length is raised to a power", example: "The shell (ns²) is full.",
			when: func(t *trial) bool { return t.isSingle() && t.Terms[0].Exponent > 1 && !t.measures(unit.Length) },
		},
		{
			name: "bare-code", weight: ruledOut, reason: "capitals, a hyphen and a digit make a code", example: "## [LC-1] Shadowing",
			when: func(t *trial) bool {
				return t.hasGuessedTerm() && chars.IsAllCaps(strings.TrimRight(t.written, "-0123456789"))
			},
		},
		{
			name: "bare-and-distinct", weight: +3, reason: "no word or acronym is spelled so", example: "Give it (kHz) here.",
			when: func(t *trial) bool {
				isDistinct := !chars.IsASCII(t.bareSymbol()) || strings.HasSuffix(t.reading.Symbol, "Hz")
				return isDistinct && !t.mayBeAcronym()
			},
		},
	},
}

var bareCompany = table{
	subject: "what stands around a unit without a number",
	only:    (*trial).isAlone,
	rows: []row{
		{
			name: "maybe-acronym", reason: "a lone letter or a word in capitals may be a label, so its spelling is worth 1 at most", example: "| Knowledge graph (KG) |\n|---|\n| big |",
			weightOf: func(t *trial) int { return min(1-t.score(), -1) },
			when:     (*trial).mayBeAcronym,
		},
		{
			name: "bare-topic", weight: +4, reason: "a word beside it says what it measures", example: "Give the mass (kg) here.",
			when: func(t *trial) bool { return t.isTopicIn(t.words().direct) },
		},
		{
			name: "ends-heading", weight: +2, reason: "it follows other words in a column's heading", example: "| Thing (kg) |\n|---|\n| 5 |",
			when: func(t *trial) bool { return t.isInHeading() && t.Unit.Start > 0 },
		},
	},
}

// isPlainlyUnit reports whether italic letters without a number are a unit and no variables:
// the formula holds nothing else, and they are announced or make a known quantity.
func (t *trial) isPlainlyUnit() bool {
	if t.isMathAt(t.Unit.Start-1) || t.isMathAt(t.Unit.End) {
		return false
	}
	if t.isSingle() {
		return t.Lead == token.Announced || t.InMath() && chars.HasField(unlikeAlgebra, t.firstSymbol())
	}
	return t.Lead == token.Announced || t.measuresKnownQuantity() && (t.Lead != token.InSentence || t.previousWord() == "in")
}

func (t *trial) isInHeading() bool { return t.Block.Kind == prose.HeaderCell }

// bareSymbol returns the first term as written, except that ℓ is as much a lone letter as L.
func (t *trial) bareSymbol() string {
	if len(t.reading.Right) == 1 && t.reading.Is(lexicon.Lookalike|lexicon.ItalicLetters) {
		return t.reading.Right
	}
	return t.Text(t.Terms[0].Span)
}

func (t *trial) mayBeAcronym() bool {
	symbol := t.bareSymbol()
	return t.isSingle() && len(symbol) == 1 || t.reading.Form != 0 && chars.IsASCII(symbol) && (chars.IsAllCaps(symbol) || isLikeTicker(symbol))
}
