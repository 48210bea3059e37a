package report

import (
	"strings"

	"github.com/silint/silint/lint"
)

// gitlabWriter writes a GitLab Code Quality report, which has no place for a file that could not be checked.
type gitlabWriter struct {
	*stream
	findings list
}

func newGitLab(s *stream, _ Run) Writer { return &gitlabWriter{stream: s.raw("[")} }

func (w *gitlabWriter) Add(file File) error {
	path := strings.TrimPrefix(file.Path, "./") // GitLab would not find the file
	fingerprints := newFingerprinter(path)
	for i := range file.Findings {
		f := &file.Findings[i]
		severity := "major"
		if f.Severity == lint.Warning {
			severity = "minor"
		}
		w.raw(w.findings.separator(), "\n", `{"description":`).quoted(f.Message + " (" + f.Source + ")").raw(`,"check_name":`).quoted(f.Rule)
		w.raw(`,"fingerprint":"`, fingerprints.next(f), `","severity":"`, severity, `","location":{"path":`).quoted(path)
		w.raw(`,"lines":{"begin":`).int(f.Start.Line).raw(`,"end":`).int(f.End.Line).raw("}}}").spill()
	}
	return w.flush()
}

func (w *gitlabWriter) Close() error { return w.raw("\n]\n").flush() }
