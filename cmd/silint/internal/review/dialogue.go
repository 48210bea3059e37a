// Package review asks a person about each fix that is not safe, as git add -p asks about hunks. It writes no file.
package review

import (
	"bufio"
	"fmt"
	"io"

	"github.com/silint/silint/cmd/silint/internal/console"
)

// A Dialogue reviews the files of a run. It reads whole lines, so it never changes the terminal's mode.
type Dialogue struct {
	in     *bufio.Reader
	screen screen
}

// New returns a Dialogue that reads answers from in, and writes on out, which is the terminal described.
func New(in io.Reader, out io.Writer, terminal console.Terminal) *Dialogue {
	return &Dialogue{in: bufio.NewReader(in), screen: screen{out, terminal}}
}

// Review asks one question for each quantity that has a fix, and leaves in the files what was accepted.
// It calls finish with the index of each file, in order, as soon as no answer can change that file any more.
func (d *Dialogue) Review(files []*File, finish func(index int)) {
	total, finished := countQuestions(files), 0
	finishBefore := func(end int) {
		for ; finished < end; finished++ {
			finish(finished)
		}
	}
	defer finishBefore(len(files))
	var previous *checkpoint
	for at := 0; at < len(files); {
		if !files[at].HasQuestions() {
			at++
			continue
		}
		q := newQuestion(files[at:], previous != nil)
		d.screen.question(files[at].path, q, progress{total - countQuestions(files[at:]) + 1, total, at + 1, len(files)})
		switch a := d.ask(q); a.key {
		case keyQuit:
			return
		case keyBack:
			at, previous = previous.restore(files), nil
		default:
			finishBefore(at)
			previous = newCheckpoint(files, at)
			if err := act(files[at:], q, a); err != nil {
				d.screen.complain("Not done: " + err.Error() + ".")
			}
		}
	}
}

func countQuestions(files []*File) (count int) {
	for _, f := range files {
		count += len(f.questions)
	}
	return count
}

// A checkpoint is how things stood before an answer.
type checkpoint struct {
	at     int     // the file that was asked about
	states []state // of that one and those after it
}

func newCheckpoint(files []*File, at int) *checkpoint {
	c := &checkpoint{at: at}
	for _, f := range files[at:] {
		c.states = append(c.states, f.state)
	}
	return c
}

func (c *checkpoint) restore(files []*File) (at int) {
	for i, s := range c.states {
		files[c.at+i].state = s
	}
	return c.at
}

// act carries out an answer about the first of the files.
func act(files []*File, q question, a answer) error {
	switch f := files[0]; a.key {
	case keyYes:
		return f.accept(a.reading, q.doubt)
	case keyAll:
		return f.accept(a.reading, f.alike(q.spelling)...)
	case keyEverywhere:
		return acceptEverywhere(files, q.spelling, a.reading)
	case keyIgnore:
		return f.ignore(q.doubt)
	case keyLeaveFile:
		f.settle(f.questions...)
	default:
		f.settle(q.doubt)
	}
	return nil
}

// acceptEverywhere goes on after a file that fails, whose questions stay.
func acceptEverywhere(files []*File, spelling string, reading int) (failure error) {
	for _, f := range files {
		if alike := f.alike(spelling); len(alike) > 0 {
			if err := f.accept(reading, alike...); err != nil && failure == nil {
				failure = fmt.Errorf("%s: %w", f.path, err)
			}
		}
	}
	return failure
}
