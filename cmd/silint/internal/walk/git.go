package walk

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// askGit adds what git lists in a folder of the repository at root: the tracked files, and the others
// that it does not ignore. It reports false if git is missing or refuses, or ignores the folder itself.
func (w *walker) askGit(dir place, root string) bool {
	if dir.real != root && gitIgnores(dir.real) {
		return false
	}
	listing, warnings, err := git(dir.real, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
	if err != nil {
		if strings.Contains(warnings, "safe.directory") {
			w.notices = append(w.notices, filepath.ToSlash(dir.shown)+": git does not trust this repository (see safe.directory in git help config), so tracked files that match .gitignore are left out")
		}
		return false
	}
	w.listed(dir, strings.FieldsFunc(listing, func(r rune) bool { return r == 0 }))
	if warnings != "" {
		w.addUnreadable(dir, root)
	}
	return true
}

// listed adds the documents among git's paths. A submodule or a nested repository is one path, and is not entered.
func (w *walker) listed(dir place, paths []string) {
	entered := map[string]bool{".": true}
	var enters func(rel string) bool
	enters = func(rel string) bool {
		if _, known := entered[rel]; !known {
			entered[rel] = enters(filepath.Dir(rel)) && !isLink(dir.join(rel).real) && w.enters(dir.join(rel))
		}
		return entered[rel]
	}
	for _, rel := range paths {
		at := dir.join(rel)
		if !isDocument(at) || !enters(filepath.Dir(rel)) {
			continue
		}
		// A tracked file may be deleted, or outside a sparse checkout.
		if info, err := os.Lstat(at.real); err == nil {
			w.document(at, info.Mode())
		} else if errors.Is(err, fs.ErrPermission) {
			w.files = append(w.files, at.file(err))
		}
	}
}

// isLink knows a tracked folder that has since been replaced by a link.
func isLink(path string) bool {
	info, err := os.Lstat(path)
	return err == nil && info.Mode()&fs.ModeSymlink != 0
}

// addUnreadable names the folders that cannot be read, of which git only warns.
func (w *walker) addUnreadable(dir place, root string) {
	own := newWalker(w.filter)
	ignores, _ := ignoresAbove(dir.real, root)
	own.read(dir, ignores, true)
	w.files = append(w.files, slices.DeleteFunc(own.files, func(f File) bool { return f.Err == nil })...)
}

func gitIgnores(dir string) bool {
	_, _, err := git(filepath.Dir(dir), "check-ignore", "--quiet", "--no-index", "./"+filepath.Base(dir))
	return err == nil
}

// hookVariables tie git to the repository and the folder in which a hook was started.
var hookVariables = []string{"GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE"}

func git(dir string, args ...string) (stdout, stderr string, err error) {
	// The file system monitor is a program that the repository's own configuration names.
	command := exec.Command("git", append([]string{"-c", "core.fsmonitor="}, args...)...)
	command.Dir = dir
	command.Env = slices.DeleteFunc(command.Environ(), func(setting string) bool {
		name, _, _ := strings.Cut(setting, "=")
		return slices.Contains(hookVariables, name)
	})
	var warnings bytes.Buffer
	command.Stderr = &warnings
	out, err := command.Output()
	return string(out), warnings.String(), err
}
