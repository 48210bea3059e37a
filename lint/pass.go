package lint

import (
	"fmt"
	"slices"
	"sync"

	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/reading"
	"github.com/silint/silint/lint/internal/suppress"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

// A Pass is one rule's view of one document.
type Pass struct {
	linter       *Linter
	doc          *Document
	reading      *reading.Reading
	quantities   []*quantity.Quantity
	suppressions suppress.Set
	speller      *fix.Speller
	microSign    func() string

	rule      activeRule
	proposals []*fix.Proposal
	complaint *fix.Complaint // the latest
	perLine   map[int]int    // how many proposals each line has, once the document has too many for one
	err       error
	claims    map[int][]prose.Range // by the number of the block
}

// newPass returns a pass in which no comment silences anything.
func (l *Linter) newPass(doc *Document, read *reading.Reading, quantities []*quantity.Quantity) *Pass {
	p := &Pass{linter: l, doc: doc, reading: read, quantities: quantities}
	p.microSign = sync.OnceValue(p.chooseMicroSign)
	p.speller = &fix.Speller{
		Reading: read, Space: l.settings.Space, KnownType: isKnownDocument(doc.name), Polish: p.polish,
		CanHold: func(text string) bool { return doc.CanHold(text) == nil },
	}
	return p
}

func (p *Pass) runRules() {
	for _, p.rule = range p.linter.active {
		if p.rule.Run(p); p.err != nil {
			return
		}
	}
	p.dropClaimed()
}

// Quantities returns the document's quantities in order.
func (p *Pass) Quantities() []*quantity.Quantity {
	if p.rule.Typesetting && slices.ContainsFunc(p.quantities, isSetByPackage) {
		return slices.DeleteFunc(slices.Clone(p.quantities), isSetByPackage)
	}
	return p.quantities
}

func isSetByPackage(q *quantity.Quantity) bool {
	return q.Block().StyleAt(q.Span().Start)&prose.Declared != 0
}

// Settings returns the settings in force.
func (p *Pass) Settings() config.Settings { return p.linter.settings }

// In reports whether the chosen profile contains the given one, for rules that ask more of a stricter profile.
func (p *Pass) In(profile Profile) bool { return p.linter.inProfile(profile) }

// Edition returns the chosen edition.
func (p *Pass) Edition() unit.Edition { return unit.Edition(p.linter.settings.Edition) }

// Units returns the table of units in force.
func (p *Pass) Units() *unit.Table { return p.linter.table }

// Report records a finding on a quantity. The message is the problem followed by the form that each rewrite gives.
// A fix is safe only if there is one rewrite, it is no guess, the quantity is certain, and the markup allows it.
func (p *Pass) Report(q *quantity.Quantity, problem string, rewrites ...Rewrite) {
	p.reportQuantity(p.rule.citation, q, problem, rewrites)
}

// ReportCiting is Report for a finding that has sources of its own, in place of the rule's.
func (p *Pass) ReportCiting(sources Sources, q *quantity.Quantity, problem string, rewrites ...Rewrite) {
	if sources.HouseStyle && isSetByPackage(q) {
		return // the package's options decide, often in another file
	}
	p.reportQuantity(sources.Cite(p.Edition()), q, problem, rewrites)
}

func (p *Pass) reportQuantity(citation string, q *quantity.Quantity, problem string, rewrites []Rewrite) {
	if !p.linter.allows(q) {
		p.report(citation, fix.SubjectOf(q), problem, rewrites)
	}
}

func (p *Pass) report(citation string, subject fix.Subject, problem string, rewrites []Rewrite) {
	plain := make([]fix.Rewrite, len(rewrites))
	for i, rewrite := range rewrites {
		plain[i] = rewrite.plain.WritingMicroAs(p.microSign)
	}
	span := subject.SpanOf(plain)
	at := reading.SpotOf(subject.Block, span)
	if p.err != nil || p.suppressions.Silencer(p.rule.ID, p.reading.Place(at).Start) != nil {
		return
	}
	found := p.add(at, citation, problem)
	found.Subject, found.Span = subject, span
	found.Options = p.speller.Options(found, plain)
}

func (p *Pass) add(at reading.Spot, citation, problem string) *fix.Proposal {
	if complaint := (fix.Complaint{Rule: p.rule.ID, Citation: citation, Problem: problem, DoubtsUnit: p.rule.DoubtsUnit}); p.complaint == nil || *p.complaint != complaint {
		p.complaint = new(complaint)
	}
	found := &fix.Proposal{Complaint: p.complaint, Order: len(p.proposals), Spot: at}
	if p.proposals = append(p.proposals, found); len(p.proposals) > maxFindingsInLine {
		p.countByLine()
	}
	return found
}

// maxFindingsInLine bounds the memory that a line of 1 MiB takes: it allows one finding to every four bytes.
const maxFindingsInLine = 270_000

// countByLine counts the newest proposal, and all before it the first time.
func (p *Pass) countByLine() {
	uncounted := p.proposals[len(p.proposals)-1:]
	if p.perLine == nil {
		p.perLine, uncounted = map[int]int{}, p.proposals
	}
	for _, found := range uncounted {
		line := p.doc.lines().Number(p.reading.Place(found.Spot).Start)
		if p.perLine[line]++; p.perLine[line] > maxFindingsInLine {
			p.err = fmt.Errorf("line %d has more findings than the limit of %d", line, maxFindingsInLine)
		}
	}
}

func (l *Linter) allows(q *quantity.Quantity) bool {
	allowed := l.settings.Allow
	return len(allowed) > 0 && (slices.Contains(allowed, q.Text(q.Span())) || slices.Contains(allowed, q.Text(q.UnitSpan())) ||
		slices.ContainsFunc(q.Terms(), func(t quantity.Term) bool { return slices.Contains(allowed, q.Text(t.Span())) }))
}
