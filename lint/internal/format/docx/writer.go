package docx

import (
	"cmp"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// A writer collects what is to happen to the pieces of a story, and then splices its XML.
type writer struct {
	vocabulary
	*stamps
	story    *story
	marked   []placedPiece // in the order of their first marks
	marks    map[*piece][]mark
	outside  []syntax.Edit // insertions between the elements of a paragraph
	appended map[*paragraph][]string
}

type placedPiece struct {
	*piece
	paragraph *paragraph
}

// A mark gives a range of a piece a fate, or puts markup between runs at an empty range.
type mark struct {
	prose.Range // in the paragraph's text
	fate        fate
	markup      string
}

// A fate is what happens to text that is there.
type fate uint8

const (
	kept fate = iota + 1
	deleted
	upright
)

func newWriter(s *story, stamps *stamps) *writer {
	v := vocabulary{xmlscan.Prefix(s.source(s.root.Tag)), s.root.Namespace}
	return &writer{vocabulary: v, stamps: stamps, story: s, marks: map[*piece][]mark{}, appended: map[*paragraph][]string{}}
}

func (w *writer) mark(p *paragraph, c *piece, m mark) {
	if w.marks[c] == nil {
		w.marked = append(w.marked, placedPiece{c, p})
	}
	w.marks[c] = append(w.marks[c], m)
}

// appendTo puts markup at the end of a paragraph.
func (w *writer) appendTo(p *paragraph, markup string) { w.appended[p] = append(w.appended[p], markup) }

// closing returns the splice that adds markup before a paragraph's end tag, which an empty one has yet to get.
func (w *writer) closing(p *paragraph, markup string) syntax.Edit {
	tag := w.story.source(p.lastTag)
	if start, isEmpty := strings.CutSuffix(tag, "/>"); isEmpty {
		return syntax.Edit{Range: p.lastTag, Text: start + ">" + markup + xmlscan.EndTag(tag)}
	}
	return syntax.Insertion(p.lastTag.Start, markup)
}

// result returns the story's XML with the marks made.
func (w *writer) result() string {
	splices := make([]syntax.Edit, len(w.marked))
	for i, c := range w.marked {
		marks := w.marks[c.piece]
		slices.SortStableFunc(marks, func(a, b mark) int { return cmp.Or(a.Start-b.Start, a.End-b.End) })
		splices[i] = w.split(c, marks)
	}
	splices = append(splices, w.outside...)
	for p, markup := range w.appended {
		splices = append(splices, w.closing(p, strings.Join(markup, "")))
	}
	slices.SortStableFunc(splices, syntax.Compare)
	return syntax.Apply(w.story.xml, splices...)
}

// tracked returns a change by silint: an "ins", a "del" or an "rPrChange".
func (w *writer) tracked(name, content string) string {
	return w.element(name, content, w.attributes(w.newID())...)
}
