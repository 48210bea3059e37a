package docx

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/format/docx/opc"
	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/prose"
)

// A parser collects the paragraphs of a story or of a text box.
type parser struct {
	*xmlscan.Scanner
	sheet      *styleSheet
	allSpaces  bool // the root element says that all white space counts
	fields     fieldStack
	inDeletion bool // it reads the text that was deleted

	done  []*paragraph
	boxes []*paragraph // of text boxes, which follow the paragraph or table that holds them
	open  paragraph
	text  []byte // of the open paragraph
}

// A scope is what the enclosing elements say of their content.
type scope struct {
	surroundings
	treatment treatment
	inserted  bool // somewhere inside a tracked insertion or move
	inline    bool // inside a paragraph
	style     *style
	script    script // in an equation
	cell      *cell
	boxed     bool
	note      note
}

func (s scope) restricted(t treatment) scope {
	s.treatment = max(s.treatment, t)
	return s
}

func readStory(archive *opc.Archive, name, member string, sheet *styleSheet) (s *story, err error) {
	s = &story{name: name, member: member}
	s.xml, err = archive.Scan(member, func(scanner *xmlscan.Scanner, root xmlscan.Element) {
		p := parser{Scanner: scanner, sheet: sheet, allSpaces: root.Attr("space") == "preserve"}
		s.root, s.paragraphs = root, p.flow(root, scope{style: sheet.paragraphStyle("")})
	})
	return s, err
}

// flow reads an element that holds paragraphs and tables, and returns their paragraphs.
func (p *parser) flow(e xmlscan.Element, s scope) []*paragraph {
	p.children(e, s)
	p.endAnyParagraph(s)
	return append(p.done, p.boxes...)
}

func (p *parser) children(parent xmlscan.Element, s scope) {
	for e := range p.Children(parent) {
		p.element(e, s)
	}
}

// element reads anything that can hold runs, at the level of blocks or inside a paragraph.
func (p *parser) element(e xmlscan.Element, s scope) {
	if e.Name == "w:r" || e.Name == "m:r" {
		p.run(e, s)
		return
	}
	if s.inserted {
		// New text cannot leave an insertion through another element, and Word does not nest insertions.
		s.revision, s.treatment = prose.Range{}, max(s.treatment, reported)
	}
	switch e.Name {
	case "w:moveFrom", "w:sectPr":
	case "w:del":
		p.deletion(e, s)
	case "w:commentRangeStart", "w:commentRangeEnd":
		p.markComment(e)
	case "w:body", "w:smartTag", "w:customXml", "w:dir", "w:bdo":
		p.children(e, s)
	case "w:p":
		p.paragraph(e, s)
	case "w:tbl":
		p.table(e, s)
	case "w:tr":
		p.row(e, s)
	case "w:tc":
		p.cell(e, s)
	case "w:footnote", "w:endnote":
		p.note(e, s)
	case "w:ins", "w:moveTo":
		if !s.inserted {
			s.inserted, s.revision = true, e.Tag
		}
		start := len(p.text)
		if p.children(e, s); e.Name == "w:ins" {
			p.noteChange(signatureOf(e), start, "")
		}
	case "w:hyperlink":
		s.link = true
		p.children(e, s)
	case "w:fldSimple":
		p.children(e, s.restricted(fieldTreatment(e.Attr("instr"))))
	case "w:sdt":
		p.control(e, s)
	case "mc:AlternateContent":
		p.firstAlternative(e, s)
	default:
		if strings.HasPrefix(e.Name, "m:") {
			p.math(e, s)
		} else {
			p.children(e, s.restricted(reported))
		}
	}
}

// firstAlternative reads one of several versions of some runs or paragraphs. A change would make them differ.
func (p *parser) firstAlternative(e xmlscan.Element, s scope) {
	s.noMargin = true
	for choice := range p.Children(e) {
		p.children(choice, s.restricted(reported))
		return
	}
}

func (p *parser) note(e xmlscan.Element, s scope) {
	if kind := e.Attr("type"); kind != "" && kind != "normal" {
		return // the rule above the notes
	}
	s.note = note{strings.TrimPrefix(e.Name, "w:") + "s", e.Attr("id")}
	p.children(e, s)
	p.endAnyParagraph(s)
}

func (p *parser) paragraph(e xmlscan.Element, s scope) {
	var own paragraphProperties
	s.inline = true
	for child := range p.Children(e) {
		if child.Name == "w:pPr" {
			own = readParagraphProperties(p.Scanner, child)
			s.style = p.sheet.paragraphStyle(own.style)
		} else {
			p.element(child, s)
		}
	}
	if !own.markDeleted {
		p.open.heading = own.outline.or(s.style.outline) == heading
		p.open.listed = cmp.Or(own.numbering, s.style.numbering, "0") != "0"
		if !s.noMargin && !s.inserted {
			p.open.lastTag = p.LastTag(e)
		}
		p.endParagraph(s)
	}
}

func (p *parser) endParagraph(s scope) {
	ended := p.open
	ended.text, ended.cell, ended.boxed, ended.note = string(p.text), s.cell, s.boxed, s.note
	ended.findSigns()
	ended.heading = ended.heading || ended.isBoldTitle()
	p.done, p.open, p.text = append(p.done, &ended), paragraph{}, p.text[:0]
	if s.cell == nil {
		p.done, p.boxes = append(p.done, p.boxes...), nil
	}
}

// endAnyParagraph ends one whose mark is deleted, where no paragraph follows that it could run into.
func (p *parser) endAnyParagraph(s scope) {
	if len(p.open.pieces) > 0 {
		p.endParagraph(s)
	}
}

func (p *parser) table(e xmlscan.Element, s scope) {
	p.endAnyParagraph(s)
	outermost := s.cell == nil
	s.cell = &cell{table: &table{}}
	p.children(e, s)
	if outermost {
		p.done, p.boxes = append(p.done, p.boxes...), nil
	}
}

func (p *parser) row(e xmlscan.Element, s scope) {
	if s.cell == nil {
		s.cell = &cell{table: &table{}}
	}
	s.cell = &cell{table: s.cell.table, row: s.cell.table.rows}
	for child := range p.Children(e) {
		if child.Name != "w:trPr" {
			p.element(child, s)
			continue
		}
		for property := range p.Children(child) {
			if property.Name == "w:del" {
				return
			}
		}
	}
	s.cell.table.rows++
}

func (p *parser) cell(e xmlscan.Element, s scope) {
	const mostColumns = 63 // Word's limit
	if s.cell == nil {
		s.cell = &cell{table: &table{}}
	}
	s.cell = &cell{table: s.cell.table, row: s.cell.row, columns: 1}
	for child := range p.Children(e) {
		if child.Name != "w:tcPr" {
			p.element(child, s)
			continue
		}
		for property := range p.Children(child) {
			switch property.Name {
			case "w:cellDel":
				return
			case "w:gridSpan":
				span, _ := strconv.Atoi(property.Attr("val"))
				s.cell.columns = min(span, mostColumns)
			}
		}
	}
	p.endAnyParagraph(s)
}
