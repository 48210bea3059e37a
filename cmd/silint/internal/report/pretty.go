package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
)

const (
	defaultWidth       = 120
	minWidth, maxWidth = 40, 200
)

// A style is the parameters of a terminal's escape sequence.
type style string

const (
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	yellow style = "1;33"
	green  style = "32"
)

// prettyWriter writes for a person at a terminal.
type prettyWriter struct {
	*stream
	run   Run
	width int
	tally *tally
	stet  []string // lines, which wait for the end of the findings
}

func newPretty(s *stream, t *tally) format {
	return &prettyWriter{stream: s, run: t.run, tally: t, width: min(max(cmp.Or(t.run.Width, defaultWidth), minWidth), maxWidth)}
}

func (w *prettyWriter) paint(s style, text string) string {
	if !w.run.Color {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func (w *prettyWriter) Add(file File) error {
	if w.run.Statistics || w.run.SummaryOnly {
		return nil
	}
	path := Printable(file.Path)
	for e := range file.entries() {
		w.entry(path, file.Result.Document(), e)
	}
	for e := range file.stetEntries() {
		w.stet = append(w.stet, w.headline(path, e, w.paint(faint, "stet:"), oneLine(e.Text)))
	}
	return w.flush()
}

func (w *prettyWriter) headline(path string, e *entry, label, message string) string {
	place := fmt.Sprintf("%s:%d:%d:", path, e.Start.Line, e.Start.Column)
	return w.paint(bold, place) + " " + label + " " + Printable(message) + " " + w.paint(faint, "["+strings.Join(e.rules(), ", ")+"]")
}

func (w *prettyWriter) entry(path string, doc *lint.Document, e *entry) {
	color := red
	if e.severity == lint.Warning {
		color = yellow
	}
	message, notes := e.answer(), notesOn(e)
	if message == "" {
		message = e.problem()
	} else {
		notes = slices.Insert(notes, 0, e.problem())
	}
	w.line(w.headline(path, e, w.paint(color, string(e.severity)+":"), message))

	gutter := fmt.Sprintf(" %3d", e.Start.Line)
	blank := strings.Repeat(" ", len(gutter))
	before, span, after := fit(doc, e, w.width-len(gutter)-len(" | "))
	w.line(w.paint(faint, gutter+" |"), " ",
		ellipsisIf(before.cut), before.text, w.paint(color, span.text+ellipsisIf(span.cut)), after.text, ellipsisIf(after.cut))
	w.line(w.paint(faint, blank+" |"), " ", strings.Repeat(" ", before.cells()), w.paint(color, strings.Repeat("^", max(span.cells(), 1))))
	for _, note := range notes {
		w.line(w.paint(faint, blank+" = "+Printable(note)))
	}
	w.line()
}

// notesOn returns the lines that follow an entry's excerpt.
func notesOn(e *entry) (notes []string) {
	if landmark := e.landmark(); landmark != "" {
		notes = append(notes, "in "+landmark)
	}
	switch e.remedy {
	case safeFix:
		return append(notes, e.citation()+" (safe fix)")
	case unsafeFix:
		return append(notes, e.citation(), "unsafe fix: "+e.Doubt)
	}
	return append(notes, e.citation(), doubtNote(e.Doubt))
}

// fit clips an entry's line to so many cells. The span comes first, and its two sides share the rest.
// It shows the source, which is what the user edits, unless the file is a container.
func fit(doc *lint.Document, e *entry, cells int) (before, span, after cellText) {
	const bytesPerCell = 3 // enough for a screenful in nearly any script
	x := sourceExcerpt(doc, e.Start, e.End, bytesPerCell*cells)
	if e.inContainer() {
		x = visibleExcerpt(e, bytesPerCell*cells)
	}
	before, after = forTerminal(x.before, x.cutBefore), forTerminal(strings.TrimRight(x.after, " \t"), x.cutAfter)
	span = forTerminal(oneLine(x.span), false).head(cells - 2)
	room := cells - span.cells()
	before = before.tail(max(room/2, room-after.cells()))
	return before, span, after.head(room - before.cells())
}

func (w *prettyWriter) Close() error {
	if w.run.Statistics {
		w.statistics()
	}
	if !w.run.Quiet {
		w.paragraph(w.stet)
		w.paragraph(w.tally.ranking())
		w.summary()
	}
	return w.flush()
}

// paragraph writes the lines, if there are any, and an empty one.
func (w *prettyWriter) paragraph(lines []string) {
	if len(lines) > 0 {
		w.line(strings.Join(lines, "\n"), "\n")
	}
}
