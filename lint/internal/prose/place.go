package prose

import (
	"strconv"
	"strings"
)

// A Place is where a reader would look for a block, in a format whose lines tell nobody that. The zero Place says nothing.
type Place struct {
	Section string // "abstract", "Table 2", or a title between quotation marks
	Item    string // "paragraph", "row", "title"
	Number  int    // of the item in its section, from 1; 0 if it has none
}

// String returns the place for people to read, as in: “Methods”, paragraph 2.
func (p Place) String() string {
	item := p.Item
	if p.Number > 0 {
		item += " " + strconv.Itoa(p.Number)
	}
	if p.Section == "" || item == "" {
		return p.Section + item
	}
	return p.Section + ", " + item
}

// Title returns the start of a heading's text, on one line and between quotation marks.
func Title(heading string) string {
	const longest = 60 // characters
	title, count := strings.Join(strings.Fields(legible.Replace(strings.ReplaceAll(heading, string(Subscript), ""))), " "), 0
	for at := range title {
		if count++; count > longest {
			return "“" + strings.TrimRight(title[:at], " ") + "…”"
		}
	}
	return "“" + title + "”"
}
