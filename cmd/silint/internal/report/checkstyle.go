package report

import (
	"bytes"
	"encoding/xml"
	"strings"
)

// checkstyleWriter writes the XML of Checkstyle's own logger, which Jenkins and reviewdog read.
type checkstyleWriter struct{ *stream }

func newCheckstyle(s *stream, _ *tally) format {
	s.printf("%s%s\n", xml.Header, `<checkstyle version="4.3">`)
	return checkstyleWriter{s}
}

func (w checkstyleWriter) Add(file File) error {
	w.printf(`<file name="%s">`, xmlAttribute(file.Path))
	if file.Err != nil {
		w.printf("\n"+`  <error line="1" severity="error" message="%s" source="silint"></error>`, xmlAttribute(file.Err.Error()))
	}
	for i := range file.Findings {
		f := &file.Findings[i]
		w.printf("\n"+`  <error line="%d" column="%d" severity="%s" message="%s" source="silint.%s"></error>`,
			f.Start.Line, f.Start.Column, f.Severity, xmlAttribute(withSource(f)), xmlAttribute(f.Rule))
	}
	if file.Err != nil || len(file.Findings) > 0 {
		w.line()
	}
	w.line("</file>")
	return w.flush()
}

func (w checkstyleWriter) Close() error {
	w.printf("</checkstyle>\n")
	return w.flush()
}

func xmlAttribute(text string) string {
	if isPlainASCII(text) && !strings.ContainsAny(text, `<>&"'`) {
		return text
	}
	var escaped bytes.Buffer
	_ = xml.EscapeText(&escaped, []byte(legalXML(text))) // a buffer takes all
	return string(escapeControls(escaped.Bytes(), "&#%d;"))
}

// legalXML spells out what XML 1.0 cannot hold at all, for which the encoder would write U+FFFD.
func legalXML(text string) string {
	return spellOut(text, func(r rune) bool {
		return r < ' ' && !strings.ContainsRune("\t\n\r", r) || r == 0xFFFE || r == 0xFFFF
	})
}
