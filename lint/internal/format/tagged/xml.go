package tagged

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/source"
)

// A Meaning says what a start tag opens. It also gets the source from its content on, or "" if it has none.
type Meaning func(tag xml.StartElement, content string) Element

// ReadXML gives the flow a well-formed source. It expands no entity and opens no file. Without a document type, the
// source may have several roots, as the files do that a book includes as entities.
func (f *Flow) ReadXML(meaning Meaning) error {
	decoder, base := NewDecoder(f.Source)
	decoder.Entity = namedEntities(f.Source)
	r := xmlReader{Flow: f, meaning: meaning}
	for start := base; ; {
		token, err := decoder.Token()
		end := base + int(decoder.InputOffset())
		if errors.Is(err, io.EOF) {
			f.Finish()
			return nil
		}
		if err != nil {
			return AtLine(f.Source, end-1, malformed(err))
		}
		if err := r.add(token, prose.Range{Start: start, End: end}); err != nil {
			return AtLine(f.Source, f.afterSpace(start, end), err)
		}
		start = end
	}
}

// NewDecoder returns a decoder for text that is already Unicode, and the offset at which it starts. That is
// after the XML declaration, whose encoding and version it would refuse.
func NewDecoder(source string) (decoder *xml.Decoder, base int) {
	base = scan.AfterByteOrderMark(source)
	if at := declaration().FindStringIndex(source[base:]); at != nil {
		base += at[1]
	}
	return xml.NewDecoder(strings.NewReader(source[base:])), base
}

var (
	declaration      = scan.Pattern(`^\s*<\?xml\s[^<>]*\?>`)
	declaredEncoding = scan.Pattern(`^\x{FEFF}?\s*<\?xml\s[^<>]*\bencoding\s*=\s*["']([^"'<>]+)`)
)

// XMLEncoding returns the encoding that the XML declaration names, or "".
func XMLEncoding(source string) string {
	if match := declaredEncoding().FindStringSubmatch(source); match != nil {
		return match[1]
	}
	return ""
}

// IsASCIIName reports whether an encoding's name is one for ASCII.
func IsASCIIName(name string) bool {
	return strings.EqualFold(name, "us-ascii") || strings.EqualFold(name, "ascii") || strings.EqualFold(name, "ansi_x3.4-1968")
}

// namedEntities lets the decoder accept every entity that the source names, since no DTD is read.
func namedEntities(source string) map[string]string {
	entities := map[string]string{}
	for at := range ampersands(source) {
		entities[entityName(source[at:])] = ""
	}
	return entities
}

// AtLine adds to an error the line that holds an offset.
func AtLine(text string, at int, err error) error {
	return fmt.Errorf("line %d: %w", source.NewLines(text).Number(max(at, 0)), err)
}

func malformed(cause error) error {
	if syntax, ok := errors.AsType[*xml.SyntaxError](cause); ok {
		cause = errors.New(syntax.Msg)
	}
	return fmt.Errorf("not well-formed XML: %w", cause)
}

type xmlReader struct {
	*Flow
	meaning          Meaning
	hasType, hasRoot bool
}

func (r *xmlReader) add(token xml.Token, at prose.Range) error {
	switch token := token.(type) {
	case xml.StartElement:
		return r.open(token, at)
	case xml.EndElement:
		r.Close(at)
	case xml.CharData:
		if r.Level() == 0 && strings.TrimSpace(string(token)) != "" {
			return malformed(errors.New("text outside the root element"))
		}
		if strings.HasPrefix(r.Source[at.Start:], "<![CDATA[") {
			r.CDATA(at.Start, at.End)
		} else {
			r.Text(at.Start, at.End)
		}
	case xml.Comment:
		r.Comment(at.Start, at.End)
	case xml.Directive:
		r.hasType = true
	}
	return nil
}

func (r *xmlReader) open(tag xml.StartElement, at prose.Range) error {
	switch {
	case r.Level() == MaxDepth:
		return ErrTooDeep
	case len(tag.Attr) > MaxAttributes:
		return ErrTooManyAttributes
	case r.Level() == 0 && r.hasType && r.hasRoot:
		return malformed(errors.New("a second root element"))
	}
	var e Element
	if !r.Skipping() {
		e = r.meaning(tag, r.contentAfter(at))
	}
	for _, attribute := range tag.Attr {
		if attribute.Name.Local == "lang" { // xml:lang, or that of XHTML or DocBook 4
			e.Language = prose.LanguageTag(attribute.Value)
		}
	}
	e.Tag, r.hasRoot = at, true
	r.Open(e)
	return nil
}

func (r *xmlReader) contentAfter(tag prose.Range) string {
	if strings.HasSuffix(r.Source[:tag.End], "/>") || strings.HasPrefix(r.Source[tag.End:], "</") {
		return ""
	}
	return r.Source[tag.End:]
}
