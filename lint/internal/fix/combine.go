package fix

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/syntax"
)

// combine joins the rewrites of one subject's options, which come in the order of their rules, and counts those it took.
// Of two that clash it takes the one that changes more, and else the later, whose rule asks more.
func combine(options []Option) (whole Rewrite, taken int) {
	ranked := make([]*Option, 0, 4)
	for i := range slices.Backward(options) {
		ranked = append(ranked, &options[i])
	}
	slices.SortStableFunc(ranked, func(a, b *Option) int { return b.Rewrite.reach() - a.Rewrite.reach() })
	for _, o := range ranked {
		if slices.ContainsFunc(o.Rewrite.Steps, whole.clashesWith) {
			continue
		}
		for _, s := range o.Rewrite.Steps {
			if !slices.Contains(whole.Steps, s) {
				whole = whole.With(s)
			}
		}
		whole.Upright, whole.Italic, taken = whole.Upright || o.Rewrite.Upright, whole.Italic || o.Rewrite.Italic, taken+1
	}
	return whole, taken
}

// reach counts the bytes that the rewrite replaces.
func (r Rewrite) reach() (bytes int) {
	for _, s := range r.Steps {
		bytes += s.End - s.Start
	}
	return bytes
}

func (r Rewrite) clashesWith(s syntax.Step) bool {
	return slices.ContainsFunc(r.Steps, func(other syntax.Step) bool {
		return other != s && (overlap(s.Range, other.Range) || doublesSpace(s, other) || doublesSpace(other, s))
	})
}

// doublesSpace reports whether one step puts in the space that the other's text starts with.
func doublesSpace(space, other syntax.Step) bool {
	return space.Kind != syntax.Replace && space.End == other.Start && strings.HasPrefix(other.Text, " ")
}
