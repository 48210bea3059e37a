package lsp

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"

	protocol "github.com/sourcegraph/go-lsp"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// A configuration is one reading of a .silint.toml, or of none.
type configuration struct {
	file    *config.File
	broken  bool                    // file is the last one that could be read, if any
	linters map[string]*lint.Linter // by their settings
}

// A configFile follows the file at one path. The path "" stands for no file.
type configFile struct {
	fingerprint string
	fault       string // as last shown
	current     *configuration
}

// configPath returns the configuration file that governs the document, or "".
func (s *server) configPath(d *document) string {
	dir := s.root
	if d.path != "" {
		dir = filepath.Dir(d.path)
	}
	if dir == "" {
		return ""
	}
	if path, ok := config.Find(dir); ok {
		return s.unlessExcluded(path)
	}
	return ""
}

// unlessExcluded gives way to a file further up that excludes the folder, so that a vendored project cannot undo its own exclusion.
func (s *server) unlessExcluded(path string) string {
	dir := filepath.Dir(path)
	outer, ok := config.Find(filepath.Dir(dir))
	if !ok || outer == path {
		return path
	}
	outer = s.unlessExcluded(outer)
	if file, err := config.Load(outer, s.ruleIDs()); err == nil && file.Excludes(dir) {
		return outer
	}
	return path
}

func (s *server) ruleIDs() []string {
	ids := make([]string, len(s.rules))
	for i, rule := range s.rules {
		ids[i] = rule.ID
	}
	return ids
}

// loadConfig returns the same configuration as last time unless the file has changed.
func (s *server) loadConfig(path string) *configuration {
	known, fingerprint := s.configs[path], fingerprintOf(path)
	if known == nil {
		known = &configFile{current: &configuration{linters: map[string]*lint.Linter{}}}
		s.configs[path] = known
	}
	if known.fingerprint == fingerprint {
		return known.current
	}
	file, err := config.Load(path, s.ruleIDs())
	fault := ""
	if err != nil {
		if file, fault = known.current.file, err.Error(); fault != known.fault {
			s.show(protocol.MTError, fault)
		}
	}
	*known = configFile{fingerprint, fault, &configuration{file, err != nil, map[string]*lint.Linter{}}}
	return known.current
}

// fingerprintOf goes by the contents, since two saves can share a size and a time.
func fingerprintOf(path string) string {
	const largest = 1 << 20
	if path == "" {
		return ""
	}
	info, err := os.Stat(path)
	if err != nil {
		return err.Error()
	}
	if !info.Mode().IsRegular() || info.Size() > largest {
		return fmt.Sprint(info.Mode(), info.Size())
	}
	data, err := os.ReadFile(path)
	return fmt.Sprintln(err) + string(data)
}

// refreshConfigs has each document checked again whose configuration file has changed, come or gone.
func (s *server) refreshConfigs() {
	inUse := map[string]*configuration{}
	for _, d := range s.documents {
		path := s.configPath(d)
		if inUse[path] == nil {
			inUse[path] = s.loadConfig(path)
		}
		d.dirty = d.dirty || d.config != inUse[path]
	}
	maps.DeleteFunc(s.configs, func(path string, _ *configFile) bool { return inUse[path] == nil })
}

// linterFor returns nil for a document that is excluded.
func (s *server) linterFor(d *document) (*lint.Linter, error) {
	d.config = s.loadConfig(s.configPath(d))
	path := d.path
	if path == "" {
		path = filepath.Join(s.root, "untitled"+d.format)
	} else if d.config.file.Excludes(path) {
		return nil, nil
	}
	settings := d.config.file.For(path)
	key := fmt.Sprintf("%#v", settings)
	if d.config.linters[key] == nil {
		linter, err := lint.New(s.rules, settings)
		if err != nil {
			return nil, err
		}
		d.config.linters[key] = linter
	}
	return d.config.linters[key], nil
}
