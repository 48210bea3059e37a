package evidence

import (
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
)

// People give round numbers, or say what they measured. Labels, codes and algebra do neither.

var bareLabels = table{
	subject: "a whole number with letters, and nothing near that speaks of measuring",
	only: func(t *trial) bool {
		return t.isInProse() && t.isSingle() && t.isAttached() && t.isWhole() && t.prior <= Certain && !t.hasLocalSupport()
	},
	strongest: true,
	rows: []row{
		{
			name: "unround-number", weight: -4, reason: "nothing near speaks of measuring, and the number is none that people usually give", example: "It took 40 ms.\n\nWe saw 23s there.",
			when: func(t *trial) bool { return len(t.written) == 1 && !t.isUsualNumber() },
		},
		{
			name: "capitals-as-code", weight: -4, reason: "nothing near speaks of measuring, and such capitals are more often a code", example: "It is 2 km.\n\nWe saw 88AU there.",
			when: func(t *trial) bool {
				isCapitals := len(t.written) > 1 && t.startsWithCapital() && t.isWeak() && !lexicon.IsData(t.reading.Dimension)
				return isCapitals && chars.IsAllCaps(t.written) && !t.isTopicIn(t.words().wide)
			},
		},
	},
}

// hasLocalSupport reports whether the candidate's own sentence, or its cell's heading, treats it as a measurement.
func (t *trial) hasLocalSupport() bool { return t.isCompared() || t.isWitnessed() }

func (t *trial) isCompared() bool {
	return t.words().previous.Has(cue.Approximate) || t.number.Is(token.Signed) || t.number.Joint == token.Times ||
		chars.EndsWithAny(strings.TrimRight(t.leadIn(), " "), "~", "≈", "<", ">", "≤", "≥", "±", "<=", ">=")
}

// isWitnessed reports whether a word or a unit nearby says what is measured.
func (t *trial) isWitnessed() bool {
	isDuration := t.followsWordForDuration() && t.isTopicIn(cue.Of(cue.Time))
	return isDuration || t.isTopicIn(t.words().near) && t.isTopicIn(t.strictSentenceCues()) || t.hasUnitNearby()
}

func (t *trial) followsWordForDuration() bool {
	return t.words().previous.Has(cue.Duration) || t.previousWord() == "per"
}

// hasUnitNearby reports whether the clause has a number with another unit that goes with this one: 5V 2A, 300 ms or 2s.
// It reads with the scanner, so only a stage that runs during the scan may ask.
func (t *trial) hasUnitNearby() bool {
	const reach = 24
	text, topic := t.Block.Text, t.reading.Topic
	if topic.Meets(cue.Electric) {
		topic = circuits
	}
	for at, end := max(1, t.Start()-reach), min(len(text), t.Unit.End+reach); at < end; at++ {
		if !chars.IsDigit(text[at-1]) || chars.IsDigit(text[at]) {
			continue
		}
		spelling, _ := t.scanner.ReadSpelling(chars.AfterSpace(text, at))
		if slices.ContainsFunc(spelling.Readings, func(r lexicon.Reading) bool {
			return r.Unit != t.reading.Unit && r.Topic.Meets(topic) && r.Attached >= Likely
		}) {
			return true
		}
	}
	return false
}

// isUsualNumber is true of round numbers, and of those that the clock, the calendar and power supplies make usual.
func (t *trial) isUsualNumber() bool {
	const largest = 1000
	value := t.number.Value
	switch t.reading.Unit.Root() {
	case "h":
		return value <= 12 || math.Mod(value, 12) == 0
	case "K", "°C", "°F": // these start far from likely, and have rows of their own
		return true
	case "s":
		if value == 2 || value == 3 || value == 5 {
			return true
		}
	case "m", "min":
		if value == 5 {
			return true
		}
	case "d":
		return math.Mod(value, 7) == 0 || math.Mod(value, 30) == 0
	case "V":
		return t.isSupplyVoltage() || t.written == "V" && (value <= 24 || t.isRound())
	}
	return value >= 10 && value < largest && math.Mod(value, 5) == 0 || value >= largest && math.Mod(value, 100) == 0
}
