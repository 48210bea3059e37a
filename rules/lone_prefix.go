package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var lonePrefix = &lint.Rule{
	ID:       "lone-prefix",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A prefix never stands without a unit.",
	Why: "A prefix is not a number: write the power of ten. The strict profile adds the shorthand of electronics, as in \"a " +
		"10k resistor\". Money, counts such as \"128k tokens\" and M for molar are never reported.",
	Safety: "Never safe: the fix guesses what the prefix stands for.",
	Examples: []lint.Example{
		{Wrong: "The density of cells is 5 M/m³.", Right: "The density of cells is 5 × 10⁶/m³."},
	},
	Sources: lint.Sources{In2019: "3", In2006: "3.1", In1998: "5.4", Others: []string{federalRegister + "rule 11"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			t := q.Terms()[0]
			if !t.Is(quantity.LonePrefix) || len(q.Terms()) == 1 && !p.In(lint.Strict) {
				continue
			}
			const problem = "A prefix cannot stand without a unit"
			_, gap := q.Gap()
			exponent := t.Unit().Prefix().Exponent()
			symbol := "× " + unit.Raise("10", exponent)
			switch {
			case len(q.Terms()) > 1, q.SentenceSays("number-of"):
			case exponent > 0:
				symbol = t.Unit().Symbol() + "Ω"
			case q.SentenceSays("inductance"):
				symbol = t.Unit().Symbol() + "H"
			default:
				symbol = t.Unit().Symbol() + "F"
			}
			p.Report(q, problem, lint.Rewrite{}.Replace(quantity.Span{Start: gap.Start, End: t.Span().End}, " "+symbol).GuessIf(true))
		}
	},
}
