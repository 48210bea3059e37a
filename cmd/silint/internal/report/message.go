package report

import (
	"strings"

	"github.com/silint/silint/lint"
)

// fullMessage is for the formats that have no field for a finding's part of a container, or for why it has no safe fix.
func fullMessage(f *lint.Finding) string {
	message := f.Message
	if f.Part != "" {
		message = f.Part + ": " + message
	}
	if f.Doubt != "" {
		message += " (" + doubtNote(f.Doubt) + ")"
	}
	return message
}

func doubtNote(doubt string) string { return "no safe fix: " + doubt }

// withSource is fullMessage and the citation.
func withSource(f *lint.Finding) string { return fullMessage(f) + " (" + f.Source + ")" }

// message is withSource for all the findings on a quantity.
func (e *entry) message() string {
	whole := e.Findings[0]
	if len(e.Findings) > 1 {
		whole.Message, whole.Source, whole.Doubt = e.problem(), e.citation(), e.Doubt
		if len(e.Suggestions) > 0 {
			whole.Message += ": " + strings.Join(e.Suggestions, " or ")
		}
	}
	return withSource(&whole)
}
