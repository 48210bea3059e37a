package syntax

import (
	"github.com/silint/silint/lint/internal/prose"
)

// IsOfWords reports whether the change is to ordinary words and not to a quantity. Its Unit then covers all of them.
func (c Change) IsOfWords() bool { return len(c.Symbols) == 0 }

// An Italicizer is a Syntax whose markup has italics.
type Italicizer interface {
	// Italicize returns the edits that set the letter at an offset of the block in italic, or none if it cannot be there.
	Italicize(b *prose.Block, at int) []Edit
}

// Enclose returns the edits that put markup around the letter at an offset of the block.
func Enclose(b *prose.Block, at int, open, closing string) []Edit {
	letter := b.Source(at, at+1)
	return []Edit{Insertion(letter.Start, open), Insertion(letter.End, closing)}
}
