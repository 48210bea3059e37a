package lint

import (
	"cmp"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/reading"
	"github.com/silint/silint/lint/quantity"
)

// A Result is what one check of a document found.
type Result struct {
	Findings []Finding // in order of position

	// PassedOver says why the document was not checked, if it holds no prose: "captured output", "source code".
	PassedOver string
	// Withheld, after Fix, holds the findings whose fixes were not made because more than their text would have changed.
	Withheld []Finding

	linter     *Linter
	doc        *Document
	reading    *reading.Reading
	speller    *fix.Speller
	quantities []*quantity.Quantity
	proposals  []*fix.Proposal // one for each finding
}

func newResult(p *Pass) *Result {
	slices.SortStableFunc(p.proposals, func(a, b *fix.Proposal) int {
		return cmp.Or(cmp.Compare(a.Spot.Part, b.Spot.Part), cmp.Compare(a.Spot.Start, b.Spot.Start))
	})
	r := &Result{linter: p.linter, doc: p.doc, reading: p.reading, speller: p.speller, quantities: p.quantities, proposals: p.proposals}
	if len(r.proposals) == 0 {
		return r
	}
	groups, groupOf := fix.Groups(r.proposals)
	for _, group := range groups {
		group.ShareDoubt()
		group.OnlyAsk(p.linter.settings.Query)
	}
	r.Findings = make([]Finding, len(r.proposals))
	locate := r.doc.locator()
	var forms []string
	for i, proposal := range r.proposals {
		// The findings of a quantity mostly cover the same text, and share its final forms.
		if i == 0 || groupOf[i] != groupOf[i-1] || proposal.Span != r.proposals[i-1].Span {
			forms = r.speller.FinalForms(groups[groupOf[i]], proposal.Span)
		}
		r.Findings[i] = r.finding(proposal, forms, locate)
	}
	return r
}

// finding describes a proposal, given the final forms of its text.
func (r *Result) finding(p *fix.Proposal, forms []string, locate *locator) Finding {
	place := r.reading.Place(p.Spot)
	f := Finding{
		Rule: p.Rule, Severity: r.linter.severities[p.Rule], Source: p.Citation, Message: p.Problem, Problem: p.Problem, Doubt: p.Doubt(),
		Text: r.doc.text[place.Start:place.End], Start: locate.at(place.Start), End: locate.at(place.End), Part: r.reading.Parts[p.Spot.Part].Name,
	}
	if block := p.Subject.Block; block != nil && f.Part == "" {
		f.Part = block.Place.String()
	}
	if len(p.Options) == 0 {
		return f
	}
	f.Suggestions, f.Message = forms, p.Problem+": "+strings.Join(forms, " or ")
	for reading, o := range p.Options {
		goal := f.Suggestions[reading:]
		if reading < len(p.Options)-1 {
			goal = goal[:1] // the last option also stands for any further readings
		}
		if len(o.Edits) > 0 {
			f.Fixes = append(f.Fixes, newFix(o, strings.Join(goal, " or "), locate))
		}
	}
	return f
}

// newFix gives an option a title that names its goal, and never a form that is still wrong.
func newFix(o fix.Option, goal string, locate *locator) Fix {
	title := "Write "
	if o.Text != goal {
		title = "One step toward "
	}
	return Fix{title + goal, o.Doubt == "", locate.edits(o.Edits)}
}

// Document returns the document that the findings' positions are in.
func (r *Result) Document() *Document { return r.doc }

// proposalsFor returns the proposal behind each of some of the result's findings, which are in order. It is nil for any other finding.
func (r *Result) proposalsFor(findings []Finding) []*fix.Proposal {
	proposals := make([]*fix.Proposal, len(findings))
	next := 0
	for i, f := range findings {
		from, _ := slices.BinarySearchFunc(r.proposals, f.Start.Offset, func(p *fix.Proposal, offset int) int {
			return cmp.Compare(r.reading.Place(p.Spot).Start, offset)
		})
		for j := max(from, next); j < len(r.proposals) && proposals[i] == nil; j++ {
			p := r.proposals[j]
			if place := r.reading.Place(p.Spot); place.Start != f.Start.Offset {
				break
			} else if p.Rule == f.Rule && p.Problem == f.Problem && place.End == f.End.Offset {
				proposals[i], next = p, j+1
			}
		}
	}
	return proposals
}

// A Mention is a quantity at its place in a document.
type Mention struct {
	Start, End int // byte offsets in Document.Text, from the first number to the end of the unit
	Quantity   *quantity.Quantity
}

// Mentions returns every quantity that was checked, right or wrong, in order of position.
func (r *Result) Mentions() []Mention {
	mentions := make([]Mention, len(r.quantities))
	for i, q := range r.quantities {
		place := r.reading.Place(reading.SpotOf(q.Block(), fix.SubjectOf(q).Extent))
		mentions[i] = Mention{place.Start, place.End, q}
	}
	return mentions
}
