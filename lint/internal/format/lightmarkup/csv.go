package lightmarkup

import (
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

// The contexts of text.
const (
	csvField    = iota + 1 // in a field of delimited data
	spacedField            // in one that a space ends
	// FirstFreeContext is the first that a format may give a meaning of its own.
	FirstFreeContext
)

// csvMarks are the usual delimiters and quotes. No fix writes one into a field.
const csvMarks = ",;:|\t\"'"

// A CSV is a dialect of delimited data. A character that it does not have is 0.
type CSV struct{ Delimiter, Quote, Escape byte }

// A Field is one value of delimited data, without its quotes.
type Field struct {
	Lines     []prose.Range
	StartsRow bool
}

// Fields reads each field of delimited data.
func (w *Writer) Fields(lines []prose.Range, dialect CSV, read func(Field)) {
	if len(lines) == 0 {
		return
	}
	outer := w.field
	if w.field = csvField; dialect.Delimiter == ' ' {
		w.field = spacedField
	}
	usual := strings.IndexByte(csvMarks, dialect.Delimiter) >= 0 && (dialect.Escape != 0 || strings.IndexByte(csvMarks, dialect.Quote) >= 0)
	w.Nest(lines[0].Start, prose.FrozenUnless(usual), func() {
		p := w.Join(lines)
		for at, startsRow := 0, true; at < len(p.Text); at++ {
			if startsRow && p.Text[at] == '\n' {
				continue
			}
			value, end := dialect.field(p.Text, at)
			read(Field{p.Lines(value.Start, value.End), startsRow})
			at, startsRow = end, strings.HasPrefix(p.Text[end:], "\n")
		}
	})
	w.field = outer
}

// field returns the value that starts at an offset, and where the delimiter or line end after it is.
func (c CSV) field(text string, at int) (value prose.Range, end int) {
	for at < len(text) && text[at] == ' ' && c.Delimiter != ' ' {
		at++
	}
	if at == len(text) || text[at] != c.Quote {
		end = c.endOfField(text, at)
		return prose.Range{Start: at, End: end}, end
	}
	for end = at + 1; end < len(text); end++ {
		if text[end] != c.Quote {
			continue
		}
		if end+1 == len(text) || text[end+1] != c.Quote {
			break
		}
		end++ // a doubled quote stands for itself
	}
	return prose.Range{Start: at + 1, End: end}, c.endOfField(text, end)
}

func (c CSV) endOfField(text string, at int) int {
	for at < len(text) && (text[at] != c.Delimiter || at > 0 && text[at-1] == c.Escape) && text[at] != '\n' {
		at++
	}
	return at
}
