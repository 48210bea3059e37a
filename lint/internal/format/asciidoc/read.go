package asciidoc

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/lightmarkup"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// A reader finds the blocks of a document. The method for each kind of block gets the lines from
// the block's first to the end of what holds it, and returns how many it took: none if it is not of that kind.
type reader struct {
	lightmarkup.Writer
	*document
	stem       notation
	pastHeader bool
	values     map[string]string // of the attributes defined so far
	referenced map[string]bool   // the targets of cross references; nil until a title asks
}

// A body is the state of a sequence of blocks: the document, or the inside of a block or of a cell.
type body struct {
	*reader
	metadata      // of the next block
	hasSections   bool
	inList        bool        // the next block, if no blank line comes first, belongs to an item
	listIsOpen    bool        // blank lines between its items do not end it
	termMark      string      // what follows the last item's term, if it has one
	listStyle     prose.Style // what the attributes above the list's first item ask for
	wantsItemText bool        // a term has had no description yet
}

func (d *document) Read(b *prose.Builder) error {
	r := &reader{Writer: lightmarkup.Writer{Builder: b}, document: d, values: map[string]string{}}
	top := body{reader: r, hasSections: true}
	top.read(r.skipFrontMatter(splitLines(b.Source)))
	return r.Err
}

// blocks reads the inside of a block or of a cell.
func (r *reader) blocks(lines []line, style prose.Style) {
	if len(lines) > 0 {
		inner := body{reader: r}
		r.Nest(lines[0].Start, style, func() { inner.read(lines) })
	}
}

func (b *body) read(lines []line) {
	for len(lines) > 0 && b.Err == nil {
		count := b.betweenBlocks(lines)
		if count == 0 {
			b.blockTitles()
			count = b.block(lines)
			b.metadata = metadata{}
		}
		lines = lines[count:]
	}
	b.blockTitles()
	b.setList(false)
}

// setList tells the builder where a list starts and ends.
func (b *body) setList(open bool) {
	if open != b.listIsOpen {
		b.listIsOpen = open
		b.SetInList(open)
	}
}

// betweenBlocks takes what is no block, and may say something of the next.
func (b *body) betweenBlocks(lines []line) int {
	switch text := b.text(lines[0]); {
	case text == "":
		b.inList = false
	case text == "+" && b.content() != code:
		b.inList, b.wantsItemText = true, false
	case isComment(text):
		b.Comment(lines[0].Start+len("//"), lines[0].End)
	case strings.HasPrefix(text, "////") && isRun(text):
		inside, count := b.inside(lines, text)
		b.comment(inside)
		return count
	case isAttributeLine(text):
		b.addAttributes(b.expand(text))
		b.wantsItemText = false
	case isBlockTitle(text):
		b.titleMayBeCode = b.titleMayBeCode || b.inList && b.content() == code
		b.titles = append(b.titles, line{Start: lines[0].Start + len("."), End: lines[0].End})
	default:
		return b.attributeEntry(lines)
	}
	return 1
}

func (r *reader) comment(lines []line) {
	for _, l := range lines {
		r.Comment(l.Start, l.End)
	}
}

func (b *body) block(lines []line) int {
	describesTerm := b.wantsItemText
	b.wantsItemText = false
	if !b.inList && !describesTerm && !itemOf(b.text(lines[0])).found && !b.isIndented(lines[0]) {
		b.listStyle = 0
		b.setList(false)
	}
	for _, block := range [...]func([]line) int{b.delimited, b.styledParagraph, b.title, b.macro, b.listItem} {
		if count := block(lines); count > 0 {
			return count
		}
	}
	switch {
	case b.isIndented(lines[0]) && !describesTerm && b.style != "normal": // a literal paragraph
		return 1 + b.countUntil(lines[1:], b.endsLiteral)
	case strings.HasPrefix(b.text(lines[0]), "> "):
		return b.quotation(lines)
	}
	b.inList = b.inList || describesTerm
	return b.paragraph(lines)
}

var blockMacro = scan.Pattern(`^[\w-]+::(?:\S(?:.*\S)?)?\[.*\]$`)

var layoutBreak = scan.Pattern(`^(?:'{3,}|<{3,}| {0,3}(?:- *- *-|\* *\* *\*|_ *_ *_))$`)

// macro takes a block macro, a rule or a page break.
func (b *body) macro(lines []line) int {
	text := b.text(lines[0])
	if last := text[len(text)-1]; last == ']' && blockMacro().MatchString(text) || strings.IndexByte("'<-*_", last) >= 0 && layoutBreak().MatchString(text) {
		return 1
	}
	return 0
}

// styledParagraph takes a paragraph whose style makes it something other than ordinary text.
func (b *body) styledParagraph(lines []line) int {
	switch b.content() {
	case code, comment, formula, verse:
		count := 1 + b.countUntil(lines[1:], func(text string) bool { return text == "" || text == "+" })
		b.styled(lines[:count])
		return count
	}
	return 0
}

// styled reads the lines of a block as its style says.
func (b *body) styled(lines []line) {
	if len(lines) == 0 {
		return
	}
	switch b.content() {
	case code:
	case comment:
		b.comment(lines)
	case formula:
		p := b.Join(lines)
		b.Block(lines[0].Start, prose.Paragraph, 0, func() { b.formula(p, b.style, prose.Range{End: len(p.Text)}) })
	case verse:
		b.verbatim = append(b.verbatim, prose.Range{Start: lines[0].Start, End: lines[len(lines)-1].End})
		for i := range lines {
			b.prose(lines[i:i+1], prose.Paragraph, b.textStyle())
		}
	default:
		b.blocks(lines, b.textStyle())
	}
}

func (b *body) endsParagraph(text string) bool {
	return text == "" || text == "+" || delimiterOf(text) != "" || isAttributeLine(text) || b.inList && itemOf(text).found
}

// endsLiteral is endsParagraph for an indented one, which takes the next item with it unless that is a term like the last.
func (b *body) endsLiteral(text string) bool {
	if it := itemOf(text); it.found && !isAttributeLine(text) {
		return b.listIsOpen && (b.inList || len(b.titles) == 0 && !b.hasID) && it.termEnd > 0 && text[it.termEnd:it.text] == b.termMark
	}
	return b.endsParagraph(text)
}

// paragraphSize also stops at an attribute's entry. Asciidoctor would show that here, but it was not meant as prose.
func (b *body) paragraphSize(lines []line) int {
	return 1 + b.countUntil(lines[1:], func(text string) bool {
		return b.endsParagraph(text) || text[0] == ':' && attributeEntry().MatchString(text)
	})
}

func (b *body) paragraph(lines []line) int {
	count, style := b.paragraphSize(lines), b.textStyle()
	if count == 1 && len(lines) > 1 && nearlyUnderlines(b.text(lines[1]), b.text(lines[0])) {
		style |= prose.Frozen
	}
	b.prose(b.withoutComments(lines[:count]), prose.Paragraph, style)
	return count
}

// quotation reads one in Markdown's manner.
func (b *body) quotation(lines []line) int {
	lines = lines[:b.paragraphSize(lines)]
	for i, l := range lines {
		if text := b.text(l); text == ">" || strings.HasPrefix(text, "> ") {
			lines[i].Start = min(l.Start+len("> "), l.End)
		}
	}
	b.blocks(lines, b.textStyle())
	return len(lines)
}

// prose makes a block of lines that hold only inline markup.
func (r *reader) prose(lines []line, kind prose.Kind, style prose.Style) {
	if len(lines) == 0 {
		return
	}
	for i, l := range lines {
		lines[i] = lightmarkup.Trim(r.Source, l)
	}
	r.Block(lines[0].Start, kind, style, func() { r.inlines(r.Join(lines)) })
}
