package report

import (
	"fmt"
	"strings"
)

// The escapes of a workflow command's properties, and of its message.
var (
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
	githubData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
)

// githubWriter writes the workflow commands from which GitHub Actions makes annotations, one for each quantity.
type githubWriter struct {
	*stream
	tally *tally
}

func newGitHub(s *stream, t *tally) format { return githubWriter{s, t} }

func (w githubWriter) Add(file File) error {
	if file.Err != nil {
		w.annotateFile("error", file.Path, file.Err.Error())
	}
	for e := range file.entries() {
		w.annotate(string(e.severity), file.Path, e, e.message())
	}
	for e := range file.stetEntries() {
		w.annotate("notice", file.Path, e, "stet: "+oneLine(e.Text))
	}
	return w.flush()
}

func (w githubWriter) Close() error {
	for _, path := range w.tally.submissions.unreadable() {
		w.annotateFile("error", path, nothingReadable)
	}
	for _, document := range w.tally.run.Unread {
		w.annotateFile("notice", document.Path, document.message())
	}
	return w.flush()
}

// annotate names the place in the message too, since the job's log shows only that.
func (w githubWriter) annotate(level, path string, e *entry, message string) {
	span := fmt.Sprintf("line=%d,endLine=%d", e.Start.Line, e.End.Line)
	if e.Start.Line == e.End.Line { // GitHub allows no columns otherwise
		span += fmt.Sprintf(",col=%d,endColumn=%d", e.Start.Column, e.End.Column)
	}
	w.printf("::%s file=%s,%s,title=silint (%s)::", level, githubValue(path), span, githubValue(strings.Join(e.rules(), ", ")))
	w.printf("%s:%d:%d: %s\n", githubText(Printable(path)), e.Start.Line, e.Start.Column, githubText(message))
}

func (w githubWriter) annotateFile(level, path, message string) {
	w.printf("::%s file=%s,title=silint::%s: %s\n", level, githubValue(path), githubText(Printable(path)), githubText(message))
}

func githubValue(s string) string { return Printable(githubProperty.Replace(s)) }

func githubText(s string) string { return Printable(githubData.Replace(s)) }
