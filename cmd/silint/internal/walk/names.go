package walk

import (
	"path/filepath"
	"strings"
)

// IsDocument reports whether a folder yields a file of this name.
func IsDocument(name string) bool {
	name = strings.ToLower(name)
	if strings.HasPrefix(name, "._") { // the resource forks that macOS leaves in archives
		return false
	}
	switch filepath.Ext(name) {
	case ".md", ".markdown", ".mdx", ".qmd", ".rmd":
		return true
	case ".txt":
		return !isForMachines(strings.TrimSuffix(name, ".txt"))
	}
	return false
}

// isForMachines knows the .txt files that only look like prose. The hooks in .pre-commit-hooks.yaml exclude the same.
func isForMachines(stem string) bool {
	switch stem {
	case "cmakelists", "cmakecache", "conanfile", "constraints", "meson_options", "robots", "runtime", "compile_flags", "vocab", "merges":
		return true
	}
	for word := range strings.FieldsFuncSeq(stem, func(r rune) bool { return r == '-' || r == '_' || r == '.' }) {
		if word == "requirements" {
			return true
		}
	}
	return false
}

func isToolFolder(name string) bool {
	switch name {
	case ".git", ".hg", ".svn", ".bzr", ".jj", "node_modules", "bower_components", ".yarn", ".terraform", ".cache",
		"__pycache__", "site-packages", ".venv", "venv", ".tox", ".nox", ".mypy_cache", ".pytest_cache", ".ruff_cache", ".ipynb_checkpoints":
		return true
	}
	return false
}
