package run

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
)

// A submission is one file or folder directly in a path of --submissions.
type submission struct {
	walk.File
	isFolder bool
	name     string // of its folder under --output-dir
}

// submissions are in order of path.
type submissions struct {
	list   []*submission
	byPath map[string]*submission
}

// clutter is what file managers and archivers leave in a folder.
var clutter = []string{"thumbs.db", "desktop.ini", "__macosx"}

func isClutter(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || slices.Contains(clutter, strings.ToLower(name))
}

func findSubmissions(paths []string, filter *filter) (submissions, error) {
	found := submissions{byPath: map[string]*submission{}}
	for _, dir := range paths {
		if info, err := os.Stat(dir); err == nil && !info.IsDir() {
			return found, fmt.Errorf("--submissions: %s is a file; name the folder that holds the submissions", dir)
		}
		entries, err := os.ReadDir(dir)
		if err != nil {
			return found, fmt.Errorf("--submissions: %s: %w", dir, console.Cause(err))
		}
		for _, entry := range entries {
			at := filepath.Join(dir, entry.Name())
			info, err := os.Stat(at)
			s := &submission{File: walk.Named(at), isFolder: err == nil && info.IsDir()}
			if !isClutter(entry.Name()) && !filter.Excludes(at, s.isFolder) && !filter.IsOutput(s.Real) && found.byPath[s.Path] == nil {
				found.list, found.byPath[s.Path] = append(found.list, s), s
			}
		}
	}
	slices.SortFunc(found.list, func(a, b *submission) int { return strings.Compare(a.Path, b.Path) })
	found.name()
	return found, nil
}

// name gives a file the folder of its name without the extension, unless that is another submission's.
func (all submissions) name() {
	wanted := map[string]int{}
	for _, s := range all.list {
		if s.name = path.Base(s.Path); !s.isFolder {
			s.name = strings.TrimSuffix(s.name, path.Ext(s.name))
		}
		wanted[strings.ToLower(s.name)]++
	}
	for _, s := range all.list {
		if wanted[strings.ToLower(s.name)] > 1 {
			s.name = path.Base(s.Path)
		}
	}
}

// toWalk returns the folders, and the files that would be checked in a folder. It counts the documents of other types.
func (all submissions) toWalk(filter *filter) (paths []string, otherTypes map[string]int) {
	otherTypes = map[string]int{}
	for _, s := range all.list {
		switch typeName, isDocument := lint.TypeOf(s.Path); {
		case s.isFolder, walk.SaveAs(s.Path) != "", isDocument && filter.Takes(s.Path, typeName):
			paths = append(paths, s.Path)
		case isDocument:
			otherTypes[typeName]++
		}
	}
	return paths, otherTypes
}

// of returns the submission that a path is or lies in, or nil.
func (all submissions) of(file string) *submission {
	for ; len(all.list) > 0 && file != path.Dir(file); file = path.Dir(file) {
		if s := all.byPath[file]; s != nil {
			return s
		}
	}
	return nil
}

// leadsOut knows a link to a file outside its submission, which may be another author's.
func (all submissions) leadsOut(f walk.File) bool {
	s := all.of(f.Path)
	return s != nil && !within(s.Real, f.Real)
}

func (all submissions) paths() (paths []string) {
	for _, s := range all.list {
		paths = append(paths, s.Path)
	}
	return paths
}

// inner returns the path of one of its files as the author knows it.
func (s *submission) inner(file string) string {
	if !s.isFolder {
		return path.Base(file)
	}
	return strings.TrimPrefix(file, s.Path+"/")
}

// workOf returns the path of a file's submission, or "".
func (r *run) workOf(file string) string {
	if s := r.submissions.of(file); s != nil {
		return s.Path
	}
	return ""
}
