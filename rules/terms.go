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
		for q, t := range termsWith(p, form) {
			p.Report(q, problem, respellings(p, q, t)...)
		}
	}
}

// termsWith yields the terms that have one of the forms.
func termsWith(p *lint.Pass, forms quantity.Form) iter.Seq2[*quantity.Quantity, quantity.Term] {
	return func(yield func(*quantity.Quantity, quantity.Term) bool) {
		for q, t := range terms(p) {
			if t.Is(forms) && !yield(q, t) {
				return
			}
		}
	}
}

// respellings returns a rewrite for each reading of the term that stands.
func respellings(p *lint.Pass, q *quantity.Quantity, t quantity.Term) []lint.Rewrite {
	var rewrites []lint.Rewrite
	gap, at := q.Gap()
	for _, right := range t.Right() {
		spelled := p.Spell(right)
		if spelled == "" {
			continue
		}
		rewrite := lint.Rewrite{}.Replace(t.Span(), spelled).GuessIf(!isSure(q, t) || regroups(t, right) || leavesMix(q, t) || t.Is(quantity.Lookalike) && isItalicMath(q))
		if gap == quantity.Attached && t.Is(quantity.SplitPrefix) && t.Span().Start == at.End {
			rewrite = rewrite.Separate(q)
		}
		rewrites = append(rewrites, rewrite)
	}
	return rewrites
}

// isSure reports whether the term's right spelling takes no guess, and what is written is not valid as something else:
// the femtosiemens fS, the product K eV⁻¹, or the farad of F/m.
func isSure(q *quantity.Quantity, t quantity.Term) bool {
	_, validAsWritten := t.Literal()
	written := q.Text(t.Span())
	mayBeProduct := t.Is(quantity.SplitPrefix) && written == "K "+t.Unit().Root()
	bareInCompound := t.Is(quantity.LooseDegree) && oneOf(written, "C F") && len(q.Terms()) > 1
	return t.Sure() && !validAsWritten && !mayBeProduct && !bareInCompound
}

// leavesMix reports whether a symbol in the term's place would stand beside a name, as in degrees/s.
func leavesMix(q *quantity.Quantity, t quantity.Term) bool {
	return t.Is(quantity.Abbreviated|quantity.NameWithSymbol) && mixes(q.Terms()) && has(q, quantity.Name)
}

// regroups reports whether a solidus or an exponent would bind to only a part of what replaces the term.
func regroups(t quantity.Term, right string) bool {
	if exponent, _ := t.Exponent(); exponent != 1 {
		return strings.ContainsAny(right, "·/²³")
	}
	return t.Divides() && (strings.Contains(right, "/") || !t.Bracketed() && strings.Contains(right, "·"))
}

// has reports whether any term of the quantity has one of the forms.
func has(q *quantity.Quantity, forms quantity.Form) bool {
	return slices.ContainsFunc(q.Terms(), func(t quantity.Term) bool { return t.Is(forms) })
}

// closesUp reports whether the unit follows its number with no space.
func closesUp(p *lint.Pass, q *quantity.Quantity) bool {
	first := q.Terms()[0]
	if first.Is(quantity.Qualified) { // 5% (w/w), but 5 wt%
		return p.ClosesUp(q.Text(first.Span()))
	}
	return !first.Is(quantity.Name) && p.ClosesUp(first.Symbol())
}

// isAngleSign reports whether the unit is the degree, minute or second of angle, as a symbol.
func isAngleSign(q *quantity.Quantity) bool {
	t := q.Terms()[0]
	return t.Unit().Dimension() == unit.Angle && !t.Is(quantity.Name) && oneOf(t.Symbol(), "° ′ ″")
}

// withRightGap adds to a rewrite the space that the unit takes, or takes away one that it does not.
func withRightGap(p *lint.Pass, q *quantity.Quantity, rewrite lint.Rewrite) lint.Rewrite {
	switch _, at := q.Gap(); {
	case gapIsRight(p, q):
		return rewrite
	case closesUp(p, q):
		return rewrite.Replace(at, "")
	}
	return rewrite.Separate(q)
}

func gapIsRight(p *lint.Pass, q *quantity.Quantity) bool {
	gap, _ := q.Gap()
	return gap == quantity.NoNumber || gap != quantity.Hyphen && closesUp(p, q) == (gap == quantity.Attached)
}

func gapProblem(p *lint.Pass, q *quantity.Quantity, sign string) string {
	if closesUp(p, q) {
		return "Leave no space between the number and " + sign
	}
	return "Put a space between the number and " + sign
}

func isLitreSymbol(t quantity.Term) bool {
	return oneOf(t.Unit().Root(), "L l") && !t.Is(quantity.Name) && !t.IsOwnSymbol()
}

// isItalicMath reports whether the unit must also be set upright, which takes its right spelling first. One fix alone would leave it half done.
func isItalicMath(q *quantity.Quantity) bool { return q.InMath() && q.Slant() == quantity.UnitSlanted }
