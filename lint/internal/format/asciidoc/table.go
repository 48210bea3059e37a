package asciidoc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/lightmarkup"
	"github.com/silint/silint/lint/internal/prose"
)

// A table deals cells out to rows and columns.
type table struct {
	*reader
	columns     []column
	hasHeader   bool
	style       prose.Style
	row, column int  // of the last cell; the first row is 1
	cells       int  // so far in this row
	spansRows   bool // some cell so far does
}

var (
	formats    = map[byte]string{',': "csv", ':': "dsv"} // by the mark of the delimiter
	separators = map[string]string{"csv": ",", "dsv": ":", "tsv": "\t"}
)

func (b *body) table(mark byte, all []line) {
	lines := b.withoutComments(all)
	first := b.skipBlank(lines)
	if len(first) == 0 {
		return
	}
	t := &table{reader: b.reader, columns: columnsOf(b.named["cols"]), style: b.textStyle()}
	if len(t.columns) > maxColumns || strings.Contains(b.named["cols"]+b.named["format"]+b.named["separator"], "{") {
		t.columns, t.style = nil, t.style|prose.Unsure // an attribute from elsewhere may make any column literal
	}
	// Cells that come and go may move the others into a literal column.
	if t.hasColumnForCode() && chars.ContainsAny(b.Source[all[0].Start:all[len(all)-1].End], "include::", "ifdef::", "ifndef::", "ifeval::", "endif::") {
		t.style |= prose.Frozen
	}
	mayImplyHeader := len(first) == len(lines) && len(lines) > 1 && lines[1].Empty() && !b.noHeader
	format := cmp.Or(b.named["format"], formats[mark])
	separator := strings.ReplaceAll(cmp.Or(b.named["separator"], separators[format], t.usualSeparator()), `\t`, "\t")
	b.BeginTable()
	if separators[format] != "" {
		t.hasHeader = b.header || mayImplyHeader && (format == "dsv" || strings.Count(b.text(lines[0]), `"`)%2 == 0)
		t.readFields(first, format, separator)
		return
	}
	t.hasHeader = b.header || mayImplyHeader && t.startsWithCell(b.skipBlank(lines[1:]), separator)
	// Without a first separator, Asciidoctor gives each cell the specifier of the next.
	t.style |= prose.FrozenUnless(t.startsWithCell(first, separator) || t.isInclude(first[0]))
	t.readCells(b.splitCells(first, separator), separator)
}

// usualSeparator depends on where the table stands, whatever its delimiter is.
func (t *table) usualSeparator() string {
	if t.InCell() {
		return "!"
	}
	return "|"
}

func (r *reader) isInclude(l line) bool { return strings.HasPrefix(r.text(l), "include::") }

func (t *table) hasColumnForCode() bool {
	return slices.ContainsFunc(t.columns, func(c column) bool { return mayHoldCode(c.style) })
}

// startsWithCell is false if the lines go on with the cell above them.
func (t *table) startsWithCell(lines []line, separator string) bool {
	if len(lines) == 0 {
		return true
	}
	specifier, _, found := strings.Cut(t.text(lines[0]), separator)
	return found && cellSpecifier().MatchString(strings.TrimLeft(specifier, " \t"))
}

func (t *table) readFields(lines []line, format, separator string) {
	dialect := lightmarkup.CSV{Quote: '"'}
	if format == "dsv" {
		dialect = lightmarkup.CSV{Escape: '\\'}
	}
	if len(separator) == 1 {
		dialect.Delimiter = separator[0]
	}
	// Readers differ on where a field ends whose quotes are misplaced.
	if t.hasColumnForCode() && slices.ContainsFunc(lines, func(l line) bool { return strings.Contains(t.text(l), `"`) }) {
		t.style |= prose.Frozen
	}
	t.Fields(slices.DeleteFunc(lines, t.isInclude), dialect, func(field lightmarkup.Field) {
		// Where the columns are given, they end a row, and a line's end does not.
		if t.row == 0 || t.column == len(t.columns) && t.column > 0 || field.StartsRow && len(t.columns) == 0 {
			t.beginRow()
		}
		t.read(cell{lines: field.Lines, copies: 1})
		t.column++
	})
}

func (t *table) readCells(cells []cell, separator string) {
	if len(t.columns) == 0 {
		t.columns = make([]column, min(columnsInFirstLine(cells), maxColumns))
	}
	if separator != "|" && separator != "!" { // a fix might write it, or make a specifier before it
		t.style |= prose.Frozen
	}
	t.beginRow()
	for _, c := range cells {
		t.findFreeColumn()
		// Asciidoctor's rows go astray at a cell that does not fit, or where spans may cross.
		if (c.columns > len(t.columns)-t.column || c.rows > 1 && c.columns > 1 || c.columns > 1 && t.spansRows) && t.hasColumnForCode() {
			t.style |= prose.Frozen
		}
		t.spansRows = t.spansRows || c.rows > 1
		t.read(c)
		for i := range min(c.columns, len(t.columns)-t.column) {
			if i > 0 {
				t.SkipCell(t.inHeader())
			}
			t.columns[t.column].lastRow = t.row + c.rows - 1
			t.column++
		}
	}
}

func (t *table) inHeader() bool { return t.hasHeader && t.row == 1 }

func (t *table) beginRow() {
	t.BeginRow()
	t.row, t.column, t.cells = t.row+1, 0, 0
}

// findFreeColumn skips the columns that cells from above reach into, but not a whole row of them.
func (t *table) findFreeColumn() {
	for range len(t.columns) {
		if t.column == len(t.columns) {
			t.beginRow()
		}
		if t.columns[t.column].lastRow < t.row {
			return
		}
		t.SkipCell(t.inHeader())
		t.column++
	}
	t.beginRow()
	t.style |= prose.FrozenUnless(!t.hasColumnForCode())
}

// styleOf returns a cell's own style, or else its column's. Asciidoctor counts the cells of the row to find that column,
// and so differs from its manual beside a span. The style is sure if neither that nor a copy of the cell could show code.
func (t *table) styleOf(c cell) (style byte, sure bool) {
	if c.style != 0 || t.inHeader() || t.cells >= len(t.columns) {
		return c.style, true
	}
	style = t.columns[t.cells].style
	differs := func(other column) bool { return other.style != style && mayHoldCode(other.style) }
	return style, !differs(t.columns[t.column]) && !slices.ContainsFunc(t.columns[t.cells:min(t.cells+c.copies, len(t.columns))], differs)
}

func (t *table) read(c cell) {
	lines, textStyle := c.lines, t.style
	style, sure := t.styleOf(c)
	textStyle |= prose.FrozenUnless(sure)
	t.cells += c.copies
	for i, l := range lines {
		lines[i].End = max(l.Start, l.Start+len(strings.TrimRight(t.text(l), " \t")))
	}
	lines[0] = lightmarkup.Trim(t.Source, lines[0])
	t.Cell(t.inHeader(), func() {
		switch {
		case isVerbatim(style):
		case style == 'a':
			t.blocks(lines, textStyle)
		case style == 'e':
			t.OpenItalic(prose.Range{})
			t.paragraphs(lines, textStyle)
			t.CloseItalic(prose.Range{})
		default:
			t.paragraphs(lines, textStyle)
		}
	})
}

func (t *table) paragraphs(lines []line, style prose.Style) {
	for lines = t.skipBlank(lines); len(lines) > 0; lines = t.skipBlank(lines) {
		count := t.countUntil(lines, func(text string) bool { return text == "" })
		t.prose(lines[:count], prose.Paragraph, style)
		lines = lines[count:]
	}
}
