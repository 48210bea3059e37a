package rules

import (
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var rangeUnit = &lint.Rule{
	ID:       "range-unit",
	Profile:  lint.NIST,
	Severity: lint.Warning,
	Summary:  "It is clear which numbers a unit belongs to.",
	Why:      "In a range, a size or a tolerance, each number has its unit, or brackets hold the numbers together.",
	Safety: "Safe for a tolerance, and for a range that rises. Not for a size, where the first number may be a count, nor " +
		"where \"to\" may be a preposition.",
	Examples: []lint.Example{
		{Wrong: "It weighs 20 to 30 kg.", Right: "It weighs 20 kg to 30 kg."},
		{Wrong: "The sheet is 35 × 48 cm.", Right: "The sheet is 35 cm × 48 cm."},
		{Wrong: "It weighs 123 ± 2 g.", Right: "It weighs (123 ± 2) g."},
	},
	Sources: lint.Sources{Others: []string{sp811 + "7.7"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			numbers := q.Numbers()
			if len(numbers) < 2 || q.Terms()[0].Is(quantity.Name|quantity.LonePrefix) || strings.HasSuffix(q.Text(q.Number().Span()), ")") {
				continue
			}
			if numbers[1].Joint() == quantity.Times && q.Dimension() != unit.Length {
				continue // 2 × 400 g counts tins
			}
			const problem = "Make clear which numbers the unit belongs to"
			if len(numbers) == 2 && numbers[1].Joint() == quantity.Tolerance {
				start, end := numbers[0].Span().Start, numbers[1].Span().End
				p.Report(q, problem, lint.Rewrite{}.Replace(quantity.Span{Start: start, End: start}, "(").Replace(quantity.Span{Start: end, End: end}, ")"))
				continue
			}
			// The unit is copied as it reads, so it must have nothing else wrong, and no markup.
			rewrite := lint.Rewrite{}.GuessIf(q.InMath() || has(q, ^quantity.Form(0)) || q.Slant() != quantity.Upright)
			for i, n := range numbers[1:] {
				previous := numbers[i]
				joint := quantity.Span{Start: previous.Span().End, End: n.Span().Start}
				text := q.Text(joint)
				if n.Joint() == quantity.Range && strings.Trim(text, spaces+"-–—~") == "" {
					text = " to "
				} else if !strings.HasPrefix(text, " ") {
					text = " " + strings.TrimSpace(text) + " "
				}
				word := lastWord(q.Before())
				isLabel := word != "" && !oneOf(strings.ToLower(word), "from of is are was were weighs takes measures for at about") && strings.Contains(q.Text(joint), "to")
				rewrite = rewrite.Replace(joint, withUnit("", q.Text(q.UnitSpan()))+text).GuessIf(n.Joint() != quantity.Range || previous.Value() >= n.Value() || isLabel)
			}
			p.Report(q, problem, rewrite)
		}
	},
}
