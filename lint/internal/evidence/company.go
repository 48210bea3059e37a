package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A long document measures nearly everything somewhere. Measurements come in company, so only the page around a doubtful letter speaks for it.

// selfEvident is the score at which a letter's own sentence is enough.
const selfEvident = 7

var isolatedLetters = table{
	subject: "doubtful letters with no measurement of their kind nearby",
	only: func(t *trial) bool {
		return t.isLong() && t.ownScore < selfEvident && t.isSingle() && t.isDoubtfulLetter() && !t.isGivenAsMeasurement()
	},
	rows: []row{
		{
			name: "isolated-letter", weight: ruledOut, reason: "its sentence says little for it, and the page around it measures nothing of the kind",
			example: filler + "It takes two seconds, or 3 seconds.\n\nThe dice count as 5s there.",
			when:    func(t *trial) bool { return !t.anyOnPage(t.isVouchedForBy) },
		},
	},
}

// isDoubtfulLetter is true of one letter that its spelling alone does not make likely.
func (t *trial) isDoubtfulLetter() bool {
	return len(t.written) == 1 && !t.isAlone() && !t.isDeclared() && (t.prior < Likely || t.readSetting() == italicInMath)
}

// isGivenAsMeasurement is true of ~30s, of "every 5m", and of a usual temperature.
func (t *trial) isGivenAsMeasurement() bool {
	if t.InMath() {
		return false
	}
	isDuration := t.measures(unit.Time) && (t.isDecimal() || t.isUsualNumber() && t.followsWordForDuration())
	hasDecimalComma := t.isDecimal() && strings.Contains(t.Text(t.number.Span), ",")
	isSetOff := t.fillsCell() || t.left.isOneOf("~≈<>≤≥±")
	return isDuration || hasDecimalComma || isSetOff && t.isUsualNumber() || t.isUsualTemperature()
}

// isUsualTemperature is true of an oven's, and after "at" of a freezer's, a refrigerator's or an incubator's.
func (t *trial) isUsualTemperature() bool {
	value := t.number.Value
	return t.reading.Is(lexicon.LooseDegree) && (value >= 100 || t.previousWord() == "at" && (value < 0 || value == 4 || value == 37))
}

// anyOnPage reports whether the condition holds for another likely candidate within a page or so.
func (t *trial) anyOnPage(holds func(other *Quantity) bool) bool {
	const (
		page     = 4000 // bytes
		mostSeen = 50   // to each side
	)
	for _, other := range t.candidates[max(0, t.index-mostSeen):min(len(t.candidates), t.index+mostSeen+1)] {
		if other != t.Quantity && abs(other.position-t.position) <= page && other.ownScore >= Likely && !other.Vetoed && holds(other) {
			return true
		}
	}
	return false
}

// isVouchedForBy is true of the same letter with a witness, and of a sure symbol for the same kind of thing.
// A name such as "seconds" does not count, since prose of any subject has those.
func (t *trial) isVouchedForBy(other *Quantity) bool {
	if other.Text(other.Unit) == t.written {
		return other.witnessed || other.ownScore >= selfEvident
	}
	reading := other.bestReading()
	return t.isOfKind(reading) && (reading.Spaced >= Certain || other.ownScore >= Certain) && !reading.Is(lexicon.Name)
}

// isOfKind reports whether another reading measures the same, or something else in the same circuit.
func (t *trial) isOfKind(other *lexicon.Reading) bool {
	return other.Topic.Meets(t.reading.Topic) || other.Topic.Meets(circuits) && t.isTopicIn(circuits)
}

// isBorneOut reports whether the page has a surveyed symbol for the same kind of thing,
// or the same spelling with another number and a word for what it measures.
func (t *trial) isBorneOut() bool {
	return t.anyOnPage(func(other *Quantity) bool {
		if other.Text(other.Terms[0].Span) == t.Text(t.Terms[0].Span) {
			isSpacedRight := other.Gap == token.Space && t.reading.Form == 0
			return other.Number().Value != t.number.Value && other.spokenFor || isSpacedRight && other.ownScore >= selfEvident
		}
		reading := other.bestReading()
		return other.Gap != token.NoNumber && !reading.Is(lexicon.Name) && t.isOfKind(reading) && other.isSurveyedAs(reading) && other.ownScore >= selfEvident
	})
}
