package rules

import (
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var celsiusForm = &lint.Rule{
	ID:       "celsius-form",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "The degree Celsius is written °C, in one piece, after a space.",
	Why: "The degree sign belongs to the symbol and not to the number. A bare C is the coulomb, or the rate of a battery, " +
		"so it is reported only where the text is about temperature. The same goes for °F. The celsius setting requires the space, " +
		"or forbids it, and makes every fix write that form.",
	Safety: safeWithProof + " A bare C or F needs words about temperature.",
	Examples: []lint.Example{
		{Wrong: "The bath is at 30.2° C.", Right: "The bath is at 30.2 °C."},
		{Wrong: "Incubate at 37 degC.", Right: "Incubate at 37 °C."},
		{Wrong: "Heat the oven to 200C.", Right: "Heat the oven to 200 °C."},
	},
	Sources: lint.Sources{In2019: "5.4.3", In2006: "5.3.3", Others: []string{federalRegister + "rule 12a"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			gap, _ := q.Gap()
			switch t := q.Terms()[0]; {
			case t.Is(quantity.LooseDegree):
				rewrite := withRightGap(p, q, lint.Rewrite{}.Replace(t.Span(), t.Right()[0]).GuessIf(!isSure(q, t) || isItalicMath(q)))
				if t.Symbol() == "°F" && strings.HasPrefix(q.Text(t.Span()), "deg") { // symbol-period takes the stop from °C only
					rewrite = withoutStop(q, t, rewrite)[0]
				}
				if closesUp(p, q) {
					p.ReportCiting(houseStyle, q, oneSymbol, rewrite)
				} else {
					p.Report(q, oneSymbol, rewrite)
				}
			case hasHouseDegree(p, q) && !gapIsRight(p, q) && gap != quantity.Hyphen:
				p.ReportCiting(houseStyle, q, gapProblem(p, q, "the degree sign"), withRightGap(p, q, lint.Rewrite{}))
			}
		}
	},
}

const oneSymbol = "Write the degree sign and its letter as one symbol"

// hasHouseDegree reports whether the celsius setting decides the space before the quantity's unit.
func hasHouseDegree(p *lint.Pass, q *quantity.Quantity) bool {
	first := q.Terms()[0]
	return p.Settings().Celsius != "" && oneOf(first.Symbol(), "°C °F") && !first.Is(quantity.Name)
}
