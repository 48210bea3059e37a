package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"sync"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// configs finds the settings and the linter for each file, reading each configuration file once.
type configs struct {
	options *options
	rules   []*lint.Rule
	named   *scope // set by --config and --no-config, for every file

	mutex    sync.Mutex
	byFolder map[string]*scope
	byFile   map[string]*scope
	linters  map[string]*lint.Linter // by settings
	plain    *lint.Linter            // for the flags alone
	err      error                   // of the first broken configuration file that applies to a document
}

// A scope is a configuration file and the folders that it governs.
type scope struct {
	file     *config.File
	err      error
	excluded bool // by a configuration file further up
}

func newConfigs(o *options, rules []*lint.Rule) (*configs, error) {
	c := &configs{options: o, rules: rules, byFolder: map[string]*scope{}, byFile: map[string]*scope{}, linters: map[string]*lint.Linter{}}
	var err error
	if c.plain, err = lint.New(rules, o.settings); err != nil {
		return nil, err
	}
	switch {
	case o.noConfig:
		c.named = &scope{}
	case o.config != "":
		c.named = &scope{}
		c.named.file, err = config.Load(o.config, ruleIDs(rules))
	}
	return c, err
}

func (c *configs) scopeOf(path string) *scope {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.scopeIn(filepath.Dir(path))
}

func (c *configs) scopeIn(dir string) *scope {
	s := cmp.Or(c.named, c.byFolder[dir])
	if s != nil {
		return s
	}
	if s = c.byFolder[filepath.Dir(dir)]; s == nil || !inherits(dir) {
		s = &scope{}
		if path, ok := config.Find(dir); ok {
			s = c.load(path)
		}
	}
	c.byFolder[dir] = s
	return s
}

// inherits reports whether a folder has its parent's configuration, which saves a search up to the root for most.
func inherits(dir string) bool {
	if info, err := os.Lstat(dir); err != nil || !info.IsDir() || filepath.Base(dir) == ".." {
		return false
	}
	_, err := os.Lstat(filepath.Join(dir, configName))
	return err != nil
}

// load heeds the files further up in one thing, so that a vendored project cannot undo its own exclusion.
func (c *configs) load(path string) *scope {
	if s := c.byFile[path]; s != nil {
		return s
	}
	s, dir := &scope{}, filepath.Dir(path)
	c.byFile[path] = s
	if outer := c.scopeIn(filepath.Dir(dir)); outer.excluded || outer.file.Excludes(dir) {
		s.excluded = true
	} else {
		s.file, s.err = config.Load(fromWorkingDir(path), ruleIDs(c.rules))
	}
	return s
}

// excludes is called for every path before any is checked, so a broken file stops the run before it changes anything.
func (c *configs) excludes(path string, isDir bool) bool {
	if base := filepath.Base(path); base == "." || base == ".." {
		return false // each file in it is asked about
	}
	s := c.scopeOf(path)
	if !isDir {
		c.err = cmp.Or(c.err, s.err)
	}
	return s.excluded || s.file.Excludes(path)
}

func (c *configs) settingsFor(path string) config.Settings {
	return c.options.over(c.scopeOf(path).file.For(path))
}

// linterFor also returns the encoding to read the file in.
func (c *configs) linterFor(path string) (linter *lint.Linter, encoding string, err error) {
	if c.scopeOf(path).file == nil {
		return c.plain, c.options.settings.Encoding, nil
	}
	settings := c.settingsFor(path)
	key := fmt.Sprintf("%#v", settings)
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.linters[key] == nil {
		c.linters[key], err = lint.New(c.rules, settings)
	}
	return c.linters[key], settings.Encoding, err
}

// fromWorkingDir shortens an absolute path that is in or below the working directory.
func fromWorkingDir(path string) string {
	if cwd, err := filepath.Abs("."); err == nil {
		if rel, err := filepath.Rel(cwd, path); err == nil && filepath.IsLocal(rel) {
			return rel
		}
	}
	return path
}
