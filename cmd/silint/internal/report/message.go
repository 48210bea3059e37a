package report

import (
	"strings"

	"github.com/silint/silint/lint"
)

// withPart returns a finding's message, led by its part of a container, for the formats that have no field for that.
func withPart(f *lint.Finding) string {
	if f.Part == "" {
		return f.Message
	}
	return f.Part + ": " + f.Message
}

// withSource is withPart and the citation.
func withSource(f *lint.Finding) string { return withPart(f) + " (" + f.Source + ")" }

// message is withSource for all the findings on a quantity.
func (e *entry) message() string {
	whole := e.Findings[0]
	if len(e.Findings) > 1 {
		whole.Message, whole.Source = e.problem(), e.citation()
		if len(e.Suggestions) > 0 {
			whole.Message += ": " + strings.Join(e.Suggestions, " or ")
		}
	}
	return withSource(&whole)
}
