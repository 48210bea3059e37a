package evidence

import (
	"slices"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/unit"
)

var clockVetoes = table{
	subject: "times in several units, and lists of times",
	rows: []row{
		{
			name: "clock-notation", reason: "hours, minutes and seconds in a row, or with stops or colons between, are the notation of astronomy or of a timer",
			example: "The time of noon is 18h 51m 48s there.",
			when: func(t *trial) bool {
				parts := t.otherPartsOfDuration()
				if len(parts) != 1 {
					return len(parts) > 1
				}
				return t.right.mark == '.' && strings.Contains(parts[0], ".") || t.left.joinsWord(':') || t.right.joinsWord(':')
			},
		},
		{
			name: "old-minutes", reason: `it follows a number of hours, or has a full stop after a word such as "for", so it is no length`, example: "It bent after 9 hrs. 15 m. in all, by 2 cm.",
			when: func(t *trial) bool {
				if t.written != "m" || !t.isSpaced() {
					return false
				}
				followsHours := chars.HasField("h hr hrs hour hours", strings.TrimSuffix(t.previousField(), "."))
				return followsHours || t.isWhole() && t.hasStopInSentence() && t.followsWordForDuration()
			},
		},
		{
			name: "barred-intervals", reason: "bars part it from other times, as in a list of the intervals that a program accepts",
			example: "Supported intervals: 1m | 5m | 1h",
			when:    (*trial).isAmongBarredIntervals,
		},
	},
}

var clockObjections = table{
	subject: "times in several units",
	rows: []row{
		{
			name: "part-of-duration", reason: "it is one part of a time in several units, and a fix would mend only that part",
			example: "The duration is 3h 30m there.",
			when:    (*trial).isPartOfDuration,
		},
	},
}

func (t *trial) isPartOfDuration() bool { return len(t.otherPartsOfDuration()) > 0 }

// otherPartsOfDuration returns the 18h and the 48s for the 51m of "18h 51m 48s".
func (t *trial) otherPartsOfDuration() (parts []string) {
	if !t.isAttached() || !t.isWhole() || !t.measures(unit.Time) && t.written != "m" {
		return nil
	}
	if t.left.isOneOf(" :") {
		lead := t.leadIn()
		for _, field := range slices.Backward(strings.FieldsFunc(lead[strings.LastIndexByte(lead, '(')+1:], partsTime)) {
			if !isTimePart(field) || strings.HasSuffix(field, ",") {
				break
			}
			parts = append(parts, field)
		}
	}
	after := t.After()
	for field := range strings.FieldsFuncSeq(strings.TrimLeft(after[:min(len(after), chars.LongestWord)], "."), partsTime) {
		if !isTimePart(field) {
			break
		}
		if parts = append(parts, field); strings.HasSuffix(field, ",") {
			break
		}
	}
	return slices.DeleteFunc(parts, func(part string) bool { return symbolOfPart(part) == t.written }) // 5m 10m 15m is a list
}

func partsTime(r rune) bool { return r == ':' || unicode.IsSpace(r) }

func isTimePart(field string) bool {
	return chars.IsDigit(chars.ByteAt(field, 0)) && chars.HasField("d h m min mins s sec secs", symbolOfPart(field))
}

func symbolOfPart(field string) string {
	return strings.TrimRight(field[chars.DigitsEnd(field, 0):], ".,)")
}

func (t *trial) isAmongBarredIntervals() bool {
	const bar, fewestOthers = " | ", 2
	isBarred := strings.HasSuffix(t.Before(), bar) || strings.HasPrefix(t.After(), bar)
	if !isBarred || !t.isAttached() || !isTimePart(t.Block.Text[t.Start():t.Unit.End]) || strings.HasPrefix(t.lineHead(), "|") { // a table's row
		return false
	}
	items := strings.Split(t.lineHead()+t.lineTail(), bar)
	return len(slices.DeleteFunc(items, func(item string) bool { return !isTimePart(item) })) >= fewestOthers
}
