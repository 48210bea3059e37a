package lsp

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	protocol "github.com/sourcegraph/go-lsp"
)

// A cursor converts between byte offsets and the protocol's positions, which count UTF-16 units.
// It only moves forward, so any number of places cost one reading of the text.
type cursor struct {
	text   string
	offset int
	at     protocol.Position
}

// advance moves to an offset and returns its position.
func (c *cursor) advance(offset int) protocol.Position {
	if offset > 0 && strings.HasPrefix(c.text[offset-1:], "\r\n") {
		offset-- // no position lies inside a line end
	}
	passed := c.text[c.offset:offset]
	if last := strings.LastIndexAny(passed, "\r\n"); last >= 0 {
		c.at.Line += strings.Count(passed, "\n") + strings.Count(passed, "\r") - strings.Count(passed, "\r\n")
		c.at.Character, passed = 0, passed[last+1:]
	}
	for _, r := range passed {
		c.at.Character += utf16.RuneLen(r)
	}
	c.offset = offset
	return c.at
}

// span moves only to start, because the next span may begin before this one ends.
func (c *cursor) span(start, end int) protocol.Range {
	from := c.advance(start)
	ahead := *c
	return protocol.Range{Start: from, End: ahead.advance(end)}
}

// seek moves to a position and returns its offset. One past the end of its line or
// of the text stands for that end, and one inside a surrogate pair for the pair's start.
func (c *cursor) seek(to protocol.Position) int {
	for c.at.Line < to.Line {
		line, next := cutLine(c.text, c.offset)
		if next == c.offset+len(line) {
			c.advance(next)
			return next
		}
		c.offset, c.at = next, protocol.Position{Line: c.at.Line + 1}
	}
	for c.at.Line == to.Line && c.offset < len(c.text) {
		r, size := utf8.DecodeRuneInString(c.text[c.offset:])
		if r == '\n' || r == '\r' || c.at.Character+utf16.RuneLen(r) > to.Character {
			break
		}
		c.offset, c.at.Character = c.offset+size, c.at.Character+utf16.RuneLen(r)
	}
	return c.offset
}

// cutLine returns the text from start up to a line end, and the offset after that line end.
func cutLine(text string, start int) (line string, next int) {
	// IndexByte is far quicker than IndexAny. The window keeps it linear when every line ends in CR.
	const window = 512
	for at := start; at < len(text); at += window {
		part := text[at:min(at+window, len(text))]
		end := strings.IndexByte(part, '\n')
		if end >= 0 {
			part = part[:end]
		}
		if cr := strings.IndexByte(part, '\r'); cr >= 0 {
			end = cr
		}
		if end < 0 {
			continue
		}
		if end += at; strings.HasPrefix(text[end:], "\r\n") {
			return text[start:end], end + 2
		}
		return text[start:end], end + 1
	}
	return text[start:], len(text)
}

func precedes(a, b protocol.Position) bool {
	return a.Line < b.Line || a.Line == b.Line && a.Character < b.Character
}

// ordered returns a range with its ends the right way round.
func ordered(r protocol.Range) protocol.Range {
	if precedes(r.End, r.Start) {
		return protocol.Range{Start: r.End, End: r.Start}
	}
	return r
}
