package config

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// globs match slash-separated paths below the configuration file's folder.
type globs []string

// parseGlob follows .gitignore: a pattern without an inner slash matches at any depth, and a folder stands for all in it.
func parseGlob(pattern string) (string, error) {
	glob := strings.TrimSuffix(pattern, "/")
	if !strings.Contains(glob, "/") {
		glob = "**/" + glob
	}
	glob = strings.TrimPrefix(strings.TrimPrefix(glob, "./"), "/")
	switch {
	case strings.HasPrefix(pattern, "!"):
		return "", fmt.Errorf("pattern %q: negation is not supported; a name that starts with ! needs a backslash before it", pattern)
	case strings.HasPrefix(glob, "../"):
		return "", fmt.Errorf("pattern %q: it must stay inside this file's folder", pattern)
	case strings.Trim(pattern, "./") == "" || !doublestar.ValidatePattern(glob):
		return "", fmt.Errorf("pattern %q is not a valid glob", pattern)
	}
	return glob + "/**", nil
}

func (g globs) match(path string) bool {
	return slices.ContainsFunc(g, func(glob string) bool { return doublestar.MatchUnvalidated(glob, path) })
}

// relative returns the spellings of path that globs are matched against: as given, and with links resolved.
// A path outside the file's folder, which takes --config, counts from the working directory.
func (f *File) relative(path string) []string {
	abs, err := filepath.Abs(path)
	if err != nil {
		return nil
	}
	var spellings []string
	add := func(dir, path string) {
		if rel, err := filepath.Rel(dir, path); err == nil && filepath.IsLocal(rel) && rel != "." {
			spellings = append(spellings, filepath.ToSlash(rel))
		}
	}
	add(f.dir, abs)
	add(f.realDir, resolve(abs))
	if len(spellings) == 0 && abs != f.dir {
		if cwd, err := filepath.Abs("."); err == nil && abs != cwd {
			if add(cwd, abs); len(spellings) == 0 {
				add(filepath.Dir(abs), abs)
			}
		}
	}
	return slices.Compact(spellings)
}

// resolve follows the symbolic links in as much of an absolute path as exists.
func resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if dir := filepath.Dir(path); dir != path {
		return filepath.Join(resolve(dir), filepath.Base(path))
	}
	return path
}
