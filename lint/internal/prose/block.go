package prose

import (
	"slices"
	"sort"
)

// Control characters stand in a block's text for what is there but is not prose.
const (
	Opaque    = '\x1a' // code, a URL, a tag, a TeX command: something unknown
	Subscript = '\x1d' // what follows is lowered
	Break     = '\x1e' // a hard line break, or the edge of an image or a fraction
	Dropped   = '\x1f' // a space in TeX source, which the reader never sees
)

// Style says how a run is set.
type Style uint8

// The styles. A superscript has none: it becomes Unicode superscript characters.
const (
	Italic   Style = 1 << iota
	Math           // TeX math mode
	MathText       // \text{...} inside math
	Link           // a link's label
	Frozen         // something else depends on the exact text: an anchor, a reference, a column
	Unsure         // inside markup that the format does not know: only an unmistakable fault counts, and no fix is safe
	Declared       // the markup says that it is a quantity, as siunitx's commands do
	Equation       // with Math: an equation editor sets it, so TeX's commands are no advice
)

// A Range is a half-open range of bytes.
type Range struct{ Start, End int }

// At returns the empty range at an offset.
func At(offset int) Range { return Range{offset, offset} }

// Empty reports whether the range holds no byte.
func (r Range) Empty() bool { return r.Start >= r.End }

// A run is visible text of one style that came from one stretch of source.
type run struct {
	at         int32 // where it starts in the block's text
	start, end int32 // its source
	style      Style
	depth      uint8 // how many inline elements are open around it
	context    uint8
	encoded    bool // the source is an entity or a command, so it maps only as a whole
}

func (r run) continuesIn(next run) bool {
	return !r.encoded && r.end == next.start && r.style == next.style && r.depth == next.depth && r.context == next.context
}

// Kind is a block's role in the document.
type Kind uint8

// The kinds of block.
const (
	Paragraph Kind = iota
	Heading
	HeaderCell
	Cell
)

// Footing is what the markup says of who wrote a block.
type Footing uint8

// The footings.
const (
	Marked Footing = iota // an author marked it up as prose
	Loose                 // it takes no markup at all, so pasted text looks the same
	Quoted                // it is someone else's words
)

// An Emphasis is an italic passage and the markup that makes it so.
type Emphasis struct {
	Text        Range
	Open, Close Range // in the source; empty if not known
}

// A Block is text that a quantity cannot reach out of: a paragraph, a heading or a cell.
type Block struct {
	Text         string
	Kind         Kind
	Footing      Footing
	Column, Row  string // a cell's column heading and row label
	Verbatim     bool   // front matter, where an entity would be shown as it is typed
	Heading      string // the nearest heading at or above it
	Language     string // the BCP 47 tag that the markup declares for it, or ""
	List         int    // a number that the blocks of one outermost list share; 0 outside a list
	Place        Place
	Part, Number int // which part of its document it is in, and which of the document's blocks it is
	runs         []run
	emphases     []Emphasis
}

// Clone returns a copy that stays valid after the visit in which b was seen.
func (b *Block) Clone() *Block {
	c := *b
	c.runs, c.emphases = slices.Clone(b.runs), slices.Clone(b.emphases)
	return &c
}

// runAt returns the index of the run that holds the byte at offset.
func (b *Block) runAt(offset int) int {
	return sort.Search(len(b.runs), func(i int) bool { return int(b.runs[i].at) > offset }) - 1
}

func (b *Block) textEnd(i int) int {
	if i+1 < len(b.runs) {
		return int(b.runs[i+1].at)
	}
	return len(b.Text)
}

// StyleAt returns the style of the byte at offset.
func (b *Block) StyleAt(offset int) Style { return b.runs[b.runAt(offset)].style }

// StyleIn returns every style that some byte of the text from start to end has.
func (b *Block) StyleIn(start, end int) Style {
	var style Style
	for i := b.runAt(start); i < len(b.runs) && int(b.runs[i].at) < end; i++ {
		style |= b.runs[i].style
	}
	return style
}

// DepthAt counts the inline elements that are open around the byte at offset.
func (b *Block) DepthAt(offset int) int { return int(b.runs[b.runAt(offset)].depth) }

// ContextAt returns what the builder's Context was for the byte at offset.
func (b *Block) ContextAt(offset int) uint8 { return b.runs[b.runAt(offset)].context }

// Encoded reports whether the byte at offset comes from an entity or a command, and not from a like byte of the source.
func (b *Block) Encoded(offset int) bool { return b.runs[b.runAt(offset)].encoded }

// Showing returns the offset in the text at which a byte of the source is shown as it is.
func (b *Block) Showing(source int) (offset int, ok bool) {
	for _, r := range b.runs {
		if !r.encoded && int(r.start) <= source && source < int(r.end) {
			return int(r.at) + source - int(r.start), true
		}
	}
	return 0, false
}

// Source returns the source of the text from start to end, which must not be empty.
func (b *Block) Source(start, end int) Range {
	first, last := b.runs[b.runAt(start)], b.runs[b.runAt(end-1)]
	r := Range{int(first.start), int(last.end)}
	if !first.encoded {
		r.Start += start - int(first.at)
	}
	if !last.encoded {
		r.End = int(last.start) + end - int(last.at)
	}
	return r
}

// Replaceable reports whether the source of the text from start to end holds that
// text and nothing else, so that overwriting it loses no markup.
func (b *Block) Replaceable(start, end int) bool {
	first, last := b.runAt(start), b.runAt(end-1)
	if b.runs[first].encoded && int(b.runs[first].at) != start ||
		b.runs[last].encoded && b.textEnd(last) != end {
		return false
	}
	for i := first; i < last; i++ {
		if b.runs[i].end != b.runs[i+1].start {
			return false
		}
	}
	return true
}

// EmphasisAt returns the outermost italic passage around the byte at offset.
func (b *Block) EmphasisAt(offset int) (Emphasis, bool) {
	i := sort.Search(len(b.emphases), func(i int) bool { return b.emphases[i].Text.End > offset })
	if i < len(b.emphases) && b.emphases[i].Text.Start <= offset {
		return b.emphases[i], true
	}
	return Emphasis{}, false
}

// FrozenUnless returns Frozen, or no style if the text is free.
func FrozenUnless(free bool) Style {
	if free {
		return 0
	}
	return Frozen
}
