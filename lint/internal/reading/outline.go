package reading

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

// An Outline is what the reader sees of a document. Code, tags and addresses are marks in its text,
// and markup that stops working shows up there, so any change of structure is a change of the outline.
type Outline []OutlineBlock

// An OutlineBlock is what is kept of a block after its visit.
type OutlineBlock struct {
	Kind prose.Kind
	Text string
}

// SameStructure reports whether two outlines have the same blocks, with as much code and as many line breaks in each.
func (o Outline) SameStructure(other Outline) bool {
	const code, lineBreak = string(prose.Opaque), string(prose.Break)
	return slices.EqualFunc(o, other, func(a, b OutlineBlock) bool {
		return a.Kind == b.Kind && strings.Count(a.Text, code) == strings.Count(b.Text, code) && strings.Count(a.Text, lineBreak) == strings.Count(b.Text, lineBreak)
	})
}
