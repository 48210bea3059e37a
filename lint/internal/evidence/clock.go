package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/unit"
)

var clockVetoes = table{
	subject: "times in several units, and lists of times",
	rows: []row{
		{
			name: "clock-notation", reason: "hours, minutes and seconds in a row, or with stops between, are the notation of astronomy or of a timer",
			example: "The time of noon is 18h 51m 48s there.",
			when: func(t *trial) bool {
				parts := t.otherPartsOfDuration()
				return len(parts) > 1 || len(parts) == 1 && t.right.mark == '.' && strings.Contains(parts[0], ".")
			},
		},
		{
			name: "barred-intervals", reason: "bars part it from other times, as in a list of the intervals that a program accepts",
			example: "Supported intervals: 1m | 5m | 1h",
			when:    (*trial).isAmongBarredIntervals,
		},
		{
			name: "timer-notation", reason: "a colon joins it to another part of a time, as a timer writes it", example: "The time is 32m:59s there.",
			when: func(t *trial) bool {
				before, followsColon := strings.CutSuffix(t.tokenHead(), ":")
				after, precedesColon := strings.CutPrefix(t.tokenTail(), ":")
				after, _, _ = strings.Cut(after, ":")
				isOtherPart := func(part string) bool { return isTimePart(part) && symbolOfPart(part) != t.written }
				return t.mayBeItem() && (followsColon && isOtherPart(before[strings.LastIndexAny(before, ":|(")+1:]) || precedesColon && isOtherPart(after))
			},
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
	if t.left.mark == ' ' {
		for _, field := range slices.Backward(strings.Fields(t.leadIn())) {
			if !isTimePart(field) || strings.HasSuffix(field, ",") {
				break
			}
			parts = append(parts, field)
		}
	}
	after := t.After()
	for field := range strings.FieldsSeq(strings.TrimLeft(after[:min(len(after), chars.LongestWord)], ".")) {
		if !isTimePart(field) {
			break
		}
		if parts = append(parts, field); strings.HasSuffix(field, ",") {
			break
		}
	}
	return slices.DeleteFunc(parts, func(part string) bool { return symbolOfPart(part) == t.written }) // 5m 10m 15m is a list
}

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
