package rst

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/lightmarkup"
	"github.com/silint/silint/lint/internal/prose"
)

// A reader finds the blocks of a document. The method for each kind of element gets the lines from
// the element's first to the end of what holds it, and returns how many it took: none if it is not of that kind.
type reader struct {
	lightmarkup.Writer
	*document
	roles map[string]role // those that the document defines; "" is its default
}

func (d *document) Read(b *prose.Builder) error {
	b.Source = asSpaces.Replace(b.Source)
	r := &reader{Writer: lightmarkup.Writer{Builder: b}, document: d, roles: map[string]role{}}
	r.body(splitLines(b.Source), 0, takesComments)
	d.sortFrames()
	return r.Err
}

// An element is a kind of block, as far as it matters to where comments can stand.
type element uint8

const (
	other      element = iota
	quotation          // belongs to whatever stands above it
	label              // belongs to whatever stands below it
	listItem           // belongs to the item above it
	definition         // as listItem
)

// body reads a sequence of elements.
func (r *reader) body(lines []line, style prose.Style, comments commentRule) {
	if lines = skipBlank(lines); len(lines) == 0 {
		return
	}
	margin := marginOf(lines)
	r.Nest(lines[0].Start, style, func() {
		sites := siteFinder{document: r.document, rule: comments}
		inList := false
		for ; len(lines) > 0 && r.Err == nil; lines = skipBlank(lines) {
			first := lines[0]
			if isItem := first.indent == margin && (r.listMarker(lines) > 0 || fieldName(r.text(first)) != ""); isItem != inList {
				inList = isItem
				r.SetInList(isItem)
			}
			kind, count := r.element(lines, margin)
			sites.add(kind, first, lines[count-1].End, margin)
			lines = lines[count:]
		}
		if sites.finish(); inList {
			r.LeaveList()
		}
	})
}

func (r *reader) element(lines []line, margin int) (kind element, count int) {
	if count = countIndented(lines, margin); count > 0 {
		r.body(lines[:count], 0, takesNoComments)
		return quotation, count
	}
	if text := r.text(lines[0]); hasMarker(text, "..") || hasMarker(text, "__") {
		return r.explicit(hanging(lines))
	}
	for _, item := range [...]func([]line) int{r.listItem, r.field, r.option} {
		if count = item(lines); count > 0 {
			return listItem, count
		}
	}
	for _, block := range [...]func([]line) int{r.doctest, r.lineBlock, r.gridTable, r.simpleTable, r.title} {
		if count = block(lines); count > 0 {
			return other, count
		}
	}
	if count = r.definition(lines); count > 0 {
		return definition, count
	}
	return other, r.paragraph(lines)
}

// hasMarker reports whether a line starts with a marker that a space or the line's end follows.
func hasMarker(text, marker string) bool {
	rest, ok := strings.CutPrefix(text, marker)
	return ok && (rest == "" || rest[0] == ' ' || rest[0] == '\t')
}

func (r *reader) doctest(lines []line) int {
	if !hasMarker(r.text(lines[0]), ">>>") {
		return 0
	}
	return countToBlank(lines)
}

func (r *reader) lineBlock(lines []line) (count int) {
	for count < len(lines) && hasMarker(r.text(lines[count]), "|") {
		margin := lines[count].indent
		end := count + 1 + countWhile(lines[count+1:], func(l line) bool { return l.indent > margin })
		lines[count] = r.after(lines[count], len("|"))
		r.prose(lines[count:end], prose.Paragraph, 0)
		count = end
	}
	return count
}

// title reads a section's title. Its text makes its anchor and its name as a target, so it is frozen.
func (r *reader) title(lines []line) int {
	isAdornment := func(i int) bool {
		return i < len(lines) && lines[i].indent == lines[0].indent && isAdornment(r.text(lines[i]))
	}
	var text line
	var adornments []line
	switch {
	case isAdornment(0) && isAdornment(2) && !lines[1].blank() && underlines(r.text(lines[0]), r.text(lines[1])):
		text, adornments = lines[1], []line{lines[0], lines[2]}
	case isAdornment(1) && underlines(r.text(lines[1]), r.text(lines[0])):
		text, adornments = lines[0], lines[1:2]
	default:
		return 0
	}
	r.frames = append(r.frames, frame{text: text.Range, adornments: rangesOf(adornments)})
	r.prose([]line{text}, prose.Heading, prose.Frozen)
	return 1 + len(adornments)
}

func isAdornment(text string) bool {
	return text != "" && isPunctuation(text[0]) && strings.TrimLeft(text, text[:1]) == ""
}

func isPunctuation(c byte) bool {
	return strings.IndexByte("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~", c) >= 0
}

// shortestAdornment is the length from which marks are never text. If the title is longer, docutils only warns.
const shortestAdornment = 4

func underlines(adornment, title string) bool {
	return len(adornment) >= shortestAdornment || len(adornment) >= advance(0, title)
}

// paragraph reads a paragraph, and skips the literal block that it may announce.
func (r *reader) paragraph(lines []line) int {
	margin := lines[0].indent
	count := countWhile(lines, func(l line) bool { return l.indent == margin })
	var style prose.Style
	if first := r.text(lines[0]); len(first) >= shortestAdornment && isAdornment(first) {
		style = prose.Unsure // a transition, or a title that docutils refuses
	}
	r.prose(lines[:count], prose.Paragraph, style)
	if !r.announcesLiteral(lines[count-1]) {
		return count
	}
	if indented := countIndented(lines[count:], margin); indented > 0 {
		return count + indented
	}
	// A block that is not indented has the same mark at the start of each line.
	rest := skipBlank(lines[count:])
	if len(rest) == 0 || !isPunctuation(r.Source[rest[0].Start]) {
		return count
	}
	quote := r.Source[rest[0].Start]
	return len(lines) - len(rest) + countWhile(rest, func(l line) bool { return r.Source[l.Start] == quote })
}

func (r *reader) announcesLiteral(l line) bool {
	return strings.HasSuffix(r.text(l), "::") && !strings.HasSuffix(r.text(l), `\::`)
}

// prose makes a block of lines that hold only inline markup.
func (r *reader) prose(lines []line, kind prose.Kind, style prose.Style) {
	r.Block(lines[0].Start, kind, style, func() { r.inlines(r.Join(rangesOf(lines))) })
}
