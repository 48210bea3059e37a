package walk

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// An ignoreFile is one .gitignore, linked to those above it. Nil ignores nothing.
type ignoreFile struct {
	prefix   string // its folder, with a separator at the end
	patterns []pattern
	outer    *ignoreFile
}

// with adds the patterns of a file in dir. As for git, one that cannot be read has none.
func (outer *ignoreFile) with(dir, name string) *ignoreFile {
	path := filepath.Join(dir, name)
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return outer
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return outer
	}
	f := &ignoreFile{prefix: join(dir, ""), outer: outer}
	for line := range strings.Lines(strings.TrimPrefix(string(data), "\uFEFF")) {
		if p, ok := parseIgnoreLine(line); ok {
			f.patterns = append(f.patterns, p)
		}
	}
	return f
}

func parseIgnoreLine(line string) (p pattern, ok bool) {
	line = strings.TrimRight(line, "\r\n")
	trimmed := strings.TrimRight(line, " ")
	if strings.HasSuffix(trimmed, `\`) && trimmed != line {
		trimmed += " "
	}
	if trimmed == "" || trimmed[0] == '#' {
		return p, false
	}
	glob, negated := strings.CutPrefix(trimmed, "!")
	glob = strings.ReplaceAll(strings.ReplaceAll(glob, "{", `\{`), "}", `\}`) // git has no alternatives
	p, ok = parsePattern(glob)
	p.negated = negated
	return p, ok
}

// match lets the last pattern of the nearest file decide.
func (f *ignoreFile) match(path string, isDir bool) bool {
	for ; f != nil; f = f.outer {
		rel := filepath.ToSlash(strings.TrimPrefix(path, f.prefix))
		for _, p := range slices.Backward(f.patterns) {
			if p.match(rel, isDir) {
				return !p.negated
			}
		}
	}
	return false
}

func repositoryIgnores(root string) *ignoreFile {
	return (*ignoreFile)(nil).with(root, ".git/info/exclude")
}

// ignoresAbove returns what the folders above dir ignore, up to the root of the repository or,
// outside one, the working directory. A folder that is named although it is ignored starts afresh.
func ignoresAbove(dir string) *ignoreFile {
	chain := []string{dir}
	for top := dir; !isRepository(top); {
		if filepath.Dir(top) == top {
			chain = chain[:max(slices.Index(chain, Real(".")), 0)+1]
			break
		}
		top = filepath.Dir(top)
		chain = append(chain, top)
	}
	ignores := repositoryIgnores(chain[len(chain)-1])
	for i := len(chain) - 1; i > 0; i-- {
		ignores = ignores.with(chain[i], ".gitignore")
		if ignores.match(chain[i-1], true) {
			return nil
		}
	}
	return ignores
}

func isRepository(dir string) bool {
	_, err := os.Lstat(filepath.Join(dir, ".git"))
	return err == nil
}
