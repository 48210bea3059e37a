package lint

import (
	"fmt"
	"slices"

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

	// ExamplesFor, if not nil, takes the place of Examples for a rule whose faults the settings define.
	ExamplesFor func(config.Settings) []Example

	// Typesetting marks a rule that judges what a package such as siunitx sets by itself.
	// It does not see the quantities that the markup leaves to such a package.
	Typesetting bool
	// Wording marks a rule that reads [Pass.Passages].
	Wording bool
	// DoubtsUnit marks a rule whose finding says that the unit may be the wrong one.
	// No other rule's fix of that quantity is then safe, since it would make the mistake look right.
	DoubtsUnit bool

	// AlsoWhen, if not nil, turns the rule on in any profile for the settings that call for it.
	AlsoWhen func(config.Settings) bool
	Run      func(*Pass)
}

// An Example is a Markdown sentence that breaks a rule, and the same sentence fixed.
type Example struct{ Wrong, Right string }

// Sources says where a rule is stated: a section for each edition that has it, and any other standard in full.
type Sources struct {
	In2019, In2006, In1998, In1971 string
	Others                         []string
	HouseStyle                     bool // the form is the project's own choice, which no standard requires
}

// What a finding cites if no standard is its source.
const (
	beyondStandards = "silint; beyond the SI Brochure"
	houseStyle      = "house style"
)

var editions = [...]unit.Edition{unit.Edition1971, unit.Edition1998, unit.Edition2006, unit.Edition2019}

// All returns every citation in full, the newest edition first.
func (s Sources) All() []string {
	var all []string
	for _, edition := range slices.Backward(editions[:]) {
		if citation := s.in(edition); citation != "" {
			all = append(all, citation)
		}
	}
	all = append(all, s.Others...)
	if s.HouseStyle {
		all = append(all, houseStyle)
	}
	if len(all) == 0 {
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

// Cite returns what a finding cites under an edition: that edition, or else the last before it to state the rule.
// If an old edition came before the rule, the citation says so, and names the first source that has it.
func (s Sources) Cite(edition unit.Edition) string {
	var upTo, later []string
	for _, e := range editions {
		switch citation := s.in(e); {
		case citation == "":
		case e <= edition:
			upTo = append(upTo, citation)
		default:
			later = append(later, citation)
		}
	}
	later = append(later, s.Others...)
	switch {
	case len(upTo) > 0:
		return upTo[len(upTo)-1]
	case len(later) > 0 && edition < unit.Edition2019:
		return fmt.Sprintf("not in the edition of %d; see %s", edition, later[0])
	}
	return s.All()[0]
}
