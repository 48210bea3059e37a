package lint

import (
	"errors"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

const maxRounds = 100 // of fixing a document; what is left then is withheld

// Fix applies fixes, and returns the check of the fixed document with the number of fixes applied.
// Only one fix of a finding can be taken, so one with several is always left. Of the others, accept
// chooses; nil takes the safe ones.
//
// It changes only the quantities for which a check of doc gives an accepted fix, so that no fix is evidence
// for another. It reads its result again, and withholds a fix that changed more than its own text.
func (l *Linter) Fix(doc *Document, accept func(Finding) bool) (result *Result, applied int, err error) {
	if result, err = l.Check(doc); err != nil {
		return nil, 0, err
	}
	return l.FixAmong(result, result.Findings, accept)
}

// FixAmong is Fix for a document that the Linter has checked. It leaves alone all but the given findings of that check,
// which must be in order.
func (l *Linter) FixAmong(r *Result, findings []Finding, accept func(Finding) bool) (result *Result, applied int, err error) {
	if accept == nil {
		accept = func(f Finding) bool { return f.Fixes[0].Safe }
	}
	plan := fix.NewPlan(r.offering(accept), r.proposalsFor(findings))
	result = r
	for range maxRounds {
		round := plan.Next(result.offering(accept))
		if len(round.Edits) == 0 {
			break
		}
		after, err := l.checkEdited(result.doc, round.Edits)
		if err != nil {
			return nil, 0, err
		}
		if kept, err := plan.Keep(round, after.reading.Outline); err != nil {
			return nil, 0, err
		} else if kept {
			result = after
		}
	}
	return result.withholding(plan, result.offering(accept)), plan.Applied, nil
}

func (r *Result) offering(accept func(Finding) bool) fix.Check {
	accepts := func(i int) bool { return len(r.Findings[i].Fixes) == 1 && accept(r.Findings[i]) }
	return fix.Check{Speller: r.speller, Proposals: r.proposals, Accepts: accepts}
}

// withholding returns a copy that lists the fixes that the plan still wants, and takes back their claim to be safe.
func (r *Result) withholding(plan *fix.Plan, check fix.Check) *Result {
	noted := *r
	noted.Withheld = nil
	for i, p := range r.proposals {
		if !plan.Wants(check, i) {
			continue
		}
		if noted.Withheld == nil {
			noted.Findings, noted.proposals = slices.Clone(r.Findings), slices.Clone(r.proposals)
		}
		f := &noted.Findings[i]
		noted.proposals[i], f.Fixes = p.Withheld(), slices.Clone(f.Fixes)
		f.Fixes[0].Safe, f.Doubt = false, noted.proposals[i].Doubt()
		noted.Withheld = append(noted.Withheld, *f)
	}
	return &noted
}

// Apply makes edits that a person has chosen, from the result's fixes or from Suppress, and returns the check
// of the edited document. It refuses fixes after which the document has other blocks, cells or code.
func (l *Linter) Apply(r *Result, edits []Edit) (*Result, error) {
	doc := r.Document()
	sorted, end := slices.SortedStableFunc(slices.Values(byOffset(edits)), syntax.Compare), 0
	for _, e := range sorted {
		if e.Start < end || e.End < e.Start || e.End > len(doc.text) {
			return nil, errors.New("the edits overlap, or lie outside the document")
		}
		end = e.End
	}
	after, err := l.checkEdited(doc, sorted)
	if err != nil {
		return nil, err
	}
	// In plain text a comment is a paragraph like any other, and Suppress has tried it out.
	if !slices.ContainsFunc(edits, isComment) && !r.reading.Outline.SameStructure(after.reading.Outline) {
		return nil, errors.New("more than the text would change")
	}
	return after, nil
}

func isComment(e Edit) bool { return strings.Contains(e.Text, prose.DirectivePrefix) }

func (l *Linter) checkEdited(doc *Document, edits []syntax.Edit) (*Result, error) {
	next, err := doc.edited(edits, l.settings.Author)
	if err != nil {
		return nil, err
	}
	return l.Check(next)
}
