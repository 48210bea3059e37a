package report

import (
	"strings"

	"github.com/silint/silint/lint"
)

type gitlabIssue struct {
	Description string         `json:"description"`
	CheckName   string         `json:"check_name"`
	Fingerprint string         `json:"fingerprint"`
	Severity    string         `json:"severity"`
	Location    gitlabLocation `json:"location"`
}

type gitlabLocation struct {
	Path  string      `json:"path"`
	Lines gitlabLines `json:"lines"`
}

type gitlabLines struct {
	Begin int `json:"begin"`
	End   int `json:"end"`
}

// gitlabWriter writes a GitLab Code Quality report, which has no place for a file that could not be checked.
type gitlabWriter struct {
	*stream
	issues jsonArray
}

func newGitLab(s *stream, _ *tally) format {
	s.printf("[")
	return &gitlabWriter{s, jsonArray{out: s}}
}

func (w *gitlabWriter) Add(file File) error {
	path := strings.TrimPrefix(file.Path, "./") // GitLab would not find the file
	fingerprints := newFingerprinter(path)
	for i := range file.Findings {
		f := &file.Findings[i]
		severity := "major"
		if f.Severity == lint.Warning {
			severity = "minor"
		}
		w.issues.add(gitlabIssue{
			Description: withSource(f), CheckName: f.Rule, Fingerprint: fingerprints.next(f), Severity: severity,
			Location: gitlabLocation{path, gitlabLines{f.Start.Line, f.End.Line}},
		})
	}
	return w.flush()
}

func (w *gitlabWriter) Close() error {
	w.printf("\n]\n")
	return w.flush()
}
