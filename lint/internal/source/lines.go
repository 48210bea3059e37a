// Package source deals with a document as a file: its encoding, its lines and positions in it.
package source

import (
	"sort"
	"strings"
	"unicode/utf8"
)

// Lines finds lines and columns in a text. A line ends in LF, CRLF or CR,
// and a byte-order mark takes no column.
type Lines struct {
	text   string
	starts []int32
}

// NewLines indexes the text.
func NewLines(text string) *Lines {
	starts := make([]int32, 1, strings.Count(text, "\n")+1)
	starts[0] = int32(len(text) - len(strings.TrimPrefix(text, "\uFEFF")))
	hasCR := strings.IndexByte(text, '\r') >= 0
	for at := 0; ; {
		var i int
		if hasCR {
			i = strings.IndexAny(text[at:], "\r\n")
		} else {
			i = strings.IndexByte(text[at:], '\n') // far quicker
		}
		if i < 0 {
			return &Lines{text, starts}
		}
		if at += i + 1; text[at-1] == '\r' && at < len(text) && text[at] == '\n' {
			at++
		}
		starts = append(starts, int32(at))
	}
}

// Count returns the number of lines. Text that ends in a line end has an empty last line.
func (l *Lines) Count() int { return len(l.starts) }

// Number returns the line, counted from 1, that holds the offset.
func (l *Lines) Number(offset int) int {
	return max(1, sort.Search(len(l.starts), func(i int) bool { return int(l.starts[i]) > offset }))
}

func (l *Lines) holds(number, offset int) bool {
	return number > 0 && offset >= int(l.starts[number-1]) && (number == len(l.starts) || offset < int(l.starts[number]))
}

// Line returns a line without its line end, and its offset.
func (l *Lines) Line(number int) (string, int) {
	start, end := int(l.starts[number-1]), len(l.text)
	if number < len(l.starts) {
		end = int(l.starts[number])
	}
	return strings.TrimRight(l.text[start:end], "\r\n"), start
}

// A Cursor counts columns from the last place it was asked for, so that
// many positions on one long line cost no more than reading it.
type Cursor struct {
	lines                *Lines
	offset, line, column int
}

// Cursor returns a new cursor.
func (l *Lines) Cursor() *Cursor { return &Cursor{lines: l} }

// Locate returns the line and the column in code points, both from 1.
func (c *Cursor) Locate(offset int) (line, column int) {
	if !c.lines.holds(c.line, offset) {
		c.line = c.lines.Number(offset)
		c.offset, c.column = min(offset, int(c.lines.starts[c.line-1])), 1
	}
	if offset >= c.offset {
		c.column += utf8.RuneCountInString(c.lines.text[c.offset:offset])
	} else {
		c.column -= utf8.RuneCountInString(c.lines.text[offset:c.offset])
	}
	c.offset = offset
	return c.line, c.column
}
