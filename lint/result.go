package lint

import (
	"cmp"
	"slices"

	"github.com/silint/silint/lint/quantity"
)

// A Result is what one check of a document found.
type Result struct {
	Findings []Finding // in order of position

	doc        *Document
	quantities []*quantity.Quantity
}

func newResult(p *Pass) *Result {
	slices.SortStableFunc(p.findings, func(a, b *Finding) int { return cmp.Compare(a.Start.Offset, b.Start.Offset) })
	var findings []Finding
	if len(p.findings) > 0 {
		findings = make([]Finding, len(p.findings))
		cursor := p.doc.lines().Cursor()
		locate := func(positions ...*Position) {
			for _, at := range positions {
				at.Line, at.Column = cursor.Locate(at.Offset)
			}
		}
		for i := range findings {
			findings[i] = *p.findings[i]
			locate(&findings[i].Start, &findings[i].End)
			for _, fix := range findings[i].Fixes {
				for j := range fix.Edits {
					locate(&fix.Edits[j].Start, &fix.Edits[j].End)
				}
			}
		}
	}
	return &Result{findings, p.doc, p.quantities}
}

// Document returns the document that the findings' positions are in.
func (r *Result) Document() *Document { return r.doc }

// A Mention is a quantity at its place in a document.
type Mention struct {
	Start, End int // byte offsets in Document.Text, from the first number to the end of the unit
	Quantity   *quantity.Quantity
}

// Mentions returns every quantity that was checked, right or wrong, in order of position.
func (r *Result) Mentions() []Mention {
	mentions := make([]Mention, len(r.quantities))
	for i, q := range r.quantities {
		source := q.Block().Source(len(q.Before()), q.Span().End)
		mentions[i] = Mention{source.Start, source.End, q}
	}
	return mentions
}
