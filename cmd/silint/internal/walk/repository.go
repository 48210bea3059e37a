package walk

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
)

func isRepository(dir string) bool {
	_, err := os.Lstat(filepath.Join(dir, ".git"))
	return err == nil
}

// RepositoryOf returns the top of the work tree that holds a real path, or "".
func RepositoryOf(dir string) string {
	for !isRepository(dir) {
		if filepath.Dir(dir) == dir {
			return ""
		}
		dir = filepath.Dir(dir)
	}
	return dir
}

// repositoryIgnores returns the patterns that hold in a whole work tree: the user's, and over them info/exclude.
func repositoryIgnores(root string) *ignoreFile {
	var none *ignoreFile
	gitDir := commonGitDir(root)
	return none.with(root, globalExcludes(root, gitDir)).with(root, filepath.Join(gitDir, "info", "exclude"))
}

// commonGitDir follows the pointers of a submodule or a linked worktree to the folder that has info/exclude and config.
func commonGitDir(root string) string {
	dir := filepath.Join(root, ".git")
	if target, ok := strings.CutPrefix(readSmall(dir), "gitdir:"); ok {
		dir = from(root, strings.TrimSpace(target))
	}
	return from(dir, strings.TrimSpace(readSmall(filepath.Join(dir, "commondir"))))
}

// globalExcludes returns the path of core.excludesFile. It does not follow the includes of a configuration file.
func globalExcludes(root, gitDir string) string {
	usersHome, _ := os.UserHomeDir() // without one, no file is found
	home := cmp.Or(os.Getenv("HOME"), usersHome)
	xdg := filepath.Join(cmp.Or(os.Getenv("XDG_CONFIG_HOME"), filepath.Join(home, ".config")), "git")
	configs := []string{filepath.Join(xdg, "config"), filepath.Join(home, ".gitconfig")}
	if named := os.Getenv("GIT_CONFIG_GLOBAL"); named != "" {
		configs = []string{named}
	}
	path := filepath.Join(xdg, "ignore")
	for _, config := range append(configs, filepath.Join(gitDir, "config")) {
		path = excludesFileIn(readSmall(config), path)
	}
	if rel, ok := strings.CutPrefix(path, "~/"); ok {
		return filepath.Join(home, rel)
	}
	return from(root, path)
}

// excludesFileIn returns the last value that a git configuration gives core.excludesFile, or else the earlier one.
func excludesFileIn(config, earlier string) string {
	section := ""
	for line := range strings.Lines(config) {
		if header, ok := strings.CutPrefix(strings.TrimSpace(line), "["); ok {
			section, line, _ = strings.Cut(header, "]")
		}
		key, value, _ := strings.Cut(line, "=")
		if strings.EqualFold(section+"."+strings.TrimSpace(key), "core.excludesFile") {
			earlier = configValue(strings.TrimSpace(value))
		}
	}
	return earlier
}

func configValue(text string) string {
	if quoted, ok := strings.CutPrefix(text, `"`); ok {
		text, _, _ = strings.Cut(quoted, `"`)
	} else if comment := strings.IndexAny(text, "#;"); comment >= 0 {
		text = strings.TrimSpace(text[:comment])
	}
	return strings.ReplaceAll(text, `\\`, `\`)
}

// from makes a path absolute that counts from dir.
func from(dir, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(dir, path)
}

// readSmall returns one of git's own files. As for git, one that cannot be read is empty.
func readSmall(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	data, _ := os.ReadFile(path)
	return strings.TrimPrefix(string(data), "\uFEFF")
}
