package docx

import (
	"cmp"
	"slices"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// An anchor is the place of a comment in the body: on pieces, around a content control, or else at the end of a paragraph.
type anchor struct {
	prose.Range // in the paragraph's text
	paragraph   *paragraph
	first, last *piece
	around      prose.Range // the XML of a content control
}

// A margin finds places for comments. They are all in the body: a header, a text box, a note,
// an equation and a plain content control are places where some programs refuse or lose one.
type margin struct {
	document  *document
	start     anchor                // the first place in the body
	noteMarks map[note]anchor       // where each note is referred to
	nearest   map[*paragraph]anchor // the last place in or before each paragraph of the body
}

func newMargin(d *document) *margin {
	m := &margin{document: d, noteMarks: map[note]anchor{}, nearest: map[*paragraph]anchor{}}
	var latest anchor
	for _, p := range d.stories[0].paragraphs {
		for i := range p.pieces {
			c := &p.pieces[i]
			if c.run.noMargin {
				continue
			}
			if latest = (anchor{Range: prose.At(c.End), paragraph: p, first: c, last: c}); m.start.paragraph == nil {
				m.start = latest
			}
			if c.leadsTo != nil {
				m.noteMarks[*c.leadsTo] = latest
			}
		}
		m.nearest[p] = latest
	}
	if i := slices.IndexFunc(d.stories[0].paragraphs, func(p *paragraph) bool { return !p.lastTag.Empty() }); i >= 0 {
		m.start = cmp.Or(m.start, anchor{paragraph: d.stories[0].paragraphs[i]})
	}
	return m
}

// WhyNoComments says why the body has no place for a comment, or returns "".
func (d *document) WhyNoComments() string {
	if newMargin(d).start.paragraph != nil {
		return ""
	}
	return "Word allows none in a plain-text content control or a header, and the body has no other text"
}

// standIn returns the anchor of the comments that cannot stand in a paragraph.
func (m *margin) standIn(p *paragraph) anchor {
	return cmp.Or(m.noteMarks[p.note], m.nearest[p], m.start)
}

// place returns the anchor and the text of a note's comment. There is none only if the whole body has no place for one.
func (m *margin) place(n syntax.Note) (a anchor, text string, ok bool) {
	s := m.document.storyAt(n.Start)
	if s == nil {
		return anchor{}, "", false
	}
	p, r := s.locate(n.Range)
	r.End = min(r.End, len(p.text))
	first, last := p.pieceAt(r.Start), p.pieceAt(r.End-1)
	if s == m.document.stories[0] && p.takesComment(r) {
		return anchor{Range: r, paragraph: p, first: first, last: last}, n.Text, true
	}
	if a = m.standIn(p); s == m.document.stories[0] && first != nil && first.run.control != nil {
		a = anchor{paragraph: p, around: *first.run.control}
	}
	return a, preface(s, p, r, n.Text) + n.Text, a.paragraph != nil
}

// takesComment reports whether a comment can be anchored on a range of a paragraph of the body.
func (p *paragraph) takesComment(r prose.Range) bool {
	return !r.Empty() && !p.pieceAt(r.Start).run.noMargin && !p.pieceAt(r.End-1).run.noMargin
}
