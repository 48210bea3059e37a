package suppress

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/silint/silint/lint/internal/prose"
)

// EveryRule stands for the ids of a directive that names none.
const EveryRule = ""

// A Claim is one directive's hold on one rule id.
type Claim struct {
	Directive *Directive
	ID        string
	used      bool
}

// A zone is a stretch of source in which a claim silences its rule.
type zone struct {
	prose.Range
	claim *Claim
}

// A Set answers whether a rule is silenced at an offset.
type Set struct {
	Claims []*Claim
	// Each list is in order and without overlaps. A nil claim in a region zone turns its rule back on.
	lines, regions map[string][]zone
	files          map[string]*Claim
}

// NewSet returns the Set of a document's directives, which are in order.
func NewSet(directives []Directive) Set {
	s := Set{lines: map[string][]zone{}, regions: map[string][]zone{}, files: map[string]*Claim{}}
	open := map[string]bool{} // the ids with a region of their own that has not ended
	for i := range directives {
		d := &directives[i]
		ids := d.ids
		if len(ids) == 0 {
			ids = []string{EveryRule}
		}
		for _, id := range ids {
			c := &Claim{Directive: d, ID: id}
			s.Claims = append(s.Claims, c)
			switch d.verb {
			case "disable-file":
				s.files[id] = cmp.Or(s.files[id], c)
			case "disable", "enable":
				s.switchRegion(c, open)
			default:
				if zones := s.lines[id]; !d.lines.Empty() && (len(zones) == 0 || zones[len(zones)-1].Range != d.lines) {
					s.lines[id] = append(zones, zone{d.lines, c})
				}
			}
		}
	}
	for _, zones := range s.lines {
		slices.SortStableFunc(zones, func(a, b zone) int { return cmp.Compare(a.Start, b.Start) })
	}
	return s
}

// switchRegion ends the region that the claim's rule is in and starts the next. A claim on every rule ends them all.
func (s *Set) switchRegion(c *Claim, open map[string]bool) {
	at := c.Directive.Source.Start
	end := func(id string) {
		if zones := s.regions[id]; open[id] {
			zones[len(zones)-1].End = at
			delete(open, id)
		}
	}
	end(c.ID)
	if c.ID == EveryRule {
		for id := range open {
			end(id)
		}
	}
	next := zone{prose.Range{Start: at, End: math.MaxInt}, c}
	if c.Directive.verb == "enable" {
		next.claim = nil
	}
	s.regions[c.ID], open[c.ID] = append(s.regions[c.ID], next), true
}

func zoneAt(zones []zone, offset int) (zone, bool) {
	i := sort.Search(len(zones), func(i int) bool { return zones[i].Start > offset }) - 1
	if i < 0 || offset >= zones[i].End {
		return zone{}, false
	}
	return zones[i], true
}

// Silencer returns a directive that silences the rule at the offset, or nil. It notes every claim that does so as used.
func (s *Set) Silencer(id string, offset int) (silencer *Directive) {
	if len(s.Claims) == 0 {
		return nil
	}
	region, ok := zoneAt(s.regions[id], offset)
	if !ok {
		region, _ = zoneAt(s.regions[EveryRule], offset)
	}
	own, _ := zoneAt(s.lines[id], offset)
	all, _ := zoneAt(s.lines[EveryRule], offset)
	for _, c := range [...]*Claim{region.claim, own.claim, all.claim, s.files[id], s.files[EveryRule]} {
		if c != nil {
			c.used, silencer = true, cmp.Or(silencer, c.Directive)
		}
	}
	return silencer
}

// SilencesByName reports whether a directive that names the rule silences it at the offset.
func (s *Set) SilencesByName(id string, offset int) bool {
	region, _ := zoneAt(s.regions[id], offset)
	line, _ := zoneAt(s.lines[id], offset)
	return region.claim != nil || line.claim != nil || s.files[id] != nil
}

// Unused reports whether the claim is meant to silence something, and has not yet.
func (c *Claim) Unused() bool { return !c.used && c.Directive.verb != "enable" }
