package evidence

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var meaningObjections = table{
	subject: "signs of another meaning",
	rows: []row{
		{
			name: "money-in-sentence", reason: "its sentence speaks of money, where these letters mean millions or basis points", example: "The loan has a depth of about 2.5m in all.",
			when: func(t *trial) bool {
				mayBeMoney := t.isSingle() && chars.HasField("m mm bps bp", strings.ToLower(t.written))
				return mayBeMoney && !t.isTopicIn(t.words().next) && t.sentenceCues().Has(cue.Money)
			},
		},
		{
			name: "starts-name", reason: "a capitalised word follows it, as in a name", example: "We met 120dB Films there.",
			when: func(t *trial) bool {
				isRating := t.isTopicIn(cue.Of(cue.Data, cue.Frequency).Union(cue.Electric)) // a 16GB Flash chip
				isIngredient := t.Start() == 0 && t.isTopicIn(t.clauseCues())                // 115g Brown sugar
				return !isRating && t.precedesName() && !isIngredient
			},
		},
		{
			name: "follows-label", reason: `a word such as "article" or "version" stands before it`, example: "It is in article 3.4gb there.",
			when: func(t *trial) bool {
				isSmallSlip := t.reading.Is(lexicon.Miscased) && !chars.IsUpper(t.written[0]) && !t.isTopicIn(t.clauseCues())
				isNumbered := t.isAttached() && t.isWhole() && chars.IsAllCaps(t.written) && chars.IsTitleCase(t.previousWord()) && !t.isTopicIn(t.words().previous)
				return (isSmallSlip || isNumbered) && t.words().previous.Has(cue.Label)
			},
		},
		{
			name: "starts-column", reason: "with its capital, the word may start the next column or be an ordinal", example: "Bits 0-3 Second digit of the time",
			when: func(t *trial) bool {
				gap := t.Text(t.GapSpan())
				return t.reading.Is(lexicon.CapitalName) && (t.written == "Second" && t.number.Value != 1 || len(gap) > 1 && strings.TrimSpace(gap) == "" || gap == "\n")
			},
		},
		{
			name: "minutes-elsewhere", reason: "the document gives times, the number is a usual one of minutes, and its clause has no word that only a length goes with",
			example: "It took 40 ms.\n\n| Alert | Rule |\n|-|-|\n| Memory high | sustained 5m |",
			when:    (*trial).mayBeMinutes,
		},
		{
			name: "maybe-molar", reason: "its sentence speaks of concentrations or genes and of no length, so um may be meant for µM", example: "Take the stock of 40 um there.",
			when: func(t *trial) bool {
				if t.written != "um" {
					return false
				}
				said := t.sentenceCues()
				return said.Meets(cue.Of(cue.Molarity, cue.Biology)) && !t.isTopicIn(said)
			},
		},
		{
			name: "maybe-micrometres", reason: "a word for a length or a filter stands beside it, so uM may be meant for µm", example: "Pass the stock through a 0.22 uM filter.",
			when: func(t *trial) bool {
				return t.written == "uM" && (t.words().direct.Has(cue.Length) || strings.HasPrefix(t.nextWord(), "filt"))
			},
		},
		{
			name: "maybe-weight", reason: "its sentence speaks of forces, or it ends an equation, so mg may be a mass times g", example: "The tension is T = 2mg there.",
			when: func(t *trial) bool {
				isMultiple := t.written == "mg" && t.isJoinedToSmallNumber()
				return isMultiple && (t.sentenceCues().Has(cue.Force) || strings.HasSuffix(strings.TrimRight(t.leadIn(), " "), "="))
			},
		},
		{
			name: "maybe-per-second", reason: "with no word for memory near, the s of Mbits may be short for per second", example: "The line gives 50 Mbits there.",
			when: func(t *trial) bool {
				isBits := t.isSingle() && t.reading.Is(lexicon.Plural) && strings.HasSuffix(strings.ToLower(t.written), "bits") && len(t.written) == len("Mbits")
				return isBits && !t.paragraphCues().Has(cue.Bytes)
			},
		},
		{
			name: "maybe-binary", reason: "in an amount of bits, a capital K is often 1024, and k would make it 1000", example: "It has a chip of 256 Kbit there.",
			when: func(t *trial) bool { return t.isSingle() && chars.StartsWithAny(t.written, "Kbit", "KBit") },
		},
		{
			name: "maybe-teaspoons", reason: `before "de", cc may be the French for a teaspoon`, example: "Ajoutez un volume de 2 cc de sel.",
			when: func(t *trial) bool {
				return t.written == "cc" && chars.StartsWithAny(t.After(), " de ", " d'", " d’")
			},
		},
		{
			name: "maybe-siemens", reason: "with no word for time in its clause, us per length may be meant for a conductivity in µS", example: "The water reads 500 us/cm, or 2 ms.",
			when: func(t *trial) bool {
				return t.firstSymbol() == "us" && !t.isSingle() && t.second().Reading.Dimension == unit.Length && !t.clauseCues().Has(cue.Time)
			},
		},
		{
			name: "maybe-thousands", reason: "K also counts thousands, and neither its clause nor its column has a sure word for temperature",
			example: "| Run | Passes |\n|-|-|\n| Cold | 3.8K, 2.1K |",
			when: func(t *trial) bool {
				if t.written != "K" || !t.isAttached() || t.InMath() {
					return false
				}
				return !t.isPaired() && !t.clauseOrColumnMentions("temp", "kelvin", "cooled", "heated", "°")
			},
		},
		{
			name: "maybe-moles", reason: "its paragraph speaks of genes and of no length or light, so nm may be meant for nmol", example: "Order the oligo at 25nm scale.",
			when: func(t *trial) bool {
				if t.written != "nm" {
					return false
				}
				said := t.paragraphCues()
				return said.Has(cue.Biology) && !said.Meets(cue.Of(cue.Length, cue.Light))
			},
		},
		{
			name: "guessed-letters", reason: "the unit that the letter or the capitals stand for is a guess", example: "The time is about 16H there, or 2 min.",
			when: func(t *trial) bool {
				mayBeAcronym := t.isInCapitals() && t.isWeak()
				return (len(t.written) == 1 || mayBeAcronym) && t.reading.Guess && t.reading.Is(lexicon.Miscased)
			},
		},
		{
			name: "many-hours", reason: "three digits or more before h are more often hexadecimal, or a time of day", example: "The timeout is 5701h there.",
			when: func(t *trial) bool { return t.written == "h" && t.mayBeItem() && t.number.Value >= 100 },
		},
		{
			name: "bracketed-code", reason: "alone in brackets, two digits before h are often a hexadecimal code", example: "Call the function for time (11h) there.",
			when: func(t *trial) bool {
				return t.written == "h" && t.mayBeItem() && t.number.Value >= 10 && t.left.mark == '(' && t.right.mark == ')'
			},
		},
		{
			name: "angle-and-initial", reason: "with no word for temperature near, the letter after the degree sign may abbreviate a word", example: "It bends by 20° F. dorsal there.",
			when: func(t *trial) bool {
				return t.hasStopInSentence() && strings.HasPrefix(t.written, "° ") && !t.isTopicIn(t.sentenceCues())
			},
		},
		{
			name: "maybe-shillings", reason: "the letter has a full stop, as the coins of old books do, and no word beside it speaks of time",
			example: "We got it for 5s. a yard, in 2 ms.",
			when: func(t *trial) bool {
				return chars.HasField("s d", t.written) && t.hasStopInSentence() && !t.isTopicIn(t.words().direct)
			},
		},
		{
			name: "maybe-cells", reason: `after "on", a small number with s may count a battery's cells`, example: "It flies on 6s for about 20 minutes or 20 ms.",
			when: func(t *trial) bool { return t.mayCountCells() && t.previousWord() == "on" },
		},
		{
			name: "maybe-plural", reason: "an odd number of three digits or more may be a model's, and no word before it leads to a time", example: "It stalls on 286s and later ones, for 2 ms.",
			when: func(t *trial) bool {
				return t.mayBePluralOfModel() && !t.isCompared() && !t.words().previous.Meets(cue.Of(cue.Time, cue.Duration)) && !t.isTopicIn(t.headingCues())
			},
		},
		{
			name: "maybe-tens", reason: `before "or", 10s may be tens`, example: "The duration is about 10s or even more.",
			when: func(t *trial) bool {
				return t.written == "s" && t.isAttached() && chars.HasField("10 100 1000", t.Text(t.number.Span)) && t.nextWord() == "or"
			},
		},
		{
			name: "maybe-digits", reason: "its sentence speaks of bits, so it may mean the digit", example: "It has a mask, and we wait 1s for 20 ms.",
			when: func(t *trial) bool {
				return t.written == "s" && t.mayBeItem() && t.number.Value <= 1 && t.sentenceCues().Has(cue.Bits)
			},
		},
		{
			name: "factor-follows", reason: "the formula goes on with another factor, so this may be one too", example: `So $f = 2.5\mathrm{K} \sin x$ there, at 300 K.`,
			when: func(t *trial) bool {
				next := chars.AfterSpace(t.Block.Text, t.Unit.End)
				r, _ := chars.RuneAt(t.Block.Text, next)
				isFactor := (r == prose.Opaque || chars.IsWordLetter(r)) && t.Block.StyleAt(next)&(prose.Math|prose.MathText) == prose.Math
				return t.InMath() && t.isSingle() && utf8.RuneCountInString(t.written) == 1 && isFactor
			},
		},
		{
			name: "per-something-else", reason: `the units around "per" measure nothing known, so the words may divide something else`,
			example: "It has one particle of 0.5 µm per ft³ there.",
			when: func(t *trial) bool {
				if len(t.Terms) != 2 || t.second().Link != token.Per || t.isRate() {
					return false
				}
				return !t.measuresKnownQuantity() && t.Dimension() != 0 || t.measures(unit.Length) && t.second().Exponent > 1
			},
		},
		{
			name: "unknown-product", reason: "the product measures nothing known, so what follows the space may be another word",
			example: "Use a 2A cc current supply.",
			when: func(t *trial) bool {
				return len(t.Terms) == 2 && t.second().Link == token.Spaced && t.second().Exponent == 1 && !t.measuresKnownQuantity()
			},
		},
		{
			name: "doubled-divisor", reason: "data are divided twice by a time, which is more often a slip of the pen than an acceleration",
			example: "It reads 1.4 GB/sec/sec there.",
			when: func(t *trial) bool {
				return len(t.Terms) == 3 && t.measures(unit.Information) && t.Dimension() == unit.Information-2*unit.Time
			},
		},
		{
			name: "per-rate", reason: "the last two symbols may be meant as one flow or speed, as in mmHg per L/min", example: "It resists with 12 mmHg/L/min there.",
			when: func(t *trial) bool {
				if len(t.Terms) != 3 || t.second().Link != token.Solidus || t.Terms[2].Link != token.Solidus || t.Terms[2].Reading.Dimension != unit.Time {
					return false
				}
				second := t.second().Reading.Dimension
				return second == unit.Length && t.second().Exponent == 1 || second == unit.Volume && t.measures(unit.Pressure)
			},
		},
		{
			name: "maybe-temperature", reason: "the document gives temperatures, and no word in the sentence says that these degrees are an angle",
			example: "It boils at 100 °C.\n\nIt goes over at 60 deg there.",
			when: func(t *trial) bool {
				isBareDegree := t.isSingle() && t.measures(unit.Angle) && t.reading.Is(lexicon.Abbreviated)
				return isBareDegree && t.subjects.Has(cue.Temperature) && !t.isTopicIn(t.sentenceCues())
			},
		},
		{
			name: "per-degree", reason: "per deg is as often per kelvin as per degree of angle", example: "It takes 4.2 J/deg there.",
			when: func(t *trial) bool {
				return slices.ContainsFunc(t.Terms[1:], func(term token.Term) bool {
					return term.Divides && term.Is(lexicon.Abbreviated) && term.Unit().Root() == "°"
				})
			},
		},
		{
			name: "guessed-term", reason: "what a later symbol means is a guess, and mending the rest would settle it", example: "Drive at 60 Km/H.",
			when: func(t *trial) bool {
				return slices.ContainsFunc(t.Terms[1:], func(term token.Term) bool { return term.Reading.Guess && term.Is(lexicon.Miscased) })
			},
		},
	},
}

func (t *trial) mayBeMinutes() bool {
	isUsual := t.written == "m" && t.isAttached() && chars.HasField("1 2 5 10 15 20 30 45 60 90", t.Text(t.number.Span))
	if !isUsual || !t.measures(unit.Length) || !t.subjects.Has(cue.Time) || t.census.rightlyMeasured[unit.Length] {
		return false
	}
	before, after := t.clause()
	return !mentionsAny(before+after, "length", "wide", "width", "height", "tall", "deep", "depth", "radius", "diameter", "distance", "away", "cable", "antenna",
		"longueur", "largeur", "hauteur", "länge", "breite", "höhe")
}

// precedesName reports whether a capitalised word that says nothing of the unit follows a whole number and its symbol.
func (t *trial) precedesName() bool {
	return t.isAttached() && t.isWhole() && t.right.mark == ' ' && chars.IsTitleCase(t.nextWord()) && !t.isTopicIn(t.words().next) && !t.amongGermanWords()
}
