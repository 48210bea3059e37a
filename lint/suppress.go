package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/reading"
	"github.com/silint/silint/lint/internal/suggest"
	"github.com/silint/silint/lint/internal/suppress"
)

// Suppress returns the edit that writes a comment to silence a finding's rule on its line, and no other finding.
// It reports false if no comment can stand there without changing how the document renders.
func (l *Linter) Suppress(r *Result, f Finding) (Edit, bool) { return l.SuppressAll(r, []Finding{f}) }

// SuppressAll is Suppress for several findings in order, such as those of a [Repair]. One comment on the first one's line names all their rules.
func (l *Linter) SuppressAll(r *Result, findings []Finding) (Edit, bool) {
	proposals := r.proposalsFor(findings)
	if len(proposals) == 0 || slices.Contains(proposals, nil) {
		return Edit{}, false
	}
	var rules []string
	for _, f := range findings {
		if !slices.Contains(rules, f.Rule) {
			rules = append(rules, f.Rule)
		}
	}
	at, ids := proposals[0].Spot, strings.Join(rules, " ")
	part := r.reading.Parts[at.Part]
	line := syntax.LineOf(part.Source, at.Start)
	others := slices.DeleteFunc(slices.Clone(r.proposals), func(o *fix.Proposal) bool {
		return slices.Contains(rules, o.Rule) && o.Spot.Part == at.Part && o.Spot.Start >= line.Start && o.Spot.Start <= line.Start+len(line.Text)
	})
	candidates := append(suppress.Join(line, ids), part.Syntax.Suppress(at.Start, ids)...)
	for _, edit := range r.reading.PlaceEdits(at.Part, candidates) {
		if after, err := l.checkEdited(r.doc, []syntax.Edit{edit}); err == nil && slices.EqualFunc(others, after.proposals, sameFault) {
			return r.doc.locator().edits([]syntax.Edit{edit})[0], true
		}
	}
	return Edit{}, false
}

func sameFault(a, b *fix.Proposal) bool {
	return a.Rule == b.Rule && a.Problem == b.Problem && slices.EqualFunc(a.Options, b.Options, func(x, y fix.Option) bool { return x.Text == y.Text })
}

// ReportUnknownSuppressions reports each id in a suppression comment that is no rule's.
func (p *Pass) ReportUnknownSuppressions() {
	for _, c := range p.suppressions.Claims {
		if c.ID != suppress.EveryRule && !slices.Contains(p.linter.known, c.ID) {
			p.reportDirective(c.Directive, "This comment names an "+suggest.Unknown("rule", c.ID, p.linter.known).Error())
		}
	}
}

// ReportUnusedSuppressions reports each suppression that has silenced none of the rules that ran before this one.
// One for a rule that is turned off is left alone.
func (p *Pass) ReportUnusedSuppressions() {
	for _, c := range p.suppressions.Claims {
		switch {
		case !c.Unused() || c.ID == p.rule.ID:
		case c.ID == suppress.EveryRule:
			p.reportDirective(c.Directive, "This comment silences nothing; remove it")
		case slices.ContainsFunc(p.linter.active, func(r activeRule) bool { return r.ID == c.ID }):
			p.reportDirective(c.Directive, fmt.Sprintf("This comment silences no finding of %s; remove that id", c.ID))
		}
	}
}

// reportDirective heeds only a suppression that names the rule, or every blanket comment would silence its own finding.
func (p *Pass) reportDirective(d *suppress.Directive, message string) {
	if !p.suppressions.SilencesByName(p.rule.ID, d.Source.Start) {
		p.add(reading.Spot{Part: d.Part, Range: d.InPart}, p.rule.citation, message)
	}
}
