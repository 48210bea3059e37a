package docx

import (
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// A storySyntax shows the engine one story. Its source is that story's lines of the document's text.
type storySyntax struct {
	document *document
	story    *story
}

// Read makes a block of each cell, and of each paragraph outside tables.
func (s storySyntax) Read(b *prose.Builder) error {
	r := reader{Builder: b, languages: languageCount{letters: map[string]int{}}}
	for _, p := range s.story.paragraphs {
		if p.cell == nil && !p.isChecked() {
			continue
		}
		r.paragraph, r.base = p, p.start-s.story.Start
		r.startBlock()
		r.pieces()
	}
	r.Flush()
	return nil
}

// A reader gives paragraphs to a builder.
type reader struct {
	*prose.Builder
	paragraph *paragraph
	base      int   // where it starts in the source
	cell      *cell // of the block so far
	slanted   bool  // an italic passage is open
	languages languageCount
}

func (r *reader) startBlock() {
	previous, next := r.cell, r.paragraph.cell
	if next != nil && next == previous {
		r.Mark(prose.Break, r.base-1, r.base)
		return
	}
	r.endBlock()
	r.cell = next
	if isItem := r.paragraph.listed && !r.paragraph.heading && next == nil; !isItem {
		r.LeaveList()
	} else if !r.InList() {
		r.EnterList()
	}
	switch {
	case next == nil && r.paragraph.heading:
		r.Begin(prose.Heading, 0)
	case next == nil:
	case previous == nil || previous.table != next.table:
		r.BeginTable()
		r.Begin(next.kind(), 0)
	case previous.row != next.row:
		r.BeginRow()
		fallthrough
	default:
		r.Begin(next.kind(), 0)
	}
}

func (r *reader) endBlock() {
	r.Flush()
	r.slanted = false
	r.languages.reset()
	r.Language = ""
	for column := 1; r.cell != nil && column < r.cell.columns; column++ {
		r.Begin(r.cell.kind(), 0)
		r.Flush()
	}
}

func (c *cell) kind() prose.Kind {
	if c.row == 0 && c.table.rows > 1 {
		return prose.HeaderCell
	}
	return prose.Cell
}

func (r *reader) pieces() {
	pieces := r.paragraph.pieces
	for len(pieces) > 0 {
		n := 1
		switch first := pieces[0]; first.treatment {
		case skipped:
			r.mark(prose.Break, first.Range)
		case masked:
			r.mark(prose.Opaque, first.Range)
		default:
			for n < len(pieces) && pieces[n].treatment <= reported && pieces[n].level() == first.level() {
				n++
			}
			r.stretch(pieces[:n])
		}
		pieces = pieces[n:]
	}
}

func (c piece) level() script { return max(c.run.look.script, baseline) }

// stretch adds checked pieces that stand at one height.
func (r *reader) stretch(pieces []piece) {
	whole := prose.Range{Start: pieces[0].Start, End: pieces[len(pieces)-1].End}
	text, shown := r.paragraph.shown(whole), whole
	switch level := pieces[0].level(); {
	case level == raised:
		shown.End = whole.Start + exponentLength(text)
	case level == lowered && !isBlank(text):
		r.mark(prose.Subscript, prose.At(whole.Start))
	}
	for _, c := range pieces {
		r.piece(c, prose.Range{Start: c.Start, End: min(c.End, shown.End)})
	}
	if shown.End < whole.End {
		r.mark(prose.Break, prose.Range{Start: shown.End, End: whole.End})
	}
}

// exponent matches an exponent or a degree, with the spaces and punctuation that authors raise along with it.
var exponent = scan.Pattern(`^\s*(?:[⁺⁻]?[⁰¹²³⁴-⁹]{1,3}|[ᵒ°][CF]?)?[\s\x{A0}.,;:)]*`)

// exponentLength returns how much of some raised text can belong to a quantity. Citations such as ¹,² and ³⁻⁵ cannot.
func exponentLength(text string) int {
	length := len(exponent().FindString(text))
	if next, _ := utf8.DecodeRuneInString(text[length:]); isExponent(next) {
		return len(text) - len(strings.TrimLeft(text, " "))
	}
	return length
}

func (r *reader) mark(control byte, at prose.Range) { r.Mark(control, r.base+at.Start, r.base+at.End) }

// piece adds a part of a piece.
func (r *reader) piece(c piece, part prose.Range) {
	if part.Empty() {
		return
	}
	if c.run.equation && !c.isSign {
		r.formula(c, part)
		return
	}
	r.languages.add(r.paragraph.shown(part), c.run.look.languages)
	r.Language = r.languages.leader
	// A space has no slant to see, so it neither starts an italic passage nor ends one.
	if !isBlank(r.paragraph.shown(part)) {
		r.slant(c.run.look.has(italic))
	}
	r.Style = r.Style&prose.Italic | c.style()
	r.Literal(r.base+part.Start, r.base+part.End)
}

func (r *reader) slant(on bool) {
	if on && !r.slanted {
		r.OpenItalic(prose.Range{})
	} else if r.slanted && !on {
		r.CloseItalic(prose.Range{})
	}
	r.slanted = on
}

func (c piece) style() (style prose.Style) {
	// In capitals, the reader would not see the case that a fix writes.
	if c.treatment == reported && !c.isSign || c.run.look.has(capitals|smallCapitals) {
		style |= prose.Frozen
	}
	if c.run.look.ascii == typewriterFont {
		style |= prose.Unsure // most likely code without a style
	}
	if c.run.link {
		style |= prose.Link
	}
	return style
}

// formula adds a part of an equation, which slants only letters.
func (r *reader) formula(c piece, part prose.Range) {
	r.slant(false)
	for at := r.base + part.Start; at < r.base+part.End; {
		_, size := utf8.DecodeRuneInString(r.Source[at:])
		r.Style = prose.Math | prose.Equation | prose.Frozen
		if !c.run.look.has(italic) {
			r.Style |= prose.MathText
		} else if chars.IsASCIILetter(r.Source[at]) {
			r.Style |= prose.Italic
		}
		r.Literal(at, at+size)
		at += size
	}
	r.Style = 0
}
