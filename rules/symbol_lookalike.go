package rules

import (
	"strings"

	"golang.org/x/text/width"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var symbolLookalike = &lint.Rule{
	ID:       "symbol-lookalike",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A symbol is made of its own characters, not of ones that look like them.",
	Why: "An ordinal º or a ring ˚ for the degree sign, a one-character ℃ or ㎏, a script ℓ, the ohm and kelvin signs " +
		"U+2126 and U+212A, and Cyrillic or Greek letters in a Latin symbol all defeat search and screen readers. Both " +
		"U+00B5 and U+03BC are right for micro, and Russian symbols in Russian text are left alone.",
	Safety: safeWithProof,
	Examples: []lint.Example{
		{Wrong: "Keep it at 25 ºC.", Right: "Keep it at 25 °C."},
		{Wrong: "Keep it at 25 ℃.", Right: "Keep it at 25 °C."},
		{Wrong: "Keep it at 25 <sup>o</sup>C.", Right: "Keep it at 25 °C."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "5.1 and summary", Others: []string{federalRegister + "Liter and Metric Ton"}},
	Run: func(p *lint.Pass) {
		const problem = "Replace the lookalike character with the real symbol"
		for q, t := range termsWith(p, quantity.Lookalike) {
			if strings.Contains(q.Text(t.Span()), "ℓ") {
				p.ReportCiting(usLitre, q, problem, respellings(p, q, t)...)
			} else {
				p.Report(q, problem, respellings(p, q, t)...)
			}
		}
		for _, q := range p.Quantities() {
			if rewrite, found := narrowed(q); found {
				p.Report(q, "Replace the full-width characters with ordinary ones", rewrite)
			}
		}
	},
}

// narrowed rewrites the full-width digits and solidi of a quantity, and reports whether it has any.
func narrowed(q *quantity.Quantity) (rewrite lint.Rewrite, found bool) {
	narrow := func(span quantity.Span) {
		if text := q.Text(span); strings.ContainsAny(text, "０１２３４５６７８９／") {
			rewrite, found = rewrite.Replace(span, width.Narrow.String(text)), true
		}
	}
	if !strings.Contains(q.Text(quantity.Span{Start: len(q.Before()), End: q.Span().End}), "\xEF") { // how each of them starts
		return rewrite, false
	}
	for _, n := range q.Numbers() {
		narrow(n.Span())
	}
	for _, t := range q.Terms() {
		_, link := t.Link()
		narrow(link)
	}
	return rewrite, found
}
