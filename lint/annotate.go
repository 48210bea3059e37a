package lint

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Annotated returns the document as a file in which some or all of the result's findings, which must be in order,
// are queries in the margin, and the number of queries that it gained. A file without a margin stays as it is.
func (r *Result) Annotated(findings []Finding) (data []byte, added int, err error) {
	margin, ok := r.doc.signedBy(r.linter.settings.Author).(syntax.Annotator)
	if !ok || len(findings) == 0 {
		data, err = r.Document().Bytes()
		return data, 0, err
	}
	var notes []syntax.Note
	for _, repair := range r.Repairs(findings) {
		notes = append(notes, syntax.Note{Range: prose.Range{Start: repair.Start.Offset, End: repair.End.Offset}, Text: repair.query()})
	}
	return margin.Annotate(notes)
}

// query asks the author, since a finding without a safe fix may be mistaken.
func (r Repair) query() string {
	text := "Please check “" + r.Text + "”."
	if suggestions := slices.DeleteFunc(slices.Clone(r.Suggestions), func(s string) bool { return s == r.Text }); len(suggestions) > 0 {
		text = "Should this read “" + strings.Join(suggestions, "” or “") + "”?"
	}
	for _, f := range r.Findings {
		if reason := " " + f.Problem + " (" + f.Source + ")."; !strings.Contains(text, reason) {
			text += reason
		}
	}
	if r.Doubt != "" {
		text += " Not changed, because " + r.Doubt + "."
	}
	return text
}
