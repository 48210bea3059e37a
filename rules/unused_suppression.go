package rules

import "github.com/silint/silint/lint"

var unusedSuppression = &lint.Rule{
	ID:       "unused-suppression",
	Severity: lint.Warning,
	Summary:  "A suppression comment silences something.",
	Why: "A comment that has outlived its finding will hide the next real one. One that names a rule which is turned off " +
		"is left alone.",
	Safety: "It has no fix.",
	Examples: []lint.Example{
		{Wrong: "All is well. <!-- silint-disable-line -->", Right: "All is well."},
	},
	Run: (*lint.Pass).ReportUnusedSuppressions,
}
