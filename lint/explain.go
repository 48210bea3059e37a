package lint

import (
	"fmt"
	"slices"

	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/reading"
	"github.com/silint/silint/lint/internal/suppress"
)

// Explain says what becomes of each candidate on a line, and then gives the evidence. The first line is 1.
// The result is lines of text for people to read: their wording may change, and they quote the document as it is.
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
	var cases []explained
	proposals, locate := l.unsilencedProposals(result), doc.locator()
	for _, c := range candidates {
		if place := result.reading.Place(reading.SpotOf(c.Block, prose.Range{Start: c.Start(), End: c.Unit.End})); isOnLine(place) {
			cases = append(cases, explained{Quantity: c, at: locate.at(place.Start), reports: l.reports(result, proposals[keyOf(c)])})
		}
	}
	l.addStricterProfiles(result, cases)
	for _, c := range cases {
		page.sayConclusion(c, result.speller)
	}
	for _, c := range cases {
		page.sayEvidence(c)
	}
	if len(cases) == 0 {
		page.sayNoCandidate()
	}
	for i, f := range result.Findings {
		if result.proposals[i].Subject.Quantity == nil && f.Start.Line == line {
			page.sayCommentFinding(f)
		}
	}
	return page.lines, nil
}

// explained is all that is known of one candidate.
type explained struct {
	*evidence.Quantity
	at       Position
	reports  []report
	stricter Profile  // the first profile that would report more, or ""
	moreIDs  []string // the rules by which it would
}

// addStricterProfiles runs the rules again under each profile beyond the chosen one.
func (l *Linter) addStricterProfiles(result *Result, cases []explained) {
	for _, profile := range profiles[slices.Index(profiles, Profile(l.settings.Profile))+1:] {
		settings := l.settings
		settings.Profile = string(profile)
		stricter, err := New(l.rules, settings)
		if err != nil {
			return
		}
		proposals := stricter.unsilencedProposals(result)
		for i := range cases {
			c := &cases[i]
			for _, p := range proposals[keyOf(c.Quantity)] {
				isNew := !slices.ContainsFunc(c.reports, func(r report) bool { return r.Rule == p.Rule }) && !slices.Contains(c.moreIDs, p.Rule)
				if isNew && (c.stricter == "" || c.stricter == profile) {
					c.stricter, c.moreIDs = profile, append(c.moreIDs, p.Rule)
				}
			}
		}
	}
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
