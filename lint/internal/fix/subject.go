package fix

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/quantity"
)

// A Subject is what a finding is about: a quantity, or some words. All its findings are one repair.
type Subject struct {
	Block    *prose.Block       // nil if the finding is about a comment
	Quantity *quantity.Quantity // nil for words
	Extent   prose.Range        // the words, or from the quantity's first number to the end of its unit
}

// SubjectOf returns a quantity as a subject.
func SubjectOf(q *quantity.Quantity) Subject {
	return Subject{q.Block(), q, prose.Range{Start: len(q.Before()), End: q.Span().End}}
}

// core returns what any finding on the subject covers.
func (s Subject) core() prose.Range {
	if s.Quantity == nil {
		return s.Extent
	}
	return prose.Range(s.Quantity.Span())
}

// Unit returns the quantity's unit, or all the words.
func (s Subject) Unit() prose.Range {
	if s.Quantity == nil {
		return s.Extent
	}
	return prose.Range(s.Quantity.UnitSpan())
}

// SpanOf returns the text that a finding with these rewrites covers.
func (s Subject) SpanOf(rewrites []Rewrite) prose.Range {
	core := s.core()
	span := core
	for _, rewrite := range rewrites {
		span = rewrite.Widen(span)
	}
	if span.Start < core.Start {
		span.Start = min(span.Start, s.Extent.Start) // all of a range, not the half of it
	}
	return span
}

func (s Subject) change(rewrite Rewrite) syntax.Change {
	c := syntax.Change{Steps: rewrite.Steps, Upright: rewrite.Upright, Start: s.Extent.Start, Unit: s.Unit()}
	if s.Quantity != nil {
		for _, t := range s.Quantity.Terms() {
			c.Symbols = append(c.Symbols, prose.Range(t.Span()))
		}
	}
	return c
}
