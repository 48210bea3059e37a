package rules

import (
	"cmp"
	"fmt"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var notInEdition = &lint.Rule{
	ID:       "not-in-edition",
	Profile:  lint.Strict,
	Severity: lint.Warning,
	Summary:  "Units and prefixes exist in the chosen edition.",
	Why: "The katal came in 1999 and the prefixes ronna and quetta in 2022, and the symbol of the astronomical unit has " +
		"changed twice. A text that must follow one edition cannot use what that edition lacks.",
	Safety: safeWithProof + " The edition must have another symbol for the same unit. AU is also the absorbance unit " +
		"and the arbitrary unit, so it has a fix only among words about the sky.",
	Examples: []lint.Example{
		{Wrong: "Mars is 1.5 ua from the Sun.", Right: "Mars is 1.5 au from the Sun."},
	},
	Sources: lint.Sources{In2019: "3 and 4", In2006: "2.2.2, 3.1 and 4.1", In1998: "2.2.2, 3.1 and 4.1", In1971: "II.2, III.1 and IV.1"},
	Run: func(p *lint.Pass) {
		for q, t := range terms(p) {
			u := t.Unit()
			if !u.Prefix().In(p.Edition()) && !t.Is(quantity.CompoundPrefix|quantity.KilogramPrefix) {
				p.ReportCiting(prefixTable, q, fmt.Sprintf("The prefix %s is not in the edition of %d", u.Prefix().Name(), p.Edition()))
			}
			houseLitre := isLitreSymbol(t) && p.Settings().Litre != ""
			if u.Standing(p.Edition()) == unit.Absent && !houseLitre && !t.Is(quantity.Abbreviated) && !t.IsOwnSymbol() && !isOtherAU(q, t) {
				reportAbsent(p, q, t)
			}
		}
	},
}

// The tables in which an edition would list what it lacks.
var (
	prefixTable   = lint.Sources{In2019: "3", In2006: "3.1", In1998: "3.1", In1971: "III.1"}
	derivedTable  = lint.Sources{In2006: "2.2.2", In1998: "2.2.2", In1971: "II.2"}
	acceptedTable = lint.Sources{In2019: "4", In2006: "4.1", In1998: "4.1", In1971: "IV.1"}
)

func reportAbsent(p *lint.Pass, q *quantity.Quantity, t quantity.Term) {
	u, table := t.Unit(), acceptedTable
	if u.Standing(unit.Edition2019) == unit.SI {
		table = derivedTable
	}
	problem := fmt.Sprintf("%s is not in the edition of %d", cmp.Or(u.Root(), u.Name()), p.Edition())
	switch other, renamed := p.Units().Namesake(u, p.Edition()); {
	case !renamed:
		p.ReportCiting(table, q, problem)
	case t.Is(quantity.Name):
	case isAstronomical(t) && !aboutTheSky(q):
		p.ReportCiting(table, q, "The symbol "+problem+"; the astronomical unit, if that is meant, is "+other.Symbol())
	default:
		p.ReportCiting(table, q, "The symbol "+problem, lint.Rewrite{}.Replace(t.Span(), other.Symbol()).GuessIf(!isSure(q, t)))
	}
}

func isAstronomical(t quantity.Term) bool { return t.Unit().Name() == "astronomical unit" }

// isOtherAU recognises the absorbance, arbitrary and atomic units, which share the astronomical unit's letters.
func isOtherAU(q *quantity.Quantity, t quantity.Term) bool {
	if !isAstronomical(t) || aboutTheSky(q) {
		return false
	}
	return len(q.Terms()) > 1 || q.SentenceSays("absorbance")
}

func aboutTheSky(q *quantity.Quantity) bool {
	return q.SentenceSays("solar-system")
}
