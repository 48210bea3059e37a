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
	refused []string // the rules whose fixes the first check gave, and that were not accepted
	spared  []string // those whose findings the caller has left out
	fixed   int      // in how many rounds

	announced bool // the first check gave it a fix that was accepted
	alone     bool // nothing else in its block is fixed in the same round
	withheld  bool
}

// allows keeps one fix from bringing in another that was turned down.
func (s *site) allows(rule string) bool {
	return !slices.Contains(s.spared, rule) && (s.fixed == 0 || !slices.Contains(s.refused, rule))
}

// sites are those of quantities and those of words, each in order. They are apart because words may lie in a quantity.
type sites [2][]*site

func (s Subject) layer() int {
	if s.Quantity == nil {
		return 1
	}
	return 0
}

func (c Check) place(s Subject, span prose.Range) prose.Range {
	return c.Speller.Reading.Place(reading.SpotOf(s.Block, span))
}

func newSites(c Check) (all sites) {
	for _, p := range c.Proposals {
		if s := p.Subject; s.Block != nil {
			all[s.layer()] = append(all[s.layer()], &site{Range: c.place(s, s.Extent)})
		}
	}
	for i, layer := range all {
		slices.SortStableFunc(layer, func(a, b *site) int { return a.Start - b.Start })
		all[i] = slices.CompactFunc(layer, func(a, b *site) bool { return a.Range == b.Range })
	}
	return all
}

// find returns the site that holds the start of a proposal's unit, or nil.
func (all *sites) find(c Check, p *Proposal) *site {
	if p.Subject.Block == nil {
		return nil
	}
	layer, at := all[p.Subject.layer()], c.place(p.Subject, p.Subject.Unit()).Start
	i := sort.Search(len(layer), func(i int) bool { return layer[i].Start > at }) - 1
	if i < 0 || at >= layer[i].End {
		return nil
	}
	return layer[i]
}

func (all *sites) keepAnnounced() {
	for i, layer := range all {
		all[i] = slices.DeleteFunc(layer, func(s *site) bool { return !s.announced })
	}
}

// follow moves the sites to where some edits leave them. An edit that touches a site becomes part of it.
func (all *sites) follow(edits []syntax.Edit) {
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
