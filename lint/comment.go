package lint

import (
	"cmp"
	"errors"
	"slices"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Commented writes some or all of a result's findings, which must be in order, as queries in comments of the source.
// It returns the check of the document with those comments, and the number that it gained: a query that is there is not repeated.
// Only LaTeX takes them; any other result is returned as it is. For a Word file, see [Result.Annotated].
func (l *Linter) Commented(r *Result, findings []Finding) (after *Result, added int, err error) {
	if len(findings) == 0 || r.doc.container != nil {
		return r, 0, nil
	}
	source, ok := r.reading.Parts[0].Syntax.(syntax.Commenter)
	if !ok {
		return r, 0, nil
	}
	var queries []syntax.Query
	for _, repair := range r.Repairs(findings) {
		note := syntax.Note{Range: prose.Range{Start: repair.Start.Offset, End: repair.End.Offset}, Text: repair.query()}
		queries = append(queries, syntax.Query{Note: note, Subject: repair.Text, Author: cmp.Or(l.settings.Author, "silint")})
	}
	edits := source.Comment(queries)
	if len(edits) == 0 {
		return r, 0, nil
	}
	if after, err = l.checkEdited(r.doc, edits); err != nil {
		return nil, 0, err
	}
	if !slices.Equal(r.reading.Outline, after.reading.Outline) {
		return nil, 0, errors.New("internal error, please report it with this document: the comments would change what it shows, so nothing was written")
	}
	return after, len(edits), nil
}
