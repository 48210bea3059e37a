package docx

import (
	"slices"
	"sort"

	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/prose"
)

// A story is the text of one member of the archive.
type story struct {
	prose.Range  // in the document's text
	name, member string
	xml          string
	root         xmlscan.Element
	paragraphs   []*paragraph // in reading order
}

func (s *story) source(r prose.Range) string { return s.xml[r.Start:r.End] }

// indexAt returns the number of the paragraph that holds an offset of the document's text.
func (s *story) indexAt(offset int) int {
	return sort.Search(len(s.paragraphs), func(i int) bool { return s.paragraphs[i].start > offset }) - 1
}

// locate returns the paragraph in which a range of the document's text starts, and the range in that paragraph's text.
func (s *story) locate(r prose.Range) (*paragraph, prose.Range) {
	p := s.paragraphs[s.indexAt(r.Start)]
	return p, shifted(r, -p.start)
}

func shifted(r prose.Range, by int) prose.Range {
	return prose.Range{Start: r.Start + by, End: r.End + by}
}

// A paragraph is one line of the document's text.
type paragraph struct {
	start   int // in the document's text
	text    string
	pieces  []piece // in order, and without gaps
	heading bool
	listed  bool  // it has a bullet or a number
	cell    *cell // nil outside tables
	boxed   bool  // it is in a text box
	note    note  // the footnote or endnote that it is in, if any

	twins    []*paragraph // its copies for programs that cannot show this one
	comments []commentMark
	changes  []change
	lastTag  prose.Range // its end tag, or its only tag, in the story's XML; empty if no comment can stand there
}

// A note identifies a footnote or an endnote.
type note struct{ story, id string }

type table struct{ rows int }

type cell struct {
	table        *table
	row, columns int // its row from 0, and how many columns it spans
}

// A treatment says what silint does with some text. Where several apply, the later in this list holds.
type treatment uint8

const (
	fixable  treatment = iota
	reported           // checked, but never changed
	skipped            // not checked, and no part of the words beside it: a citation, a line break, a picture
	masked             // not checked, and may be part of them: code, a figure's number
)

// A piece is one child of a run, as the reader sees it. A picture or a note's mark has no text.
type piece struct {
	prose.Range             // in the paragraph's text
	source      prose.Range // in the story's XML
	run         *run
	typed       string // the content of a text element: a character for each that is shown
	padded      bool   // typed also has white space at its ends that Word ignores
	isSign      bool   // an equation that only supplies a character of a unit
	treatment   treatment
	leadsTo     *note // of a note's mark
}

// A run is text of one format.
type run struct {
	tag, properties prose.Range // in the story's XML; an empty range after the tag if it has no properties
	look            look
	styled          look // what it would look like without its own properties
	surroundings
}

// surroundings are what the elements around a run say of it.
type surroundings struct {
	revision prose.Range // the start tag of the tracked insertion or move whose child it is, if any
	link     bool
	equation bool
	noMargin bool         // a comment cannot be anchored here
	control  *prose.Range // the content control that forbids it, if a comment can go around that
}

// indexAt returns the number of the piece that shows the byte at an offset, or the count of the pieces at the end.
func (p *paragraph) indexAt(offset int) int {
	return sort.Search(len(p.pieces), func(i int) bool { return p.pieces[i].End > offset })
}

// pieceAt returns the piece that shows the byte at an offset, or nil.
func (p *paragraph) pieceAt(offset int) *piece {
	if offset < 0 || offset >= len(p.text) {
		return nil
	}
	return &p.pieces[p.indexAt(offset)]
}

// piecesIn returns the pieces that show a range, which is not empty, and those without text between them.
func (p *paragraph) piecesIn(r prose.Range) []piece {
	return p.pieces[p.indexAt(r.Start) : p.indexAt(r.End-1)+1]
}

func (p *paragraph) shown(r prose.Range) string { return p.text[r.Start:r.End] }

// restrict does no more with the paragraph than the treatment allows.
func (p *paragraph) restrict(t treatment) {
	for i := range p.pieces {
		p.pieces[i].treatment = max(p.pieces[i].treatment, t)
	}
}

func (p *paragraph) isChecked() bool {
	return slices.ContainsFunc(p.pieces, func(c piece) bool { return c.treatment <= reported })
}

// withTwins returns every copy of the paragraph.
func (p *paragraph) withTwins() []*paragraph { return append([]*paragraph{p}, p.twins...) }
