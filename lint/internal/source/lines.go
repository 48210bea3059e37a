// Package source deals with a document as a file: its encoding, its lines and positions in it.
package source

import (
	"sort"
	"strings"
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

// Line returns a line without its line end, and its offset.
func (l *Lines) Line(number int) (string, int) {
	start, end := int(l.starts[number-1]), len(l.text)
	if number < len(l.starts) {
		end = int(l.starts[number])
	}
	return strings.TrimRight(l.text[start:end], "\r\n"), start
}
