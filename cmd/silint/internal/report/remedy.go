package report

import (
	"strings"

	"github.com/silint/silint/lint"
)

// A remedy says what it takes to mend a finding.
type remedy string

const (
	safeFix   remedy = "safe"
	unsafeFix remedy = "unsafe"
	manualFix remedy = "manual" // there is no fix, or a choice of several
)

func remedyOf(f *lint.Finding) remedy {
	switch {
	case len(f.Fixes) != 1:
		return manualFix
	case f.Fixes[0].Safe:
		return safeFix
	}
	return unsafeFix
}

// splitMessage parts what is wrong from the right form, with which the message of a finding with fixes ends.
// That form is better than the title of a fix, since it has the quantity's other faults mended too.
func splitMessage(f *lint.Finding) (problem, suggestion string) {
	if i := strings.LastIndex(f.Message, ": "); i >= 0 && len(f.Fixes) > 0 {
		return f.Message[:i], f.Message[i+len(": "):]
	}
	return f.Message, ""
}
