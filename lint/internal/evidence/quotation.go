package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/prose"
)

var quotationMarks = [...][2]string{{"“", "”"}, {"„", "“"}, {"„", "”"}, {"«", "»"}, {"‘", "’"}, {"「", "」"}, {"『", "』"}}

func (t *trial) isInQuotation() bool {
	const reach = 2000 // bytes to each side
	before, after := t.Before(), t.After()
	before, after = before[max(0, len(before)-reach):], after[:min(len(after), reach)]
	// A quotation of several paragraphs opens each of them, and closes only the last.
	isOpen := func(at int, closing string) bool {
		return strings.Contains(after, closing) || at == 0 && len(before) == t.Start()
	}
	for _, marks := range quotationMarks {
		if !strings.Contains(before, marks[0]) { // much quicker than the search backwards
			continue
		}
		if at := strings.LastIndex(before, marks[0]); !strings.Contains(before[at+len(marks[0]):], marks[1]) && isOpen(at, marks[1]) {
			return true
		}
	}
	if opensQuotation(before, '"') && isOpen(strings.LastIndexByte(before, '"'), `"`) {
		return true
	}
	// An apostrophe far off is more likely a word's.
	return opensQuotation(before[max(0, len(before)-sentenceReach):], '\'') && strings.Contains(after[:min(len(after), sentenceReach)], "'")
}

// isInQuotedLabel reports whether a word such as "message" or "labelled" stands right before the opening mark.
func (t *trial) isInQuotedLabel() bool {
	const introducers = "message error warning text label labeled labelled marked titled entitled named prints displays says meldung"
	before := t.shortlyBefore()
	mark := strings.LastIndexAny(before, `"“„«`)
	if mark < 0 {
		return false
	}
	word := strings.TrimRight(lastField(before[:mark]), ":,")
	return chars.HasField(introducers, strings.ToLower(word)) && t.isInQuotation()
}

func (t *trial) isInItalicQuotation() bool {
	const fewestWords = 4
	emphasis, found := t.Block.EmphasisAt(t.Start())
	if !found || t.InMath() || emphasis.Text.Start == 0 {
		return false
	}
	start := emphasis.Text.Start
	isTitle := chars.IsUpper(t.byteAt(start)) && chars.HasWord(t.Block.Text[max(0, start-chars.LongestWord):start]) // a caption has no words before it
	return (t.isOftenPrinted() || isTitle) && len(strings.Fields(t.Block.Text[start:min(emphasis.Text.End, start+sentenceReach)])) >= fewestWords
}

// opensQuotation reports whether the last straight mark in the text opens a quotation, and is no inch sign or apostrophe.
func opensQuotation(text string, mark byte) bool {
	i := strings.LastIndexByte(text, mark)
	previous, _ := chars.RuneBefore(text, i)
	return i >= 0 && chars.ByteAt(text, i+1) != ' ' && (previous <= ' ' && previous != prose.Opaque || strings.ContainsRune("([:=>/", previous) || chars.IsUnspaced(previous))
}
