package rules

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var symbolItalic = &lint.Rule{
	ID:       "symbol-italic",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "Unit symbols are set upright.",
	Why: "Italic letters are variables: m is a mass, and upright m a metre. The rule sees Markdown emphasis, the HTML " +
		"elements i and em, Unicode italic letters, and TeX math, which slants every bare letter. A quantity inside a " +
		"longer italic passage is reported from the strict profile on.",
	Safety: safeWithProof + " Only the unit may be italic: taking the emphasis off a whole quantity is not safe, and " +
		"a longer passage has no fix.",
	Examples: []lint.Example{
		{Wrong: "The crate weighs 10 *kg* empty.", Right: "The crate weighs 10 kg empty."},
		{Wrong: "Take $m = 10 kg$ for the cart.", Right: `Take $m = 10\,\mathrm{kg}$ for the cart.`},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "5.1 and summary", In1998: "5.2", In1971: "II.1.2", Others: []string{federalRegister + "rule 8"}},
	Run: func(p *lint.Pass) {
		respell(quantity.ItalicLetters, setUpright)(p)
		for _, q := range p.Quantities() {
			reportSlant(p, q)
		}
	},
}

const setUpright = "Set the unit symbol upright"

func reportSlant(p *lint.Pass, q *quantity.Quantity) {
	slant := q.Slant()
	gap, _ := q.Gap()
	misspelt := has(q, quantity.Lookalike|quantity.LooseDegree|quantity.Qualified) // \mathrm alone would not mend it
	how := ` with \mathrm`
	if q.InEquationEditor() {
		how = ""
	}
	switch {
	case slant == quantity.Upright, has(q, quantity.ItalicLetters):
	case gap == quantity.Hyphen && q.Text(q.UnitSpan()) == "bit": // 32-bit is a word
	case slant == quantity.PassageSlants || slant == quantity.ValueSlanted && q.Terms()[0].Unit().Dimension() == 0:
		if p.In(lint.Strict) {
			// The older editions say nothing of the text around a symbol.
			p.ReportCiting(lint.Sources{In2019: "5.2", In2006: "5.1 and summary"}, q, setUpright+", even in an italic passage")
		}
	case q.InMath() && gap == quantity.Attached && !closesUp(p, q):
		p.Report(q, setUpright+how+", after a thin space", lint.Rewrite{}.Separate(q).Upright().GuessIf(misspelt))
	case q.InMath():
		p.Report(q, setUpright+how, lint.Rewrite{}.Upright().GuessIf(misspelt))
	default:
		p.Report(q, setUpright, lint.Rewrite{}.Upright().GuessIf(slant == quantity.ValueSlanted))
	}
}
