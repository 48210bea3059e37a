package lint

import "github.com/silint/silint/lint/internal/format/syntax"

// A Remark is a tracked change or a query that an earlier run has left in a Word file.
type Remark struct {
	Start, End int    // byte offsets in Document.Text, where changes are accepted
	Text       string // what a change replaced, or what a query asks about
	Changed    string // Document.Text from Start to End
	Query      string // the comment's text; "" for a tracked change
	Answered   bool   // the query has a reply, is resolved, or was typed into
}

// Remarks returns the tracked changes and queries that silint has left in the document, under any name, in order
// of position. Under another name than "silint" they are known by their form, so a person's like changes count too.
func (d *Document) Remarks() ([]Remark, error) {
	file, ok := d.container.(syntax.Remarker)
	if !ok {
		return nil, nil
	}
	found, err := file.Remarks()
	var remarks []Remark
	for _, r := range found {
		remarks = append(remarks, Remark{r.Start, r.End, r.Original, d.text[r.Start:r.End], r.Query, r.Answered})
	}
	return remarks, err
}

// WhyNoComments says why [Result.Annotated] can put no comment in a Word file. It returns "" for any other document.
func (d *Document) WhyNoComments() string {
	if file, ok := d.container.(syntax.Remarker); ok {
		return file.WhyNoComments()
	}
	return ""
}
