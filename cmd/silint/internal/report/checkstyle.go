package report

import (
	"bytes"
	"encoding/xml"
	"strings"

	"github.com/silint/silint/lint"
)

type checkstyleError struct {
	XMLName  xml.Name      `xml:"error"`
	Line     int           `xml:"line,attr"`
	Column   int           `xml:"column,attr,omitempty"`
	Severity lint.Severity `xml:"severity,attr"`
	Message  string        `xml:"message,attr"`
	Source   string        `xml:"source,attr"`
}

type checkstyleFile struct {
	XMLName xml.Name `xml:"file"`
	Name    string   `xml:"name,attr"`
	Errors  []checkstyleError
}

// checkstyleWriter writes the XML of Checkstyle's own logger, which Jenkins and reviewdog read.
type checkstyleWriter struct{ *stream }

func newCheckstyle(s *stream, _ *tally) format {
	s.printf("%s%s\n", xml.Header, `<checkstyle version="4.3">`)
	return checkstyleWriter{s}
}

func (w checkstyleWriter) Add(file File) error {
	element := checkstyleFile{Name: legalXML(file.Path)}
	if file.Err != nil {
		element.Errors = []checkstyleError{{Line: 1, Severity: lint.Error, Message: legalXML(file.Err.Error()), Source: "silint"}}
	}
	for i := range file.Findings {
		f := &file.Findings[i]
		element.Errors = append(element.Errors, checkstyleError{
			Line: f.Start.Line, Column: f.Start.Column, Severity: f.Severity, Message: legalXML(withSource(f)), Source: "silint." + f.Rule,
		})
	}
	encoded, err := xml.MarshalIndent(element, "", "  ")
	w.note(err)
	for line := range bytes.Lines(append(encoded, '\n')) {
		w.printf("%s", escapeControls(line, "&#%d;"))
	}
	return w.flush()
}

func (w checkstyleWriter) Close() error {
	w.printf("</checkstyle>\n")
	return w.flush()
}

// legalXML spells out what XML 1.0 cannot hold at all, for which the encoder would write U+FFFD.
func legalXML(text string) string {
	return spellOut(text, func(r rune) bool {
		return r < ' ' && !strings.ContainsRune("\t\n\r", r) || r == 0xFFFE || r == 0xFFFF
	})
}
