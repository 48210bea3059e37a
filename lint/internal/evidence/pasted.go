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

// A program's words have no shape that they all share. So where they may have been pasted, the text must show that a person wrote it.

var pastedText = table{
	subject: "paragraphs in which a program's words may have been pasted",
	only:    (*trial).mayBePasted,
	rows: []row{
		{
			name: "unfinished-line", reason: "its line is no part of a finished sentence, and no item of a list", example: "We ran it.\n\nIt has thought about it for 310ms",
			when: (*trial).isInUnfinishedLine,
		},
		{
			name: "terse-report", reason: "a few words give a time or a size, as a program's message does", example: "We ran it.\n\nDone in 310ms.",
			when: func(t *trial) bool {
				const fewestWords = 4
				before, after := t.sentence()
				isResult := t.isDecimal() || chars.EndsWithAny(strings.ToLower(before), " in ", "took ", " after ", ": ")
				return t.isOftenPrinted() && isResult && len(strings.Fields(before+after)) < fewestWords && !t.isInTypedItem() && t.standsByItself()
			},
		},
		{
			name: "terse-action", reason: "a short line has only a verb before the time or the size, as a program's message does", example: "We ran it.\n\nInitialized 500MB of the cache.",
			when: func(t *trial) bool {
				before, after := t.sentence()
				words := strings.Fields(before)
				return t.isOftenPrinted() && len(words) == 1 && strings.HasSuffix(words[0], "ed") && len(strings.Fields(after)) <= nearWords && !t.isInTypedItem() && t.standsByItself()
			},
		},
		{
			name: "bracketed-line", reason: "its whole line is in square brackets, as a program's remark is", example: "We got it.\n\n[ A signature of 196kB was attached to it. ]",
			when: func(t *trial) bool {
				return strings.HasPrefix(strings.TrimSpace(t.lineHead()), "[") && strings.HasSuffix(strings.TrimSpace(t.lineTail()), "]")
			},
		},
		{
			name: "timer-reading", reason: "the time has more digits than a person would give", example: "We ran it.\n\nAll of the tests passed in 988.74ms.",
			when: func(t *trial) bool {
				const mostDigits = 3
				digits := strings.Trim(strings.ReplaceAll(t.Text(t.number.Span), ".", ""), "0")
				_, decimals, _ := strings.Cut(t.Text(t.number.Span), ".")
				return t.measures(unit.Time) && t.isSingle() && (len(digits) > mostDigits || len(decimals) >= mostDigits && len(digits) > 1)
			},
		},
		{
			name: "block-quotation", reason: "it is a time or a size in a block quotation, which may be a program's message",
			example: "We ran it.\n\n> The request to the server timed out after 5000ms.",
			when:    func(t *trial) bool { return t.Block.Footing == prose.Quoted && t.isOftenPrinted() },
		},
	},
}

var riddledFiles = table{
	subject: "files full of output and source",
	only:    (*trial).mayBePasted,
	rows: []row{
		{
			name: "table-of-timings", weight: ruledOut, reason: "it is a time or a rate of data outside sentences and items, or in a passage that is not prose, in a file with little prose",
			example: "Mark roots      3657 us\nFinish queues     657 us\nWeak references   2251 us\nUpdate regions     91 ms",
			when: func(t *trial) bool {
				isTiming := t.measures(unit.Time) || t.isRate() && t.isOftenPrinted() && t.isDecimal()
				return t.fileShape != nil && isTiming && (!t.showsAuthor() || t.passage != nil)
			},
		},
		{
			name: "letter-in-listing", weight: ruledOut, reason: "it is a doubtful letter in columns, in a file with little prose",
			example: "r 226      Store it\nr 22C      Store it\nr 230      Load it\nr 234      Load it",
			when: func(t *trial) bool {
				return t.fileShape != nil && t.passage != nil && t.isDoubtfulLetter() && t.written != "A"
			},
		},
		{
			name: "line-of-settings", weight: ruledOut, reason: "its line is no sentence, has no capital, and has a program's name for something",
			example: "We set it up.\n\ntable type ip expire 3600s store bytes_out_rate",
			when: func(t *trial) bool {
				if !t.isSpelledLikeSetting() || t.showsAuthor() {
					return false
				}
				line := t.lineHead() + " " + t.lineTail()
				return chars.IsASCII(line) && line == strings.ToLower(line) && slices.ContainsFunc(strings.Fields(line), hasInnerUnderscore)
			},
		},
		{
			name: "rest-of-output", weight: ruledOut, reason: "its line is no sentence and no item, and its paragraph holds a program's output",
			example: "12:30:01 started\nWe are now going to wait for the server.\nWe go on and wait some more.\nWe are still waiting for it.\nTotal disk space 1.7TB",
			when:    func(t *trial) bool { return t.passage.IsBesideOutput() && t.isInUnfinishedLine() },
		},
		{
			name: "among-machine-text", weight: ruledOut, reason: "its line is no sentence and no item, in a file that is full of output or source",
			example: "12:30:01 a\n12:30:02 b\n12:30:03 c\n12:30:04 d\n12:30:05 e\n\nTotal disk space 1.7TB",
			when:    func(t *trial) bool { return t.isInUnfinishedLine() && t.isRiddled() },
		},
	},
}

// mayBePasted is false in a document of one short line, which someone has chosen to check.
func (t *trial) mayBePasted() bool {
	return t.Block.Footing != prose.Marked && t.Block.Kind == prose.Paragraph && !t.InMath() && (t.hasSeveralLines || t.isLong())
}

func (t *trial) isInUnfinishedLine() bool {
	isTangible := t.isTopicIn(cue.Of(cue.Length, cue.Mass, cue.Volume, cue.Molarity)) // few programs print these
	return !isTangible && !t.showsAuthor()
}

// showsAuthor reports whether the line has a sign that a person wrote it.
func (t *trial) showsAuthor() bool { return t.isInFinishedSentence() || t.isInTypedItem() }

// isOftenPrinted is true of times, sizes and rates of data.
func (t *trial) isOftenPrinted() bool {
	return t.measures(unit.Time) || lexicon.IsData(t.reading.Dimension)
}

// standsByItself reports whether the candidate's sentence is all of its line.
func (t *trial) standsByItself() bool {
	before, after := t.sentence()
	return len(t.lineHead()) <= len(before) && len(t.lineTail()) <= len(after)+len(". ")
}

// lineHead returns what stands before the candidate on its line, as far as a sentence could reach and a little more.
func (q *Quantity) lineHead() string {
	before := q.Block.Text[max(0, q.Start()-2*sentenceReach):q.Start()]
	return before[strings.LastIndexAny(before, lineEnds)+1:]
}

func (q *Quantity) lineTail() string {
	after := q.After()
	after = after[:min(len(after), 2*sentenceReach)]
	if end := strings.IndexAny(after, lineEnds); end >= 0 {
		return after[:end]
	}
	return after
}

const lineEnds = "\n" + string(prose.Break)

// isInTypedItem recognises the item of a list that no markup makes one.
func (t *trial) isInTypedItem() bool {
	mark := firstField(t.lineHead())
	isNumber := mark != "" && chars.DigitsEnd(mark, 0) == len(mark)-1 && chars.EndsWithAny(mark, ".", ")")
	return isNumber || chars.HasField("- * • ·", mark)
}

// isInFinishedSentence follows the text to a stop. It passes the end of a line only if that looks wrapped.
func (t *trial) isInFinishedSentence() bool {
	const (
		shortestWrapped = 40
		reach           = 3 * sentenceReach
	)
	after, lineLength := t.After(), len(t.lineHead())+t.Unit.End-t.Start()
	for at, r := range after[:min(len(after), reach)] {
		switch next := chars.ByteAt(after, at+1); {
		case strings.ContainsRune("。！？：", r), strings.ContainsRune(".!?", r) && !chars.IsAlphanumeric(rune(next)), r == ':' && next < ' ':
			return true
		case r == '\n' && lineLength < shortestWrapped && !chars.IsLower(next):
			return false
		case r == '\n':
			lineLength = 0
		default:
			lineLength++
		}
	}
	return false
}
