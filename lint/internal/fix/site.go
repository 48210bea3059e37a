package fix

import (
	"slices"
	"sort"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/reading"
)

// A site is where a subject with a finding stands in the document's text. Each round may fix more of it.
type site struct {
	prose.Range
	refused []refusal
	fixed   int // in how many rounds

	ofWords   bool
	announced bool // the first check gave it a fix that was accepted
	alone     bool // nothing else in its block is fixed in the same round
	withheld  bool
}

// A refusal is a rule whose finding in the first check is not to be fixed.
type refusal struct {
	rule   string
	spared bool // the caller left the finding out; otherwise its fix was not accepted
}

// allows keeps one fix from bringing in another that was turned down.
func (s *site) allows(rule string) bool {
	return !slices.ContainsFunc(s.refused, func(r refusal) bool { return r.rule == rule && (r.spared || s.fixed > 0) })
}

// sites are in layers, each in order and without overlaps. There are several only where one subject
// lies in another, as words may in a quantity, or a quantity in an attribute of another's markup.
type sites [][]*site

func (c Check) place(s Subject, span prose.Range) prose.Range {
	return c.Speller.Reading.Place(reading.SpotOf(s.Block, span))
}

func newSites(c Check) (all sites) {
	var found []*site
	for _, p := range c.Proposals {
		if s := p.Subject; s.Block != nil {
			found = append(found, &site{Range: c.place(s, s.Extent), ofWords: s.Quantity == nil})
		}
	}
	slices.SortStableFunc(found, func(a, b *site) int { return a.Start - b.Start })
	for _, s := range slices.CompactFunc(found, func(a, b *site) bool { return a.Range == b.Range && a.ofWords == b.ofWords }) {
		if i := slices.IndexFunc(all, func(layer []*site) bool { return layer[len(layer)-1].End <= s.Start }); i >= 0 {
			all[i] = append(all[i], s)
		} else {
			all = append(all, []*site{s})
		}
	}
	return all
}

// find returns the innermost site that holds the start of a proposal's unit, or nil.
func (all sites) find(c Check, p *Proposal) (found *site) {
	if p.Subject.Block == nil {
		return nil
	}
	at := c.place(p.Subject, p.Subject.Unit()).Start
	for _, layer := range all {
		i := sort.Search(len(layer), func(i int) bool { return layer[i].Start > at }) - 1
		if i >= 0 && at < layer[i].End && layer[i].ofWords == (p.Subject.Quantity == nil) && (found == nil || layer[i].Start > found.Start) {
			found = layer[i]
		}
	}
	return found
}

func (all sites) keepAnnounced() {
	for i, layer := range all {
		all[i] = slices.DeleteFunc(layer, func(s *site) bool { return !s.announced })
	}
}

// follow moves the sites to where some edits leave them. An edit that touches a site becomes part of it.
func (all sites) follow(edits []syntax.Edit) {
	for _, layer := range all {
		shift, edits := 0, edits
		for _, s := range layer {
			for ; len(edits) > 0 && edits[0].End < s.Start; edits = edits[1:] {
				shift += growth(edits[0])
			}
			start, end := s.Start+shift, s.End
			for ; len(edits) > 0 && edits[0].Start <= s.End; edits = edits[1:] {
				start, end = min(start, edits[0].Start+shift), max(end, edits[0].End)
				shift += growth(edits[0])
			}
			s.Start, s.End = start, end+shift
		}
	}
}
