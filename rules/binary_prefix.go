package rules

import (
	"math"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var binaryPrefix = &lint.Rule{
	ID:       "binary-prefix",
	Profile:  lint.Strict,
	Severity: lint.Warning,
	Summary:  "SI prefixes stand for powers of ten only.",
	Why: "A kilobyte is 1000 bytes, and 1024 bytes are a kibibyte. The rule speaks where the text itself shows that a " +
		"power of two is meant.",
	Safety: "Never safe: the document may use the old convention throughout.",
	Examples: []lint.Example{
		{Wrong: "Here 1 kB = 1024 B.", Right: "Here 1 KiB = 1024 B."},
	},
	Sources: lint.Sources{In2019: "3", In2006: "3.1", In1998: "3.1", Others: []string{federalRegister + "SI Prefixes"}},
	Run: func(p *lint.Pass) {
		for a, b := range neighbours(p) {
			between, _ := a.Between(b)
			if a.Dimension() != unit.Information || b.Dimension() != unit.Information || len(a.Numbers()) != 1 || len(b.Numbers()) != 1 ||
				!restates(between, b) && !oneOf(strings.TrimSpace(between), "is are equals or") {
				continue
			}
			left, right := a.Number().Value(), b.Number().Value()
			if left*a.Factor() == right*b.Factor() || left*binarySize(a) != right*binarySize(b) {
				continue
			}
			if p.Edition() < unit.Edition2006 { // the first to have the binary prefixes
				p.Report(a, "An SI prefix stands for a power of ten, never of two")
				continue
			}
			rewrite := lint.Rewrite{}.GuessIf(true)
			for _, t := range []quantity.Term{a.Terms()[0], b.Terms()[0]} {
				if prefix := t.Unit().Prefix(); prefix.Exponent() > 0 {
					rewrite = rewrite.Replace(t.Span(), a.InOwnSymbols(strings.ToUpper(prefix.Symbol())+"i"+t.Unit().Root()))
				}
			}
			p.Report(a, "Use a binary prefix for a power of two", rewrite)
		}
	},
}

// binarySize is the unit's size if its prefix is taken for a power of 1024.
func binarySize(q *quantity.Quantity) float64 {
	u := q.Terms()[0].Unit()
	if exponent := u.Prefix().Exponent(); exponent > 0 {
		return math.Ldexp(u.With(nil).Factor(), exponent/3*10)
	}
	return u.Factor()
}
