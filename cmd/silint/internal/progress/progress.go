// Package progress draws a progress bar on one line of a terminal.
package progress

import (
	"fmt"
	"io"
	"strings"
	"time"
)

const (
	patience = 500 * time.Millisecond // a run that ends sooner shows no bar
	interval = 100 * time.Millisecond // between two drawings
	barWidth = 20
)

// A Bar counts checked files. The nil *Bar does nothing. It is for one goroutine.
type Bar struct {
	w           io.Writer
	now         func() time.Time
	due         time.Time // of the next drawing
	done, total int
	drawn       int // columns now on the screen
}

// New returns a bar for so many files. It draws nothing until the run has lasted a while.
func New(w io.Writer, total int) *Bar { return newBar(w, total, time.Now) }

func newBar(w io.Writer, total int, now func() time.Time) *Bar {
	return &Bar{w: w, now: now, due: now().Add(patience), total: total}
}

// Step counts one file.
func (b *Bar) Step() {
	if b == nil {
		return
	}
	b.done++
	now := b.now()
	if b.done >= b.total || now.Before(b.due) {
		return
	}
	filled := barWidth * b.done / b.total
	line := fmt.Sprintf("[%s%s] %d/%d files", strings.Repeat("#", filled), strings.Repeat("-", barWidth-filled), b.done, b.total)
	b.write("\r" + line)
	b.due, b.drawn = now.Add(interval), len(line)
}

// Clear wipes the bar, so that other output can take its line. A later Step draws it again.
func (b *Bar) Clear() {
	if b == nil || b.drawn == 0 {
		return
	}
	b.write("\r" + strings.Repeat(" ", b.drawn) + "\r") // spaces work where escape sequences do not
	b.drawn = 0
}

// Done wipes the bar for good.
func (b *Bar) Done() {
	if b != nil {
		b.Clear()
		b.done = b.total
	}
}

func (b *Bar) write(s string) {
	_, _ = io.WriteString(b.w, s) // a bar that cannot be drawn is no reason to stop checking
}
