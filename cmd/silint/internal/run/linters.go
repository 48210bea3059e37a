package run

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"sync"

	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// linters gives each file its settings, and shares one linter among the files that have the same.
type linters struct {
	rules    []*lint.Rule
	limit    Size // on what a file may unpack to
	flags    config.Settings
	resolver *config.Resolver

	namedConfig string
	findsConfig bool
	byFolder    sync.Map

	mutex      sync.Mutex
	bySettings map[string]*lint.Linter
}

// newLinters fails if the flags are wrong, or the configuration file that they name.
func newLinters(o *Options) (*linters, error) {
	l := &linters{rules: o.Rules, limit: o.MaxFileSize, flags: o.Settings, bySettings: map[string]*lint.Linter{}}
	l.namedConfig, l.findsConfig = o.Config, o.Config == "" && !o.NoConfig
	if _, err := l.with(o.Settings); err != nil {
		return nil, err
	}
	var err error
	l.resolver, err = newResolver(o)
	return l, err
}

// A folder is what the configuration says of all the files in one.
type folder struct {
	config   string // the file that governs it, as it is shown, or ""
	baseline string // what the key names
}

// folderOf looks up each folder once, since most hold many files.
func (l *linters) folderOf(path string) folder {
	dir := filepath.Dir(path)
	if known, ok := l.byFolder.Load(dir); ok {
		return known.(folder)
	}
	f := folder{filepath.ToSlash(l.namedConfig), l.resolver.Resolve(path).Settings.Baseline}
	if name, ok := config.Find(dir); ok && l.findsConfig {
		f.config = fromWorkingDir(walk.Named(name))
	}
	l.byFolder.Store(dir, f)
	return f
}

func newResolver(o *Options) (*config.Resolver, error) {
	var ids []string
	for _, rule := range o.Rules {
		ids = append(ids, rule.ID)
	}
	var file *config.File
	var err error
	switch {
	case o.Config != "":
		file, err = config.Load(o.Config, ids)
	case !o.NoConfig:
		return config.NewResolver(ids), nil
	}
	return file.Resolver(), err
}

// resolve returns what the configuration says of a path, with the flags laid over it.
func (l *linters) resolve(path string) config.Resolution {
	r := l.resolver.Resolve(path)
	s, flags := &r.Settings, l.flags
	s.Profile, s.Edition, s.Encoding = cmp.Or(flags.Profile, s.Profile), cmp.Or(flags.Edition, s.Edition), cmp.Or(flags.Encoding, s.Encoding)
	s.Author = cmp.Or(flags.Author, s.Author)
	if len(flags.Types) > 0 {
		s.Types = flags.Types
	}
	if s.Only = flags.Only; len(s.Only) > 0 {
		s.Enable, s.Disable = nil, nil
	}
	stillDisabled := slices.DeleteFunc(slices.Clone(s.Disable), func(id string) bool { return slices.Contains(flags.Enable, id) })
	s.Enable, s.Disable = slices.Concat(s.Enable, flags.Enable), slices.Concat(stillDisabled, flags.Disable)
	return r
}

func (l *linters) with(settings config.Settings) (linter *lint.Linter, err error) {
	key := fmt.Sprintf("%#v", settings)
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.bySettings[key] == nil {
		l.bySettings[key], err = lint.New(l.rules, settings)
	}
	return l.bySettings[key], err
}

// decode makes a document of a file's bytes, and returns it with the linter for it. Its settings are those of the path as.
func (l *linters) decode(path, as string, data []byte) (*lint.Linter, *lint.Document, error) {
	settings := l.resolve(as).Settings
	linter, err := l.with(settings)
	if err != nil {
		return nil, nil, err
	}
	doc, err := lint.DecodeWithin(path, data, settings.Encoding, int64(l.limit))
	return linter, doc, err
}
