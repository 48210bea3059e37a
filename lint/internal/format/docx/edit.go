package docx

import (
	"slices"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Edit spells a change as edits of the visible text. Save turns those into tracked changes.
func (s storySyntax) Edit(b *prose.Block, c syntax.Change) ([]syntax.Edit, bool) {
	if s.document.signed {
		return nil, false
	}
	source := s.document.text[s.story.Start:s.story.End]
	edits, safe := syntax.EditWith(speller{story: s.story}, source, b, c)
	return edits, safe && !s.document.protected
}

// Suppress offers nothing: a Word file has no place for a comment that its readers do not see.
func (storySyntax) Suppress(int, string) []syntax.Edit { return nil }

type speller struct {
	syntax.Unicode
	story *story
}

// Upright joins the unit and the edits that touch it into one edit that loses its italics.
func (speller) Upright(e *syntax.Editor) {
	whole := e.Block.Source(e.Unit.Start, e.Unit.End)
	var inside, outside []syntax.Edit
	for _, edit := range e.Edits {
		if edit.End < whole.Start || edit.Start > whole.End {
			outside = append(outside, edit)
			continue
		}
		if n := len(inside); n > 0 && edit.Start < inside[n-1].End {
			e.Failed = true
			return
		}
		inside, whole = append(inside, edit), prose.Range{Start: min(whole.Start, edit.Start), End: max(whole.End, edit.End)}
	}
	for i := range inside {
		inside[i].Range = shifted(inside[i].Range, -whole.Start)
	}
	e.Edits = append(outside, syntax.Edit{Range: whole, Text: syntax.Apply(e.Source[whole.Start:whole.End], inside...), Upright: true})
}

// Review refuses what Save could not do, and doubts an exponent that would run into a raised citation.
func (s speller) Review(e *syntax.Editor) {
	for _, edit := range e.Edits {
		p, within := s.story.locate(shifted(edit.Range, s.story.Start))
		e.Failed = e.Failed || !p.canChange(within)
		last, _ := utf8.DecodeLastRuneInString(edit.Text)
		next, _ := utf8.DecodeRuneInString(e.Source[edit.End:])
		e.Unsafe = e.Unsafe || isExponent(last) && isExponent(next)
	}
}

// canChange reports whether every copy of the paragraph lets a range be replaced, or text be put in an empty one.
func (p *paragraph) canChange(r prose.Range) bool {
	if r.End > len(p.text) {
		return false
	}
	return !slices.ContainsFunc(p.withTwins(), func(twin *paragraph) bool {
		if r.Empty() {
			return twin.host(r.Start) == nil
		}
		return slices.ContainsFunc(twin.piecesIn(r), func(c piece) bool { return c.treatment != fixable })
	})
}
