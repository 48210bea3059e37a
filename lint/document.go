package lint

import (
	"errors"
	"math"
	"sync"

	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/format"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/source"
)

// A Document is a file to check. The extension of its name gives its type.
// It does not change, and is safe for concurrent use.
type Document struct {
	name, text string
	format     *syntax.Format
	encoding   source.Encoding
	location   syntax.Location
	lines      func() *source.Lines

	container syntax.Container // nil if the file is one text
	packed    []byte           // the file, if it is not text
	err       error            // why the container did not open

	original *Document     // as it was read; nil if this is it
	edits    []syntax.Edit // from the original's text to this one
}

// NewDocument makes a document of UTF-8 text.
func NewDocument(name, text string) *Document {
	d := &Document{name: name}
	if d.format, _ = format.Of(name); d.format.Open != nil {
		d.err = d.open([]byte(text), DefaultLimit)
	}
	if d.container == nil {
		d.setText(text)
	}
	return d
}

func (d *Document) setText(text string) {
	d.text, d.lines = text, sync.OnceValue(func() *source.Lines { return source.NewLines(text) })
}

func (d *Document) open(data []byte, limit int64) error {
	container, err := d.format.Open(data, limit)
	if err != nil {
		return err
	}
	if d.container = container; d.format.Packed {
		d.packed = data
	}
	d.setText(container.Text())
	return nil
}

// parts returns the texts of the file, each with a Syntax that has yet to read it.
func (d *Document) parts() []syntax.Part {
	if d.container != nil {
		return d.container.Parts()
	}
	return []syntax.Part{{Source: d.text, Syntax: d.format.New(d.text), Place: func(offset int) int { return offset }}}
}

// edited returns the same file after some edits of its text. A container is saved from the original and opened again.
func (d *Document) edited(edits []syntax.Edit, author string) (*Document, error) {
	next := &Document{name: d.name, format: d.format, encoding: d.encoding, location: d.location, original: d.asRead(), edits: fix.Compose(d.edits, d.text, edits)}
	text := syntax.Apply(d.text, edits...)
	if d.container == nil {
		next.setText(text)
		return next, nil
	}
	data, err := next.original.signedBy(author).Save(next.edits)
	if err == nil {
		err = next.open(data, math.MaxInt64) // the original was within the limit
	}
	if err == nil && next.text != text {
		err = errors.New("internal error, please report it with this document: once saved, it does not read as the fixes intended")
	}
	return next, err
}

// signedBy returns the container, which writes its tracked changes and comments under a name if it has such things.
func (d *Document) signedBy(author string) syntax.Container {
	if signer, ok := d.container.(syntax.Signer); ok {
		return signer.SignedBy(author)
	}
	return d.container
}

func (d *Document) asRead() *Document {
	if d.original != nil {
		return d.original
	}
	return d
}

// Edits returns the net edits that lead from the document as it was read to this one, whatever rounds
// of fixing lie between. Their positions are in the text as it was read.
func (d *Document) Edits() []Edit { return d.asRead().locator().edits(d.edits) }

// Name returns the name that the document was given.
func (d *Document) Name() string { return d.name }

// Text returns the text, which the offsets of positions index.
func (d *Document) Text() string { return d.text }

// Line returns a line without its line end, and the offset at which it starts. The first line is 1.
func (d *Document) Line(number int) (text string, offset int) { return d.lines().Line(number) }
