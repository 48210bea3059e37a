package earlier

import (
	"slices"

	"github.com/silint/silint/lint"
)

// Stet returns, by the path of each returned file, the findings that its copies raised in the same passages.
// The files must have been read, and the copies too.
func (p *Pairs) Stet() map[string]Known {
	stet, matched := map[*Version][]lint.Finding{}, map[*spot]bool{}
	settle := func(c Copy, now, then *spot) {
		matched[now], matched[then] = true, true
		for _, f := range now.findings {
			if c.Sent.raises(then, now, f) {
				stet[c.Returned] = append(stet[c.Returned], f)
			}
		}
	}
	for _, c := range p.all {
		for now, then := range align(c.Returned.spots, c.Sent.spots) {
			settle(c, now, then)
		}
	}
	known, strays := map[string]Known{}, p.strays(matched)
	for _, v := range p.returned {
		for _, now := range v.spots {
			if matched[now] || len(now.findings) == 0 {
				continue
			}
			candidates := strays[origin{p.workOf(v.path), now.number}]
			for _, then := range candidates[:min(len(candidates), maxRivals)] {
				if !matched[now] && !matched[then.spot] && now.movedFrom(then.spot) {
					settle(Copy{then.from, v}, now, then.spot)
				}
			}
		}
		known[v.path] = these(stet[v])
	}
	return known
}

// A stray is a spot of a copy that its file no longer has. It may have moved to another file of the same work.
type stray struct {
	*spot
	from *Version
}

type origin struct{ work, number string }

func (p *Pairs) strays(matched map[*spot]bool) map[origin][]stray {
	strays := map[origin][]stray{}
	for _, c := range p.best {
		for _, s := range c.Sent.spots {
			if key := (origin{p.workOf(c.Returned.path), s.number}); !matched[s] {
				strays[key] = append(strays[key], stray{s, c.Sent})
			}
		}
	}
	return strays
}

// movedFrom asks for more than sameSentence does, since nothing else connects the two files.
func (s *spot) movedFrom(old *spot) bool {
	const alike, telling = 0.8, 12
	return s.sentence.weight() >= telling && s.sentence.likeness(old.sentence) >= alike
}

// raises reports whether a spot of this copy, as it was sent out, raised a finding of its later self.
func (v *Version) raises(then, now *spot, f lint.Finding) bool {
	switch {
	case v.marked:
		return then.mayBecome(now)
	case then.stands(now, f):
		return true
	}
	return !v.packed && then.wasFixedFrom(now) && (len(f.Fixes) > 0 || then.has(f.Rule) || plain(then.text) != plain(now.text))
}

// wasFixedFrom reports whether the spot is a later one's value in another spelling. A text file keeps no record of its fixes,
// so a fault that was not in the copy is then taken for one that the author has put back.
func (s *spot) wasFixedFrom(later *spot) bool {
	if s.measure == later.measure && s.measure != (measure{}) {
		return true
	}
	return slices.ContainsFunc(later.findings, func(f lint.Finding) bool {
		return slices.ContainsFunc(f.Suggestions, func(form string) bool { return len(f.Fixes) > 0 && startsWithWhole(plain(s.onward), plain(form)) })
	})
}
