package report

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/silint/silint/lint"
)

const (
	defaultWidth       = 120
	minWidth, maxWidth = 40, 200
)

// A palette holds escape sequences. The zero palette writes none.
type palette struct{ bold, faint, red, yellow, green, reset string }

// prettyWriter writes for a person at a terminal.
type prettyWriter struct {
	*stream
	palette
	width  int
	fixing bool
	tally  tally
}

func newPretty(s *stream, run Run) Writer {
	w := &prettyWriter{stream: s, width: min(max(cmp.Or(run.Width, defaultWidth), minWidth), maxWidth), fixing: run.Fixing}
	if run.Color {
		w.palette = palette{"\x1b[1m", "\x1b[2m", "\x1b[1;31m", "\x1b[1;33m", "\x1b[32m", "\x1b[0m"}
	}
	return w
}

func (w *prettyWriter) Add(file File) error {
	w.tally.add(file)
	path := Printable(file.Path)
	for i := range file.Findings {
		w.finding(path, file.Result.Document(), &file.Findings[i])
	}
	return w.flush()
}

func (w *prettyWriter) finding(path string, doc *lint.Document, f *lint.Finding) {
	color := w.red
	if f.Severity == lint.Warning {
		color = w.yellow
	}
	line := strconv.Itoa(f.Start.Line)
	w.raw(w.bold, path, ":", line, ":").int(f.Start.Column).raw(":", w.reset, " ", color, string(f.Severity), ":", w.reset)
	w.raw(" ", Printable(f.Message), " ", w.faint, "[", f.Rule, "]", w.reset, "\n")

	gutter := max(len(line), 3) + 1
	before, span, after := fit(doc, f, w.width-gutter-len(" | "))
	w.raw(w.faint).repeat(' ', gutter-len(line)).raw(line, " |", w.reset, " ", ellipsisIf(before.cut), before.text)
	w.raw(color, span.text, ellipsisIf(span.cut), w.reset, after.text, ellipsisIf(after.cut), "\n")
	w.raw(w.faint).repeat(' ', gutter).raw(" |", w.reset).repeat(' ', 1+before.cells())
	w.raw(color).repeat('^', max(span.cells(), 1)).raw(w.reset, "\n")
	w.raw(w.faint).repeat(' ', gutter).raw(" = ", f.Source)
	if remedy := remedyOf(f); remedy != manualFix {
		w.raw(" (", string(remedy), " fix)")
	}
	w.raw(w.reset, "\n\n").spill()
}

// fit clips a finding's line to so many cells. The span comes first, and its two sides share the rest.
func fit(doc *lint.Document, f *lint.Finding, cells int) (before, span, after cellText) {
	const bytesPerCell = 3 // enough for a screenful in nearly any script
	e := excerptOf(doc, f, bytesPerCell*cells)
	before, after = forTerminal(e.before, e.cutBefore), forTerminal(strings.TrimRight(e.after, " \t"), e.cutAfter)
	span = forTerminal(oneLine(e.span), false).head(cells - 2)
	room := cells - span.cells()
	before = before.tail(max(room/2, room-after.cells()))
	return before, span, after.head(room - before.cells())
}

func (w *prettyWriter) Close() error {
	t := &w.tally
	if t.fixed > 0 {
		w.raw(w.green, "Applied ").count(t.fixed, "fix", "fixes").raw(" to ").count(t.filesFixed, "file", "files").raw(".", w.reset, "\n")
	}
	left := ""
	if t.fixed > 0 {
		left = " left"
	}
	switch {
	case t.findings() > 0:
		w.raw(w.bold).count(t.findings(), "finding", "findings").raw(left, w.reset)
		if t.warnings > 0 {
			w.raw(" (").count(t.errors, "error", "errors").raw(", ").count(t.warnings, "warning", "warnings").raw(")")
		}
		if w.raw(" in "); t.filesWithFindings < t.files {
			w.int(t.filesWithFindings).raw(" of ")
		}
		w.count(t.files, "file", "files").raw(".")
		w.advice()
		w.raw("\n")
	case t.files > 0:
		w.raw(w.green, "No findings", left, " in ").count(t.files, "file", "files").raw(".", w.reset, "\n")
	}
	if len(t.failures) > 0 {
		w.raw(w.red).count(len(t.failures), "file", "files").raw(" could not be checked.", w.reset, "\n")
	}
	return w.flush()
}

func (w *prettyWriter) advice() {
	switch t := &w.tally; {
	case t.safe > 0 && !w.fixing: // a safe fix that is left after --fix could not be written
		w.raw(" --fix can mend ").int(t.safe)
		if t.unsafe > 0 {
			w.raw(", and ").int(t.unsafe).raw(" more with --unsafe-fixes")
		}
		w.raw(".")
	case t.unsafe > 0:
		w.raw(" --fix --unsafe-fixes can mend ").int(t.unsafe).raw(".")
	}
}
