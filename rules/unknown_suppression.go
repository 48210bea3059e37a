package rules

import "github.com/silint/silint/lint"

var unknownSuppression = &lint.Rule{
	ID:       "unknown-suppression",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "A suppression comment names only rules that exist.",
	Why:      "A misspelled id silences nothing, and would otherwise go unnoticed.",
	Safety:   "It has no fix.",
	Examples: []lint.Example{
		{Wrong: "It reads 5kg. <!-- silint-disable-line unit-spcae -->", Right: "It reads 5kg. <!-- silint-disable-line unit-space -->"},
	},
	Run: (*lint.Pass).ReportUnknownSuppressions,
}
