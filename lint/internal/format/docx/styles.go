package docx

import (
	"cmp"

	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/format/scan"
)

// A styleSheet holds the styles of a document, by id.
type styleSheet struct {
	defaults         look
	styles           map[string]*style
	defaultParagraph string
}

// A style says what it and the styles that it is based on say, once the sheet has been read.
type style struct {
	look      look
	outline   outline
	numbering string
	basedOn   string
}

// An outline says whether a paragraph is a heading. The zero value says nothing.
type outline uint8

const (
	bodyText outline = iota + 1
	heading
)

func (o outline) or(inherited outline) outline { return cmp.Or(o, inherited) }

// What a style is for is known only by its name.
var (
	codeStyles    = scan.Pattern(`(?i)\b(source ?|inline ?|computer ?|program ?)?code(block|char|\b)|verbatim|preformatted|^macro( text)?$|^html (typewriter|keyboard|sample)|^(program ?)?listing$|^source text$`)
	listStyles    = scan.Pattern(`(?i)bibliograph|references?( ?(list|item|entry|text|section))?$|literaturverzeichnis|^toc ?\d|^table of figures$`)
	headingStyles = scan.Pattern(`(?i)^(heading ?\d|title)$`)
)

func newStyleSheet() *styleSheet { return &styleSheet{styles: map[string]*style{}} }

func (sheet *styleSheet) read(s *xmlscan.Scanner, root xmlscan.Element) {
	var inOrder []*style
	for e := range s.Children(root) {
		switch e.Name {
		case "w:docDefaults":
			for inner := range s.Descendants(e) {
				if inner.Name == "w:rPr" {
					sheet.defaults = readRunProperties(s, inner).look
				}
			}
		case "w:style":
			id, forParagraphs := e.Attr("styleId"), cmp.Or(e.Attr("type"), "paragraph") == "paragraph"
			if forParagraphs && isOn(e.Attr("default")) {
				sheet.defaultParagraph = id
			}
			sheet.styles[id] = readStyle(s, e, forParagraphs)
			inOrder = append(inOrder, sheet.styles[id])
		}
	}
	// The default language is that of whoever made the template, and often not that of the text.
	sheet.defaults.languages = languages{}
	if normal := sheet.styles[sheet.defaultParagraph]; normal != nil {
		normal.look.languages = languages{}
	}
	for _, st := range inOrder {
		sheet.inherit(st)
	}
}

func readStyle(s *xmlscan.Scanner, e xmlscan.Element, forParagraphs bool) *style {
	st, name := &style{}, e.Attr("styleId")
	for child := range s.Children(e) {
		switch child.Name {
		case "w:name":
			name = child.Attr("val")
		case "w:basedOn":
			st.basedOn = child.Attr("val")
		case "w:pPr":
			own := readParagraphProperties(s, child)
			st.outline, st.numbering = own.outline, own.numbering
		case "w:rPr":
			st.look = readRunProperties(s, child).look
		}
	}
	st.heedName(name, forParagraphs)
	return st
}

func (st *style) heedName(name string, forParagraphs bool) {
	switch {
	case codeStyles().MatchString(name):
		st.look.treatment = masked
	case forParagraphs && listStyles().MatchString(name):
		st.look.treatment = skipped
	case headingStyles().MatchString(name):
		st.outline = st.outline.or(heading)
	}
}

// inherit gives a style what its ancestors say. Each link is cut as it is followed, which also ends a circle.
func (sheet *styleSheet) inherit(st *style) {
	base := sheet.styles[st.basedOn]
	if st.basedOn == "" || base == nil {
		return
	}
	st.basedOn = ""
	sheet.inherit(base)
	st.look, st.outline = st.look.over(base.look), st.outline.or(base.outline)
	st.numbering = cmp.Or(st.numbering, base.numbering)
}

var noStyle = &style{}

func (sheet *styleSheet) paragraphStyle(id string) *style {
	return cmp.Or(sheet.styles[id], sheet.styles[sheet.defaultParagraph], noStyle)
}

// styledLook returns the look that a run has from its styles. A toggle that both of them turn on is off:
// emphasis in an italic caption is upright.
func (sheet *styleSheet) styledLook(paragraph *style, characterID string) look {
	l := paragraph.look
	if character := sheet.styles[characterID]; characterID != "" && character != nil {
		l = character.look.over(l)
		l.on = character.look.on ^ paragraph.look.on
	}
	return l.over(sheet.defaults)
}

type paragraphProperties struct {
	style       string
	outline     outline
	numbering   string // the id of its bullets or numbers; "0" turns off those of its style
	markDeleted bool   // with changes accepted, the paragraph runs into the next
}

func readParagraphProperties(s *xmlscan.Scanner, properties xmlscan.Element) (own paragraphProperties) {
	const levelOfBodyText = "9"
	for e := range s.Children(properties) {
		switch e.Name {
		case "w:pStyle":
			own.style = e.Attr("val")
		case "w:numPr":
			for child := range s.Children(e) {
				if child.Name == "w:numId" {
					own.numbering = child.Attr("val")
				}
			}
		case "w:outlineLvl":
			if own.outline = heading; e.Attr("val") == levelOfBodyText {
				own.outline = bodyText
			}
		case "w:rPr":
			for ofMark := range s.Children(e) {
				own.markDeleted = own.markDeleted || ofMark.Name == "w:del" || ofMark.Name == "w:moveFrom"
			}
		}
	}
	return own
}
