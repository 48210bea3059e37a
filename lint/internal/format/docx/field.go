package docx

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/prose"
)

// uncheckedFields are those whose result is not the author's prose.
var uncheckedFields = map[string]treatment{
	"ADDIN":    skipped, // EndNote, Zotero, Mendeley and the other citation managers
	"CITATION": skipped, "BIBLIOGRAPHY": skipped, "NOTEREF": skipped,
	"TOC": skipped, "INDEX": skipped, "TOA": skipped,
	"SEQ": masked, "PAGE": masked, "PAGEREF": masked, "NUMPAGES": masked, "SECTIONPAGES": masked,
	"DATE": masked, "TIME": masked, "FILENAME": masked,
}

// fieldTreatment is for the result of an instruction. It is never fixed, since the next update would undo that.
func fieldTreatment(instruction string) treatment {
	for name := range strings.FieldsSeq(instruction) {
		return max(reported, uncheckedFields[strings.ToUpper(name)])
	}
	return reported
}

// A fieldStack holds the open fields, the innermost last. They nest, and reach across paragraphs.
type fieldStack []field

type field struct {
	instruction string    // only its start
	inResult    bool      // the instruction is over
	hidden      bool      // it is part of another's instruction
	treatment   treatment // with that of the fields around it
}

func (s fieldStack) innermost() *field {
	if len(s) == 0 {
		return &field{inResult: true}
	}
	return &s[len(s)-1]
}

func (s *fieldStack) mark(kind string) {
	switch f := s.innermost(); kind {
	case "begin":
		*s = append(*s, field{hidden: f.hidden || !f.inResult, treatment: max(f.treatment, reported)})
	case "separate":
		f.inResult, f.treatment = true, max(f.treatment, fieldTreatment(f.instruction))
	case "end":
		*s = (*s)[:max(len(*s)-1, 0)]
	}
}

func (s fieldStack) instruct(text string) {
	const enough = 64 // for the name
	if f := s.innermost(); len(f.instruction) < enough {
		f.instruction += text
	}
}

func (s fieldStack) hidesText() bool      { return s.innermost().hidden }
func (s fieldStack) treatment() treatment { return s.innermost().treatment }

// control reads a content control.
func (p *parser) control(e xmlscan.Element, s scope) {
	var source prose.Range
	canSurround := s.inline && !s.noMargin && !s.inserted
	for child := range p.Children(e) {
		switch child.Name {
		case "w:sdtPr":
			for property := range p.Descendants(child) {
				t := controlTreatment(property)
				s = s.restricted(t)
				s.noMargin = s.noMargin || t != fixable || property.Name == "w:text"
			}
		case "w:sdtContent":
			if s.noMargin && canSurround {
				s.control = &source
			}
			p.children(child, s)
		}
	}
	source = p.Extent(e)
}

func controlTreatment(property xmlscan.Element) treatment {
	value := strings.ToLower(property.Attr("val"))
	switch property.Name {
	case "w:citation", "w:bibliography", "w:showingPlcHdr":
		return skipped
	case "w:docPartGallery", "w:tag":
		if chars.ContainsAny(value, "bibliograph", "citation", "citavi", "table of contents") {
			return skipped
		}
	case "w:dataBinding", "dataBinding", "w:dropDownList", "w:comboBox", "w:date":
		return reported // Word fills it from elsewhere
	case "w:lock":
		if strings.HasSuffix(value, "contentlocked") {
			return reported
		}
	}
	return fixable
}
