package rules

import (
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/quantity"
)

var nameSpelling = &lint.Rule{
	ID:       "name-spelling",
	Profile:  lint.NIST,
	Severity: lint.Warning,
	Summary:  "Unit names follow one spelling.",
	Why: "The United States writes meter, liter, deka and metric ton where the Brochure has metre, litre, deca and tonne. " +
		"The spelling setting turns this rule on in any profile, in either direction. Only names that follow a number are " +
		"checked, so a parameter or a parking meter never is.",
	Safety: safeWithProof + " A plain \"meter\" may be an instrument, so it becomes \"metre\" safely only where " +
		"the sentence is about length.",
	Examples: []lint.Example{
		{Wrong: "It is 3 metres long.", Right: "It is 3 meters long."},
	},
	Sources:  usSpelling,
	AlsoWhen: func(s config.Settings) bool { return s.Spelling != "" },
	Run: func(p *lint.Pass) {
		from, to, problem, sources := 0, 1, "Use the US spelling", usSpelling
		if p.Settings().Spelling == "uk" {
			from, to, problem, sources = 1, 0, "Use the Brochure's spelling", houseStyle
		}
		for q, t := range terms(p) {
			if !t.Is(quantity.Name) || t.Is(quantity.Obsolete) || q.Language().Tag != "en" {
				continue
			}
			written := q.Text(t.Span())
			respelled := written
			for _, pair := range spellingPairs {
				respelled = strings.Replace(respelled, pair[from], pair[to], 1)
			}
			if respelled != written {
				instrument := strings.HasPrefix(written, "meter") && len(q.Terms()) == 1 && q.Number().Step() >= 1 &&
					!q.SentenceSays("length")
				p.ReportCiting(sources, q, problem, lint.Rewrite{}.Replace(t.Span(), respelled).GuessIf(instrument))
			}
		}
	},
}

var usSpelling = lint.Sources{Others: []string{federalRegister + "Tables 1, 5 and 6"}}

// spellingPairs holds the Brochure's spelling and the US one.
var spellingPairs = [...][2]string{{"metre", "meter"}, {"litre", "liter"}, {"deca", "deka"}, {"tonne", "metric ton"}}
