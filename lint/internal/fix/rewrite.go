package fix

import (
	"cmp"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// The two characters for the prefix micro.
const MicroSign, GreekMu = "\u00B5", "\u03BC"

// A Rewrite is a change to a block's visible text. Its methods return changed copies.
type Rewrite struct {
	Steps   []syntax.Step // in order
	Upright bool          // the unit also comes out of italics
	Italic  bool          // the last letter of the words goes into italics
	Guess   bool
}

// With adds a step.
func (r Rewrite) With(step syntax.Step) Rewrite {
	r.Steps = append(slices.Clip(r.Steps), step)
	slices.SortStableFunc(r.Steps, func(a, b syntax.Step) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) })
	return r
}

// WritingMicroAs puts the sign for micro that the document wants in the new text.
func (r Rewrite) WritingMicroAs(sign func() string) Rewrite {
	for i, s := range r.Steps {
		if strings.Contains(s.Text, MicroSign) {
			r.Steps = slices.Clone(r.Steps)
			r.Steps[i].Text = strings.ReplaceAll(s.Text, MicroSign, sign())
		}
	}
	return r
}

// Widen extends a span over the steps.
func (r Rewrite) Widen(span prose.Range) prose.Range {
	for _, s := range r.Steps {
		span = union(span, s.Range)
	}
	return span
}

// Touches reports whether a step changes some of the span.
func (r Rewrite) Touches(span prose.Range) bool {
	return slices.ContainsFunc(r.Steps, func(s syntax.Step) bool { return overlap(s.Range, span) })
}

// PutsSpaceAt reports whether the new text at an offset starts with a space.
func (r Rewrite) PutsSpaceAt(offset int) bool {
	return slices.ContainsFunc(r.Steps, func(s syntax.Step) bool { return s.Start == offset && strings.HasPrefix(s.Text, " ") })
}

// apply returns a span of the text after the steps, which lie within it.
func (r Rewrite) apply(text string, span prose.Range) string {
	var out strings.Builder
	out.Grow(span.End - span.Start + 4*len(r.Steps))
	at := span.Start
	for _, s := range r.Steps {
		out.WriteString(text[at:max(at, s.Start)])
		out.WriteString(s.Text)
		at = max(at, s.End)
	}
	out.WriteString(text[at:span.End])
	return out.String()
}

// show is apply for people to read.
func (r Rewrite) show(text string, span prose.Range) string { return legible(r.apply(text, span)) }

// legible takes out the control characters that stand in a block's text.
func legible(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == prose.Subscript:
			return '_'
		case r == '\n', r == '\u202F', r == '\u00A0':
			return ' '
		case r < ' ':
			return -1
		}
		return r
	}, text)
}

func union(a, b prose.Range) prose.Range {
	return prose.Range{Start: min(a.Start, b.Start), End: max(a.End, b.End)}
}

func overlap(a, b prose.Range) bool { return a == b || a.Start < b.End && b.Start < a.End }
