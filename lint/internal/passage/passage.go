// Package passage tells prose from what only stands among it, by shape alone and before any quantity is read:
// captured output, source code, and drawn layouts.
package passage

import (
	"sort"

	"github.com/silint/silint/lint/internal/prose"
)

// Class is what kind of text a passage is.
type Class uint8

// The classes, from the most like prose to the least.
const (
	Prose  Class = iota
	Quoted       // it may be a program's words, so no fix is safe
	Layout       // its columns or its drawing depend on the width of the text, so no fix is safe
	Output       // it gets no finding
	Source       // it gets no finding
)

// IsMachine reports whether a program wrote the text, or is to read it.
func (c Class) IsMachine() bool { return c >= Output }

// A Shape is one way to know a class.
type Shape struct {
	Name   string
	Class  Class
	Reason string // in words for the user
	// example is plain text whose last line is classed differently without the shape.
	example string
}

// IsBesideOutput reports whether the line is known by a program's output or source in its paragraph. The shape may be nil.
func (s *Shape) IsBesideOutput() bool { return s != nil && s.Name == besideOutput }

// A Classifier classes the blocks of one document. The zero value is ready.
//
// Most blocks hold no quantity and most files are plainly prose, so a block is classed only if it is asked about,
// or if the shape of the whole file depends on it.
type Classifier struct {
	blocks     []block
	current    *prose.Block // the last of them, during its visit
	lines      []line       // of the block that was classed last
	before     string       // the text of the block before that one
	allClassed int          // so many of the first blocks are classed
	tally      tally
	without    string // the name of a shape to ignore, for the test that each is needed
}

// A block is what it takes to class a prose.Block after its visit.
type block struct {
	text    string
	kind    prose.Kind
	classed bool
}

// Add takes the document's next block.
func (c *Classifier) Add(b *prose.Block) {
	c.blocks, c.current = append(c.blocks, block{text: b.Text, kind: b.Kind}), b
	if b.StyleIn(0, len(b.Text))&(prose.Math|prose.Unsure) != 0 { // its styles count, and do not outlast the visit
		c.classifyCurrent()
	}
}

// At returns the shape of the line that holds an offset in the block that was added last, or nil for prose.
func (c *Classifier) At(offset int) *Shape {
	if !c.blocks[len(c.blocks)-1].classed {
		c.classifyCurrent()
	}
	if i := sort.Search(len(c.lines), func(i int) bool { return c.lines[i].end > offset }); i < len(c.lines) {
		return c.lines[i].shape
	}
	return nil
}

func (c *Classifier) classifyCurrent() {
	b := c.current
	c.classify(len(c.blocks)-1, b.StyleIn)
	// Markup that is unknown or not closed has no shape of its own, and must not hide the rest of the file.
	if b.StyleIn(0, len(b.Text))&prose.Unsure == 0 {
		c.tally.add(c.lines)
	}
}

// classify classes each line of a block: by itself, and then in the light of the others.
func (c *Classifier) classify(number int, styleIn func(start, end int) prose.Style) {
	b := &c.blocks[number]
	b.classed, c.lines, c.before = true, appendLines(c.lines[:0], b.text, styleIn), ""
	if number > 0 {
		c.before = c.blocks[number-1].text
	}
	for i := range c.lines {
		c.lines[i].shape = c.shapeOf(&c.lines[i])
	}
	if b.kind == prose.Paragraph {
		for i := range blockShapes {
			if s := &blockShapes[i]; s.Name != c.without {
				s.mark(c, &s.Shape)
			}
		}
	}
}

func (c *Classifier) shapeOf(l *line) *Shape {
	if l.math || l.isPlain() {
		return nil
	}
	for i := range lineShapes { // the least like prose come first
		if s := &lineShapes[i]; (s.needs == nothing || l.has&s.needs != 0) && s.Name != c.without && s.fits(l) {
			return &s.Shape
		}
	}
	return nil
}

func (c *Classifier) count(holds func(*line) bool) (n int) {
	for i := range c.lines {
		if holds(&c.lines[i]) {
			n++
		}
	}
	return n
}
