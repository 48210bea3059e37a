// Package run carries out a check: it finds the files, checks and fixes them, and writes what is to be written.
package run

import (
	"bytes"
	"fmt"
	"runtime"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/earlier"
	"github.com/silint/silint/cmd/silint/internal/ordered"
	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/review"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
)

// A run is one check of some paths.
type run struct {
	*Options
	linters       *linters
	files         []walk.File
	otherTypes    map[string]int // how many documents were skipped, by type
	unread        []report.Unread
	stdin         int  // its index in files, or -1
	stdinExcluded bool // it is read all the same, since --fix must pass it on
	submissions   submissions

	baselines map[string]*earlier.Baseline // by name
	turns     *ordered.Turns               // at the baselines' entries for renamed files
	changes   map[string]*earlier.Changes  // by real path; nil without --since or --staged
	sent      []walk.File                  // the copies of --previous
	stet      map[string]earlier.Known     // by path

	copies   *copies          // nil without --output-dir
	dialogue *review.Dialogue // nil without --interactive
}

// Check checks the paths and tells the user. A file that fails is named and shows in the status;
// an error means that the run as a whole could not go on.
func Check(o *Options, paths []string) (Status, error) {
	if len(paths) == 0 {
		paths = []string{"."}
	}
	r, err := newRun(o, paths)
	if err != nil {
		return Trouble, err
	}
	out, err := newOutput(r)
	if err != nil {
		return Trouble, err
	}
	defer out.destination.discard()
	if r.dialogue != nil {
		err = r.checkInteractively(out)
	} else {
		err = ordered.Each(len(r.files), runtime.GOMAXPROCS(0), r.checkFile, out.add)
	}
	if err != nil {
		return Trouble, err
	}
	if err := out.close(); err != nil {
		return Trouble, err
	}
	return out.status, nil
}

// Open reads one file as a check would, even if it is excluded, and returns it with the linter that its settings give.
func Open(o *Options, path string) (*lint.Linter, *lint.Document, error) {
	linters, err := newLinters(o)
	if err != nil {
		return nil, nil, err
	}
	if err := linters.resolve(path).Err; err != nil {
		return nil, nil, err
	}
	data, err := readFile(new(bytes.Buffer), walk.Named(path), o.MaxFileSize)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, console.Cause(err))
	}
	linter, doc, err := linters.decode(path, path, data)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	return linter, doc.At(walk.Real(path), ""), nil
}

func newRun(o *Options, paths []string) (r *run, err error) {
	r = &run{Options: o, stdin: -1, turns: ordered.NewTurns()}
	if o.Interactive {
		if r.dialogue, err = openDialogue(); err != nil {
			return nil, err
		}
	}
	if r.linters, err = newLinters(o); err != nil {
		return nil, err
	}
	filter, err := newFilter(o, r.linters)
	if err != nil {
		return nil, err
	}
	if err = r.findFiles(paths, filter); err != nil {
		return nil, err
	}
	if err = r.recall(); err == nil && o.OutputDir != "" {
		r.copies, err = r.planCopies(paths, filter)
	}
	return r, err
}

// recall reads the baselines and the copies that were sent out.
func (r *run) recall() (err error) {
	if err = r.readBaselines(); err != nil || len(r.Previous) == 0 {
		return err
	}
	if r.sent, err = r.findSent(); err == nil {
		r.stet, err = r.compareWithSent()
	}
	return err
}

// filters reports whether standard output is taken by the fixed text of standard input.
func (r *run) filters() bool { return r.stdin >= 0 && r.Writes() }
