package passage

import (
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/prose"
)

// A line is one of a block's.
type line struct {
	text             string // without its indentation and its bullet
	end              int    // in the block's text
	bullet, indented bool
	piece            bool // it follows an image or a tag, and starts no line of the source
	math             bool
	has              mark // the kinds of character in it
	shape            *Shape
	counted          wordCount // see countWords
}

func appendLines(lines []line, block string, styleIn func(start, end int) prose.Style) []line {
	for start := 0; start < len(block); {
		text := block[start:]
		if i := strings.IndexByte(text, '\n'); i >= 0 {
			text = text[:i]
		}
		if i := strings.IndexByte(text, prose.Break); i >= 0 {
			text = text[:i]
		}
		end := start + len(text)
		if l := newLine(text, end+1); l.text != "" {
			l.piece = start > 0 && block[start-1] == prose.Break
			l.math = styleIn(start, end)&prose.Math != 0
			lines = append(lines, l)
		}
		start = end + 1
	}
	return lines
}

func unstyled(_, _ int) prose.Style { return 0 }

// trimEnd takes off the spaces and the empty lines at the end of a block.
func trimEnd(block string) string {
	return strings.TrimRightFunc(block, func(r rune) bool { return r == prose.Break || unicode.IsSpace(r) })
}

// lastLine returns the text of the last line of a block, whose end is trimmed.
func lastLine(block string) string {
	start := max(strings.LastIndexByte(block, '\n'), strings.LastIndexByte(block, prose.Break)) + 1
	text, _ := withoutBullet(strings.TrimSpace(block[start:]))
	return text
}

func newLine(text string, end int) line {
	l := line{end: end, indented: strings.HasPrefix(text, " ") || strings.HasPrefix(text, "\t")}
	l.text, l.bullet = withoutBullet(strings.TrimSpace(text))
	if l.has = marksIn(l.text); strings.Contains(l.text, "   ") {
		l.has |= wideGap
	}
	return l
}

// withoutBullet takes off the mark of a list's item: -, *, o, 1. or a).
func withoutBullet(text string) (string, bool) {
	const longest = len("10.1.")
	for i := range min(len(text), longest+1) {
		if text[i] == ' ' || text[i] == '\t' {
			if !isBullet(text[:i]) {
				break
			}
			return strings.TrimLeft(text[i:], " \t"), true
		}
	}
	return text, false
}

func isBullet(field string) bool {
	switch field {
	case "-", "*", "+", "•", "·", "o", "–", "—":
		return true
	}
	last := field[len(field)-1]
	return (last == '.' || last == ')') && (len(field) == 2 || chars.IsDigit(field[0]) || field[0] == '(')
}

// isPlain is true of a sentence with nothing unusual in it, which is prose whatever shape it may resemble.
func (l *line) isPlain() bool {
	return l.has&^(digit|ordinary) == 0 && !l.indented && !chars.StartsWithAny(l.text, "sudo ", `echo "`, "//") && l.isSentence() && !isTimedReport(l)
}

// isSentence reports whether the line reads as running text, in any language.
func (l *line) isSentence() bool {
	n := l.countWords()
	return 2*n.words >= n.fields && (n.words >= 5 || n.words >= 2 && chars.EndsWithAny(l.text, ".", "!", "?", "。"))
}

// A wordCount has the stretches between spaces, and those of them that are made of letters.
type wordCount struct{ fields, words int }

// countWords reads the line's words when first asked. Most lines are never asked.
func (l *line) countWords() wordCount {
	if l.counted.fields == 0 {
		for at := 0; at < len(l.text); at++ {
			start, has := at, mark(0)
			for ; at < len(l.text) && l.text[at] != ' '; at++ {
				has |= marks[l.text[at]]
			}
			if at > start {
				l.counted.add(l.text[start:at], has)
			}
		}
	}
	return l.counted
}

func (n *wordCount) add(field string, has mark) {
	const bytesInWord = 6 // two Chinese characters
	n.fields++
	switch first, _ := chars.RuneAt(field, 0); {
	case chars.IsUnspaced(first):
		n.fields, n.words = n.fields+len(field)/bytesInWord, n.words+len(field)/bytesInWord
	case has&^(colon|semicolon|ordinary) == 0 && chars.IsWordLetter(first):
		n.words++
	}
}

func (l *line) class() Class {
	if l.shape == nil {
		return Prose
	}
	return l.shape.Class
}

// masked returns the start of the line with a 0 for each digit.
func (l *line) masked(length int) string {
	pattern := []byte(l.text[:min(len(l.text), length)])
	for i, c := range pattern {
		if chars.IsDigit(c) {
			pattern[i] = '0'
		}
	}
	return string(pattern)
}

func countFields(text string, holds func(string) bool) (n int) {
	for field := range strings.FieldsSeq(text) {
		if holds(field) {
			n++
		}
	}
	return n
}
