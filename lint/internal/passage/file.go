package passage

// A tally adds up the lines of a document.
type tally struct {
	byClass      [Source + 1]int // in bytes
	otherLines   int             // how many are not prose
	machineLines int             // how many of those are output or source
	prose        []string        // the lines that are, since only a file with little prose needs their words counted
}

func (t *tally) add(lines []line) {
	for i := range lines {
		l := &lines[i]
		if t.byClass[l.class()] += len(l.text); l.class() == Prose {
			t.prose = append(t.prose, l.text)
		} else {
			t.otherLines++
		}
		if l.class().IsMachine() {
			t.machineLines++
		}
	}
}

// other returns how many bytes are not prose.
func (t *tally) other() int {
	return t.byClass[Quoted] + t.byClass[Layout] + t.byClass[Output] + t.byClass[Source]
}

// sentences returns how many bytes of the prose are sentences.
func (t *tally) sentences() (size int) {
	for _, text := range t.prose {
		if l := (line{text: text}); l.isSentence() {
			size += len(text)
		}
	}
	return size
}

// The shapes of whole files.
var (
	outputFile = Shape{Name: "output-file", Class: Output, Reason: "captured output"}
	sourceFile = Shape{Name: "source-file", Class: Source, Reason: "source code or settings"}
)

// isMostlyProse classes the blocks that nobody asked about, until the rest of them cannot outweigh the prose.
func (c *Classifier) isMostlyProse() bool {
	unclassed := 0
	for _, b := range c.blocks {
		if !b.classed {
			unclassed += len(b.text)
		}
	}
	for i := 0; unclassed > 0 && c.tally.other()+unclassed > c.tally.byClass[Prose]; i++ {
		if b := c.blocks[i]; !b.classed {
			c.tallyUnclassed(i)
			unclassed -= len(b.text)
		}
	}
	return c.tally.other() <= c.tally.byClass[Prose]
}

// Lines counts the document's lines that are output or source, and all that are not prose, once its blocks are added.
func (c *Classifier) Lines() (machine, other int) {
	for ; c.allClassed < len(c.blocks); c.allClassed++ {
		c.tallyUnclassed(c.allClassed)
	}
	return c.tally.machineLines, c.tally.otherLines
}

func (c *Classifier) tallyUnclassed(number int) {
	if !c.blocks[number].classed {
		c.classify(number, unstyled)
		c.tally.add(c.lines)
	}
}

// Whole returns the shape of a document that is to be skipped, once its blocks are added, or nil.
// That takes many lines of output or source and few sentences, since then no fault in it is reported.
func (c *Classifier) Whole() *Shape {
	const fewestLines = 20
	t := &c.tally
	if c.isMostlyProse() || t.otherLines < fewestLines {
		return nil
	}
	switch output, source := t.byClass[Output], t.byClass[Source]; {
	case output+source < 2*t.sentences() || 4*(output+source) < t.other():
		return nil
	case source > output:
		return &sourceFile
	}
	return &outputFile
}
