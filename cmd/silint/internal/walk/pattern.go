package walk

import (
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A pattern is a glob in the manner of .gitignore.
type pattern struct {
	glob                          string
	anchored, onlyFolder, negated bool
}

func parsePattern(text string) (p pattern, ok bool) {
	text, p.onlyFolder = strings.CutSuffix(text, "/")
	p.glob, p.anchored = strings.TrimPrefix(text, "/"), strings.Contains(text, "/")
	if strings.HasSuffix(p.glob, "/**") { // everything inside, but not the folder itself
		p.glob += "/*"
	}
	return p, p.glob != "" && doublestar.ValidatePattern(p.glob)
}

func (p pattern) match(rel string, isDir bool) bool {
	if !p.anchored {
		rel = rel[strings.LastIndexByte(rel, '/')+1:]
	}
	return (isDir || !p.onlyFolder) && doublestar.MatchUnvalidated(p.glob, rel)
}

// Excluding returns the filter for globs that count from the working directory.
func Excluding(globs []string) (Filter, error) {
	if len(globs) == 0 {
		return func(string, bool) bool { return false }, nil
	}
	cwd := Real(".")
	inside := func(name string) (string, bool) {
		rel, err := filepath.Rel(cwd, Real(name))
		return rel, err == nil && filepath.IsLocal(rel)
	}
	var patterns []pattern
	for _, glob := range globs {
		text := filepath.ToSlash(glob)
		if rel, ok := inside(glob); ok && filepath.IsAbs(glob) {
			text = "/" + filepath.ToSlash(rel)
		} else if strings.HasPrefix(text, "./") {
			text = text[1:]
		}
		p, ok := parsePattern(text)
		if !ok {
			return nil, fmt.Errorf("%q is not a valid glob", glob)
		}
		patterns = append(patterns, p)
	}
	return func(name string, isDir bool) bool {
		if !filepath.IsLocal(name) {
			if rel, ok := inside(name); ok {
				name = rel
			}
		}
		return covers(patterns, name, isDir)
	}, nil
}

// covers reports whether a pattern matches the path or a folder that it is in.
func covers(patterns []pattern, name string, isDir bool) bool {
	rel := strings.TrimPrefix(filepath.ToSlash(name), "/")
	for ; rel != "." && rel != "/"; rel, isDir = path.Dir(rel), true {
		if slices.ContainsFunc(patterns, func(p pattern) bool { return p.match(rel, isDir) }) {
			return true
		}
	}
	return false
}
