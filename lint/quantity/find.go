package quantity

import (
	"errors"

	"github.com/silint/silint/lint/internal/evidence"
	formats "github.com/silint/silint/lint/internal/format"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// A Recognizer finds quantities with the units of one table. It is safe for concurrent use.
// The engine makes one; rules get its results from their Pass.
type Recognizer evidence.Recognizer

// NewRecognizer returns a Recognizer for the units of the table.
func NewRecognizer(table *unit.Table) *Recognizer {
	return (*Recognizer)(evidence.NewRecognizer(table))
}

// Find returns the quantities of a document in the order of their blocks. If code is not nil,
// it is told where the code is. The error, if any, names a limit that the document is past.
func (r *Recognizer) Find(format prose.Format, source string, code func(prose.Range)) ([]*Quantity, error) {
	found, err := (*evidence.Recognizer)(r).Find(source, func(visit func(*prose.Block)) error {
		b := prose.NewBuilder(source, visit)
		err := formats.Numbered(format).New(source).Read(b)
		if code != nil {
			for _, piece := range b.CodeRanges() {
				code(piece)
			}
		}
		return err
	})
	if _, holdsNoProse := errors.AsType[syntax.Skipped](err); holdsNoProse {
		return nil, nil
	}
	var quantities []*Quantity
	for _, q := range found {
		quantities = append(quantities, (*Quantity)(evidence.NewHandle(q)))
	}
	return quantities, err
}
