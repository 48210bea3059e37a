package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A document uses a spelling in one sense. If that is a unit, then in a text of any length some sentence shows it.

// filler makes an example longer than longDocument.
var filler = strings.Repeat("So it goes on. ", 70) + "\n\n"

var unwitnessedInDocument = table{
	subject: "spellings that the document never treats as a unit",
	only: func(t *trial) bool {
		return t.isLong() && t.needsWitness() && !t.witnessed && !t.census.symbols[t.written].witnessed
	},
	rows: []row{
		{
			name: "letter-never-witnessed", weight: ruledOut, reason: "nowhere in the document does a sentence or a heading treat this letter as a unit",
			example: filler + "It took 40 ms.\n\nIt only rolls 2s there.",
			when:    func(t *trial) bool { return len(t.written) == 1 && !t.isReliableAlone() },
		},
		{
			name: "slip-never-witnessed", weight: ruledOut, reason: "the spelling is no common slip, and the document shows no sign of measuring such a thing",
			example: filler + "One stone has 270 Pf there.",
			when:    func(t *trial) bool { return len(t.written) > 1 && !t.census.rightlyMeasured[t.reading.Dimension] },
		},
	},
}

// needsWitness is true of a letter that is joined to its number or misspelt, and of a slip that may be a word.
func (t *trial) needsWitness() bool {
	if !t.isSingle() || t.isAlone() || t.InMath() || t.isDeclared() || t.BesideName || t.reading.Topic.IsEmpty() {
		return false
	}
	if len(t.written) == 1 {
		return t.isWeak() && (t.Gap == token.Attached || t.reading.Form != 0)
	}
	return t.reading.Is(lexicon.Miscased) && !t.isCommonSlip() || t.reading.Is(lexicon.Abbreviated) && t.isWeak() && t.reading.Guess
}

// isReliableAlone is true of the numbers with a letter that surveys found to be quantities with no word to say so.
func (t *trial) isReliableAlone() bool {
	isUsualFromTen := t.isWhole() && t.number.Value >= 10 && t.isUsualNumber()
	switch t.written {
	case "V", "K":
		return true
	case "C", "F":
		return t.isTopicIn(t.words().wide) || t.isCompared() || t.previousWord() == "at"
	case "v":
		return t.isUsualNumber()
	case "h", "d":
		return t.isUsualNumber() || t.isCompared()
	case "s":
		return t.isDecimal() || t.isCompared() || chars.HasField("5 10 15 20 25 30 40 45 60 90 120 180 300", t.Text(t.number.Span))
	case "A":
		return t.isDecimal() || t.isCompared()
	case "m":
		return isUsualFromTen || t.isCompared() || t.number.Value == 5 || t.isDecimal() && (t.census.rightlyMeasured[unit.Length] || strings.Contains(t.Text(t.number.Span), ","))
	case "W", "g":
		return isUsualFromTen && t.number.Value != 1000 || t.isCompared() || t.isDecimal() // 1000g is a genome project
	}
	return false
}
