package lint

import (
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/unit"
)

// A Profile is a set of rules. Each contains the one before it.
type Profile string

// The profiles.
const (
	Recommended Profile = "recommended"
	Strict      Profile = "strict"
	NIST        Profile = "nist"
)

var profiles = []Profile{Recommended, Strict, NIST}

// A Rule is one check together with its explanation.
type Rule struct {
	ID       string
	Profile  Profile // the first profile that has the rule, or "" for none
	Severity Severity

	Summary  string // what it checks, in one sentence
	Why      string // why that matters, and what is left alone
	Safety   string // when its fix is safe
	Examples []Example
	Sources  Sources

	// AlsoWhen, if not nil, turns the rule on in any profile for the settings that call for it.
	AlsoWhen func(config.Settings) bool
	Run      func(*Pass)
}

// An Example is a Markdown sentence that breaks a rule, and the same sentence mended.
type Example struct{ Wrong, Right string }

// Sources says where a rule is stated: a section for each edition that has it, and any other standard in full.
type Sources struct {
	In2019, In2006, In1998, In1971 string
	Others                         []string
}

// beyondStandards is what a finding cites if its rule has no source.
const beyondStandards = "silint; beyond the SI Brochure"

// All returns every citation in full, the newest edition first.
func (s Sources) All() []string {
	var all []string
	for _, edition := range [...]unit.Edition{unit.Edition2019, unit.Edition2006, unit.Edition1998, unit.Edition1971} {
		if citation := s.in(edition); citation != "" {
			all = append(all, citation)
		}
	}
	if all = append(all, s.Others...); len(all) == 0 {
		return []string{beyondStandards}
	}
	return all
}

func (s Sources) in(edition unit.Edition) string {
	title, section := "SI Brochure, 9th edition, ", s.In2019
	switch edition {
	case unit.Edition2006:
		title, section = "SI Brochure, 8th edition, ", s.In2006
	case unit.Edition1998:
		title, section = "SI Brochure, 7th edition, ", s.In1998
	case unit.Edition1971:
		title, section = "NBS SP 330 (1971), ", s.In1971
	}
	if section == "" {
		return ""
	}
	return title + section
}

// cite prefers the chosen edition. A rule that it does not state is cited from one that does.
func (s Sources) cite(edition unit.Edition) string {
	if citation := s.in(edition); citation != "" {
		return citation
	}
	return s.All()[0]
}
