package lint

import (
	"fmt"

	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/reading"
	"github.com/silint/silint/lint/internal/suppress"
)

// Explain says, for each candidate on a line, why it is or is not a quantity, what the rules find in it,
// and why each fix is or is not safe. The first line is 1. The result is lines of text for people to read:
// their wording may change, and they quote the document as it is.
func (l *Linter) Explain(doc *Document, line int) ([]string, error) {
	result, err := l.Check(doc)
	if err != nil {
		return nil, err
	}
	if last := lastLine(doc); line < 1 || line > last {
		return nil, fmt.Errorf("there is no line %d; the last is %d", line, last)
	}
	var page explanation
	if result.PassedOver != "" {
		page.sayPassedOver(result.PassedOver)
		return page.lines, nil
	}
	candidates, err := l.traceCandidates(doc, &reading.Reading{})
	if err != nil {
		return nil, err
	}
	text, start := doc.Line(line)
	isOnLine := func(r prose.Range) bool { return r.Start <= start+len(text) && r.End > start }
	proposals, locate := l.unsilencedProposals(result), doc.locator()
	for _, c := range candidates {
		if place := result.reading.Place(reading.SpotOf(c.Block, prose.Range{Start: c.Start(), End: c.Unit.End})); isOnLine(place) {
			page.sayCandidate(c, locate.at(place.Start), l.reports(result, proposals[keyOf(c)]))
		}
	}
	if len(page.lines) == 0 {
		page.sayNoCandidate()
	}
	for i, f := range result.Findings {
		if result.proposals[i].Subject.Quantity == nil && f.Start.Line == line {
			page.sayCommentFinding(f)
		}
	}
	return page.lines, nil
}

// lastLine does not count what follows the last line end, unless that is all there is.
func lastLine(doc *Document) int {
	last := doc.lines().Count()
	if text, _ := doc.Line(last); text == "" && last > 1 {
		return last - 1
	}
	return last
}

// A candidateKey names the same candidate in two readings of a document.
type candidateKey struct{ block, unitStart int }

func keyOf(q *evidence.Quantity) candidateKey { return candidateKey{q.Block.Number, q.Unit.Start} }

// A report is what a rule has to say of a quantity, heard or not.
type report struct {
	*fix.Proposal
	isAllowed bool // by the setting
	comment   int  // the line of a comment that silences it, or 0
}

// unsilencedProposals runs the rules again with nothing silenced.
func (l *Linter) unsilencedProposals(result *Result) map[candidateKey][]*fix.Proposal {
	allowingNothing := *l
	allowingNothing.settings.Allow = nil
	unsilenced := allowingNothing.newPass(result.doc, result.reading, result.quantities)
	unsilenced.runRules()
	groups, _ := fix.Groups(unsilenced.proposals)
	for _, group := range groups {
		group.OnlyAsk(l.settings.Query)
	}
	proposals := map[candidateKey][]*fix.Proposal{}
	for _, p := range unsilenced.proposals {
		if p.Subject.Quantity == nil {
			continue
		}
		key := keyOf((*evidence.Handle)(p.Subject.Quantity).Quantity())
		proposals[key] = append(proposals[key], p)
	}
	return proposals
}

// reports asks what silences each of the proposals.
func (l *Linter) reports(r *Result, proposals []*fix.Proposal) []report {
	reports, suppressions := make([]report, len(proposals)), suppress.NewSet(r.reading.Directives)
	for i, p := range proposals {
		reports[i] = report{Proposal: p, isAllowed: l.allows(p.Subject.Quantity)}
		if d := suppressions.Silencer(p.Rule, r.reading.Place(p.Spot).Start); d != nil {
			reports[i].comment = r.doc.lines().Number(d.Source.Start)
		}
	}
	return reports
}
