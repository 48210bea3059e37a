package report

import "strings"

// githubWriter writes the workflow commands from which GitHub Actions makes annotations.
type githubWriter struct {
	*stream
	property, data *strings.Replacer
}

func newGitHub(s *stream, _ Run) Writer {
	return githubWriter{
		stream:   s,
		property: strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C"),
		data:     strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A"),
	}
}

func (w githubWriter) Add(file File) error {
	// The job's log shows only the message, so that names the place too.
	path, shownPath := Printable(w.property.Replace(file.Path)), w.text(Printable(file.Path))
	if file.Err != nil {
		w.raw("::error file=", path, ",title=silint::", shownPath, ": ", w.text(file.Err.Error()), "\n")
	}
	for i := range file.Findings {
		f := &file.Findings[i]
		w.raw("::", string(f.Severity), " file=", path, ",line=").int(f.Start.Line).raw(",endLine=").int(f.End.Line)
		if f.Start.Line == f.End.Line { // GitHub allows no columns otherwise
			w.raw(",col=").int(f.Start.Column).raw(",endColumn=").int(f.End.Column)
		}
		w.raw(",title=silint (", w.property.Replace(f.Rule), ")::", shownPath, ":").int(f.Start.Line).raw(":").int(f.Start.Column)
		w.raw(": ", w.text(f.Message), " (", w.text(f.Source), ")\n").spill()
	}
	return w.flush()
}

func (w githubWriter) text(s string) string { return Printable(w.data.Replace(s)) }

func (w githubWriter) Close() error { return w.flush() }
