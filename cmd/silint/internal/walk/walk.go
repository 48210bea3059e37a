// Package walk turns the paths on a command line into the list of files to check.
package walk

import (
	"cmp"
	"io/fs"
	"iter"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/silint/silint/lint"
)

// A Filter chooses among the paths that a walk meets.
type Filter interface {
	// Excludes says whether to leave out a file, or a folder with all that is in it, even if it was named.
	Excludes(path string, isDir bool) bool
	// IsOutput says whether a file or folder that a folder holds is silint's own work. It gets the real path.
	IsOutput(path string) bool
	// Takes says whether to check this document of the given type, which a folder holds.
	Takes(path, typeName string) bool
}

// Found is the result of a walk.
type Found struct {
	Files      []File         // each once, in path order
	OtherTypes map[string]int // how many documents the filter did not take, by type
	Unread     []string       // the documents that silint cannot read, as they are shown, in order
	Notices    []string
}

type walker struct {
	filter  Filter
	among   map[string]bool // if not nil, the real paths of the only files to find
	files   []File
	links   []File            // kept apart, since a file is better known by its own name
	untaken map[string]string // types, by real path
	unread  map[string]string // paths as they are shown, by real path
	near    *neighbours       // in the named folder that is being walked
	notices []string
}

func newWalker(filter Filter) *walker {
	return &walker{filter: filter, untaken: map[string]string{}, unread: map[string]string{}, near: newNeighbours()}
}

// Find returns the files that are named and the documents in the folders that are named.
func Find(paths []string, filter Filter) Found { return newWalker(filter).find(paths) }

// FindAmong is Find in a tree that holds only the files with some real paths. It takes no longer for the others.
func FindAmong(files iter.Seq[string], paths []string, filter Filter) Found {
	w := newWalker(filter)
	w.among = map[string]bool{}
	for file := range files {
		w.among[file] = true
	}
	return w.find(paths)
}

func (w *walker) find(paths []string) Found {
	for _, path := range paths {
		w.named(path)
	}
	found := Found{OtherTypes: map[string]int{}, Unread: slices.Sorted(maps.Values(w.unread)), Notices: w.notices}
	seen := map[string]bool{}
	found.Files = slices.DeleteFunc(append(w.files, w.links...), func(f File) bool {
		repeated := seen[f.Real]
		seen[f.Real] = true
		return repeated
	})
	slices.SortFunc(found.Files, func(a, b File) int { return cmp.Compare(a.Path, b.Path) })
	for path, typeName := range w.untaken {
		if !seen[path] {
			found.OtherTypes[typeName]++
		}
	}
	return found
}

func (w *walker) named(path string) {
	file := Named(path)
	info, err := os.Stat(path)
	switch at, isDir := (place{filepath.FromSlash(file.Path), file.Real}), err == nil && info.IsDir(); {
	case w.filter.Excludes(at.shown, isDir):
	case isDir:
		w.near = newNeighbours()
		w.tree(at)
		for _, at := range w.near.unreadDocuments() {
			w.unread[at.real] = filepath.ToSlash(at.shown)
		}
	case w.among != nil && !w.among[file.Real] && file.Err == nil:
	default:
		w.files = append(w.files, file)
		if file.Err == nil && SaveAs(path) != "" {
			w.unread[file.Real] = file.Path
		}
	}
}

// tree adds what git would list in a folder. It asks git itself if it can, and else reads the ignore files.
func (w *walker) tree(dir place) {
	if w.among != nil {
		w.listed(dir, w.amongIn(dir))
		return
	}
	root := RepositoryOf(dir.real)
	if root == "" || !w.askGit(dir, root) {
		ignores, inRepository := ignoresAbove(dir.real, root)
		w.read(dir, ignores, inRepository)
	}
}

func (w *walker) amongIn(dir place) (paths []string) {
	for file := range w.among {
		// Without the files around it, a PDF cannot be told from a figure.
		if rel, err := filepath.Rel(dir.real, file); err == nil && filepath.IsLocal(rel) && !isPDF(file) {
			paths = append(paths, rel)
		}
	}
	return paths
}

// read walks a folder without git. Like git, it keeps out of a repository that lies within another.
func (w *walker) read(dir place, ignores *ignoreFile, inRepository bool) {
	entries, err := os.ReadDir(dir.real)
	if err != nil {
		w.files = append(w.files, dir.file(err))
		return
	}
	ignores = ignores.with(dir.real, filepath.Join(dir.real, ".gitignore"))
	for _, entry := range entries {
		switch at := dir.join(entry.Name()); {
		case !entry.IsDir():
			if isDocument(at) && !ignores.match(at.real, false) {
				w.document(at, entry.Type())
			}
		case ignores.match(at.real, true) || !w.enters(at):
		case !isRepository(at.real):
			w.read(at, ignores, inRepository)
		case !inRepository:
			w.tree(at)
		}
	}
}

func (w *walker) enters(dir place) bool {
	return !slices.Contains(toolFolders, filepath.Base(dir.real)) && !w.filter.Excludes(dir.shown, true) && !w.filter.IsOutput(dir.real)
}

func isDocument(at place) bool {
	_, is := lint.TypeOf(at.real)
	return is || isUnread(at)
}

// document adds a file that a folder holds, if the filter takes it.
func (w *walker) document(at place, mode fs.FileMode) {
	if isUnread(at) {
		w.addUnread(at, mode)
		return
	}
	typeName, _ := lint.TypeOf(at.shown)
	w.near.addReadable(at, typeName)
	list := &w.files
	if !mode.IsRegular() {
		// A link to a folder is not followed, so no loop can form. Editors leave dangling links as locks.
		if info, err := os.Stat(at.real); err != nil || !info.Mode().IsRegular() {
			return
		}
		list, at.real = &w.links, Real(at.real)
	}
	switch {
	case w.filter.Excludes(at.shown, false), w.filter.IsOutput(at.real):
	case w.filter.Takes(at.shown, typeName):
		*list = append(*list, at.file(nil))
	default:
		w.untaken[at.real] = typeName
	}
}
