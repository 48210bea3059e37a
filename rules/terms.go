package rules

import (
	"iter"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

// terms yields every term of every quantity.
func terms(p *lint.Pass) iter.Seq2[*quantity.Quantity, quantity.Term] {
	return func(yield func(*quantity.Quantity, quantity.Term) bool) {
		for _, q := range p.Quantities() {
			for _, t := range q.Terms() {
				if !yield(q, t) {
					return
				}
			}
		}
	}
}

// respell makes the check of a rule whose fault is one form of spelling, and whose fix is the right spelling.
func respell(form quantity.Form, problem string) func(*lint.Pass) {
	return func(p *lint.Pass) {
		for q, t := range terms(p) {
			if t.Is(form) {
				p.Report(q, problem, respellings(q, t)...)
			}
		}
	}
}

// respellings returns a rewrite for each reading of the term that stands.
func respellings(q *quantity.Quantity, t quantity.Term) []lint.Rewrite {
	var rewrites []lint.Rewrite
	gap, at := q.Gap()
	exponent, _ := t.Exponent()
	for _, right := range t.Right() {
		if right == "" {
			continue
		}
		// Where one word becomes several symbols, a solidus or an exponent would bind to only one of them.
		regroups := (t.Divides() && !t.Bracketed() || exponent != 1) && strings.ContainsAny(right, "·/²³")
		rewrite := lint.Rewrite{}.Replace(t.Span(), right).GuessIf(!t.Sure() || regroups && (exponent != 1 || strings.ContainsAny(right, "·/")))
		if gap == quantity.Attached && t.Is(quantity.SplitPrefix) && t.Span().Start == at.End {
			rewrite = rewrite.Separate(q)
		}
		rewrites = append(rewrites, rewrite)
	}
	return rewrites
}

// has reports whether any term of the quantity has one of the forms.
func has(q *quantity.Quantity, forms quantity.Form) bool {
	return slices.ContainsFunc(q.Terms(), func(t quantity.Term) bool { return t.Is(forms) })
}

// staysAttached reports whether the unit is the degree, minute or second of angle, as a symbol.
func staysAttached(q *quantity.Quantity) bool {
	t := q.Terms()[0]
	return t.Unit().Dimension() == unit.Angle && !t.Is(quantity.Name) && oneOf(t.Symbol(), "° ′ ″")
}

// denominator returns the terms from the first solidus on.
func denominator(q *quantity.Quantity) []quantity.Term {
	for i, t := range q.Terms() {
		if link, _ := t.Link(); link == quantity.Solidus {
			return q.Terms()[i:]
		}
	}
	return nil
}

func countLinks(terms []quantity.Term, want quantity.Link) int {
	count := 0
	for _, t := range terms {
		if link, _ := t.Link(); link == want {
			count++
		}
	}
	return count
}

// bracketed rewrites the terms as one product in brackets.
func bracketed(terms []quantity.Term) lint.Rewrite {
	_, solidus := terms[0].Link()
	rewrite := lint.Rewrite{}.Replace(solidus, "/(")
	for _, t := range terms[1:] {
		if link, at := t.Link(); link != quantity.Dot {
			rewrite = rewrite.Replace(at, "·")
		}
	}
	_, last := terms[len(terms)-1].Exponent()
	return rewrite.Replace(quantity.Span{Start: last.End, End: last.End}, ")")
}
