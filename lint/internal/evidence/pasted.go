package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

// A program's words have no shape that they all share. So where they may have been pasted, the text must show that a person wrote it.

var pastedLines = table{
	only: func(c *candidate) bool { return c.mayBePasted() && !c.isTangible() && !c.showsAuthor() },
	rows: []row{
		{
			name: "beside-output", weight: ruledOut, reason: "its line is no sentence and no item, and its paragraph holds a program's output",
			example: "12:30:01 started\nWe are now going to wait for the server.\nWe go on and wait some more.\nWe are still waiting for it.\nTotal disk space 1.7TB",
			when:    func(c *candidate) bool { return c.passage.IsBesideOutput() },
		},
		{
			name: "among-output", weight: ruledOut, reason: "it is a time or a size outside any sentence, in a file with a program's output or long listings",
			example: "12:30:01 a\n12:30:02 b\n12:30:03 c\n12:30:04 d\n12:30:05 e\n\nTotal disk space 1.7TB",
			when: func(c *candidate) bool {
				const fewestMachineLines, fewestListed = 5, 20
				if !c.isTimeOrSize() || c.isPlainlyRight() {
					return false
				}
				machine, other := c.document.classifier.Lines()
				return machine >= fewestMachineLines || c.passage != nil && other >= fewestListed
			},
		},
	},
}

var pastedText = table{
	only: (*candidate).mayBePasted,
	rows: []row{
		{
			name: "unfinished-line", reason: "its line is no sentence, and may be a program's output",
			example: "We ran it.\n\nIt has thought about it for 310ms",
			when: func(c *candidate) bool {
				if c.isTangible() || c.showsAuthor() {
					return false
				}
				machine, _ := c.document.classifier.Lines()
				return c.isTimeOrSize() || machine > 1
			},
		},
		{
			name: "program-message", reason: "it may be a program's message",
			example: "We ran it.\n\nDone in 310ms.",
			when: func(c *candidate) bool {
				return c.isTimeOrSize() && (c.Block.Footing == prose.Quoted || c.isTerseReport() || c.hasTimerDigits())
			},
		},
	},
}

var copiedDocuments = table{
	only: func(c *candidate) bool { return !c.isDeclared() },
	rows: []row{
		{
			name: "generated-file", reason: "the file says that it is generated, so a fix would not last",
			example: "<!-- This file is generated. -->\n\nThe clock runs at 5kHz there.",
			when:    func(c *candidate) bool { return c.document.isGenerated() },
		},
		{
			name: "printed-work", reason: "the document is a copy of a printed work, with the abbreviations of its age",
			example: "[Illustration]\n\n[Illustration]\n\n[Footnote 1: See above.]\n\nIt was 212° F there.",
			when: func(c *candidate) bool {
				mayBeOfItsAge := c.reading.Form != 0 || c.right.mark == '.' && !c.isAttached()
				return mayBeOfItsAge && c.Block.Footing == prose.Loose && !c.isNamedIn(words.Clause) && c.document.dwellsOn(cue.PrintedWork)
			},
		},
	},
}

var generatedNotice = scan.Pattern(`DO NOT EDIT|(?i)do not edit (this|by hand|manually|directly)|<!--\s*(auto-?)?generated|` +
	`this (file|page|document|report) (is|was|has been) (auto-?|automatically )?generated|this is an? [\w -]{0,30}(generated|output) file`)

// hasGeneratedNotice reads the head of a file, where such a notice stands after a licence at most.
func hasGeneratedNotice(source string) bool {
	const headLines = 30
	read := 0
	for line := range strings.Lines(source) {
		if chars.ContainsAny(line, "enerated", "ENERATED", " edit", " EDIT", "utput file") && generatedNotice().MatchString(line[:min(len(line), longestLine)]) {
			return true
		} else if read++; read == headLines {
			break
		}
	}
	return false
}

func (c *candidate) mayBePasted() bool {
	return c.Block.Footing != prose.Marked && c.Block.Kind == prose.Paragraph && !c.InMath()
}

// isTangible is true of what few programs print.
func (c *candidate) isTangible() bool {
	return c.reading.Topic.Has(cue.Of(cue.Length, cue.Mass, cue.Volume, cue.Molarity)) && !c.isWeakSymbol()
}

// showsAuthor reports whether the line is part of a finished sentence, or an item of a list that no markup makes one.
func (c *candidate) showsAuthor() bool {
	mark, _, _ := strings.Cut(strings.TrimLeft(c.lineHead(), " \t"), " ")
	isNumbered := mark != "" && chars.DigitsEnd(mark, 0) == len(mark)-1 && chars.EndsWithAny(mark, ".", ")")
	letter, isLettered := strings.CutSuffix(strings.TrimPrefix(mark, "("), ")")
	return isNumbered || isLettered && len(letter) == 1 || chars.HasField("- * • ·", mark) || c.isInFinishedSentence()
}

// isInFinishedSentence follows the text to a stop. It passes the end of a line only if that looks wrapped.
func (c *candidate) isInFinishedSentence() bool {
	const shortestWrapped = 40
	after, lineLength := c.After(), len(c.lineHead())+c.Unit.End-c.Start()
	if after = after[:min(len(after), 2*longestLine+1)]; !chars.ContainsAny(after, ".", "!", "?", ":", "。", "！", "？", "：") {
		return false
	}
	for at, r := range after[:min(len(after), 2*longestLine)] {
		switch lineLength++; r {
		case '。', '！', '？', '：':
			return true
		case '.', '!', '?', ':':
			if next := chars.ByteAt(after, at+1); next < ' ' || r != ':' && !chars.IsAlphanumeric(rune(next)) {
				return true
			}
		case '\n':
			if lineLength <= shortestWrapped && !chars.IsLower(chars.ByteAt(after, at+1)) {
				return false
			}
			lineLength = 0
		}
	}
	return false
}

// isTerseReport recognises "Done in 310ms.", "Initialized 500MB of the cache." and "Waiting 100ms... ".
func (c *candidate) isTerseReport() bool {
	return len(c.lineHead()) < chars.LongestWord && len(c.lineTail()) < len(" of the page cache in all.") && terseLead().MatchString(c.lineHead()) || strings.HasPrefix(c.After(), "... ")
}

var terseLead = scan.Pattern(`^\s*(\pL+ed|\pL+( \pL+)? (in|took|after)|Took|Elapsed:) $`)

// hasTimerDigits reports whether a time has more digits than a person would give.
func (c *candidate) hasTimerDigits() bool {
	const mostDigits = 3
	return c.measures(unit.Time) && c.isSingle() && c.isDecimal() && len(strings.Trim(strings.ReplaceAll(c.digits(), ".", ""), "0")) > mostDigits
}

// longestLine bounds the work on one line, which may be all of a file.
const longestLine = 320

const lineEnds = "\n" + string(prose.Break)

// lineHead returns what stands before the candidate on its line.
func (c *candidate) lineHead() string {
	if !c.knowsLine {
		before := c.Block.Text[max(0, c.Start()-longestLine):c.Start()]
		c.line, c.knowsLine = before[strings.LastIndexAny(before, lineEnds)+1:], true
	}
	return c.line
}

func (c *candidate) lineTail() string {
	after := c.After()
	after = after[:min(len(after), longestLine)]
	if end := strings.IndexAny(after, lineEnds); end >= 0 {
		return after[:end]
	}
	return after
}
