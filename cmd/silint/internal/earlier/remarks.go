package earlier

import (
	"slices"
	"sort"
	"strings"

	"github.com/silint/silint/lint"
)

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
	others := &Version{}
	for _, r := range remarks {
		if touched := (span{r.Start - 1, r.End + 1}); v.spotIn(touched) == nil && others.spotIn(touched) == nil {
			others.addWordsAround(doc, r)
		}
	}
	v.spots = append(v.spots, others.spots...)
	v.sort()
	for _, s := range v.spots {
		// A fix may split a quantity in two, as in "20 kg to 30 kg", so the changes that follow count too.
		for len(remarks) > 0 && remarks[0].End < s.start {
			remarks = remarks[1:]
		}
		if len(remarks) > 0 && remarks[0].Start <= s.end {
			near := sort.Search(len(remarks), func(i int) bool { return remarks[i].Start > s.end+lookahead })
			s.raised = outcomes(doc.Text(), s.span, remarks[:near])
		}
	}
	return nil
}

// addWordsAround makes a spot of a remark that is on no quantity, such as a house term.
func (v *Version) addWordsAround(doc *lint.Document, r lint.Remark) {
	const boundaries = " \t\n([“\""
	text := doc.Text()
	start := strings.LastIndexAny(text[:r.Start], boundaries) + 1
	if before := strings.TrimRight(text[:start], " "); strings.TrimRight(before, "0123456789") != before { // a unit's number
		start = strings.LastIndexAny(before, boundaries) + 1
	}
	end := r.End + strings.IndexFunc(text[r.End:]+" ", func(c rune) bool { return kindOf(c) != letter })
	after, _, _ := strings.Cut(text[end:], "\n")
	v.add(doc, span{start, end}, text[strings.LastIndexByte(text[:start], '\n')+1:start], text[start:end], after)
}

// outcomes returns how the text from a spot on reads after each choice of changes to reject, since an author may take part of a fix.
func outcomes(text string, at span, remarks []lint.Remark) []string {
	const mostChoices = 64
	offset, forms := at.start, []string{""} // the first has every change rejected
	for _, r := range remarks {
		if r.Query != "" || r.Start < offset {
			continue
		}
		between := text[offset:r.Start]
		for i, form := range forms {
			if forms[i] += between + r.Text; len(forms) < mostChoices {
				forms = append(forms, form+between+r.Changed)
			}
		}
		offset = r.End
	}
	for i := range forms {
		forms[i] = plain(forms[i] + head(text[offset:], max(at.end-offset, 0)+lookahead))
	}
	return forms
}

// mayBecome reports whether a spot has remarks, and reads as a later one does if some of its changes are rejected.
func (s *spot) mayBecome(later *spot) bool {
	return slices.ContainsFunc(s.raised, func(form string) bool { return startsWithWhole(form, later.source) })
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
