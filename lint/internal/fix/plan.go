package fix

import (
	"errors"
	"slices"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/reading"
)

const maxSiteFixes = 16 // one quantity takes two or three at most

// A Check is what one check of a document proposed.
type Check struct {
	Speller   *Speller
	Proposals []*Proposal
	Accepts   func(proposal int) bool // true only of one that has a single fix
}

// A Plan is what the first check of a document announced, followed through the rounds of fixing.
type Plan struct {
	Applied int // how many findings the rounds so far have fixed

	sites sites
}

// A Round is the fixes that are made together, in order.
type Round struct {
	Edits []syntax.Edit

	before reading.Outline
	fixes  []subjectFix
}

// A subjectFix is what one round does to one subject.
type subjectFix struct {
	*Option
	block    int // its number
	site     *site
	findings int // how many it settles
}

// NewPlan returns the plan to fix the subjects for which the first check has an accepted fix, and no others.
// It spares all but the chosen proposals, which are in the check's order. A nil among them counts for nothing.
func NewPlan(first Check, chosen []*Proposal) *Plan {
	p := &Plan{sites: newSites(first)}
	chosen = slices.DeleteFunc(chosen, func(p *Proposal) bool { return p == nil })
	for i, proposal := range first.Proposals {
		isChosen := len(chosen) > 0 && chosen[0] == proposal
		if isChosen {
			chosen = chosen[1:]
		}
		switch s := p.sites.find(first, proposal); {
		case s == nil:
		case !isChosen:
			s.refused = append(s.refused, refusal{proposal.Rule, true})
		case first.Accepts(i):
			s.announced = true
		default:
			s.refused = append(s.refused, refusal{proposal.Rule, false})
		}
	}
	p.sites.keepAnnounced()
	return p
}

// Wants reports whether the plan takes the fix of one of the check's proposals, or would but that it was withheld.
func (p *Plan) Wants(c Check, proposal int) bool { return p.wanted(c, proposal) != nil }

func (p *Plan) wanted(c Check, proposal int) *site {
	found := c.Proposals[proposal]
	if s := p.sites.find(c, found); s != nil && s.allows(found.Rule) && c.Accepts(proposal) {
		return s
	}
	return nil
}

// Next returns the round that follows a check. It has no edits if nothing is left to do.
func (p *Plan) Next(c Check) Round {
	wanted := make([]*Proposal, 0, len(c.Proposals))
	for i, proposal := range c.Proposals {
		if s := p.wanted(c, i); s != nil && !s.withheld {
			wanted = append(wanted, proposal)
		}
	}
	groups, _ := Groups(wanted)
	fixes := make([]subjectFix, len(groups))
	for i, g := range groups {
		o, findings := c.Speller.join(g)
		fixes[i] = subjectFix{o, g[0].Subject.Block.Number, p.sites.find(c, g[0]), findings}
	}
	round := Round{make([]syntax.Edit, 0, len(fixes)), c.Speller.Reading.Outline, apart(fixes)}
	for _, f := range round.fixes {
		round.Edits = append(round.Edits, f.Edits...)
	}
	return round
}

// apart keeps the fixes that stay clear of those before them. The rest wait for the next round.
func apart(fixes []subjectFix) []subjectFix {
	slices.SortStableFunc(fixes, func(a, b subjectFix) int { return syntax.Compare(a.Edits[0], b.Edits[0]) })
	kept := fixes[:0]
	for _, f := range fixes {
		if len(kept) == 0 || !kept[len(kept)-1].holdsUp(f) {
			kept = append(kept, f)
		}
	}
	return kept
}

// holdsUp is true even of edits that only touch, since one may make the other needless.
func (f subjectFix) holdsUp(later subjectFix) bool {
	return later.Edits[0].Start <= f.Edits[len(f.Edits)-1].End || (f.site.alone || later.site.alone) && f.block == later.block
}

// Keep reports whether the document reads as the round intended, and if so moves the plan on to it.
// If not, later rounds leave out the fixes that are to blame.
func (p *Plan) Keep(r Round, after reading.Outline) (bool, error) {
	if suspects := strayFixes(r.before, after, r.fixes); len(suspects) > 0 {
		distrust(suspects)
		return false, nil
	}
	for _, f := range r.fixes {
		if p.Applied, f.site.fixed = p.Applied+f.findings, f.site.fixed+1; f.site.fixed > maxSiteFixes {
			return false, errors.New("internal error, please report it with this document: the fixes undo each other, so none was applied")
		}
	}
	p.sites.follow(r.Edits)
	return true, nil
}

// distrust takes the fixes of each block that came out wrong. One that was alone there is withheld; several are tried one by one.
func distrust(suspects [][]*subjectFix) {
	for _, fixes := range suspects {
		for _, f := range fixes {
			f.site.withheld, f.site.alone = len(fixes) == 1, true
		}
	}
}
