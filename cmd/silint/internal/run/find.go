package run

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// A filter chooses files by the flags and the configuration.
type filter struct {
	linters        *linters
	excludedByFlag func(path string) bool
	usualTypes     []string
	ownWork        []string // the real paths of --output-dir and --previous
	broken         error    // of the first broken configuration file that applies to a document
}

func newFilter(o *Options, linters *linters) (*filter, error) {
	excluded, err := config.Excluding(o.Exclude)
	if err != nil {
		return nil, fmt.Errorf("--exclude: %w", err)
	}
	f := &filter{linters: linters, excludedByFlag: excluded, usualTypes: usualTypes()}
	if o.Submissions {
		f.usualTypes = []string{AllTypes}
	}
	for _, path := range append([]string{o.OutputDir}, o.Previous...) {
		if path != "" {
			f.ownWork = append(f.ownWork, walk.Real(path))
		}
	}
	return f, nil
}

func (f *filter) Excludes(path string, isDir bool) bool {
	if base := filepath.Base(path); base == "." || base == ".." {
		return false // each file in it is asked about
	}
	if f.excludedByFlag(path) {
		return true
	}
	resolution := f.linters.resolver.Resolve(path)
	if !isDir {
		f.broken = cmp.Or(f.broken, resolution.Err)
	}
	return resolution.Excluded
}

func (f *filter) IsOutput(resolved string) bool {
	return slices.Contains(f.ownWork, resolved) || isReport(resolved)
}

// isReport knows silint's own HTML report, which quotes every fault and would be the next run's input.
func isReport(path string) bool {
	if filepath.Ext(path) != ".html" {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // nothing was written
	head := make([]byte, 1<<10)
	n, _ := io.ReadFull(file, head) // a shorter file is read whole
	return bytes.Contains(head[:n], []byte("<title>SI notation report</title>"))
}

func (f *filter) Takes(path, typeName string) bool {
	types := f.linters.resolve(path).Settings.Types
	if len(types) == 0 {
		types = f.usualTypes
	}
	return slices.Contains(types, typeName) || slices.Contains(types, AllTypes)
}

// skipsInFolders reports whether the path is a file that would not be checked in a folder.
func (f *filter) skipsInFolders(path string) bool {
	if info, err := os.Stat(path); err != nil || info.IsDir() {
		return false
	}
	f.broken = cmp.Or(f.broken, f.linters.resolver.Resolve(path).Err) // the types may be in it
	typeName, isDocument := lint.TypeOf(path)
	return !isDocument || !f.Takes(path, typeName) || isReport(path)
}

// walk finds the files in the paths, among the changed ones or in the submissions if the flags say so.
func (r *run) walk(paths []string, filter *filter) (found walk.Found, err error) {
	switch {
	case r.Since != "" || r.Staged:
		if r.changes, err = r.askGit(paths); err == nil {
			found = walk.FindAmong(maps.Keys(r.changes), paths, filter)
		}
	case r.Submissions:
		if r.submissions, err = findSubmissions(paths, filter); err == nil {
			paths, otherTypes := r.submissions.toWalk(filter)
			found = walk.Find(paths, filter)
			found.Files = slices.DeleteFunc(found.Files, r.submissions.leadsOut)
			for name, count := range otherTypes {
				found.OtherTypes[name] += count
			}
		}
	default:
		found = walk.Find(paths, filter)
	}
	return found, err
}

// findFiles looks up every path before any is checked, so that a broken configuration file stops the run before it changes anything.
func (r *run) findFiles(paths []string, filter *filter) error {
	onDisk := slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return path == Stdin })
	wanted := onDisk
	if r.ForceTypes {
		wanted = slices.DeleteFunc(slices.Clone(onDisk), filter.skipsInFolders)
	}
	found, err := r.walk(wanted, filter)
	if err != nil {
		return err
	}
	for _, notice := range found.Notices {
		console.Notify("%s", notice)
	}
	r.files, r.otherTypes = found.Files, found.OtherTypes
	for _, path := range found.Unread {
		r.unread = append(r.unread, report.Unread{Path: path, SaveAs: walk.SaveAs(path)})
	}
	r.files = slices.DeleteFunc(r.files, r.isBaseline)
	if len(onDisk) < len(paths) {
		name := filepath.Clean(cmp.Or(r.StdinFilename, "stdin"+soleExtension(r.Settings.Types)))
		file := walk.File{Path: filepath.ToSlash(name), Real: walk.Real(name)}
		r.stdin, _ = slices.BinarySearchFunc(r.files, file, func(a, b walk.File) int { return cmp.Compare(a.Path, b.Path) })
		r.files, r.stdinExcluded = slices.Insert(r.files, r.stdin, file), filter.Excludes(name, false)
	}
	return filter.broken
}

// isBaseline knows a baseline that is named like a document, as one that ends in .txt is. It is full of faults.
func (r *run) isBaseline(f walk.File) bool {
	return slices.ContainsFunc([]string{r.Baseline, r.WriteBaseline, r.linters.folderOf(f.Path).baseline}, func(name string) bool {
		return filepath.Base(name) == filepath.Base(f.Path) && walk.Real(name) == f.Real
	})
}
