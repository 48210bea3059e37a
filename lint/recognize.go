package lint

import (
	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/reading"
	"github.com/silint/silint/lint/quantity"
)

// recognize reads a document and returns its quantities.
func (l *Linter) recognize(doc *Document, r *reading.Reading) ([]*quantity.Quantity, error) {
	found, err := l.recognizer.Find(doc.text, l.readInto(r, doc))
	quantities := make([]*quantity.Quantity, len(found))
	for i, q := range found {
		quantities[i] = (*quantity.Quantity)(evidence.NewHandle(q))
	}
	return quantities, err
}

// traceCandidates reads a document and returns every candidate, quantity or not, with the evidence on it.
func (l *Linter) traceCandidates(doc *Document, r *reading.Reading) ([]*evidence.Quantity, error) {
	return l.recognizer.Explain(doc.text, l.readInto(r, doc))
}
