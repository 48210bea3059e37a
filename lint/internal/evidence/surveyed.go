package evidence

import (
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A few dozen spellings make up most faults, and surveys have seen enough of each to trust it. The other spellings are
// too many and too rare to survey, and each repository has its own use for one. So in a long document those must be borne out.

var unsurveyedFixes = table{
	subject: "spellings that surveys do not vouch for",
	only:    (*trial).needsBearingOut,
	rows: []row{
		{
			name: "not-borne-out", reason: "the spelling is a short or rare one, and no other measurement of its kind within a page bears it out",
			example: filler + "They sell speeds of about 25 mgs or more.",
			when: func(t *trial) bool {
				isNamed := t.isTopicIn(t.words().direct) || t.written == "g" && t.isTopicIn(t.clauseCues())
				return (!isNamed || t.isMostSharedLetter()) && t.readSetting() != uprightInMath && !t.isBorneOut()
			},
		},
		{
			name: "unspoken-for", reason: "the spelling is a short or rare one, and neither a word nor a measurement beside it says what it measures",
			example: filler + "It gives 5 kW, or 12kWp.\n\nThen came the 10kWp one.",
			when: func(t *trial) bool {
				isSpokenFor := t.isTopicIn(t.paragraphCues()) || t.followsWordForDuration() || len(t.partners()) > 0 || t.isCompared()
				return t.isAttached() && t.isSingle() && t.isWhole() && !t.InMath() && !isSpokenFor
			},
		},
		{
			name: "distant-word", reason: "the letter also makes plurals, codes and millions, and no word right beside it says what it measures",
			example: filler + "It took 40 ms. The last of all that we saw were 6.5s or larger.",
			when: func(t *trial) bool {
				isNamed := t.isTopicIn(t.words().direct) || t.measures(unit.Time) && t.followsWordForDuration()
				return t.isMostSharedLetter() && !isNamed && !slices.ContainsFunc(t.partners(), t.goesWith)
			},
		},
	},
}

var unsurveyedFindings = table{
	subject: "spellings that surveys do not vouch for",
	only:    (*trial).needsBearingOut,
	rows: []row{
		{
			name: "guessed-capitals", weight: ruledOut, reason: "capitals are more often a name than a slip, and no word or measurement near enough says otherwise",
			example: filler + "Wait 20 S, or 2 ms.\n\nThe station is at 31.6 S there.",
			when: func(t *trial) bool {
				if !t.reading.Guess || !t.measures(unit.Time) || !chars.IsAllCaps(t.written) || !t.isSingle() {
					return false
				}
				const fewest = 5 // 1H is a television's line, and 1HR a ticker's suffix
				isLedUpTo := t.isTopicIn(t.words().previous) || t.followsWordForDuration()
				return !isLedUpTo && (t.number.Value < fewest || !t.isTopicIn(t.words().direct))
			},
		},
		{
			name: "odd-number", weight: ruledOut, reason: "people seldom give so large a time with this letter, but models, years and codes have such numbers",
			example: filler + "It took 40 ms. Four of the faster 5090s are there.",
			when: func(t *trial) bool {
				const largestPlain, largestNamed = 120, 1000
				value := t.number.Value
				if !t.mayBeItem() || !t.measures(unit.Time) || value <= largestPlain || math.Mod(value, 60) == 0 || t.isCompared() {
					return false
				}
				isNamed := t.isTopicIn(t.words().direct) || t.followsWordForDuration()
				return !isNamed || value > largestNamed && math.Mod(value, largestNamed) != 0
			},
		},
		{
			name: "guessed-minutes", weight: ruledOut, reason: "m is also millions and months, and nothing right beside it gives a time",
			example: filler + "It took 40 ms. At that size the time of all goes to about 13m there.",
			when: func(t *trial) bool {
				if t.written != "m" || !t.measures(unit.Time) {
					return false
				}
				isTime := t.isTopicIn(t.words().direct) || t.followsWordForDuration() || t.isPartOfDuration() || slices.ContainsFunc(t.partners(), t.goesWith)
				return !isTime && !(t.isUsualNumber() && t.isCompared()) || t.isDecimal() && !t.followsWordForDuration()
			},
		},
		{
			name: "rare-and-alone", weight: ruledOut, reason: "the spelling is a rare one, no word in its sentence says what it measures, and nothing within a page bears it out",
			example: filler + "And maybe we filed an 8-K announcing it.",
			when: func(t *trial) bool {
				isFault := t.Gap == token.Attached || isLikeTicker(t.written) || t.Gap == token.Hyphen || t.reading.Form&^lexicon.Name != 0
				isDoubtful := t.prior < Certain-1 && (t.isSingle() || t.second().Link != token.Solidus) ||
					t.reading.Is(lexicon.SplitPrefix) && t.reading.Is(lexicon.ASCIIMicro) || isLikeTicker(t.written)
				isLetter := len(t.written) == 1 && t.Gap != token.Hyphen // see isolatedLetters
				isSpokenFor := t.isTopicIn(t.strictSentenceCues()) || t.isCompared() || t.measures(unit.Time) && t.followsWordForDuration()
				return isFault && !isLetter && !t.InMath() && isDoubtful && !isSpokenFor && !t.isBorneOut()
			},
		},
	},
}

func (t *trial) isMostSharedLetter() bool {
	return chars.HasField("s h m d A", t.written) && t.isAttached() && !t.InMath()
}

func (t *trial) needsBearingOut() bool {
	return t.isLong() && !t.isAlone() && !t.isDeclared() && !t.BesideName && !t.reading.Topic.IsEmpty() && !t.isSurveyedAs(t.reading)
}

// surveyedSymbols are what the surveyed spellings stand for. Sizes and rates of data up to tera are surveyed too.
const surveyedSymbols = "Hz kHz MHz GHz ns µs ms s min h yr nm µm mm cm km ft ng µg mg kg µL µl mL ml µM mM ° °C °F m² km² cm³ lb " +
	"mV V kV µA mA mAh mW kW MW GW mWh Wh kWh MWh GWh Ω kΩ MΩ pF nF µF nH µH dB dBm dBA rpm hPa kPa MPa mmHg mmol kJ kcal keV MeV"

const rareForms = lexicon.CapitalName | lexicon.ItalicLetters | lexicon.SplitPrefix | lexicon.CompoundPrefix | lexicon.KilogramPrefix |
	lexicon.ForbiddenPrefix | lexicon.LonePrefix | lexicon.Obsolete | lexicon.RunTogether

// isSurveyedAs is true of the likes of 16GB, 3.3V, 5 mins, 20ul and 9.8m/s², under a reading of the first term.
func (q *Quantity) isSurveyedAs(r *lexicon.Reading) bool {
	const tera = 12
	first, isSpaced := q.Terms[0], q.Gap == token.Space || q.Gap == token.NoBreakSpace
	written := q.Text(first.Span)
	isData := lexicon.IsData(r.Dimension) && r.Unit.Prefix().Exponent() <= tera
	switch {
	case r.Is(rareForms) && !(r.Is(lexicon.SplitPrefix) && r.Topic.Has(cue.Resistance)), r.Is(lexicon.Plural) && r.Dimension != unit.Time:
		return false
	case isLikeTicker(written):
		return false
	case r.Is(lexicon.Name):
		return q.Gap != token.Attached || isData
	case r.Form == 0 && isSpaced && first.Exponent > 0 && !first.Flat:
		return r.Unit.Everyday()
	case len(written) > 1:
		isKnown := isData || chars.HasField(surveyedSymbols, strings.ReplaceAll(r.Symbol, "\u03BC", "\u00B5"))
		isUsualSlip := isData || r.Unit.Root() == "Hz" || !r.Guess && max(r.Attached, r.Spaced) >= Certain-1
		return isKnown && isUsualSlip
	case len(q.Terms) > 1:
		return r.Form == 0 && q.Terms[1].Link == token.Solidus && q.Gap != token.Hyphen
	}
	return written == "V" && q.Gap != token.Hyphen || r.Form == 0 && first.Exponent > 1 && !first.Flat
}

// isLikeTicker recognises a small letter before several capitals, as in gOHM.
func isLikeTicker(written string) bool {
	return len(written) > len("mAH") && chars.IsLower(written[0]) && chars.IsAllCaps(written[1:])
}

// isBorneOut reports whether the page has a surveyed symbol for the same kind of thing,
// or the same spelling with another number and a word for what it measures.
func (t *trial) isBorneOut() bool {
	return t.anyOnPage(func(other *Quantity) bool {
		if other.Text(other.Terms[0].Span) == t.Text(t.Terms[0].Span) {
			isSpacedRight := other.Gap == token.Space && t.reading.Form == 0
			return other.Number().Value != t.number.Value && other.spokenFor || isSpacedRight && other.ownScore >= selfEvident
		}
		reading := &other.Readings()[other.Best()]
		return other.Gap != token.NoNumber && !reading.Is(lexicon.Name) && t.isOfKind(reading) && other.isSurveyedAs(reading) && other.ownScore >= selfEvident
	})
}
