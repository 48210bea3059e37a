package rst

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/silint/silint/lint/internal/format/lightmarkup"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// A line is the text of a line of the source or of a cell, without the space around it.
type line struct {
	prose.Range
	indent int
}

func (l line) blank() bool { return l.Empty() }

func splitLines(source string) []line {
	lines := make([]line, 0, strings.Count(source, "\n")+1)
	lineAt := scan.LineAt
	if slices.ContainsFunc(strings.Split(otherLineEnds, ""), func(end string) bool { return strings.Contains(source, end) }) {
		lineAt = anyLineAt
	}
	for at := scan.AfterByteOrderMark(source); at < len(source); {
		text, next := lineAt(source, at)
		text = strings.TrimRightFunc(text, unicode.IsSpace)
		lines = append(lines, newLine(source, prose.Range{Start: at, End: at + len(text)}, 0))
		at = next
	}
	return lines
}

// otherLineEnds are those that docutils knows besides CR and LF.
const otherLineEnds = "\x1c\x1d\x1e\u0085\u2028\u2029"

// anyLineAt is scan.LineAt for every kind of line end.
func anyLineAt(source string, start int) (text string, next int) {
	length := strings.IndexAny(source[start:], "\n"+otherLineEnds)
	if length < 0 {
		return source[start:], len(source)
	}
	_, size := utf8.DecodeRuneInString(source[start+length:])
	return source[start : start+length], start + length + size
}

// asSpaces reads a form feed and a vertical tab as docutils does. It moves no byte.
var asSpaces = strings.NewReplacer("\f", " ", "\v", " ")

// newLine makes a line of the source that starts in a column.
func newLine(source string, whole prose.Range, column int) line {
	text := lightmarkup.Trim(source, whole)
	return line{text, advance(column, source[whole.Start:text.Start])}
}

// advance returns the column that some text leads to.
func advance(column int, text string) int {
	for _, r := range text {
		column = advanceBy(column, r)
	}
	return column
}

func advanceBy(column int, r rune) int {
	const tabStop = 8
	switch {
	case r == '\t':
		return column + tabStop - column%tabStop
	case r <= unicode.MaxLatin1:
		return column + 1
	case unicode.Is(unicode.Mn, r):
		return column
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return column + 2
	}
	return column + 1
}

func (r *reader) text(l line) string { return r.Source[l.Start:l.End] }

// after returns what follows the marker that a line starts with.
func (r *reader) after(l line, marker int) line {
	return newLine(r.Source, prose.Range{Start: l.Start + marker, End: l.End}, advance(l.indent, r.text(l)[:marker]))
}

// countIndented counts the leading lines that are indented beyond a margin, and the blank ones between them.
func countIndented(lines []line, margin int) (count int) {
	for i, l := range lines {
		if l.blank() {
			continue
		}
		if l.indent <= margin {
			break
		}
		count = i + 1
	}
	return count
}

// hanging returns the first line and what is indented below it.
func hanging(lines []line) []line { return lines[:1+countIndented(lines[1:], lines[0].indent)] }

// countWhile counts the leading lines that have text and pass a test.
func countWhile(lines []line, test func(line) bool) int {
	for i, l := range lines {
		if l.blank() || !test(l) {
			return i
		}
	}
	return len(lines)
}

func countToBlank(lines []line) int { return countWhile(lines, func(line) bool { return true }) }

func skipBlank(lines []line) []line {
	for len(lines) > 0 && lines[0].blank() {
		lines = lines[1:]
	}
	return lines
}

// marginOf returns the least indent of the lines that have text, or -1 if none has.
func marginOf(lines []line) int {
	margin := -1
	for _, l := range lines {
		if !l.blank() && (margin < 0 || l.indent < margin) {
			margin = l.indent
		}
	}
	return margin
}

func rangesOf(lines []line) []prose.Range {
	ranges := make([]prose.Range, len(lines))
	for i, l := range lines {
		ranges[i] = l.Range
	}
	return ranges
}
