// Package suppress reads suppression comments, and says which findings they silence.
package suppress

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/source"
)

const maxDirectiveIDs = 100 // more than there are rules; what follows is a sentence

// A Directive is a suppression comment as written.
type Directive struct {
	Part   int
	InPart prose.Range // in that part's source
	Source prose.Range // in the document's text, as lines is
	verb   string      // "disable", "enable", "disable-line", "disable-next-line" or "disable-file"
	ids    []string    // none means every rule
	lines  prose.Range // what a verb for one line covers
}

// Read returns the directives at the offsets that a format found in the comments of a part, which has the given number.
func Read(number int, part syntax.Part, offsets []int) (directives []Directive) {
	if len(offsets) == 0 {
		return nil
	}
	place := func(r prose.Range) prose.Range {
		return prose.Range{Start: part.Place(r.Start), End: part.Place(r.End)}
	}
	lines, end := source.NewLines(part.Source), 0
	for _, at := range offsets {
		if at < end {
			continue // the id of a rule
		}
		if d, ok := readDirective(lines, at); ok {
			d.Part, d.Source, d.lines = number, place(d.InPart), place(d.lines)
			directives, end = append(directives, d), d.InPart.End
		}
	}
	return directives
}

func isNameByte(r rune) bool {
	return r == '-' || r == '_' || r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' || r >= '0' && r <= '9'
}

// cutName cuts a rule id or a verb off text. The hyphens of "-->" and " -- " are not part of one.
func cutName(text string) (name, rest string) {
	name = text[:len(text)-len(strings.TrimLeftFunc(text, isNameByte))]
	name, _, _ = strings.Cut(name, "--")
	name = strings.TrimRight(name, "-")
	return name, text[len(name):]
}

func readDirective(lines *source.Lines, start int) (Directive, bool) {
	number := lines.Number(start)
	line, lineStart := lines.Line(number)
	verb, rest := cutName(line[start-lineStart+len(prose.DirectivePrefix):])
	d := Directive{verb: verb, lines: prose.Range{Start: lineStart, End: lineStart + len(line)}}
	switch verb {
	case "disable", "enable", "disable-line", "disable-file":
	case "disable-next-line":
		// Formatters put a blank line after a comment, so the next line is the next one with text.
		for d.lines = (prose.Range{}); number < lines.Count() && d.lines.End == 0; number++ {
			if next, at := lines.Line(number + 1); strings.Trim(next, " \t>") != "" {
				d.lines = prose.Range{Start: at, End: at + len(next)}
			}
		}
	default:
		return d, false
	}
	for len(d.ids) < maxDirectiveIDs {
		id, after := cutName(strings.TrimLeft(rest, " \t,"))
		if id == "" {
			break
		}
		d.ids, rest = append(d.ids, id), after
	}
	d.InPart = prose.Range{Start: start, End: lineStart + len(line) - len(rest)}
	return d, true
}

// Join returns the edits that each add the rule to a directive that already covers the line.
func Join(line syntax.Line, rule string) (edits []syntax.Edit) {
	join := func(line syntax.Line, directive string) {
		if at := strings.LastIndex(line.Text, directive+" "); at >= 0 {
			edits = append(edits, syntax.Insertion(line.Start+at+len(directive), " "+rule))
		}
	}
	join(line, syntax.DisableLine)
	above, ok := line.Previous()
	for ok && above.Blank() {
		above, ok = above.Previous()
	}
	if ok {
		join(above, syntax.DisableNextLine)
	}
	return edits
}
