package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/prose"
)

// sentenceReach bounds how far a clause or a sentence is followed to each side, in bytes.
const sentenceReach = 160

// clause returns the text on each side of the candidate, up to the nearest comma or stop.
func (t *trial) clause() (before, after string) { return t.reachTo(endsClause) }

// sentence returns the text on each side of the candidate, up to the nearest stop.
func (t *trial) sentence() (before, after string) {
	if !t.knowsSentence {
		t.sentenceHead, t.sentenceTail = t.reachTo(endsSentence)
		t.knowsSentence = true
	}
	return t.sentenceHead, t.sentenceTail
}

func (t *trial) sentenceMentions(stems ...string) bool {
	before, after := t.sentence()
	return mentionsAny(before+after, stems...)
}

func (t *trial) clauseOrColumnMentions(stems ...string) bool {
	before, after := t.clause()
	return mentionsAny(before+after+t.Block.Column, stems...)
}

// paragraph returns the text on each side as far as a sentence could reach, whatever stops are on the way.
func (t *trial) paragraph() (before, after string) {
	return t.reachTo(func(string, int) bool { return false })
}

func (t *trial) reachTo(ends func(text string, at int) bool) (before, after string) {
	text, start, end := t.Block.Text, t.Start(), t.Unit.End
	for limit := max(0, start-sentenceReach); start > limit && !ends(text, start-1); {
		start--
	}
	for limit := min(len(text), end+sentenceReach); end < limit && !ends(text, end); {
		end++
	}
	return text[start:t.Start()], text[t.Unit.End:end]
}

func endsSentence(text string, at int) bool {
	switch text[at] {
	case '.':
		return chars.ByteAt(text, at+1) <= ' ' && !chars.IsDigit(chars.ByteAt(text, at+2)) // not "approx. 5"
	case '!', '?', prose.Break:
		return true
	case '\n':
		return chars.HasField("- * •", firstField(text[at+1:min(len(text), at+12)]))
	}
	return strings.HasPrefix(text[at:], "。")
}

// endsClause lets a list of numbers run on: "lengths of 5m, 10m and 20m".
func endsClause(text string, at int) bool {
	if text[at] == ',' {
		previous, _ := chars.WordBefore(text, at)
		return chars.ByteAt(text, at+1) <= ' ' && (!chars.IsDigit(chars.ByteAt(text, at+2)) || !hasDigit(previous))
	}
	return text[at] == ';' || endsSentence(text, at) || text[at] == 0xEF && (strings.HasPrefix(text[at:], "，") || strings.HasPrefix(text[at:], "；"))
}

// clauseCues returns what the nearest words of the clause say, but for the loose ones, and the headings of its cell.
func (t *trial) clauseCues() cue.Set {
	before, after := t.clause()
	return t.strictCues(before, after, nearWords+1)
}

// strictSentenceCues is like clauseCues, for the whole sentence.
func (t *trial) strictSentenceCues() cue.Set {
	before, after := t.sentence()
	return t.strictCues(before, after, wideWords)
}

func (t *trial) strictCues(before, after string, reach int) cue.Set {
	c := context{reach: reach, strict: true}
	c.gather(before, true)
	c.gather(after, false)
	return c.wide.Union(t.headingCues())
}

func (t *trial) sentenceCues() cue.Set { return cuesAround(t.sentence()) }

// paragraphCues also reads the headings of its cell.
func (t *trial) paragraphCues() cue.Set {
	return cuesAround(t.paragraph()).Union(t.headingCues())
}

func (t *trial) headingCues() cue.Set { return cuesIn(t.Block.Column).Union(cuesIn(t.Block.Row)) }

func cuesAround(before, after string) cue.Set {
	c := context{reach: wideWords}
	c.gather(before, true)
	c.gather(after, false)
	return c.wide
}

func firstField(text string) string {
	for field := range strings.FieldsSeq(text) {
		return field
	}
	return ""
}

func lastField(text string) string { return strings.Join(lastFields(text, 1), "") }

// lastFields returns at most n of the pieces between spaces that the text ends in.
func lastFields(text string, n int) []string {
	fields := strings.Fields(text)
	return fields[max(0, len(fields)-n):]
}

func trimSpaces(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return chars.IsSpace(r) || r == '\n' })
}
