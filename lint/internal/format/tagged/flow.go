package tagged

import (
	"cmp"
	"fmt"

	"github.com/silint/silint/lint/internal/prose"
)

// MaxDepth limits how deep elements nest. Browsers stop at the same depth.
const MaxDepth = 512

// ErrTooDeep refuses a document whose elements nest deeper than MaxDepth.
var ErrTooDeep = fmt.Errorf("elements are nested deeper than the limit of %d levels", MaxDepth)

// MaxAttributes limits those of one tag. HTML's tokenizer pays for the most that it has seen at every later tag.
const MaxAttributes = 1000

// ErrTooManyAttributes refuses a tag with more than MaxAttributes.
var ErrTooManyAttributes = fmt.Errorf("a tag has more than the limit of %d attributes", MaxAttributes)

// A mode says what becomes of the text in an element.
type mode uint8

const (
	reading  mode = iota
	awaiting      // it is data, unless an element for prose opens
	raising       // it is gathered for a superscript
	skipping
)

// A frame is an open element, with what it has inherited.
type frame struct {
	Element
	mode  mode
	style prose.Style
	depth int // of inline elements

	language, blockLanguage string   // its own, and that of the nearest block
	section                 *section // nil unless the flow gives places
	place                   prose.Place
}

func (f *frame) italic() bool { return f.style&prose.Italic != 0 }

// A Flow turns tags and the text between them into blocks. Its caller closes every element that it opens.
type Flow struct {
	*prose.Builder
	// Constructs, if not nil, is offered each of the bytes \ $ { and < in text that ends at end. It returns
	// the end of what it added to the builder, which may lie further on, or at to decline.
	Constructs func(at, end int) int
	// Doubt makes the text from now on prose.Unsure.
	Doubt bool

	stack  []frame // starts with the document itself
	gap    gap
	raised raised
	grid   grid
	places *places
	done   int // text before this offset is dealt with
}

// NewFlow returns a Flow for a document in which text is prose wherever it stands.
func NewFlow(b *prose.Builder) *Flow {
	return &Flow{Builder: b, stack: []frame{{Element: Element{Role: Group, Raises: true}}}}
}

// AwaitProse says that text is prose only in an element whose role says so.
func (f *Flow) AwaitProse() { f.stack[0].mode = awaiting }

// Level returns the number of open elements.
func (f *Flow) Level() int { return len(f.stack) - 1 }

// At returns an open element. The outermost is at level 1, and level 0 is the document.
func (f *Flow) At(level int) *Element { return &f.stack[level].Element }

// Skipping reports whether nothing in the innermost open element is read.
func (f *Flow) Skipping() bool { return f.top().mode == skipping }

func (f *Flow) top() *frame { return &f.stack[len(f.stack)-1] }

// Open starts an element.
func (f *Flow) Open(e Element) {
	parent := f.top()
	child := *parent
	child.Element, child.style, child.depth = e, parent.style|e.Style, parent.depth+1
	if child.language = cmp.Or(e.Language, parent.language); e.Role.IsBlock() {
		child.blockLanguage = child.language
	}
	if f.places != nil && parent.mode != skipping {
		f.places.open(&child)
	}
	switch {
	case parent.mode == skipping:
	case e.Role == Hidden:
		child.mode = skipping
	case parent.mode == raising:
		f.raised.admit(e)
	case e.Role.IsBlock():
		f.openBlock(&child)
	case parent.mode == reading:
		f.openInline(&child)
	case e.Code || e.Role == Break:
		child.mode = skipping
	}
	if e.Captioned && !e.Tag.Empty() && !e.Code && parent.mode != skipping {
		f.readCaptions(&child)
	}
	f.stack = append(f.stack, child)
}

// Close ends the innermost open element. The tag is empty if it is implied.
func (f *Flow) Close(tag prose.Range) {
	child := *f.top()
	f.stack = f.stack[:len(f.stack)-1]
	switch parent := f.top(); {
	case parent.mode == skipping, parent.mode == raising, child.Role == Hidden:
	case child.Role.IsBlock():
		f.closeBlock(&child)
	case parent.mode == reading:
		f.closeInline(&child, tag)
	}
}

// Finish closes what is still open at the end of the source.
func (f *Flow) Finish() {
	for f.Level() > 0 {
		f.Close(prose.At(len(f.Source)))
	}
	f.Flush()
}

func (f *Flow) openInline(e *frame) {
	switch {
	case e.Code:
		f.mark(prose.Opaque, e.Tag)
		e.mode = skipping
		return
	case e.Role == Break:
		f.gap.breakAt(e.Tag)
		e.mode = skipping
		return
	case e.Role == LineBreak:
		f.breakLine(e.Tag)
	case e.Role == Superscript:
		f.beginRaised()
		e.mode = raising
		return
	case e.Role == Unknown:
		f.gap.breakAt(e.Tag)
		e.style |= prose.Unsure
	case e.Role == Upright:
		e.style &^= prose.Italic
	case e.Role == Subscript:
		f.mark(prose.Subscript, e.Tag)
	case e.Role == Quotation:
		f.show("“", e.Tag)
	}
	if e.italic() && !f.top().italic() {
		f.fillGap()
		f.OpenItalic(e.slantMarkup(e.Tag))
	}
}

func (f *Flow) closeInline(e *frame, tag prose.Range) {
	switch {
	case e.mode == skipping:
		return
	case e.mode == raising:
		f.endRaised(e.Tag, tag)
		return
	case e.italic() && !f.top().italic():
		f.CloseItalic(e.slantMarkup(tag))
	}
	switch e.Role {
	case Unknown:
		f.gap.breakAt(tag)
	case Quotation:
		f.show("”", tag)
	}
}

// slantMarkup returns one of the element's tags if a fix may remove it, as italics are all that the element is for.
func (f *frame) slantMarkup(tag prose.Range) prose.Range {
	if f.Role != Inline || f.Style != prose.Italic || tag.Empty() {
		return prose.Range{}
	}
	return tag
}

func (f *Flow) openBlock(e *frame) {
	if f.endText(); e.List {
		f.EnterList()
	}
	switch e.Role {
	case Heading:
		f.Flush()
		f.Begin(prose.Heading, 0)
	case Table, TableHead, HeadRow, Row, HeaderCell, Cell:
		f.Flush()
		f.grid.open(f.Builder, e.Element)
	}
	e.depth = 0
	if e.Code {
		e.mode = skipping
	} else if e.Role.holdsProse() {
		e.mode, e.style = reading, e.style&^prose.Unsure
	}
	f.resumeItalic(e)
}

func (f *Flow) closeBlock(e *frame) {
	if e.Role == Heading {
		f.nameSection(e)
	}
	if f.endText(); e.Role != Group && e.Role != Paragraph {
		f.Flush()
		f.grid.close(f.Builder, e.Element)
	}
	if e.List {
		f.LeaveList()
	}
	f.resumeItalic(f.top())
}

// endText ends the block if it has text. An empty one keeps its kind, so the first paragraph in a cell is the cell.
func (f *Flow) endText() {
	f.gap = gap{}
	if f.Last() != 0 {
		f.Flush()
	}
	f.CloseItalic(prose.Range{})
}

func (f *Flow) breakLine(tag prose.Range) {
	if f.gap.endsLine {
		f.endText()
		f.resumeItalic(f.top())
		return
	}
	f.gap = gap{source: tag, shown: prose.Break, endsLine: true}
}

// resumeItalic carries the italics of an element over into a new block.
func (f *Flow) resumeItalic(in *frame) {
	if in.italic() {
		f.OpenItalic(prose.Range{})
	}
}
