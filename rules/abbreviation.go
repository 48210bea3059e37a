package rules

import (
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

var abbreviation = &lint.Rule{
	ID:       "abbreviation",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A unit is written as its symbol or its name, never abbreviated.",
	Why: "Forms such as sec, hrs, cc, sq m, kph and mcg vary from writer to writer, and m for minutes reads as metres. The " +
		"strict profile adds amps and bps.",
	Safety: "Safe when the reading is certain. Never for m as minutes, nor for deg where a temperature may be meant.",
	Examples: []lint.Example{
		{Wrong: "Wait 30 sec, or 2 hrs at most.", Right: "Wait 30 s, or 2 h at most."},
		{Wrong: "The limit is 50 kph.", Right: "The limit is 50 km/h."},
		{Wrong: "Turn it by 45 deg.", Right: "Turn it by 45°."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "summary", Others: []string{sp811 + "6.1.8"}},
	Run: func(p *lint.Pass) {
		for q, t := range terms(p) {
			reportAbbreviation(p, q, t)
		}
	},
}

func reportAbbreviation(p *lint.Pass, q *quantity.Quantity, t quantity.Term) {
	const problem = "Use the unit's symbol, not an abbreviation"
	gap, at := q.Gap()
	switch root := t.Unit().Root(); {
	case t.Is(quantity.Abbreviated) && root == "°" && t.Span().Start == at.End && gap != quantity.NoNumber && len(q.Terms()) == 1:
		p.Report(q, problem, lint.Rewrite{}.Replace(quantity.Span{Start: at.Start, End: t.Span().End}, "°").GuessIf(gap != quantity.Space || mayBeTemperature(q)))
	case t.Is(quantity.Abbreviated):
		if !q.InGerman() || q.Text(t.Span()) == strings.ToLower(q.Text(t.Span())) { // Sek. and Min. are German usage
			p.Report(q, problem, respellings(q, t)...)
		}
	case !p.In(lint.Strict):
	case root == "A" && t.Is(quantity.Name) && !strings.Contains(strings.ToLower(q.Text(t.Span())), "ampere"):
		p.Report(q, problem, lint.Rewrite{}.Replace(t.Span(), t.Symbol()))
	case root == "bps":
		p.Report(q, problem, lint.Rewrite{}.Replace(t.Span(), t.Unit().Prefix().Symbol()+"bit/s").GuessIf(!t.Sure()))
	case root == "Bps":
		p.Report(q, problem, lint.Rewrite{}.Replace(t.Span(), t.Unit().Prefix().Symbol()+"B/s").GuessIf(!t.Sure()))
	}
}

func mayBeTemperature(q *quantity.Quantity) bool {
	return mentions(sentenceAround(q), "temp", "oven", "heat", "bake", "cool", "warm", "hot", "cold", "incubat", "freez")
}
