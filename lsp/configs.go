package lsp

import (
	"fmt"
	"maps"
	"path/filepath"

	protocol "github.com/sourcegraph/go-lsp"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// A configuration is what the .silint.toml files say of one document.
type configuration struct {
	settings string // spelled out, so that configurations can be compared
	encoding string
	excluded bool
	baseline *baselineFile
	fault    string // of a broken baseline, or of a broken file, whose last sound reading the other fields are from
}

func newResolver(rules []*lint.Rule) *config.Resolver {
	ids := make([]string, len(rules))
	for i, rule := range rules {
		ids[i] = rule.ID
	}
	return config.NewResolver(ids)
}

// resolve gives an unsaved buffer the settings of the workspace's folder, and never excludes it.
func (s *server) resolve(d *document) config.Resolution {
	switch {
	case d.path != "":
		return s.resolver.Resolve(d.path)
	case s.root == "":
		return config.Resolution{}
	}
	r := s.resolver.Resolve(filepath.Join(s.root, d.readAs))
	r.Excluded = false
	return r
}

func (s *server) configurationOf(r config.Resolution) configuration {
	c := configuration{settings: fmt.Sprintf("%#v", r.Settings), encoding: r.Settings.Encoding, excluded: r.Excluded}
	if c.baseline = s.baselineAt(r.Settings.Baseline); r.Err != nil {
		c.fault = r.Err.Error()
	} else if c.baseline != nil {
		c.fault = c.baseline.fault
	}
	return c
}

// refreshConfigs has each document checked again whose configuration has changed.
func (s *server) refreshConfigs() {
	s.resolver.Reload()
	settings, faults := map[string]bool{}, map[string]bool{}
	for _, d := range s.documents {
		now := s.configurationOf(s.resolve(d))
		d.dirty = d.dirty || d.config != now
		settings[now.settings], faults[now.fault] = true, true
	}
	maps.DeleteFunc(s.linters, func(key string, _ *lint.Linter) bool { return !settings[key] })
	maps.DeleteFunc(s.faultsShown, func(fault string, _ bool) bool { return !faults[fault] })
}

// linterFor returns nil for a document that is not to be checked.
func (s *server) linterFor(d *document) (*lint.Linter, error) {
	s.resolver.Reload()
	r := s.resolve(d)
	d.config = s.configurationOf(r)
	if fault := d.config.fault; fault != "" && !s.faultsShown[fault] {
		s.faultsShown[fault] = true
		s.show(protocol.MTError, fault)
	}
	if r.Excluded || d.readAs == "" {
		return nil, nil
	}
	if s.linters[d.config.settings] == nil {
		linter, err := lint.New(s.rules, r.Settings)
		if err != nil {
			return nil, err
		}
		s.linters[d.config.settings] = linter
	}
	return s.linters[d.config.settings], nil
}
