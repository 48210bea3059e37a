package tagged

import (
	"strconv"

	"github.com/silint/silint/lint/internal/prose"
)

// A Division is an element that a reader would name to say where something is. The zero Division is none.
type Division struct {
	Kind     string // "section", "abstract", "table"
	Label    string // what the document calls it, such as "Table S1"
	Titled   bool   // it goes by its title
	Numbered bool   // without a label or a title, it goes by its number among those of its kind
}

// A section is an open Division.
type section struct {
	Division
	prefix, name     string // of the named division around it, and its own
	paragraphs, rows int
}

// places gives each block of a document its prose.Place.
type places struct{ counts map[string]int } // of the divisions so far, by kind

// Locate has the flow say where a reader finds each block.
func (f *Flow) Locate() {
	f.places, f.stack[0].section = &places{map[string]int{}}, &section{}
}

// open gives a place to an element that has inherited its parent's.
func (p *places) open(e *frame) {
	if e.Division.Kind != "" {
		e.section = p.newSection(e.Division, e.section)
		e.place = prose.Place{Section: e.section.name}
	}
	switch s := e.section; {
	case e.Role == Row, e.Role == HeadRow:
		s.rows++
		e.place = prose.Place{Section: s.name, Item: "row", Number: s.rows}
	case e.place.Item == "row":
	case e.Role == Heading:
		e.place = prose.Place{Section: s.name, Item: "title"}
	case e.Role == Paragraph:
		s.paragraphs++
		e.place = prose.Place{Section: s.name, Item: "paragraph", Number: s.paragraphs}
	}
}

func (p *places) newSection(d Division, outer *section) *section {
	s := &section{Division: d, name: d.Kind}
	p.counts[d.Kind]++
	switch {
	case d.Label != "":
		s.name = d.Label
	case d.Numbered:
		s.name += " " + strconv.Itoa(p.counts[d.Kind])
	}
	// An abstract has its own "Methods".
	if s.prefix = outer.prefix; d.Titled && !outer.Titled && outer.name != "" {
		s.prefix = outer.name + ", "
	}
	return s
}

// nameSection names a section after its first heading, which is about to end.
func (f *Flow) nameSection(heading *frame) {
	if s := heading.section; s != nil && s.Titled && s.paragraphs == 0 && s.Label == "" && f.Last() != 0 {
		s.Label = prose.Title(f.Visible())
		s.name = s.prefix + s.Label
		f.Place.Section = s.name
	}
}
