package evidence

import (
	"math"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// The spellings that are not surveyed are too many and too rare for it, and each repository has its own use for one.
// So in a long document they must be borne out.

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
				if !t.isAttached() || !t.isSingle() || !t.isWhole() || t.InMath() {
					return false
				}
				isSpokenFor := t.isTopicIn(t.paragraphCues()) || t.followsWordForDuration() || len(t.partners()) > 0 || t.isCompared()
				return !isSpokenFor
			},
		},
		{
			name: "distant-word", reason: "the letter also makes plurals, codes and millions, and no word right beside it says what it measures",
			example: filler + "It took 40 ms. The last of all that we saw were 6.5s or larger.",
			when: func(t *trial) bool {
				isNamed := t.isTopicIn(t.words().direct) || t.measures(unit.Time) && t.followsWordForDuration()
				return t.isMostSharedLetter() && !isNamed && !t.isPaired()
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
				isTime := t.isTopicIn(t.words().direct) || t.followsWordForDuration() || t.isPartOfDuration() || t.isPaired()
				isEstimate := t.isUsualNumber() && t.isCompared()
				return !isTime && !isEstimate || t.isDecimal() && !t.followsWordForDuration()
			},
		},
		{
			name: "rare-and-alone", weight: ruledOut, reason: "the spelling is a rare one, no word in its sentence says what it measures, and nothing within a page bears it out",
			example: filler + "And maybe we filed an 8-K announcing it.",
			when: func(t *trial) bool {
				if !t.isDoubtfulFault() {
					return false
				}
				isSpokenFor := t.isTopicIn(t.strictSentenceCues()) || t.isCompared() || t.measures(unit.Time) && t.followsWordForDuration()
				return !isSpokenFor && !t.isBorneOut()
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

// isDoubtfulFault is true of 8-K, 1in, 12 u s and gOHM. A letter by itself has rows of its own, in isolatedLetters.
func (t *trial) isDoubtfulFault() bool {
	if t.InMath() || len(t.written) == 1 && t.Gap != token.Hyphen {
		return false
	}
	isFault := t.isAttached() || t.Gap == token.Hyphen || t.reading.Is(^lexicon.Name)
	hasLowPrior := t.prior < Certain-1 && (t.isSingle() || t.second().Link != token.Solidus)
	isPartedMicro := t.reading.Is(lexicon.SplitPrefix) && t.reading.Is(lexicon.ASCIIMicro)
	return isFault && hasLowPrior || isPartedMicro || isLikeTicker(t.written)
}
