package report

import (
	"strconv"
	"unicode/utf8"
)

// checkstyleWriter writes the XML of Checkstyle's own logger, which Jenkins and reviewdog read.
type checkstyleWriter struct{ *stream }

func newCheckstyle(s *stream, _ Run) Writer {
	return checkstyleWriter{s.raw(`<?xml version="1.0" encoding="UTF-8"?>`, "\n", `<checkstyle version="4.3">`, "\n")}
}

func (w checkstyleWriter) Add(file File) error {
	w.raw("<file").attribute("name", file.Path).raw(">\n")
	if file.Err != nil {
		w.raw(`  <error line="1" severity="error"`).attribute("message", file.Err.Error()).raw(` source="silint"/>`, "\n")
	}
	for i := range file.Findings {
		f := &file.Findings[i]
		w.raw(`  <error line="`).int(f.Start.Line).raw(`" column="`).int(f.Start.Column).raw(`" severity="`, string(f.Severity), `"`)
		w.attribute("message", f.Message+" ("+f.Source+")").attribute("source", "silint."+f.Rule).raw("/>\n").spill()
	}
	return w.raw("</file>\n").flush()
}

func (w checkstyleWriter) Close() error { return w.raw("</checkstyle>\n").flush() }

// attribute writes an XML attribute. Its value reads back unchanged, but for what XML 1.0 cannot hold at all.
func (s *stream) attribute(name, value string) *stream {
	s.raw(" ", name, `="`)
	for len(value) > 0 {
		r, size := utf8.DecodeRuneInString(value)
		switch {
		case r < ' ' && r != '\t' && r != '\n' && r != '\r', r == 0xFFFE, r == 0xFFFF, r == utf8.RuneError:
			s.markupText(Printable(value[:size]))
		case isControl(r):
			s.raw("&#", strconv.Itoa(int(r)), ";")
		default:
			s.markupText(value[:size])
		}
		value = value[size:]
	}
	return s.raw(`"`)
}
