package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

var namesAndLabels = table{
	subject:   "labels and the names of products",
	only:      (*trial).mayBeLabel,
	strongest: true,
	rows: []row{
		{
			name: "label", weight: -9, reason: `a word such as "Figure" or "room" leads up to it, or heads its column`, example: "Go to room 12V now.",
			when: func(t *trial) bool {
				// A 3 phase 16A socket has a current; Phase 3A has none.
				isCapital := chars.IsTitleCase(t.previousWord())
				isNumbered := t.isWhole() && (t.number.Value < 10 && (isCapital || t.words().previous.Has(cue.Label)) || isCapital && t.Block.Kind == prose.Heading)
				isInColumn := t.fillsCell() && t.isJoinedToSmallNumber() && t.written != "V" && cue.OfWord(t.Block.Column).Has(cue.Label)
				return isInColumn || t.words().leading.Has(cue.Label) && (isNumbered || !t.isTopicIn(t.words().leading))
			},
		},
		{
			name: "inside-name", weight: -5, reason: "it stands between two capitalised words, as in the name of a product", example: "Weigh the big Oracle 20g RAC there.",
			when: func(t *trial) bool {
				precedesCapital := t.isAttached() && chars.IsUpper(t.byteAt(t.Unit.End+1))
				return precedesCapital && t.reading.Unit.Root() != "V" && t.continuesName() && !t.followsAcronym()
			},
		},
		{
			name: "after-name", weight: -4, reason: "it follows a name or a model", example: "We run Oracle 10g there.",
			when: func(t *trial) bool { return t.continuesName() && !t.followsAcronym() },
		},
		{
			name: "after-acronym", weight: -1, reason: "it follows an acronym, which is more often a part than a make", example: "We run XYZ 10g there.",
			when: func(t *trial) bool { return t.followsAcronym() && t.continuesName() },
		},
	},
}

var namesOfThings = table{
	subject: "quantities that are also names",
	only:    (*trial).isAttached,
	rows: []row{
		{
			name: "pin-name", reason: "it may be the name of a pin", example: "Wire the 5V pin.",
			when: (*trial).namesPin,
		},
		{
			name: "setting-choice", reason: "in capitals and near talk of settings, it may be one of a setting's choices", example: "It has 40MHZ as the default.",
			when: (*trial).isChoiceOfSetting,
		},
	},
}

// mayBeLabel reports whether the spelling is one that a label or a name could have.
func (t *trial) mayBeLabel() bool {
	return t.isInProse() && t.isSingle() && (t.isWeak() || t.reading.Is(lexicon.CapitalName))
}

// continuesName is false in German, which capitalises every noun, and where the next word is what the unit measures.
func (t *trial) continuesName() bool {
	return !t.German && !t.isTopicIn(t.words().next) && t.followsProperName()
}

func (t *trial) followsAcronym() bool {
	word := t.previousWord()
	return chars.IsAllCaps(word) && !hasDigit(word)
}

const pinWords = "pin pins pad header net"

func (t *trial) namesPin() bool {
	if t.Dimension() != unit.Voltage {
		return false
	}
	isIntroduced := chars.HasField("labeled labelled marked pad pin terminal", t.previousWord())
	next, end := chars.WordAfter(t.Block.Text, t.Unit.End)
	if chars.IsUpper(chars.ByteAt(next, 0)) && !chars.HasField(pinWords, strings.ToLower(next)) { // the 3.3V Arduino pin
		next, _ = chars.WordAfter(t.Block.Text, end)
	}
	return isIntroduced || t.isInWiring() || chars.HasField(pinWords, strings.ToLower(next))
}

// isInWiring recognises a usual voltage in a list with another net, beside an arrow, or alone in a cell whose headings say nothing of voltage.
func (t *trial) isInWiring() bool {
	if !t.isSupplyVoltage() {
		return false
	}
	isListed := slices.ContainsFunc([]string{"GND", "VCC"}, func(net string) bool {
		return chars.ContainsAny(t.leadIn(), net+", ", net+" and ", net+" or ") || chars.StartsWithAny(t.After(), ", "+net, " and "+net, " or "+net)
	})
	isMapped := strings.HasSuffix(t.leadIn(), " -> ") || strings.HasPrefix(t.After(), " -> ")
	return isListed || isMapped || t.fillsCell() && !t.isTopicIn(t.headingCues())
}

func (t *trial) isChoiceOfSetting() bool {
	return t.reading.Is(lexicon.Miscased) && t.words().near.Has(cue.Setting) && chars.IsAllCaps(t.written)
}

func (t *trial) mayBeName() bool {
	return t.namesPin() || t.followsProperName() || t.isChoiceOfSetting()
}
