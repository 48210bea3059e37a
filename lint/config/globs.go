package config

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// globs match slash-separated paths that count from some folder.
type globs []string

// parseGlob reads a pattern of a configuration file, which has no say outside its own folder.
func parseGlob(pattern string) (string, error) {
	glob, err := globOf(pattern)
	if strings.HasPrefix(glob, "../") {
		return "", fmt.Errorf("pattern %q: it must stay inside this file's folder", pattern)
	}
	return glob, err
}

// globOf follows .gitignore: a pattern without an inner slash matches at any depth, and a folder stands for all in it.
func globOf(pattern string) (string, error) {
	glob := strings.TrimSuffix(pattern, "/")
	if !strings.Contains(glob, "/") {
		glob = "**/" + glob
	}
	glob = strings.TrimPrefix(strings.TrimPrefix(glob, "./"), "/")
	switch {
	case strings.HasPrefix(pattern, "!"):
		return "", fmt.Errorf("pattern %q: negation is not supported; a name that starts with ! needs a backslash before it", pattern)
	case strings.Trim(pattern, "./") == "" || !doublestar.ValidatePattern(glob):
		return "", fmt.Errorf("pattern %q is not a valid glob", pattern)
	}
	return glob + "/**", nil
}

func (g globs) match(path string) bool {
	return slices.ContainsFunc(g, func(glob string) bool { return doublestar.MatchUnvalidated(glob, path) })
}

// Excluding returns a test for the paths that patterns cover. They mean what those of the exclude key do,
// but count from the working directory, and may be absolute or lead out of it.
func Excluding(patterns []string) (func(path string) bool, error) {
	cwd := resolve(absolute("."))
	var all globs
	for _, pattern := range patterns {
		if rel, ok := below(cwd, resolve(absolute(pattern))); ok && filepath.IsAbs(pattern) {
			pattern = "/" + rel
		}
		glob, err := globOf(filepath.ToSlash(pattern))
		if err != nil {
			return nil, err
		}
		all = append(all, glob)
	}
	return func(path string) bool {
		if len(all) == 0 {
			return false
		}
		rel, inside := below(cwd, resolve(absolute(path)))
		if inside && rel != "." && all.match(filepath.ToSlash(rel)) {
			return true
		}
		// The folders above the working directory are no part of a path inside it, however that is spelled.
		asSpelled := !inside || filepath.IsLocal(path)
		return asSpelled && path != "." && all.match(strings.TrimPrefix(filepath.ToSlash(path), "/"))
	}, nil
}

// absolute leaves the path as it is if the working directory is gone.
func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

// below returns the way from dir down to path, which is "." for dir itself.
func below(dir, path string) (rel string, ok bool) {
	rel, err := filepath.Rel(dir, path)
	return rel, err == nil && filepath.IsLocal(rel)
}

// relative returns the spellings of path that globs are matched against: as given, and with links resolved.
// A path outside the file's folder counts from that of the governing file, which extends this one,
// and outside that too, which takes --config, from the working directory.
func (f *File) relative(path string, governing *File) []string {
	abs, err := filepath.Abs(path)
	if err != nil {
		return nil
	}
	var spellings []string
	add := func(dir, path string) {
		if rel, ok := below(dir, path); ok && rel != "." {
			spellings = append(spellings, filepath.ToSlash(rel))
		}
	}
	add(f.dir, abs)
	add(f.realDir, resolve(abs))
	if len(spellings) == 0 && abs != f.dir {
		if f != governing {
			return governing.relative(path, governing)
		}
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
