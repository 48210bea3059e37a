package config

import (
	"os"
	"path/filepath"
	"slices"
)

const fileName = ".silint.toml"

// A File is a configuration file that has been read. A nil *File stands for none.
// It does not change, and is safe for concurrent use.
type File struct {
	dir, realDir string // absolute, as spelled and with symbolic links resolved
	base         *File  // the one that it extends
	settings     Settings
	exclude      globs
	overrides    []override
}

type override struct {
	files    globs
	settings Settings
}

// Find returns the absolute path of the nearest .silint.toml at or above dir.
func Find(dir string) (path string, ok bool) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return "", false
	}
	if path, ok = findAbove(dir); !ok {
		// A link from outside may lead into a project.
		if resolved := resolve(dir); resolved != dir {
			return findAbove(resolved)
		}
	}
	return path, ok
}

func findAbove(dir string) (path string, ok bool) {
	for {
		path = filepath.Join(dir, fileName)
		// Lstat, so that a dangling link is reported by Load and not skipped.
		if _, err := os.Lstat(path); err == nil {
			return path, true
		}
		parent := filepath.Dir(dir)
		if parent == dir {
			return "", false
		}
		dir = parent
	}
}

// For returns the settings for the document at path: those of the file that this one extends, then its own,
// then each override that matches. The caller must not change the elements of its slices or of its map.
func (f *File) For(path string) Settings { return f.settingsFor(path, f) }

// settingsFor is For in a file that governing extends, or is.
func (f *File) settingsFor(path string, governing *File) Settings {
	if f == nil {
		return Settings{}
	}
	settings := f.settings
	if f.base != nil {
		settings = overlay(f.base.settingsFor(path, governing), settings)
	}
	if len(f.overrides) > 0 {
		spellings := f.relative(path, governing)
		for _, o := range f.overrides {
			if slices.ContainsFunc(spellings, o.files.match) {
				settings = overlay(settings, o.settings)
			}
		}
	}
	return settings
}

// Excludes reports whether the exclude key covers the file or folder at path, however that is spelled.
func (f *File) Excludes(path string) bool {
	for file := f; file != nil; file = file.base {
		if len(file.exclude) > 0 && slices.ContainsFunc(file.relative(path, f), file.exclude.match) {
			return true
		}
	}
	return false
}

// units returns the file's own after those that it inherits.
func (f *File) units() []Unit {
	if f == nil {
		return nil
	}
	return slices.Concat(f.base.units(), f.settings.Units)
}
