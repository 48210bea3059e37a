package lint

import "github.com/silint/silint/lint/internal/source"

// ErrBinary is what [Decode] returns for a file that is not text.
var ErrBinary = source.ErrBinary

// Decode makes a document of a file's bytes. A byte-order mark decides the encoding. Without one it is
// the encoding named, such as "shift_jis"; if the name is empty, it is UTF-8 or else a guess. See [Document.Notice].
func Decode(name string, data []byte, encoding string) (*Document, error) {
	text, found, err := source.Decode(data, encoding)
	if err != nil {
		return nil, err
	}
	doc := NewDocument(name, text)
	doc.encoding = found
	return doc, nil
}

// Notice returns what the user should be told if the document's encoding was a guess, and otherwise "".
func (d *Document) Notice() string { return d.encoding.Notice() }

// CanHold returns an error unless the document's encoding has every character of the text.
func (d *Document) CanHold(text string) error { return d.encoding.CanHold(text) }

// Bytes returns the document as a file, in the encoding that it was read in. It fails if that encoding
// is in doubt or cannot hold the text, so that no byte outside an edit ever changes.
func (d *Document) Bytes() ([]byte, error) { return d.encoding.Encode(d.text) }
