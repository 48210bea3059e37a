package report

import (
	"strconv"
	"unicode/utf8"

	"github.com/silint/silint/lint"
)

// jsonWriter writes one object, a finding to a line. The totals come last, so that the findings can stream.
type jsonWriter struct {
	*stream
	findings list
	tally    tally
}

func newJSON(s *stream, _ Run) Writer {
	return &jsonWriter{stream: s.raw(`{"version":1,"findings":[`)}
}

func (w *jsonWriter) Add(file File) error {
	w.tally.add(file)
	for i := range file.Findings {
		w.finding(file.Path, &file.Findings[i])
	}
	return w.flush()
}

func (w *jsonWriter) finding(path string, f *lint.Finding) {
	w.raw(w.findings.separator(), "\n", `{"path":`).quoted(path).raw(`,"rule":`).quoted(f.Rule)
	w.raw(`,"severity":`).quoted(string(f.Severity)).raw(`,"message":`).quoted(f.Message).raw(`,"text":`).quoted(f.Text).raw(",")
	w.span(f.Start, f.End).raw(`,"source":`).quoted(f.Source).raw(`,"fixes":[`)
	var fixes list
	for _, fix := range f.Fixes {
		w.raw(fixes.separator(), `{"title":`).quoted(fix.Title).raw(`,"safe":`, strconv.FormatBool(fix.Safe), `,"edits":[`)
		var edits list
		for _, edit := range fix.Edits {
			w.raw(edits.separator(), "{")
			w.span(edit.Start, edit.End).raw(`,"text":`).quoted(edit.Text).raw("}")
		}
		w.raw("]}")
	}
	w.raw("]}").spill()
}

func (w *jsonWriter) span(start, end lint.Position) *stream {
	w.raw(`"start":{"line":`).int(start.Line).raw(`,"column":`).int(start.Column)
	return w.raw(`},"end":{"line":`).int(end.Line).raw(`,"column":`).int(end.Column).raw("}")
}

func (w *jsonWriter) Close() error {
	w.raw("\n", `],"errors":[`)
	var failures list
	for _, f := range w.tally.failures {
		w.raw(failures.separator(), "\n", `{"path":`).quoted(f.path).raw(`,"message":`).quoted(f.message).raw("}").spill()
	}
	return w.raw(`],"files":`).int(w.tally.files).raw("}\n").flush()
}

// quoted writes a JSON string. It escapes more than JSON demands, since JSON is also read in terminals.
func (s *stream) quoted(text string) *stream {
	const hex = "0123456789abcdef"
	buf, copied := append(s.buf, '"'), 0
	for i := 0; i < len(text); {
		if c := text[i]; ' ' <= c && c <= '~' && c != '"' && c != '\\' {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		buf = append(buf, text[copied:i]...)
		switch {
		case r == '"', r == '\\':
			buf = append(buf, '\\', byte(r))
		case r == '\n':
			buf = append(buf, `\n`...)
		case isControl(r), r == utf8.RuneError:
			buf = append(buf, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		default:
			buf = append(buf, text[i:i+size]...)
		}
		i += size
		copied = i
	}
	s.buf = append(append(buf, text[copied:]...), '"')
	return s
}
