package walk

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/git"
)

// askGit adds what git lists in a folder of the repository at root: the tracked files, and the others
// that it does not ignore. It reports false if git is missing or refuses, or ignores the folder itself.
func (w *walker) askGit(dir place, root string) bool {
	if dir.real != root && gitIgnores(dir.real) {
		return false
	}
	listing, warnings, err := git.Run(dir.real, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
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
		} else if w.among[at.real] { // it is staged
			w.document(at, 0)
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
	_, _, err := git.Run(filepath.Dir(dir), "check-ignore", "--quiet", "--no-index", "./"+filepath.Base(dir))
	return err == nil
}
