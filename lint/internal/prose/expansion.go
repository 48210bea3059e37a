package prose

import "sort"

// An Expansion is a source with its macros replaced by what they stand for.
type Expansion struct {
	Text   string
	Pieces []Piece // in order, the first at 0
}

// A Piece is a stretch of an expansion that came from one place.
type Piece struct {
	At     int   // where it starts in the expansion
	Typed  int   // where it starts in the source, or Supplied
	Call   Range // the source of the macro that it is part of, if any, with the arguments
	Shared bool  // it is an argument that is used more than once
}

// Supplied stands for the offset of text that a definition supplies.
const Supplied = -1

// Expanded returns a builder that reads an expansion of b's source, and gives b blocks that map to the source itself.
// Text that is not typed in the order in which it is shown maps to its macro as a whole, and has the context fixed.
func (b *Builder) Expanded(e Expansion, fixed uint8) *Builder {
	m := &mapper{Expansion: e, fixed: fixed, nextTyped: make([]int32, len(e.Pieces))}
	for i := len(e.Pieces) - 2; i >= 0; i-- {
		if m.nextTyped[i] = int32(e.Pieces[i+1].Typed); m.nextTyped[i] == Supplied {
			m.nextTyped[i] = m.nextTyped[i+1]
		}
	}
	return NewBuilder(e.Text, func(block *Block) { b.visit(m.mapped(block)) })
}

// A mapper leads the runs of one block after another back to the source. Their sources stay in order, as every reader of a block expects.
type mapper struct {
	Expansion
	fixed     uint8
	nextTyped []int32 // for each piece, the source of the first typed one after it
	block     Block
	last      Range // the source of the latest run
	reached   int   // no later run may start before this
}

func (m *mapper) mapped(block *Block) *Block {
	runs := m.block.runs[:0]
	m.block = *block
	for _, r := range block.runs {
		if r.encoded {
			isMark := int(r.at) < len(block.Text) && block.Text[r.at] < ' '
			runs = append(runs, m.run(r, isMark))
			continue
		}
		for i := m.pieceAt(int(r.start)); r.start < r.end; i++ {
			part := r
			part.end = min(r.end, int32(m.endOf(i)))
			r.at, r.start = r.at+part.end-part.start, part.end
			runs = append(runs, m.run(part, false))
		}
	}
	m.block.runs = runs
	for i := range m.block.emphases {
		e := &m.block.emphases[i]
		e.Open, e.Close = m.markup(e.Open), m.markup(e.Close)
	}
	return &m.block
}

func (m *mapper) pieceAt(offset int) int {
	return sort.Search(len(m.Pieces), func(i int) bool { return m.Pieces[i].At > offset }) - 1
}

func (m *mapper) endOf(piece int) int {
	if piece+1 < len(m.Pieces) {
		return m.Pieces[piece+1].At
	}
	return len(m.Text)
}

// sourceOf returns the source of a range of the expansion, the piece that it starts in, and whether it is typed just so.
func (m *mapper) sourceOf(r Range) (source Range, first Piece, typed bool) {
	i := m.pieceAt(r.Start)
	j := i
	if r.End > m.endOf(i) {
		j = m.pieceAt(r.End - 1)
	}
	first, last := m.Pieces[i], m.Pieces[j]
	source = Range{first.Call.Start, last.Call.End}
	if first.Typed != Supplied {
		source.Start = first.Typed + r.Start - first.At
	}
	if last.Typed != Supplied {
		source.End = last.Typed + r.End - last.At
	} else if next := int(m.nextTyped[j]); next > max(source.Start, m.reached) { // it stops short of the next argument
		source.End = min(source.End, next)
	}
	return source, first, i == j && first.Typed != Supplied
}

func (m *mapper) run(r run, isMark bool) run {
	source, piece, typed := m.sourceOf(Range{int(r.start), int(r.end)})
	inPlace := typed && source.Start >= m.reached
	if !inPlace {
		if typed {
			source = piece.Call
		}
		if source.Start = max(source.Start, m.reached); source.Empty() {
			source = m.last
		}
		r.encoded, r.context = true, m.fixed
	}
	if !piece.Call.Empty() && r.depth < 255 {
		r.depth++
	}
	r.style |= FrozenUnless(!piece.Shared)
	r.start, r.end = int32(source.Start), int32(source.End)
	switch {
	case isMark: // it may stand for an argument that is not shown
	case inPlace:
		m.last, m.reached = source, source.End
	default:
		m.last, m.reached = source, max(m.reached, source.Start)
	}
	return r
}

// markup returns the source of the marks around italics, which is empty unless they are typed.
func (m *mapper) markup(marks Range) Range {
	if source, _, typed := m.sourceOf(marks); typed && !marks.Empty() {
		return source
	}
	return Range{}
}
