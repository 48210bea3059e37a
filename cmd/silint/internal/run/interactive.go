package run

import (
	"errors"
	"os"
	"slices"

	"github.com/silint/silint/cmd/silint/internal/atomicfile"
	"github.com/silint/silint/cmd/silint/internal/console"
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

// review adds to a draft the fixes that the user accepts.
func (r *run) review(o *outcome) error {
	d := o.draft
	open := d.open()
	withheld := placesOf(d.withheld)
	open = slices.DeleteFunc(slices.Clone(open), func(f lint.Finding) bool { return withheld[placeOf(f)] })
	file := review.NewFile(o.Path, d.linter, d.result, open)
	if !r.dialogue.WillAsk(file) {
		return nil
	}
	// Nobody should answer questions about a file that then cannot be saved.
	if _, err := d.result.Document().Bytes(); err != nil {
		return err
	}
	if r.copies == nil {
		if err := atomicfile.Replaceable(o.file.Real); err != nil {
			return err
		}
	}
	r.dialogue.Review(file)
	d.result, d.fixed = file.Result(), d.fixed+file.Fixed()
	return nil
}
