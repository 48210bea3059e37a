// Package reading runs the formats over the parts of a document, and maps what they show to its text and back.
package reading

import (
	"fmt"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/suppress"
)

// A Reading is one pass of the formats over a document.
type Reading struct {
	Parts      []syntax.Part
	Directives []suppress.Directive
	Outline    Outline

	KeepsBlocks bool
	Blocks      []*prose.Block // all of them, if it keeps them
}

// Read visits the blocks of every part. A block is valid only during its visit.
func (r *Reading) Read(visit func(*prose.Block)) error {
	for i, part := range r.Parts {
		builder := prose.NewBuilder(part.Source, func(b *prose.Block) {
			b.Part, b.Number = i, len(r.Outline)
			r.Outline = append(r.Outline, OutlineBlock{b.Kind, b.Text})
			if r.KeepsBlocks {
				r.Blocks = append(r.Blocks, b.Clone())
			}
			visit(b)
		})
		if err := part.Syntax.Read(builder); err != nil {
			return inPart(part.Name, err)
		}
		r.Directives = append(r.Directives, suppress.Read(i, part, builder.Directives())...)
	}
	return nil
}

func inPart(name string, err error) error {
	if name == "" {
		return err
	}
	return fmt.Errorf("%s: %w", name, err)
}

// A Spot is a range of one part's source.
type Spot struct {
	Part int
	prose.Range
}

// SpotOf returns the source of some visible text.
func SpotOf(b *prose.Block, span prose.Range) Spot {
	return Spot{b.Part, b.Source(span.Start, span.End)}
}

// Place returns where a spot is in the document's text.
func (r *Reading) Place(s Spot) prose.Range {
	place := r.Parts[s.Part].Place
	return prose.Range{Start: place(s.Start), End: place(s.End)}
}

// PlaceEdits turns edits of a part's source into edits of the document's text.
func (r *Reading) PlaceEdits(part int, edits []syntax.Edit) []syntax.Edit {
	for i := range edits {
		edits[i].Range = r.Place(Spot{part, edits[i].Range})
		if quote := r.Parts[part].Quote; quote != nil {
			edits[i].Text = quote(edits[i].Text)
		}
	}
	return edits
}
