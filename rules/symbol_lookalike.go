package rules

import (
	"slices"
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
		"U+2126 and U+212A, full-width digits and letters, and Cyrillic or Greek letters in a Latin symbol all defeat search and screen readers. Both " +
		"U+00B5 and U+03BC are right for micro, and Russian symbols in Russian text are left alone.",
	Safety: safeWithProof,
	Examples: []lint.Example{
		{Wrong: "Keep it at 25 ºC.", Right: "Keep it at 25 °C."},
		{Wrong: "Keep it at 25 ℃.", Right: "Keep it at 25 °C."},
		{Wrong: "Keep it at 25 <sup>o</sup>C.", Right: "Keep it at 25 °C."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "5.1 and summary", Others: []string{federalRegister + "Liter and Metric Ton"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			reportLookalikes(p, q)
		}
	},
}

// reportLookalikes gives the full-width digits of a quantity to its first finding, so that １２Ｖ has one.
func reportLookalikes(p *lint.Pass, q *quantity.Quantity) {
	const problem = "Replace the lookalike character with the real symbol"
	wide := fullWidthSpans(q)
	for _, t := range q.Terms() {
		if !t.Is(quantity.Lookalike) {
			continue
		}
		rewrites := respellings(p, q, t)
		for i := range rewrites {
			rewrites[i] = narrowed(q, rewrites[i], wide)
		}
		if wide = nil; strings.Contains(q.Text(t.Span()), "ℓ") {
			p.ReportCiting(usLitre, q, problem, rewrites...)
		} else {
			p.Report(q, problem, rewrites...)
		}
	}
	if len(wide) > 0 {
		p.Report(q, "Replace the full-width characters with ordinary ones", narrowed(q, lint.Rewrite{}, wide))
	}
}

// fullWidthSpans returns the numbers and solidi of a quantity that are in full-width characters.
func fullWidthSpans(q *quantity.Quantity) (spans []quantity.Span) {
	const firstByte = "\xEF" // of each such character
	if !strings.Contains(q.Text(quantity.Span{Start: len(q.Before()), End: q.Span().End}), firstByte) {
		return nil
	}
	for _, n := range q.Numbers() {
		spans = append(spans, n.Span())
	}
	for _, t := range q.Terms() {
		_, link := t.Link()
		spans = append(spans, link)
	}
	return slices.DeleteFunc(spans, func(s quantity.Span) bool {
		return !strings.ContainsAny(q.Text(s), "０１２３４５６７８９／")
	})
}

func narrowed(q *quantity.Quantity, rewrite lint.Rewrite, spans []quantity.Span) lint.Rewrite {
	for _, span := range spans {
		rewrite = rewrite.Replace(span, width.Narrow.String(q.Text(span)))
	}
	return rewrite
}
