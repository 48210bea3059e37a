package prose

import "strings"

// A Builder collects the visible text of one source, a block at a time.
type Builder struct {
	// Source is what offsets count in. Each CR that ends a line by itself has become LF, which moves no byte.
	Source string

	// These describe whatever is added next, and are cleared at the end of a block.
	Style   Style
	Depth   int   // how many inline elements are open
	Context uint8 // the format's own note of where text stands, for its edits; see Block.ContextAt

	// These describe each block that ends from now on.
	Footing  Footing
	Language string
	Place    Place

	visit   func(*Block)
	block   Block
	visible []byte
	italics int      // open italic elements
	italic  Emphasis // the outermost of them
	table   table
	heading string
	asides  []func()
	lists   struct{ open, count int } // count is of the outermost ones

	code       []Range
	directives []int
}

// NewBuilder returns a Builder that calls visit for each block. The block is reused; see Block.Clone.
func NewBuilder(source string, visit func(*Block)) *Builder {
	return &Builder{Source: withoutBareCR(source), visit: visit}
}

func withoutBareCR(source string) string {
	if strings.Count(source, "\r") == strings.Count(source, "\r\n") {
		return source
	}
	return strings.NewReplacer("\r\n", "\r\n", "\r", "\n").Replace(source)
}

// Literal adds source bytes that are shown as they are.
func (b *Builder) Literal(start, end int) {
	if start >= end {
		return
	}
	next := b.newRun(start, end)
	if n := len(b.block.runs) - 1; n >= 0 && b.block.runs[n].continuesIn(next) {
		b.block.runs[n].end = next.end
	} else {
		b.block.runs = append(b.block.runs, next)
	}
	b.visible = append(b.visible, b.Source[start:end]...)
}

// Shown adds text that the source from start to end stands for, as an entity or a command does.
func (b *Builder) Shown(text string, start, end int) {
	next := b.newRun(start, end)
	next.encoded = true
	b.block.runs, b.visible = append(b.block.runs, next), append(b.visible, text...)
}

func (b *Builder) newRun(start, end int) run {
	return run{at: int32(len(b.visible)), start: int32(start), end: int32(end), style: b.Style, depth: uint8(min(b.Depth, 255)), context: b.Context}
}

// Mark adds one of the control characters, unless it would only repeat the last.
func (b *Builder) Mark(control byte, start, end int) {
	if b.Last() != control {
		b.Shown(string(rune(control)), start, end)
	}
}

// Last returns the last byte of the block so far, or 0 if it is empty.
func (b *Builder) Last() byte {
	if len(b.visible) == 0 {
		return 0
	}
	return b.visible[len(b.visible)-1]
}

// Visible returns the text of the block so far.
func (b *Builder) Visible() string { return string(b.visible) }

// Enter notes that an inline element opens.
func (b *Builder) Enter() { b.Depth++ }

// Leave notes that an inline element closes.
func (b *Builder) Leave() { b.Depth = max(b.Depth-1, 0) }

// EnterList notes that the blocks which end from now on are in a list.
func (b *Builder) EnterList() {
	if b.lists.open++; b.lists.open == 1 {
		b.lists.count++
	}
}

// LeaveList notes that the innermost list is over.
func (b *Builder) LeaveList() { b.lists.open = max(b.lists.open-1, 0) }

// InList reports whether a list is open.
func (b *Builder) InList() bool { return b.lists.open > 0 }

// OpenItalic starts an italic passage. The markup is what a fix would remove; it is empty if that is not known.
func (b *Builder) OpenItalic(markup Range) {
	if b.italics++; b.italics == 1 {
		b.italic = Emphasis{Text: Range{Start: len(b.visible)}, Open: markup}
		b.Style |= Italic
	}
}

// CloseItalic ends an italic passage.
func (b *Builder) CloseItalic(markup Range) {
	if b.italics == 0 {
		return
	}
	if b.italics--; b.italics == 0 {
		b.italic.Text.End, b.italic.Close = len(b.visible), markup
		b.block.emphases = append(b.block.emphases, b.italic)
		b.Style &^= Italic
	}
}

// Begin ends the current block, if it has any text, and starts one of the given kind.
func (b *Builder) Begin(kind Kind, style Style) {
	if len(b.visible) > 0 {
		b.Flush()
	}
	b.block.Kind, b.Style = kind, style
}

// Kind returns the kind of the current block.
func (b *Builder) Kind() Kind { return b.block.Kind }

// Verbatim notes that the current block shows an entity as it is typed.
func (b *Builder) Verbatim() { b.block.Verbatim = true }

// text returns what is visible of the current block. Many blocks show their source as it is, and need no copy.
func (b *Builder) text() string {
	if len(b.block.runs) > 0 && !b.block.runs[0].encoded {
		source := b.Source[b.block.runs[0].start:]
		if source = source[:min(len(source), len(b.visible))]; source == string(b.visible) {
			return source
		}
	}
	return string(b.visible)
}

// Flush ends the current block. An empty cell still takes its column.
func (b *Builder) Flush() {
	b.italics = min(b.italics, 1)
	b.CloseItalic(Range{})
	b.block.Text = b.text()
	b.block.Footing, b.block.Language, b.block.Place = b.Footing, b.Language, b.Place
	if b.lists.open > 0 {
		b.block.List = b.lists.count
	}
	b.table.place(&b.block)
	if len(b.visible) > 0 {
		if b.block.Kind == Heading {
			b.heading = b.block.Text
		}
		b.block.Heading = b.heading
		b.visit(&b.block)
	}
	b.block = Block{runs: b.block.runs[:0], emphases: b.block.emphases[:0]}
	b.visible, b.Style, b.Depth, b.Context = b.visible[:0], 0, 0, 0
	if len(b.asides) > 0 {
		b.readAsides()
	}
}

// Aside has read add a block of its own once the current block ends, which it would otherwise cut in two.
func (b *Builder) Aside(read func()) { b.asides = append(b.asides, read) }

func (b *Builder) readAsides() {
	asides, footing, language, place := b.asides, b.Footing, b.Language, b.Place
	b.asides, b.Footing = nil, Marked
	for _, read := range asides {
		read()
		b.Flush()
	}
	b.Footing, b.Language, b.Place = footing, language, place
}
