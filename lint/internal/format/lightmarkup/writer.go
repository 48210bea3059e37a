// Package lightmarkup has what reStructuredText and AsciiDoc share. Both find their blocks line by line, and then
// inline markup in the joined lines of each block; and in both, a mark is markup only between certain neighbours.
package lightmarkup

import (
	"fmt"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

// maxDepth limits nested blocks, each level of which is read again by the next.
const maxDepth = 100

// A Writer gives a builder the blocks of a document in which any block may stand inside a table's cell.
// A cell is one block to the builder, so there the blocks are only parted by breaks.
type Writer struct {
	*prose.Builder
	Err error // set once a limit is passed

	inherited prose.Style
	inCell    bool
	field     uint8 // the context of a field of delimited data, in one
	depth     int
}

// Nest reads the content of a block that starts at an offset, all of which takes a style.
func (w *Writer) Nest(at int, style prose.Style, read func()) {
	if w.depth == maxDepth && w.Err == nil {
		line := strings.Count(w.Source[:at], "\n") + 1
		w.Err = fmt.Errorf("line %d: markup is nested deeper than the limit of %d levels", line, maxDepth)
	}
	if w.Err != nil {
		return
	}
	outer := w.inherited
	w.inherited, w.depth = outer|style, w.depth+1
	read()
	w.inherited, w.depth = outer, w.depth-1
}

// Block makes a paragraph or a heading, which starts at an offset, of what write adds.
func (w *Writer) Block(at int, kind prose.Kind, style prose.Style, write func()) {
	if !w.inCell {
		w.Begin(kind, w.inherited|style)
		write()
		w.Flush()
		return
	}
	if w.Last() != 0 {
		w.Mark(prose.Break, at, at)
	}
	w.Style, w.Depth, w.Context = w.Style&prose.Italic|w.inherited|style, 0, w.field
	write()
}

// Inline adds an inline element with a style.
func (w *Writer) Inline(style prose.Style, write func()) {
	added := style &^ w.Style
	w.Style |= added
	w.Enter()
	write()
	w.Leave()
	w.Style &^= added
}

// SetInList enters a list or leaves one.
func (w *Writer) SetInList(in bool) {
	if in {
		w.EnterList()
	} else {
		w.LeaveList()
	}
}

// BeginTable starts a table, unless it stands in another.
func (w *Writer) BeginTable() {
	if !w.inCell {
		w.Builder.BeginTable()
	}
}

// BeginRow starts a row, unless its table stands in another.
func (w *Writer) BeginRow() {
	if !w.inCell {
		w.Builder.BeginRow()
	}
}

// Cell makes one cell of the blocks that read finds.
func (w *Writer) Cell(header bool, read func()) {
	if w.inCell {
		read()
		return
	}
	kind := prose.Cell
	if header {
		kind = prose.HeaderCell
	}
	w.Begin(kind, 0)
	w.inCell = true
	read()
	w.inCell = false
	w.Flush()
}

// InCell reports whether a cell is being read.
func (w *Writer) InCell() bool { return w.inCell }

// SkipCell leaves a column to a cell that spans it.
func (w *Writer) SkipCell(header bool) { w.Cell(header, func() {}) }
