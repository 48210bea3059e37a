package rst

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

const (
	ordinalPattern = `(?:[0-9]+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)`
	valuePattern   = `(?:[a-zA-Z][\w-]*|<[^<>]+>)`
	optionPattern  = `(?:[-+][a-zA-Z0-9](?: ?` + valuePattern + `)?|(?:--|/)[a-zA-Z0-9][\w-]*(?:[ =]` + valuePattern + `)?)`
)

var (
	bullets    = [...]string{"-", "*", "+", "•", "‣", "⁃"}
	enumerator = scan.Pattern(`^(?:` + ordinalPattern + `[.)]|\(` + ordinalPattern + `\))$`)
	options    = scan.Pattern(`^` + optionPattern + `(?:, ` + optionPattern + `)*(?:  |\t|$)`)
)

// listMarker returns the length of the bullet or enumerator that the first line starts with, or 0.
func (r *reader) listMarker(lines []line) int {
	text := r.text(lines[0])
	for _, bullet := range bullets {
		if hasMarker(text, bullet) {
			return len(bullet)
		}
	}
	size := enumeratorSize(text)
	if size == 0 || len(lines) == 1 {
		return size
	}
	// "A. Einstein" starts a paragraph if that goes on below.
	if next := lines[1]; next.blank() || next.indent > lines[0].indent || enumeratorSize(r.text(next)) > 0 {
		return size
	}
	return 0
}

func enumeratorSize(text string) int {
	if end := strings.IndexAny(text, " \t"); end >= 0 {
		text = text[:end]
	}
	if strings.ContainsAny(text, ".)") && enumerator().MatchString(text) {
		return len(text)
	}
	return 0
}

func (r *reader) listItem(lines []line) int {
	content := r.itemContent(lines)
	r.body(content, 0, takesComments)
	return len(content)
}

// itemContent returns the lines of a list's item without its marker, or none if there is no item.
func (r *reader) itemContent(lines []line) []line {
	marker := r.listMarker(lines)
	if marker == 0 {
		return nil
	}
	first := r.after(lines[0], marker)
	margin := first.indent - 1
	if first.blank() {
		margin = lines[0].indent
	}
	lines[0] = first
	return lines[:1+countIndented(lines[1:], margin)]
}

// unhang takes the marker off a hanging block, and lines up what is left of the first line with the others.
func (r *reader) unhang(block []line, marker int) []line {
	block[0] = r.after(block[0], marker)
	if margin := marginOf(block[1:]); margin >= 0 {
		block[0].indent = margin
	}
	return block
}

// fieldName returns the name in the marker that a field starts with, or "".
func fieldName(text string) string {
	if len(text) < len(":a:") || text[0] != ':' || text[1] == ':' || text[1] == ' ' {
		return ""
	}
	for at := 1; at < len(text); at++ {
		switch {
		case text[at] == '\\':
			at++
		case hasMarker(text[at:], ":"):
			return text[1:at]
		case strings.HasPrefix(text[at:], ":`"): // a role
			return ""
		}
	}
	return ""
}

// field reads a field as a table's row, so that its name says what its body measures.
func (r *reader) field(lines []line) int {
	name := fieldName(r.text(lines[0]))
	if name == "" {
		return 0
	}
	block, start := hanging(lines), lines[0].Start+len(":")
	if isLanguage := strings.EqualFold(name, "lang") || strings.EqualFold(name, "language"); isLanguage && lines[0].indent == 0 && r.Language == "" {
		r.Language = prose.LanguageTag(r.text(lines[0])[len(name)+len("::"):])
	}
	r.BeginTable()
	r.Cell(false, func() {
		r.prose([]line{{Range: prose.Range{Start: start, End: start + len(name)}}}, prose.Paragraph, prose.Frozen)
	})
	r.Cell(false, func() { r.body(r.unhang(block, len(name)+len("::")), 0, takesNoComments) })
	return len(block)
}

// option reads the description of a program's option.
func (r *reader) option(lines []line) int {
	text := r.text(lines[0])
	if strings.IndexByte("-+/", text[0]) < 0 {
		return 0
	}
	marker := len(options().FindString(text))
	if marker == 0 {
		return 0
	}
	block := hanging(lines)
	if len(block) == 1 && marker == len(text) {
		return 0 // without a description it is text, such as -5V
	}
	r.body(r.unhang(block, marker), 0, takesNoComments)
	return len(block)
}

func (r *reader) definition(lines []line) int {
	if len(lines) < 2 || lines[1].blank() || lines[1].indent <= lines[0].indent || r.announcesLiteral(lines[0]) {
		return 0
	}
	block := hanging(lines)
	r.prose(block[:1], prose.Paragraph, 0)
	r.body(block[1:], 0, takesComments)
	return len(block)
}
