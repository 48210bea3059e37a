package rules

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var repeatedSolidus = &lint.Rule{
	ID:       "repeated-solidus",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "An expression has at most one solidus outside brackets.",
	Why:      "a/b/c may be (a/b)/c or a/(b/c). Lists such as 1/2/5 kg and 5 V/2 A are not expressions, and are left alone.",
	Safety: safeWithProof + " The fix reads from left to right, so every unit after the first solidus must have " +
		"a solidus of its own, and no unknown unit may follow. There is none where something counted takes part, as in kg/person/day.",
	Examples: []lint.Example{
		{Wrong: "It accelerates at 9.8 m/s/s.", Right: "It accelerates at 9.8 m/s²."},
		{Wrong: "Give 5 mg/kg/d.", Right: "Give 5 mg/(kg·d)."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "5.1", In1998: "5.3", In1971: "II.2.2", Others: []string{federalRegister + "rule 7"}},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			below := denominator(q)
			const problem = "Use only one solidus"
			switch inside := countOpenSolidi(q, below); {
			case inside >= 2 && !slices.ContainsFunc(below, quantity.Term.Bracketed) && !dividesCount(q):
				p.Report(q, problem, oneDenominator(p, q)...)
			case inside >= 2, inside == 1 && (dividesCount(q) || perThing().MatchString(q.After())), inside == 0 && isPerThingPerUnit(p, q):
				p.Report(q, problem+", or negative exponents")
			}
		}
	},
}

// countOpenSolidi leaves out a solidus inside the denominator's brackets, which leave no doubt: N/(C·m/s).
func countOpenSolidi(q *quantity.Quantity, below []quantity.Term) (count int) {
	for _, t := range below {
		if link, span := t.Link(); link == quantity.Solidus && (!t.Bracketed() || strings.Contains(q.Text(span), "(")) {
			count++
		}
	}
	return count
}

// thing matches what divides like a unit: a word, or a usual amount such as 100 g or the 1.73 m² of a body's surface.
const thing = `/(?:[a-z]{3,}|a|\d\d? ?(?:min|h)|(?:100|1\.73) ?\pL{1,2}[²2]?)`

var (
	perThing        = pattern(`^` + thing + `(?:$|[\s,;)\]/]|\.(?:$|\s))`)
	perThingPerWord = pattern(`^` + thing + `/(\pL+)`)
)

// dividesCount recognises the unit of "photons/cm²/s".
func dividesCount(q *quantity.Quantity) bool {
	return len(q.Numbers()) == 0 && strings.HasSuffix(q.Before(), "/")
}

// isPerThingPerUnit recognises 2 kg/person/day. An amount of data per user and month is a price list's wording.
func isPerThingPerUnit(p *lint.Pass, q *quantity.Quantity) bool {
	if !strings.HasPrefix(q.After(), "/") || q.Dimension() == unit.Information {
		return false
	}
	match := perThingPerWord().FindStringSubmatch(q.After())
	if match == nil {
		return false
	}
	named, _ := p.Units().Name(match[1])
	symbol, _ := p.Units().Symbol(match[1])
	return named.Dimension() == unit.Time || symbol.Dimension() == unit.Time || oneOf(match[1], "hr sec")
}
