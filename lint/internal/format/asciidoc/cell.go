package asciidoc

import (
	"slices"
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
)

// A cell is one of a table in which a separator, and the specifier before that, starts each cell.
type cell struct {
	lines         []line
	line          int // in which of the table's lines it starts
	style         byte
	columns, rows int
	copies        int // more than one if it is repeated, and then each has a column
}

const alignment = `(?:[<^>](?:\.[<^>]?)?|(?:[<^>]?\.)?[<^>])?`

var cellSpecifier = scan.Pattern(`^(?:([0-9]*)(?:\.([0-9]*))?([*+]))?` + alignment + `[a-z]?$`)

// specifierBefore returns the specifier that some text ends in. It stands after a space, or at the start of a line.
func specifierBefore(text string, startsLine bool) string {
	const longest = 16
	tail := text[max(len(text)-longest, 0):]
	start := strings.LastIndexAny(tail, " \t\r\n") + 1
	word := tail[start:]
	if word == "" || start == 0 && (!startsLine || len(tail) < len(text)) || !cellSpecifier().MatchString(word) {
		return ""
	}
	if strings.IndexAny(word, "*+") == 0 { // no count before it
		return ""
	}
	return word
}

func newCell(specifier string, line int) cell {
	c := cell{line: line, style: styleOf(specifier), columns: 1, rows: 1, copies: 1}
	if strings.ContainsAny(specifier, "*+") {
		match := cellSpecifier().FindStringSubmatch(specifier)
		c.columns, c.rows = spanOf(match[1]), spanOf(match[2])
		if match[3] == "*" {
			c.rows, c.copies = 1, c.columns
		}
	}
	return c
}

// styleOf returns the letter that a specifier ends in, or 0.
func styleOf(specifier string) byte {
	if specifier == "" || !strings.Contains("adehlms", specifier[len(specifier)-1:]) {
		return 0
	}
	return specifier[len(specifier)-1]
}

func spanOf(digits string) int {
	count, _ := strconv.Atoi(digits) // one, unless it is a number
	return min(max(count, 1), 1<<16)
}

func (r *reader) splitCells(lines []line, separator string) []cell {
	cells := []cell{newCell("", 0)} // takes what stands before the first separator
	for number, l := range lines {
		start := l.Start
		for at := start; ; at += len(separator) {
			next := strings.Index(r.Source[at:l.End], separator)
			last := &cells[len(cells)-1]
			if next < 0 {
				last.lines = append(last.lines, line{Start: start, End: l.End})
				break
			}
			if at += next; at > start && r.Source[at-1] == '\\' {
				continue
			}
			specifier := specifierBefore(r.Source[start:at], start == l.Start)
			last.lines = append(last.lines, line{Start: start, End: at - len(specifier)})
			cells, start = append(cells, newCell(specifier, number)), at+len(separator)
		}
	}
	// Text before the first separator is a cell to Asciidoctor. An include most often brings whole rows.
	if slices.ContainsFunc(cells[0].lines, func(l line) bool { return strings.TrimSpace(r.text(l)) != "" && !r.isInclude(l) }) {
		return cells
	}
	return cells[1:]
}
