package earlier

import (
	"maps"
	"slices"
	"strings"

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
			for _, then := range strays[origin{p.workOf(v.path), now.number}] {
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
		return slices.ContainsFunc(then.raised, func(form string) bool { return startsWithWhole(plain(now.source), plain(form)) })
	case then.stands(now, f):
		return true
	}
	return !v.packed && len(f.Fixes) > 0 && slices.ContainsFunc(f.Suggestions, then.wasFixedTo)
}

// wasFixedTo reports whether the spot has a right form, or would have but for a query. A text file keeps no record of its fixes,
// so a fault whose fix gives what was sent out is taken for one that the author has put back.
func (s *spot) wasFixedTo(form string) bool {
	closed := func(text string) string { return strings.ReplaceAll(plain(text), " ", "") }
	return form != "" && strings.Contains(closed(s.onward), closed(form)) && len(closed(form)) > len(closed(s.text))/2 ||
		slices.ContainsFunc(s.findings, func(f lint.Finding) bool { return slices.Contains(f.Suggestions, form) })
}

// ReadSent is Read for a copy that was sent out. If it is a Word file with tracked changes or queries, only those count as raised.
func (v *Version) ReadSent(result *lint.Result) error {
	if v.Read(result); !v.packed {
		return nil
	}
	doc := result.Document()
	remarks, err := doc.Remarks()
	if err != nil {
		return err
	}
	v.marked = len(remarks) > 0
	slices.SortStableFunc(remarks, func(a, b lint.Remark) int { return a.Start - b.Start })
	bySpot, others := map[*spot][]lint.Remark{}, &Version{}
	for _, r := range remarks {
		s := v.spotAt(r)
		if s == nil {
			s = others.spotAt(r)
		}
		if s == nil {
			s = others.addWordsAround(doc, r)
		}
		bySpot[s] = append(bySpot[s], r)
	}
	for s, remarks := range bySpot {
		s.raised = outcomes(doc.Text(), s.span, remarks)
	}
	v.spots = append(v.spots, others.spots...)
	return nil
}

// spotAt returns the spot that a remark overlaps, or else touches.
func (v *Version) spotAt(r lint.Remark) *spot {
	if s := v.spotIn(span{r.Start, r.End}); s != nil {
		return s
	}
	return v.spotIn(span{r.Start - 1, r.End + 1})
}

// addWordsAround makes a spot of a remark that is on no quantity, such as a house term.
func (v *Version) addWordsAround(doc *lint.Document, r lint.Remark) *spot {
	const boundaries = " \t\n([“\""
	text := doc.Text()
	start := strings.LastIndexAny(text[:r.Start], boundaries) + 1
	if before := strings.TrimRight(text[:start], " "); strings.TrimRight(before, "0123456789") != before { // a unit's number
		start = strings.LastIndexAny(before, boundaries) + 1
	}
	end := r.End + strings.IndexFunc(text[r.End:]+" ", func(c rune) bool { return kindOf(c) != letter })
	after, _, _ := strings.Cut(text[end:], "\n")
	return v.add(doc, span{start, end}, text[strings.LastIndexByte(text[:start], '\n')+1:start], text[start:end], after)
}

// outcomes returns what a spot reads after each choice of changes to reject, since an author may take half of a fix.
func outcomes(text string, at span, remarks []lint.Remark) []string {
	const mostChoices = 64
	offset, forms, allRejected := min(at.start, remarks[0].Start), map[string]bool{"": true}, ""
	for _, r := range remarks {
		if r.Query != "" || r.Start < offset {
			continue
		}
		between, longer := text[offset:r.Start], map[string]bool{}
		for form := range forms {
			if longer[form+between+r.Changed] = true; len(forms) < mostChoices {
				longer[form+between+r.Text] = true
			}
		}
		forms, allRejected, offset = longer, allRejected+between+r.Text, r.End
	}
	forms[allRejected] = true
	list := slices.Sorted(maps.Keys(forms))
	for i := range list {
		list[i] += text[offset:max(offset, at.end)]
	}
	return list
}

// Answered returns the findings whose queries in the document itself have been answered or resolved.
func Answered(result *lint.Result) (Known, error) {
	if len(result.Findings) == 0 {
		return nil, nil
	}
	remarks, err := result.Document().Remarks()
	remarks = slices.DeleteFunc(remarks, func(r lint.Remark) bool { return !r.Answered })
	var known []lint.Finding
	for _, f := range result.Findings {
		if slices.ContainsFunc(remarks, func(r lint.Remark) bool { return r.Start < f.End.Offset && f.Start.Offset < r.End }) {
			known = append(known, f)
		}
	}
	return these(known), err
}
