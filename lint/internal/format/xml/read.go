package xml

import (
	"encoding/xml"
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/format/tagged"
)

// A reader gives the start tags of one document their meaning.
type reader struct {
	*vocabulary
	namespace string
	columns   map[string]int // the number of each named column of the current CALS table
}

func newReader(v *vocabulary, r root) *reader { return &reader{v, r.namespace, map[string]int{}} }

// meaning implements tagged.Meaning.
func (r *reader) meaning(tag xml.StartElement, content string) tagged.Element {
	if tag.Name.Space != r.namespace && !isCALS(tag.Name.Space) {
		return tagged.Code // MathML, SVG or an inclusion
	}
	e := r.elements()[tag.Name.Local]
	e.Name = tag.Name.Local
	e.Raises = e.Raises && tag.Name.Space == r.namespace
	for _, attribute := range tag.Attr {
		if r.refine != nil {
			r.refine(&e, attribute.Name.Local, attribute.Value)
		}
	}
	r.readSpans(&e, tag)
	e.Division = r.divisionOf(e.Name, content)
	// A phrase that has attributes and no content stands for text from elsewhere.
	e.Code = e.Code || e.Role == tagged.Inline && content == "" && len(tag.Attr) > 0
	return e
}

// isCALS knows the namespace in which JATS takes in OASIS tables.
func isCALS(namespace string) bool { return strings.Contains(namespace, "oasis-exchange/table") }

// readSpans finds the columns and rows of a cell, in a table of the HTML or the CALS model.
func (r *reader) readSpans(e *tagged.Element, tag xml.StartElement) {
	switch {
	case e.Name == "tgroup":
		r.columns = map[string]int{}
	case e.Name == "colspec":
		r.columns[attribute(tag, "colname")] = len(r.columns)
	case e.Role.IsCell() && len(tag.Attr) > 0:
		named := r.columns[attribute(tag, "nameend")] - r.columns[attribute(tag, "namest")] + 1
		e.Columns = max(number(tag, "colspan"), named)
		e.Rows = max(number(tag, "rowspan"), number(tag, "morerows")+1)
	}
}

func attribute(tag xml.StartElement, name string) string {
	for _, a := range tag.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// number returns 0 for an attribute that is missing or is no number.
func number(tag xml.StartElement, name string) int {
	n, _ := strconv.Atoi(attribute(tag, name))
	return n
}
