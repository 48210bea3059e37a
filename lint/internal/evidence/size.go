package evidence

import (
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/unit"
)

var sizesForSymbol = table{
	subject: "sizes that are usual or unusual for a short symbol",
	only:    func(t *trial) bool { return t.isInProse() && t.isWeakSymbol() },
	rows: []row{
		{
			name: "implausible-temperature", weight: -4, reason: "few temperatures are of that size", example: "Heat 2 C gently.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.LooseDegree) && !isPlausibleTemperature(t.number.Value, t.reading.Unit)
			},
		},
		{
			name: "usual-temperature", weight: +1, reason: "many temperatures are of that size", example: "The oven we like shows 180C today.",
			when: func(t *trial) bool {
				value := t.number.Value
				isUsual := (t.isAttached() && value >= 20 || value >= 100) && value <= 550
				return t.reading.Is(lexicon.LooseDegree) && isUsual && chars.IsAllCaps(t.written)
			},
		},
		{
			name: "dimensions", weight: -5, reason: "1d to 4d usually count dimensions or dice, or are ordinals", example: "A delay 3d effect.",
			when: func(t *trial) bool {
				return t.written == "d" && t.isWhole() && t.number.Value <= 4 && t.isAttached() && !t.words().previous.Has(cue.Duration) && !t.hasUnitNearby()
			},
		},
		{
			name: "many-days", weight: +2, reason: "a week or more is often given in days", example: "We saw 30 d there.",
			when: func(t *trial) bool { return t.written == "d" && t.number.Value >= 7 },
		},
		{
			name: "model-number", weight: -2, reason: "the number is larger than most currents or voltages, and like that of a model", example: "We saw 7805 V there.",
			when: func(t *trial) bool {
				return t.isWhole() && (t.written == "A" && t.number.Value > 400 || t.written == "V" && t.number.Value > 1500)
			},
		},
		{
			name: "part-with-letter", weight: -7, reason: "four odd digits with a capital, or three with two, are the number of a part", example: "The power socket for 6502A is there.",
			when: func(t *trial) bool {
				value := t.number.Value
				isPartNumber := len(t.written) == 1 && value > 1000 || len(t.written) == 2 && value > 100 && !isPowerOfTwo(value) && math.Mod(value, 5) != 0
				return t.isAttached() && chars.IsAllCaps(t.written) && t.isWhole() && isPartNumber && !t.isRound() && !t.isKelvin()
			},
		},
		{
			name: "billions", weight: -4, reason: "B after a number that is no power of two usually means billions", example: "The file of 7B sits there.",
			when: func(t *trial) bool { return t.written == "B" && t.isAttached() && !isPowerOfTwo(t.number.Value) },
		},
		{
			name: "heap-size", weight: -6, reason: "a power of two before m or g is usually a size of memory", example: "We saw about 512m there.",
			when: func(t *trial) bool {
				return (t.written == "m" || t.written == "g") && t.isAttached() && t.number.Value >= 128 && isPowerOfTwo(t.number.Value) && !t.isTopicIn(t.words().direct)
			},
		},
		{
			name: "negative-volume", weight: -6, reason: "a volume is not negative, though a long integer may be", example: "It returns -1L then.",
			when: func(t *trial) bool { return t.measures(unit.Volume) && t.number.Value < 0 },
		},
		{
			name: "too-many-cups", weight: -6, reason: "nobody measures out that many cups or spoons", example: "Stir the flour 180 C then.",
			when: func(t *trial) bool {
				return t.measures(unit.Volume) && t.reading.Topic == cue.Of(cue.Cooking) && t.number.Value > 12
			},
		},
		{
			name: "lamp-colour", weight: +3, reason: "it is a usual colour temperature of a lamp", example: "The white one that we like, 3000K today.",
			when: func(t *trial) bool {
				value := t.number.Value
				return t.written == "K" && t.reading.Form == 0 && t.isWhole() && value >= 1700 && value <= 7000 && math.Mod(value, 100) == 0
			},
		},
		{
			name: "romance-angle", weight: +7, reason: "the clause names an angle, so º marks no ordinal", example: "Isto é um ângulo de 120º.",
			when: func(t *trial) bool { return t.written == "º" && t.reading.Rivals.IsEmpty() && t.namesRomanceAngle() },
		},
		{
			name: "cross-section", weight: +6, reason: "the clause speaks of a cross section, which is what barns measure", example: "The cross section is 585 barns there.",
			when: func(t *trial) bool {
				if t.reading.Unit.Name() != "barn" {
					return false
				}
				before, after := t.clause()
				return mentionsAny(before+after, "cross section", "cross-section")
			},
		},
		{
			name: "named-kelvins", weight: +5, reason: "the clause says that it is a temperature, so K is no thousand", example: "The sample was cooled to 4.2K in helium.",
			when: func(t *trial) bool { return t.isKelvin() && t.isNamedTemperature() },
		},
		{
			name: "standard-kelvins", weight: +5, reason: "it is a temperature that laboratories work at", example: "Spectra were taken at 77K there.",
			when: func(t *trial) bool {
				number := t.Text(t.number.Span)
				return t.isKelvin() && (chars.HasField("273.15 293.15 298.15", number) || t.previousWord() == "at" && chars.HasField("4.2 77 273 293 295 298 310", number))
			},
		},
		{
			name: "unusual-minutes", weight: -3, reason: "minutes are seldom given as a decimal, or past three hours", example: "Turn left after 500m there.",
			when: func(t *trial) bool {
				return t.written == "m" && t.measures(unit.Time) && (t.number.Value > 180 || !t.isWhole())
			},
		},
	},
}

var gramSizes = table{
	subject:   "sizes before g",
	only:      func(t *trial) bool { return t.isInProse() && t.isWeakSymbol() && t.written == "g" },
	strongest: true,
	rows: []row{
		{
			name: "centrifuge", weight: -8, reason: `"at" and hundreds of g give the pull of a centrifuge`, example: "Pellet it at 500g then.",
			when: func(t *trial) bool { return t.number.Value >= 200 && strings.HasSuffix(t.Before(), " at ") },
		},
		{
			name: "network-generation", weight: -2, reason: "2g to 9g often name a generation of networks", example: "We saw the mass of a 4g part.",
			when: func(t *trial) bool {
				return t.isAttached() && t.isWhole() && t.number.Value >= 2 && t.number.Value <= 9
			},
		},
		{
			name: "usual-mass", weight: +1, reason: "the number is too large for the other meanings of g", example: "We saw 250 g there.",
			when: func(t *trial) bool { return t.number.Value > 12 },
		},
	},
}

func (t *trial) namesRomanceAngle() bool {
	before, _ := t.clause()
	return mentionsAny(before, "ángulo", "ângulo", "angolo", "inclina", "latitud", "longitud")
}

func (t *trial) isKelvin() bool { return t.written == "K" && t.reading.Form == 0 }

// isNamedTemperature is false before a noun, as in "4K context".
func (t *trial) isNamedTemperature() bool {
	before, _ := t.clause()
	isNamed := mentionsAny(before, "temperature", "cool", "heated", "warmed", "annealed", "lamp", "fluorescent", "illuminant")
	next := t.nextWord()
	return isNamed && (next == "" || chars.HasField("in at for and or to with on by before under during is was", next))
}

func mentionsAny(text string, stems ...string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc(stems, func(stem string) bool { return strings.Contains(text, stem) })
}

func isPowerOfTwo(value float64) bool {
	fraction, _ := math.Frexp(value)
	return fraction == 0.5
}

// isPlausibleTemperature rules out "2 C flour" and model numbers.
func isPlausibleTemperature(value float64, scale unit.Unit) bool {
	if scale.Root() == "°F" {
		return value >= 20 && value <= 900 || value <= 0 && value > -460
	}
	return value >= 4 && value <= 1500 || value <= 0 && value > -274
}
