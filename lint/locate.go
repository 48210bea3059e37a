package lint

import (
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// A locator gives offsets their lines and columns. It counts from the last position that it knows,
// so it is quickest if they are near each other.
type locator struct {
	doc  *Document
	last Position
}

func (d *Document) locator() *locator { return &locator{doc: d} }

func (l *locator) at(offset int) Position {
	from, text := l.last, l.doc.text
	if number := l.doc.lines().Number(offset); number != from.Line {
		_, start := l.doc.Line(number)
		from = Position{number, 1, min(start, offset)}
	}
	column := from.Column + utf8.RuneCountInString(text[from.Offset:max(offset, from.Offset)]) - utf8.RuneCountInString(text[min(offset, from.Offset):from.Offset])
	l.last = Position{from.Line, column, offset}
	return l.last
}

func (l *locator) edits(edits []syntax.Edit) []Edit {
	located := make([]Edit, len(edits))
	for i, e := range edits {
		located[i] = Edit{l.at(e.Start), l.at(e.End), e.Text, e.Upright, e.Italic}
	}
	return located
}

func byOffset(edits []Edit) []syntax.Edit {
	plain := make([]syntax.Edit, len(edits))
	for i, e := range edits {
		plain[i] = syntax.Edit{Range: prose.Range{Start: e.Start.Offset, End: e.End.Offset}, Text: e.Text, Upright: e.Upright, Italic: e.Italic}
	}
	return plain
}
