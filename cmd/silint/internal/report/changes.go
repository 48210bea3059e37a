package report

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"github.com/silint/silint/lint"
)

// changes returns an entry for each quantity that was fixed, as it stood before. Its findings are those that are gone,
// and its suggestion is what stands there now.
func (f File) changes() iter.Seq[*entry] {
	return func(yield func(*entry) bool) {
		if f.Before == nil {
			return
		}
		before, after := f.Before.Document(), f.Result.Document()
		edits := newEditMap(after.Edits())
		nextLeft, stop := iter.Pull(entriesOf(f.Result, f.Result.Findings, f.packed()))
		defer stop()
		left, _ := nextLeft()
		for e := range entriesOf(f.Before, f.Before.Findings, f.packed()) {
			start, end, edited := edits.follow(e.Start.Offset, e.End.Offset)
			if !edited {
				continue
			}
			for left != nil && left.End.Offset <= start {
				left, _ = nextLeft()
			}
			if left != nil && left.Start.Offset < end {
				e = partlyFixed(e, left)
			} else {
				e = whollyFixed(e, before, after.Text()[start:end])
			}
			if e == nil {
				continue
			}
			if e.moved = edits.linesAddedBefore(e.Start.Offset); !yield(e) {
				return
			}
		}
	}
}

// partlyFixed returns the change that made one entry into the other, or nil if all its faults are left.
func partlyFixed(e, left *entry) *entry {
	rules := left.rules()
	e.Findings = slices.DeleteFunc(e.Findings, func(f lint.Finding) bool { return slices.Contains(rules, f.Rule) })
	if len(e.Findings) == 0 {
		return nil
	}
	change := newEntry(e.Repair, e.packed)
	change.Suggestions = []string{left.Text}
	return change
}

// whollyFixed keeps the reading that was chosen, if there was a choice. It returns nil for a quantity that stands as it did,
// beside a comment that now silences it.
func whollyFixed(e *entry, before *lint.Document, now string) *entry {
	was := before.Text()[e.Start.Offset:e.End.Offset]
	if strings.Contains(now, was) && strings.Contains(now, "silint-disable") {
		return nil
	}
	chosen := slices.IndexFunc(e.Fixes, func(fix lint.Fix) bool { return strings.Contains(now, fixedSource(before, e, fix)) })
	if len(e.Suggestions) == len(e.Fixes) && chosen >= 0 {
		e.Suggestions = e.Suggestions[chosen : chosen+1]
	}
	return e
}

// fixedSource returns an entry's source with a fix made.
func fixedSource(doc *lint.Document, e *entry, fix lint.Fix) string {
	var fixed strings.Builder
	copied := e.Start.Offset
	for _, edit := range fix.Edits {
		fixed.WriteString(doc.Text()[min(copied, edit.Start.Offset):edit.Start.Offset] + edit.Text)
		copied = edit.End.Offset
	}
	return fixed.String() + doc.Text()[min(copied, e.End.Offset):e.End.Offset]
}

// An editMap follows offsets through a document's net edits.
type editMap struct {
	edits              []lint.Edit
	growth, addedLines []int // by the edits before each index
}

func newEditMap(edits []lint.Edit) editMap {
	growth, addedLines := make([]int, len(edits)+1), make([]int, len(edits)+1)
	for i, edit := range edits {
		growth[i+1] = growth[i] + len(edit.Text) - (edit.End.Offset - edit.Start.Offset)
		addedLines[i+1] = addedLines[i] + strings.Count(edit.Text, "\n") - (edit.End.Line - edit.Start.Line)
	}
	return editMap{edits, growth, addedLines}
}

func (m editMap) linesAddedBefore(offset int) int {
	return m.addedLines[sort.Search(len(m.edits), func(i int) bool { return m.edits[i].End.Offset > offset })]
}

// follow returns where a span is now, together with the edits that touch it, and whether there are any.
func (m editMap) follow(start, end int) (newStart, newEnd int, edited bool) {
	first := sort.Search(len(m.edits), func(i int) bool { return m.edits[i].End.Offset >= start })
	past := sort.Search(len(m.edits), func(i int) bool { return m.edits[i].Start.Offset > end })
	if first >= past {
		return 0, 0, false
	}
	start, end = min(start, m.edits[first].Start.Offset), max(end, m.edits[past-1].End.Offset)
	return start + m.growth[first], end + m.growth[past], true
}
