package rules

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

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

// productSign is what a fix puts between two symbols.
func productSign(p *lint.Pass) string {
	if p.Settings().Product == "space" {
		return " "
	}
	return "·"
}

// oneDenominator rewrites the quantity's unit so that all from its first solidus on is one product.
// Where it can it touches only the links, which spares the author's way of writing exponents.
func oneDenominator(p *lint.Pass, q *quantity.Quantity) []lint.Rewrite {
	below := denominator(q)
	repeatsUnit := len(below) == 2 && below[0].Unit() == below[1].Unit()
	if p.Settings().Quotient == "exponent" || has(q, quantity.Name) || repeatsUnit {
		return inSymbols(p, q)
	}
	_, solidus := below[0].Link()
	rewrite := lint.Rewrite{}.Replace(solidus, "/(")
	for _, t := range below[1:] {
		if link, at := t.Link(); link != quantity.Dot || p.Settings().Product == "space" {
			rewrite = rewrite.Replace(at, productSign(p))
		}
	}
	_, last := below[len(below)-1].Exponent()
	return []lint.Rewrite{rewrite.Replace(spanAt(last.End), ")").GuessIf(mayGroupOtherwise(p, q) || has(q, quantity.Qualified))}
}

// inSymbols rewrites the whole unit in its final form, if it has one.
func inSymbols(p *lint.Pass, q *quantity.Quantity) []lint.Rewrite {
	return replaceUnit(p, q, spelledUnit(p, q))
}

func replaceUnit(p *lint.Pass, q *quantity.Quantity, symbols string) []lint.Rewrite {
	if symbols == "" {
		return nil
	}
	return []lint.Rewrite{lint.Rewrite{}.Replace(q.UnitSpan(), symbols).GuessIf(isGuessed(p, q))}
}

// spelledUnit returns the unit in symbols and in the house style, or "" if it cannot be written so.
func spelledUnit(p *lint.Pass, q *quantity.Quantity) string {
	var expression strings.Builder
	for i, t := range q.Terms() {
		symbol := symbolFor(t)
		exponent, _ := t.Exponent()
		endsInDivision := strings.Contains(symbol, "/") && i+1 < len(q.Terms()) && !q.Terms()[i+1].Divides()
		dividesTwice := strings.Contains(symbol, "/") && t.Divides()
		if symbol == "" || endsInDivision || dividesTwice || exponent != 1 && regroups(t, symbol) {
			return ""
		}
		expression.WriteString(linkSign(t) + unit.Raise(symbol, exponent))
	}
	return q.InOwnSymbols(p.Spell(expression.String()))
}

// symbolFor returns "" for a term that has no one symbol, or whose symbol would lose some of what is written.
func symbolFor(t quantity.Term) string {
	switch {
	case t.Is(quantity.Qualified | quantity.LonePrefix | quantity.ForbiddenPrefix), strings.Contains(t.Symbol(), " "):
		return ""
	case !t.Is(quantity.Name) && !t.IsOwnSymbol():
		return t.Right()[0]
	case t.Symbol() == "cal": // the calorie of food is a kilocalorie
		return ""
	}
	return t.Symbol()
}

func linkSign(t quantity.Term) string {
	switch link, _ := t.Link(); {
	case link == quantity.First:
		return ""
	case link == quantity.Solidus, link == quantity.Per:
		return "/"
	case link == quantity.Spaced && !t.Is(quantity.Name):
		return " "
	}
	return "·"
}

// isGuessed reports whether writing the unit in symbols takes a guess.
func isGuessed(p *lint.Pass, q *quantity.Quantity) bool {
	return mayGroupOtherwise(p, q) || slices.ContainsFunc(q.Terms(), func(t quantity.Term) bool {
		link, _ := t.Link()
		customaryName := t.Is(quantity.Name) && t.Unit().Standing(unit.Edition2019) == unit.Outside // which has several sizes
		return !isSure(q, t) || customaryName || link == quantity.Per && t.Symbol() == "d"
	})
}

// mayGroupOtherwise reports whether it is in doubt what divides: a product follows a solidus
// outside brackets, or the expression goes on past what was read.
func mayGroupOtherwise(p *lint.Pass, q *quantity.Quantity) bool {
	return goesOn(p, q) || slices.ContainsFunc(q.Terms(), func(t quantity.Term) bool {
		return t.Divides() && !t.Bracketed() && linkSign(t) != "/"
	})
}

// furtherFactor matches what can only continue a unit.
var furtherFactor = pattern(`^(?:` + strings.Join([]string{
	`[⁻²³^]`,    // an exponent of the bracket before
	`\s*[/·⋅∙]`, // a sign of algebra
	`[*.-]\pL`,  // a stray one
	`\s+\pL*°`,  // a degree
	`\s+(?:\pL[\pL\d]*|\([^()]{1,20}\))(?:[⁻²³^]|[-−]\d)`, // a word or a bracket that is raised
}, "|") + `)`)

func goesOn(p *lint.Pass, q *quantity.Quantity) bool {
	next := adjacent(q, 1)
	_, isSymbol := p.Units().Symbol(next.Text)
	return furtherFactor().MatchString(q.After()) || next.Says("raised", "per") || isSymbol && !next.Says("common") && next.Text != "am"
}
