package run

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint/config"
)

// A filter chooses files by the flags and the configuration.
type filter struct {
	linters        *linters
	excludedByFlag func(path string) bool
	usualTypes     []string
	outputDir      string // with its links resolved, or ""
	broken         error  // of the first broken configuration file that applies to a document
}

func newFilter(o *Options, linters *linters) (*filter, error) {
	excluded, err := config.Excluding(o.Exclude)
	if err != nil {
		return nil, fmt.Errorf("--exclude: %w", err)
	}
	f := &filter{linters: linters, excludedByFlag: excluded, usualTypes: usualTypes()}
	if o.OutputDir != "" {
		f.outputDir = walk.Real(o.OutputDir)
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

func (f *filter) IsOutput(resolved string) bool { return resolved == f.outputDir || isReport(resolved) }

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

// findFiles looks up every path before any is checked, so that a broken configuration file stops the run before it changes anything.
func (r *run) findFiles(paths []string) error {
	filter, err := newFilter(r.Options, r.linters)
	if err != nil {
		return err
	}
	onDisk := slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return path == Stdin })
	found := walk.Find(onDisk, filter)
	for _, notice := range found.Notices {
		console.Notify("%s", notice)
	}
	r.files, r.otherTypes = found.Files, found.OtherTypes
	for _, path := range found.Unread {
		r.unread = append(r.unread, report.Unread{Path: path, SaveAs: walk.SaveAs(path)})
	}
	if name := cmp.Or(r.Baseline, r.WriteBaseline); name != "" { // it may end in .txt, and is full of faults
		resolved := walk.Real(name)
		r.files = slices.DeleteFunc(r.files, func(f walk.File) bool { return f.Real == resolved })
	}
	if len(onDisk) < len(paths) {
		name := filepath.Clean(cmp.Or(r.StdinFilename, "stdin"+soleExtension(r.Settings.Types)))
		file := walk.File{Path: filepath.ToSlash(name), Real: walk.Real(name)}
		r.stdin, _ = slices.BinarySearchFunc(r.files, file, func(a, b walk.File) int { return cmp.Compare(a.Path, b.Path) })
		r.files, r.stdinExcluded = slices.Insert(r.files, r.stdin, file), filter.Excludes(name, false)
	}
	return filter.broken
}
