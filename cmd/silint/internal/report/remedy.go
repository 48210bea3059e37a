package report

import "github.com/silint/silint/lint"

// A remedy says what it takes to fix a finding. The greater takes more.
type remedy int

const (
	safeFix remedy = iota
	unsafeFix
	manualFix // there is no fix, or a choice of several
)

func (r remedy) String() string { return [...]string{"safe", "unsafe", "manual"}[r] }

func remedyOf(f *lint.Finding) remedy {
	switch {
	case len(f.Fixes) != 1:
		return manualFix
	case f.Fixes[0].Safe:
		return safeFix
	}
	return unsafeFix
}
