package latex

import (
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// A table is one that is being read.
type table struct {
	preamble
	isArray bool
	flat    bool       // it stands in a cell or a formula, whose lines it only breaks
	kind    prose.Kind // of the row's cells
	column  int
}

// readTable reads the rest of the scope, from the preamble on, and makes a block of each cell.
func (r *reader) readTable(name string, e environment) {
	t := &table{preamble: r.readPreambleOf(name, e), isArray: e.body == mathCells, kind: prose.HeaderCell}
	// Where rows end in \tabularnewline, \\ may only break a cell's line.
	if rest := r.text[r.at:]; t.mixed() && strings.Contains(rest, `\tabularnewline`) && strings.Contains(rest, `\\`) {
		t.preamble = preamble{lost: true}
	}
	if t.flat = r.inCell || r.Style&prose.Math != 0; t.flat {
		r.apart()
		r.readCells(t)
		return
	}
	r.newBlock(prose.HeaderCell)
	r.BeginTable()
	r.inCell = true
	r.readCells(t)
	r.inCell = false
	r.newBlock(prose.Paragraph)
}

// readPreambleOf reads the arguments of a table, of which the last specifies its columns.
func (r *reader) readPreambleOf(name string, e environment) preamble {
	r.readArguments(e.arguments, r.readApart)
	r.skipOptions()
	inside, ok := r.argument()
	switch specification := r.source(inside); {
	case !ok:
		return preamble{lost: true}
	case strings.HasSuffix(name, "tblr"):
		return parseSettings(specification, r.vocabulary)
	case strings.HasSuffix(name, "tabulary"):
		return parsePreamble(specification, "LCRJ", r.vocabulary)
	default:
		return parsePreamble(specification, "", r.vocabulary)
	}
}

func (r *reader) readCells(t *table) {
	for {
		c := r.cellAt(afterBlanks(r.text, r.at))
		if c.hidesMarks && t.mixed() {
			t.preamble = preamble{lost: true}
		}
		mode := t.modeOf(t.column, t.isArray)
		switch {
		case c.spans > 0 && t.isArray:
			mode = mathMode
		case c.spans > 0: // \multicolumn brings its own preamble
			mode = textMode
		case c.setApart, mode == mathMode && c.shiftsMath:
			mode = unknownMode
		}
		r.readCell(c.Range, mode, t.isArray)
		if r.at = c.next; c.endsTable {
			r.endCell(t, 0, false)
			return
		}
		if c.endsRow {
			r.at += len(rowSkip().FindString(r.text[r.at:]))
		}
		r.endCell(t, max(c.spans, 1), c.endsRow)
	}
}

func (r *reader) readCell(inside prose.Range, m mode, inArray bool) {
	switch {
	case inside.Empty():
	case m == mathMode:
		r.within(inside, mathStyle, r.readMath)
	case m == unknownMode && inArray:
		r.within(inside, mathStyle|prose.Unsure, r.readMath)
	case m == unknownMode:
		r.within(inside, prose.Unsure, r.readBoxedText)
	default:
		r.within(inside, 0, r.readBoxedText)
	}
}

// readBoxedText reads the rest of the scope as text, though it may stand in a formula.
func (r *reader) readBoxedText() {
	if r.inMath() {
		r.Style = r.Style&^prose.Italic | prose.MathText
	}
	r.readText()
}

// A cell is the source between two marks of a table, without the spaces around it.
type cell struct {
	prose.Range
	next               int // after the mark that ends it
	endsRow, endsTable bool
	spans              int  // the columns of its \multicolumn, if it has one
	shiftsMath         bool // it has a dollar sign
	setApart           bool // a command in it puts the preamble aside
	hidesMarks         bool // it may cover more columns than it shows, or fewer
}

func (r *reader) cellAt(start int) cell {
	c := cell{Range: prose.At(start), next: len(r.text), endsTable: true}
	for at := start; at < len(r.text); {
		end, isVerbatim := 0, false
		if special[r.text[at]] {
			end, isVerbatim = r.verbatim[at]
		}
		switch char := r.text[at]; {
		case isVerbatim:
		case char == '&':
			c.next, c.endsTable = at+1, false
			return c
		case char == '%':
			at = lineEnd(r.text, at)
			continue
		case scan.IsSpace(char):
			at++
			continue
		case char == '\\':
			if end = r.cellCommand(&c, at); c.endsRow {
				c.next, c.endsTable = end, false
				return c
			}
		case char == '{':
			end = max(at, r.closers[at]) + 1
		default:
			end, c.shiftsMath = at+1, c.shiftsMath || char == '$'
		}
		at = min(end, len(r.text))
		c.End = at
	}
	return c
}

// cellCommand notes what a command means for its cell, and returns its end.
func (r *reader) cellCommand(c *cell, at int) int {
	const widest = 50
	name, end := controlSequence(r.text, at)
	switch role := commands[name].role; {
	case role == endsLine:
		c.endsRow = true
	case role == begins && r.closers[at] > 0:
		_, end = environmentName(r.text, min(r.closers[at]+len(`\end`), len(r.text)))
	case role == spansColumns:
		count, err := strconv.Atoi((&cursor{r.text, end, r.closers}).short('{'))
		c.spans, c.hidesMarks = min(max(count, 1), widest), c.hidesMarks || err != nil || count > widest
	case role == unknown && r.vocabulary.macros[name] != nil:
		c.hidesMarks = c.hidesMarks || r.vocabulary.macros[name].endsCells
	case name == "omit":
		c.setApart = true
	case name == "multispan", name == "span", opensConditional(name, r.text[end:]) && r.verbatim[at] == 0:
		c.hidesMarks = true
	case name == "SetCell", name == "SetRow", name == "SetColumn":
		settings := &cursor{r.text, end, r.closers}
		settings.take('[')
		c.setApart = c.setApart || setsMode().MatchString(settings.short('{'))
	}
	return end
}

// rowSkip is the [2mm] of \\[2mm]. After a space, brackets may as well start the next line's text.
var rowSkip = scan.Pattern(`^(?:\*?\s*\[[-+\s]*[\d.,\\][^\]\n]{0,60}\]|\*)`)

func (r *reader) endCell(t *table, columns int, endsRow bool) {
	t.column += columns
	if t.flat {
		r.apart()
	} else {
		r.keepingStyle(func() { r.flushCell(t, columns, endsRow) })
	}
	if endsRow {
		t.column = 0
	}
}

func (r *reader) flushCell(t *table, columns int, endsRow bool) {
	for range columns {
		r.Flush()
		r.Begin(t.kind, 0)
	}
	if !endsRow {
		return
	}
	// A first row of one cell is a title, and the headings are still to come.
	if t.column > columns {
		t.kind = prose.Cell
	} else if t.kind == prose.HeaderCell {
		r.BeginTable()
	}
	r.BeginRow()
	r.Begin(t.kind, 0)
}

// spanColumns reads the arguments of \multicolumn.
func (r *reader) spanColumns() {
	r.tokenOrGroup()
	specification := r.tokenOrGroup()
	inArray := r.inMath()
	m := parsePreamble(r.source(specification), "", r.vocabulary).modeOf(0, inArray)
	if inside, ok := r.argument(); ok {
		if m == mathMode && strings.Contains(r.source(inside), "$") {
			m = unknownMode
		}
		r.readCell(inside, m, inArray)
	}
}
