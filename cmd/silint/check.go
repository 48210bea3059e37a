package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/silint/silint/cmd/silint/internal/baseline"
	"github.com/silint/silint/cmd/silint/internal/ordered"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/rules"
)

// A run is one check of some paths.
type run struct {
	*options
	configs       *configs
	files         []walk.File
	stdin         int  // its index in files, or -1
	stdinExcluded bool // it is read all the same, since --fix must pass it on
	known         *baseline.Baseline
}

func check(o *options, paths []string) error {
	if err := o.validate(paths); err != nil {
		return err
	}
	r := &run{options: o}
	var err error
	if r.configs, err = newConfigs(o, rules.All()); err != nil {
		return err
	}
	if r.known, err = readBaseline(o.baseline); err != nil {
		return err
	}
	record, err := baselineToWrite(o.writeBaseline)
	if err != nil {
		return err
	}
	if err := r.findFiles(paths); err != nil {
		return err
	}
	out, err := newOutput(r, record)
	if err != nil {
		return err
	}
	defer out.destination.discard()
	if len(r.files) >= manyFiles {
		defer runtime.KeepAlive(makeRoom())
	}
	if err := ordered.Each(len(r.files), runtime.GOMAXPROCS(0), r.checkFile, out.add); err != nil {
		return err
	}
	return out.close()
}

func (r *run) findFiles(paths []string) error {
	byFlag, err := walk.Excluding(r.exclude)
	if err != nil {
		return fmt.Errorf("--exclude: %w", err)
	}
	excluded := func(path string, isDir bool) bool { return byFlag(path, isDir) || r.configs.excludes(path, isDir) }
	if len(paths) == 0 {
		paths = []string{"."}
	}
	onDisk := slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return path == stdinArgument })
	r.files, r.stdin = walk.Files(onDisk, excluded), -1
	if name := cmp.Or(r.baseline, r.writeBaseline); name != "" { // it may end in .txt, and is full of faults
		resolved := walk.Real(name)
		r.files = slices.DeleteFunc(r.files, func(f walk.File) bool { return f.Real == resolved })
	}
	if len(onDisk) < len(paths) {
		name := filepath.Clean(cmp.Or(r.stdinFilename, "stdin"))
		file := walk.File{Path: filepath.ToSlash(name), Real: walk.Real(name)}
		r.stdin, _ = slices.BinarySearchFunc(r.files, file, func(a, b walk.File) int { return cmp.Compare(a.Path, b.Path) })
		r.files, r.stdinExcluded = slices.Insert(r.files, r.stdin, file), excluded(name, false)
	}
	return r.configs.err
}

// filters reports whether standard output is taken by the fixed text of standard input.
func (r *run) filters() bool { return r.stdin >= 0 && r.writes() }
