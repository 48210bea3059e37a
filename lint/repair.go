package lint

import (
	"cmp"

	"github.com/silint/silint/lint/internal/fix"
)

// A Repair is all that is wrong with one quantity, as a person would deal with it.
type Repair struct {
	Findings   []Finding
	Start, End Position

	// The quantity as the reader sees it, with some of its paragraph or cell on each side.
	Before, Text, After string
	Heading             string // the nearest one above

	Suggestions []string // the final right form under each reading
	Fixes       []Fix    // alternatives; each makes the fixes of all the findings at once, and is safe if they all are
	Doubt       string   // why some finding has no safe fix; "" if all have one
}

// Repairs groups some or all of the result's findings, which must be in order, by quantity.
func (r *Result) Repairs(findings []Finding) []Repair {
	if len(findings) == 0 {
		return nil
	}
	groups, groupOf := fix.Groups(r.proposalsFor(findings))
	repairs := make([]Repair, len(groups))
	for i, f := range findings {
		repair := &repairs[groupOf[i]]
		if repair.Findings == nil {
			repair.Start, repair.Text = f.Start, f.Text
		}
		repair.Findings, repair.Doubt = append(repair.Findings, f), cmp.Or(repair.Doubt, f.Doubt)
		if f.End.Offset >= repair.End.Offset {
			repair.End = f.End
		}
	}
	for i, group := range groups {
		if group != nil && group[0].Subject.Block != nil {
			r.describe(&repairs[i], group)
		}
	}
	return repairs
}

func (r *Result) describe(repair *Repair, group fix.Group) {
	const reach = 240 // bytes on each side
	block, span := group[0].Subject.Block, group.Span()
	repair.Before, repair.Text, repair.After = block.Around(span.Start, span.End, reach)
	repair.Heading = block.HeadingText()
	if group.Readings() == 0 {
		return
	}
	repair.Suggestions = r.speller.FinalForms(group, span)
	for reading, goal := range repair.Suggestions {
		if o := r.speller.Whole(group, reading); len(o.Edits) > 0 {
			repair.Fixes = append(repair.Fixes, newFix(o, goal, &locator{r.doc, repair.Start}))
		}
	}
}
