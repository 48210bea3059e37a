// Package tagged has what HTML and the XML vocabularies share: it joins the text between tags as a reader sees it,
// and spells fixes with character references and elements.
package tagged

import "github.com/silint/silint/lint/internal/prose"

// A Role is what an element does to the text in and around it.
type Role uint8

// The roles of elements within a line.
const (
	Unknown Role = iota // stands apart from its neighbours, and its text is prose.Unsure
	Inline
	Upright // undoes italics
	Quotation
	Superscript
	Subscript
	LineBreak // two in a row end a paragraph
	Break     // an image or the mark of a citation; its content is not read
	Hidden    // nothing of it is shown
)

// The roles of elements that end a block. All but Group and the frame of a table hold prose.
const (
	Group Role = iota + Hidden + 1
	Table
	TableHead
	HeadRow // a row that is the head of its table
	Row
	Paragraph
	Heading
	HeaderCell
	Cell
)

// IsBlock reports whether no quantity reaches across the element's tags.
func (r Role) IsBlock() bool { return r >= Group }

// IsCell reports whether the element takes a column of a table.
func (r Role) IsCell() bool { return r == Cell || r == HeaderCell }

func (r Role) holdsProse() bool { return r >= Paragraph }

// An Element is a start tag and its meaning.
type Element struct {
	Name      string
	Tag       prose.Range // empty if the tag is implied
	Role      Role
	Style     prose.Style
	Code      bool // its content is not prose
	List      bool // with the role Group
	Captioned bool // it has an alt or a title that a reader is given
	Raises    bool // a superscript element may stand in it

	Language string // that it declares
	Division Division

	Columns, Rows int // that a cell spans; 0 means 1
}

// The usual kinds of element, for the tables of a vocabulary.
var (
	Italic    = Element{Role: Inline, Style: prose.Italic}
	Link      = Element{Role: Inline, Style: prose.Link}
	Frozen    = Element{Role: Inline, Style: prose.Frozen}
	Code      = Element{Role: Inline, Code: true}
	List      = Element{Role: Group, List: true}
	CodeBlock = Element{Role: Group, Code: true}
)
