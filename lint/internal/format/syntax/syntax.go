// Package syntax is the seam between the engine, which knows no markup, and the formats, which know nothing else.
package syntax

import "github.com/silint/silint/lint/internal/prose"

// A Format is a kind of file. It has either New or Open.
type Format struct {
	Type        string   // its name for --type; dialects share one
	Extensions  []string // in lower case, with the dot
	LanguageIDs []string // what editors call it
	InFolders   bool     // it is checked in folders unless other types are chosen

	// Skips, if not nil, knows the files that have one of the extensions and are no documents. It gets a base name in lower case.
	Skips func(name string) bool
	// Encoding, if not nil, returns the encoding that a file declares, or "".
	Encoding func(data []byte) string

	// New returns the Syntax of a file that is one text.
	New func(source string) Syntax
	// Open opens a file that holds several. It refuses one that unpacks to more than limit bytes.
	Open func(data []byte, limit int64) (Container, error)
	// Packed says that the file is not text, so Open gets its bytes undecoded.
	Packed bool
}

// A Syntax knows the markup of one source. Read is called first and once, so the others may use what it learned.
type Syntax interface {
	// Read gives the builder the blocks, code and comments. It fails if the source is malformed
	// or past a limit, and returns Skipped if it is no document at all.
	Read(b *prose.Builder) error
	// Edit spells a change of a block's visible text as edits of the source, in order and without
	// overlaps. There are none if markup is in the way. They are safe if nothing else can change.
	Edit(b *prose.Block, c Change) (edits []Edit, safe bool)
	// Suppress returns, best first, edits that may each silence a rule on the line that holds
	// the offset without changing how the source renders. The engine tries them out.
	Suppress(at int, rule string) []Edit
}

// Skipped says why a file is not checked: "XML of an unknown vocabulary". That is counted, and is no failure.
type Skipped string

func (p Skipped) Error() string { return string(p) }

// A Container is a file that opens into parts. It does not change.
type Container interface {
	// Text is what positions and edits count in: the file itself if it is text, and else what the reader sees.
	Text() string
	// Parts returns the parts in the order of Text, each with a new Syntax.
	Parts() []Part
	// Save returns the file with edits of Text made. Opened again, it has the edited Text.
	Save(edits []Edit) ([]byte, error)
}

// A Part is one text in a container.
type Part struct {
	Name   string // "cell 3", "footnotes"
	Source string
	Syntax Syntax
	Place  func(offset int) int     // from Source to the container's Text
	Quote  func(text string) string // writes an edit's text for the container's Text; nil leaves it as it is
}

// An Annotator is a Container with a margin.
type Annotator interface {
	// Annotate returns the file with those of the notes that it does not have yet, and their number.
	Annotate(notes []Note) (data []byte, added int, err error)
}

// A Note is a remark on a stretch of a container's Text.
type Note struct {
	prose.Range
	Text string
}
