package lint

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/suggest"
	"github.com/silint/silint/lint/unit"
)

// A Linter checks documents under one set of settings. It is safe for concurrent use.
type Linter struct {
	settings   config.Settings
	rules      []*Rule  // on or off
	known      []string // the id of every rule, on or off
	active     []activeRule
	severities map[string]Severity // of the active rules
	table      *unit.Table
	recognizer *evidence.Recognizer
}

type activeRule struct {
	*Rule
	citation string
}

// New returns a Linter that runs, in the order given, those of the rules that the settings turn on.
func New(rules []*Rule, settings config.Settings) (*Linter, error) {
	settings.Profile = cmp.Or(settings.Profile, string(Recommended))
	settings.Edition = cmp.Or(settings.Edition, int(unit.Edition2019))
	l := &Linter{settings: settings, rules: rules, severities: map[string]Severity{}, table: unit.Standard()}
	l.known, l.active = make([]string, 0, len(rules)), make([]activeRule, 0, len(rules))
	for _, rule := range rules {
		l.known = append(l.known, rule.ID)
	}
	if err := l.validate(); err != nil {
		return nil, err
	}
	for _, u := range settings.Units {
		table, err := l.table.Define(u.Symbol, u.Name, u.Value, u.Prefixes)
		if err != nil {
			return nil, fmt.Errorf("unit %q: %w", u.Symbol, err)
		}
		l.table = table
	}
	l.recognizer = evidence.NewRecognizer(l.table).InLanguage(settings.Language)
	for _, rule := range rules {
		if l.turnsOn(rule) {
			l.severities[rule.ID] = cmp.Or(Severity(settings.Severity[rule.ID]), rule.Severity, Error)
			l.active = append(l.active, activeRule{rule, rule.Sources.Cite(unit.Edition(settings.Edition))})
		}
	}
	return l, nil
}

func (l *Linter) validate() error {
	s := l.settings
	if err := s.Validate(); err != nil {
		return err
	}
	for _, choice := range []struct {
		what          string
		values, valid []string
	}{
		{"rule", slices.Concat(s.Only, s.Enable, s.Disable, s.Query, slices.Sorted(maps.Keys(s.Severity))), l.known},
		{"severity", slices.Sorted(maps.Values(s.Severity)), []string{string(Error), string(Warning)}},
	} {
		for _, value := range choice.values {
			if !slices.Contains(choice.valid, value) {
				return suggest.Unknown(choice.what, value, choice.valid)
			}
		}
	}
	return nil
}

func (l *Linter) turnsOn(rule *Rule) bool {
	s := l.settings
	switch {
	case slices.Contains(s.Disable, rule.ID):
		return false
	case slices.Contains(s.Enable, rule.ID), slices.Contains(s.Only, rule.ID):
		return true
	}
	return len(s.Only) == 0 && (l.inProfile(rule.Profile) || rule.AlsoWhen != nil && rule.AlsoWhen(s))
}

// inProfile reports whether the chosen profile contains p.
func (l *Linter) inProfile(p Profile) bool {
	return p != "" && slices.Index(profiles, p) <= slices.Index(profiles, Profile(l.settings.Profile))
}
