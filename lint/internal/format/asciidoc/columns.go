package asciidoc

import (
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
)

// maxColumns bounds the work that a span can ask for. In a wider table, the style of a column is not known.
const maxColumns = 100

// A column is what its specifier says, and how far a cell from above reaches into it.
type column struct {
	style   byte
	lastRow int
}

var columnSpecifier = scan.Pattern(`^(?:([0-9]+)\*)?` + alignment + `(?:[0-9]+%?|~)?[a-z]?$`)

// columnsOf reads the cols attribute, as in "1,2*a,>3m" or "4". Asciidoctor drops a specifier that is malformed.
func columnsOf(cols string) (columns []column) {
	if cols = strings.ReplaceAll(cols, " ", ""); cols == "" {
		return nil
	}
	if _, err := strconv.Atoi(cols); err == nil {
		cols += "*"
	}
	separator := ","
	if !strings.Contains(cols, separator) {
		separator = ";"
	}
	for specifier := range strings.SplitSeq(cols, separator) {
		if match := columnSpecifier().FindStringSubmatch(specifier); match != nil {
			for range min(spanOf(match[1]), maxColumns+1-len(columns)) {
				columns = append(columns, column{style: styleOf(specifier)})
			}
		}
	}
	return columns
}

func columnsInFirstLine(cells []cell) (count int) {
	for _, c := range cells {
		if c.line == cells[0].line {
			count += c.columns
		}
	}
	return max(count, 1)
}

// isVerbatim knows the literal and the monospaced style.
func isVerbatim(style byte) bool { return style == 'l' || style == 'm' }

// mayHoldCode also knows the style of a cell that holds blocks.
func mayHoldCode(style byte) bool { return isVerbatim(style) || style == 'a' }
