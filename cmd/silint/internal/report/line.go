package report

// lineWriter writes path:line:column: severity: message [rule], which editors and grep understand.
type lineWriter struct{ *stream }

func newLine(s *stream, _ *tally) format { return lineWriter{s} }

func (w lineWriter) Add(file File) error {
	path := Printable(file.Path)
	for i := range file.Findings {
		f := &file.Findings[i]
		w.printf("%s:%d:%d: %s: %s [%s]\n", path, f.Start.Line, f.Start.Column, f.Severity, Printable(fullMessage(f)), f.Rule)
	}
	return w.flush()
}

func (w lineWriter) Close() error { return w.flush() }
