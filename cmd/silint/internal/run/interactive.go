package run

import (
	"cmp"
	"errors"
	"os"
	"runtime"
	"slices"

	"github.com/silint/silint/cmd/silint/internal/atomicfile"
	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/ordered"
	"github.com/silint/silint/cmd/silint/internal/review"
	"github.com/silint/silint/lint"
)

// openDialogue asks on whichever stream is a terminal, so that the report may go to a file.
func openDialogue() (*review.Dialogue, error) {
	if console.TerminalOf(os.Stdin).Present {
		for _, stream := range []*os.File{os.Stdout, os.Stderr} {
			if terminal := console.TerminalOf(stream); terminal.Present {
				return review.New(os.Stdin, stream, terminal), nil
			}
		}
	}
	return nil, errors.New("--interactive needs a terminal to ask on")
}

// checkInteractively checks every file before the first question, so that progress and answers can span the run.
// A file is saved as soon as nothing about it is left to decide.
func (r *run) checkInteractively(out *output) error {
	var outcomes, asked []*outcome
	var files []*review.File
	err := ordered.Each(len(r.files), runtime.GOMAXPROCS(0), r.checkFile, func(o *outcome) error {
		outcomes = append(outcomes, o)
		if file := r.readyForReview(o); file != nil {
			asked, files = append(asked, o), append(files, file)
		} else {
			r.finishFixing(o)
		}
		return nil
	})
	if err != nil {
		return err
	}
	r.dialogue.Review(files, func(i int) {
		d := asked[i].draft
		d.result, d.fixed = files[i].Result(), d.fixed+files[i].Fixed()
		r.finishFixing(asked[i])
	})
	for _, o := range outcomes {
		if err := out.add(o); err != nil {
			return err
		}
	}
	return nil
}

// readyForReview returns nil if there is nothing to ask, or if the answers could not be saved.
func (r *run) readyForReview(o *outcome) *review.File {
	d := o.draft
	if d == nil {
		return nil
	}
	withheld := placesOf(d.withheld)
	open := slices.DeleteFunc(slices.Clone(d.open()), func(f lint.Finding) bool { return withheld[placeOf(f)] })
	file := review.NewFile(o.Path, d.linter, d.result, open)
	if !file.HasQuestions() {
		return nil
	}
	if _, o.fixErr = d.result.Document().Bytes(); o.fixErr == nil && r.copies == nil {
		o.fixErr = cmp.Or(checkUnlocked(o.file.Real), checkUnlocked(o.Path), atomicfile.Replaceable(o.file.Real))
	}
	if o.fixErr != nil {
		return nil
	}
	return file
}
