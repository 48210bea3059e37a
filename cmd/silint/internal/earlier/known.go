// Package earlier tells new findings from those that were there before.
// It has three sources: a baseline, a git revision, and the copies that were sent out to authors.
package earlier

import (
	"slices"
	"sort"

	"github.com/silint/silint/lint"
)

// Known says whether a rule's finding is not new, by its offsets in a document as that was read. A nil Known knows none.
type Known func(rule string, start, end int) bool

// Everything is what is known of a file that has not changed.
func Everything(string, int, int) bool { return true }

// An identity tells apart the findings of one check.
type identity struct {
	rule  string
	start int
}

// these knows some findings of a document as it was read.
func these(findings []lint.Finding) Known {
	if len(findings) == 0 {
		return nil
	}
	set := make(map[identity]bool, len(findings))
	for _, f := range findings {
		set[identity{f.Rule, f.Start.Offset}] = true
	}
	return func(rule string, start, _ int) bool { return set[identity{rule, start}] }
}

// Any knows what any of the sources does.
func Any(sources ...Known) Known {
	if sources = slices.DeleteFunc(sources, func(k Known) bool { return k == nil }); len(sources) == 0 {
		return nil
	}
	return func(rule string, start, end int) bool {
		return slices.ContainsFunc(sources, func(k Known) bool { return k(rule, start, end) })
	}
}

// Split divides some findings of a document into the new and the known. The document may have been fixed since it was read.
func (k Known) Split(doc *lint.Document, findings []lint.Finding) (fresh, known []lint.Finding) {
	if k == nil {
		return findings, nil
	}
	asRead := offsetsBefore(doc.Edits())
	for _, f := range findings {
		if k(f.Rule, asRead(f.Start.Offset), asRead(f.End.Offset)) {
			known = append(known, f)
		} else {
			fresh = append(fresh, f)
		}
	}
	return fresh, known
}

// offsetsBefore maps an offset after the edits to the one before them. New text maps to the start of what it replaced.
func offsetsBefore(edits []lint.Edit) func(int) int {
	starts, growth := make([]int, len(edits)), 0
	for i, e := range edits {
		starts[i] = e.Start.Offset + growth
		growth += len(e.Text) - (e.End.Offset - e.Start.Offset)
	}
	return func(offset int) int {
		i := sort.SearchInts(starts, offset+1) - 1
		if i < 0 {
			return offset
		}
		if beyond := offset - starts[i] - len(edits[i].Text); beyond >= 0 {
			return edits[i].End.Offset + beyond
		}
		return edits[i].Start.Offset
	}
}
