// Package xmlscan walks the XML of an Office file once, and says where each element stands in the source.
package xmlscan

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

// maxDepth bounds the recursion of those who walk. Real documents stay below a hundred.
const maxDepth = 1000

// usualPrefixes gives the namespaces that matter, transitional and strict, the prefixes that Word writes.
var usualPrefixes = map[string]string{
	"http://schemas.openxmlformats.org/wordprocessingml/2006/main": "w:",
	"http://purl.oclc.org/ooxml/wordprocessingml/main":             "w:",
	"http://schemas.openxmlformats.org/officeDocument/2006/math":   "m:",
	"http://purl.oclc.org/ooxml/officeDocument/math":               "m:",
	"http://schemas.openxmlformats.org/markup-compatibility/2006":  "mc:",
}

// An Element is a start tag.
type Element struct {
	Name      string // with its usual prefix, whichever the source uses; the local name in any other namespace
	Namespace string
	Tag       prose.Range
	attrs     []xml.Attr
	depth     int
}

// Attr returns the value of the attribute with a local name, or "".
func (e Element) Attr(local string) string {
	for _, a := range e.attrs {
		if a.Name.Local == local && a.Name.Space != "xmlns" {
			return a.Value
		}
	}
	return ""
}

// A Scanner only moves forward. After a fault it yields nothing more, and Finish reports it.
type Scanner struct {
	decoder *xml.Decoder
	names   map[xml.Name]string // saves joining prefix and name for each element
	depth   int
	start   int // of the last token
	err     error
}

// New returns a scanner that stands after the start tag of the root element.
func New(source string) (s *Scanner, root Element) {
	s = &Scanner{decoder: xml.NewDecoder(strings.NewReader(source)), names: map[xml.Name]string{}}
	s.decoder.CharsetReader = func(string, io.Reader) (io.Reader, error) { return nil, errors.New("only UTF-8 is read") }
	for s.err == nil && s.depth == 0 {
		root, _ = s.next()
	}
	if errors.Is(s.err, io.EOF) {
		s.err = errors.New("it has no XML element")
	}
	return s, root
}

// next reads a token. It returns the element if that is a start tag, and the characters if it is text.
func (s *Scanner) next() (Element, xml.CharData) {
	s.start = s.offset()
	var token xml.Token
	token, s.err = s.decoder.Token()
	switch token := token.(type) {
	case xml.StartElement:
		if s.depth++; s.depth > maxDepth {
			s.err = fmt.Errorf("its elements nest more than %d deep", maxDepth)
			break
		}
		return Element{s.nameOf(token.Name), token.Name.Space, prose.Range{Start: s.start, End: s.offset()}, token.Attr, s.depth}, nil
	case xml.EndElement:
		s.depth--
	case xml.CharData:
		return Element{}, token
	}
	return Element{}, nil
}

func (s *Scanner) offset() int { return int(s.decoder.InputOffset()) }

func (s *Scanner) nameOf(name xml.Name) string {
	usual, ok := s.names[name]
	if !ok {
		usual = usualPrefixes[name.Space] + name.Local
		s.names[name] = usual
	}
	return usual
}

func (s *Scanner) inside(e Element) bool { return s.err == nil && s.depth >= e.depth }

// Children yields the children of an open element. What the caller does not read of one is skipped.
func (s *Scanner) Children(parent Element) iter.Seq[Element] {
	return func(yield func(Element) bool) {
		for s.inside(parent) {
			if e, _ := s.next(); e.depth == parent.depth+1 && !yield(e) {
				return
			}
		}
	}
}

// Descendants yields every element inside an open element.
func (s *Scanner) Descendants(parent Element) iter.Seq[Element] {
	return func(yield func(Element) bool) {
		for s.inside(parent) {
			if e, _ := s.next(); e.depth > 0 && !yield(e) {
				return
			}
		}
	}
}

// Text reads the rest of an open element and returns its characters.
func (s *Scanner) Text(e Element) string {
	var text strings.Builder
	for s.inside(e) {
		_, characters := s.next()
		text.Write(characters)
	}
	return text.String()
}

// Extent skips the rest of an element that is open or has just closed, and returns its whole source.
func (s *Scanner) Extent(e Element) prose.Range {
	for s.inside(e) {
		s.next()
	}
	return prose.Range{Start: e.Tag.Start, End: s.offset()}
}

// LastTag is like Extent, and returns the end tag, or the start tag of an element that has no other.
func (s *Scanner) LastTag(e Element) prose.Range {
	whole := s.Extent(e)
	if whole != e.Tag {
		whole.Start = s.start
	}
	return whole
}

// Finish skips the rest of the root element, and returns the fault that was met, if any.
func (s *Scanner) Finish() error {
	s.Extent(Element{depth: 1})
	return s.err
}
