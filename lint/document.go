package lint

import (
	"sync"

	"github.com/silint/silint/lint/internal/source"
)

// A Document is a text to check. Its name says whether it is Markdown, MDX or plain text.
// It does not change, and is safe for concurrent use.
type Document struct {
	name, text string
	encoding   source.Encoding
	lines      func() *source.Lines
}

// NewDocument makes a document of UTF-8 text.
func NewDocument(name, text string) *Document {
	return &Document{name: name, text: text, lines: sync.OnceValue(func() *source.Lines { return source.NewLines(text) })}
}

// withText returns the same file with other contents.
func (d *Document) withText(text string) *Document {
	next := NewDocument(d.name, text)
	next.encoding = d.encoding
	return next
}

// Name returns the name that the document was given.
func (d *Document) Name() string { return d.name }

// Text returns the text, which the offsets of positions index.
func (d *Document) Text() string { return d.text }

// Line returns a line without its line end, and the offset at which it starts. The first line is 1.
func (d *Document) Line(number int) (text string, offset int) { return d.lines().Line(number) }
