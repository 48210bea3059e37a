package report

import (
	"strings"

	"github.com/silint/silint/lint"
)

type jsonFinding struct {
	Path     string        `json:"path"`
	Part     string        `json:"part,omitempty"`
	Rule     string        `json:"rule"`
	Severity lint.Severity `json:"severity"`
	Message  string        `json:"message"`
	Text     string        `json:"text"`
	Start    jsonPosition  `json:"start"`
	End      jsonPosition  `json:"end"`
	Source   string        `json:"source"`
	Fixes    []jsonFix     `json:"fixes"`
	Doubt    string        `json:"doubt,omitempty"`
}

type jsonFix struct {
	Title string     `json:"title"`
	Safe  bool       `json:"safe"`
	Edits []jsonEdit `json:"edits"`
}

type jsonEdit struct {
	Start jsonPosition `json:"start"`
	End   jsonPosition `json:"end"`
	Text  string       `json:"text"`
}

// A jsonPosition is a lint.Position without its offset, which counts in the decoded text and not in the file.
type jsonPosition struct {
	Line   int `json:"line"`
	Column int `json:"column"`
	Offset int `json:"-"`
}

// A jsonChange is a quantity that was fixed, at its place in the file as it was.
type jsonChange struct {
	Path  string       `json:"path"`
	Part  string       `json:"part,omitempty"`
	Rules []string     `json:"rules"`
	From  string       `json:"from"`
	To    string       `json:"to"`
	Start jsonPosition `json:"start"`
	End   jsonPosition `json:"end"`
}

// jsonWriter writes one object, a finding to a line. All else comes last, so that the findings can stream.
type jsonWriter struct {
	*stream
	findings      jsonArray
	stet, changes *heldArray
	tally         *tally
}

func newJSON(s *stream, t *tally) format {
	if t.run.Statistics {
		return jsonStatistics{s, t}
	}
	s.printf(`{"version":1,"findings":[`)
	return &jsonWriter{s, jsonArray{out: s}, newHeldArray(), newHeldArray(), t}
}

func (w *jsonWriter) Add(file File) error {
	for i := range file.Findings {
		w.findings.add(jsonFindingOf(file.Path, &file.Findings[i]))
	}
	for i := range file.Stet {
		w.stet.add(jsonFindingOf(file.Path, &file.Stet[i]))
	}
	for e := range file.changes() {
		w.changes.add(jsonChange{
			file.Path, e.part, e.rules(), e.Text, strings.Join(e.Suggestions, " or "), jsonPosition(e.Start), jsonPosition(e.End),
		})
	}
	return w.flush()
}

func jsonFindingOf(path string, f *lint.Finding) jsonFinding {
	return jsonFinding{
		Path: path, Part: f.Part, Rule: f.Rule, Severity: f.Severity, Message: f.Message, Text: f.Text,
		Start: jsonPosition(f.Start), End: jsonPosition(f.End), Source: f.Source, Fixes: jsonFixes(f.Fixes), Doubt: f.Doubt,
	}
}

// jsonFixes never returns nil, which would be written as null.
func jsonFixes(fixes []lint.Fix) []jsonFix {
	converted := make([]jsonFix, len(fixes))
	for i, fix := range fixes {
		edits := make([]jsonEdit, len(fix.Edits))
		for j, edit := range fix.Edits {
			edits[j] = jsonEdit{jsonPosition(edit.Start), jsonPosition(edit.End), edit.Text}
		}
		converted[i] = jsonFix{fix.Title, fix.Safe, edits}
	}
	return converted
}

func (w *jsonWriter) Close() error {
	w.printf("\n" + `],"stet":`)
	w.stet.writeTo(w.stream)
	w.printf(`,"changes":`)
	w.changes.writeTo(w.stream)
	return endJSON(w.stream, w.tally)
}

// endJSON writes the members that describe the run as a whole.
func endJSON(s *stream, t *tally) error {
	jsonMember(s, "submissions", t.submissions.ranked())
	jsonMember(s, "unread", t.run.Unread)
	jsonMember(s, "errors", t.Failures)
	s.printf(`,"files":%d}`+"\n", t.Files)
	return s.flush()
}

// jsonMember adds an array to an object that has members already.
func jsonMember[T any](s *stream, name string, elements []T) {
	s.printf(`,%q:[`, name)
	array := jsonArray{out: s}
	for _, element := range elements {
		array.add(element)
	}
	s.printf("]")
}

// jsonStatistics writes counts in place of the findings.
type jsonStatistics struct {
	*stream
	tally *tally
}

func (jsonStatistics) Add(File) error { return nil }

func (w jsonStatistics) Close() error {
	s := w.tally.statistics
	w.printf(`{"version":1,"statistics":{"findings":%d`, w.tally.Findings())
	jsonMember(w.stream, "rules", s.rules.ranked())
	jsonMember(w.stream, "spellings", s.spellings.ranked())
	jsonMember(w.stream, "files", s.files.ranked())
	jsonMember(w.stream, "clusters", s.clusters())
	w.printf("}")
	return endJSON(w.stream, w.tally)
}
