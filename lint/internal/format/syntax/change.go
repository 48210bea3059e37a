package syntax

import (
	"cmp"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

// A Change is what a fix does to the visible text of one quantity. Its ranges are in the block's text.
type Change struct {
	Steps   []Step // in order
	Upright bool   // the unit also comes out of italics

	Start   int           // of the quantity's first number
	Unit    prose.Range   // the unit expression
	Symbols []prose.Range // its terms, without their exponents

	Space   string                 // the setting: "", "plain", "nbsp", "narrow-nbsp" or "entity"
	CanHold func(text string) bool // whether the file's encoding has the characters
}

// A Step puts text in the place of a range. An empty range inserts it.
type Step struct {
	prose.Range
	Text string // as the reader is to see it, with Unicode superscripts
	Kind StepKind
}

// StepKind tells the space before a unit, which each format spells in its own way, from other text.
type StepKind uint8

// The kinds of step.
const (
	Replace StepKind = iota
	Separate
	Bind // with a space at which no line may break
)

// An Edit replaces a range of the source.
type Edit struct {
	prose.Range
	Text    string
	Upright bool // where italics are not part of the source's text, the new text loses them
	Italic  bool // there too, the letter before its end gains them
}

// Insertion returns the edit that inserts text at an offset.
func Insertion(at int, text string) Edit {
	return Edit{Range: prose.Range{Start: at, End: at}, Text: text}
}

// Compare orders edits. It puts an insertion before a replacement that starts at the same place.
func Compare(a, b Edit) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) }

// Apply makes edits that are in order and do not overlap.
func Apply(source string, edits ...Edit) string {
	var out strings.Builder
	out.Grow(len(source) + 2*len(edits))
	at := 0
	for _, edit := range edits {
		out.WriteString(source[at:edit.Start])
		out.WriteString(edit.Text)
		at = edit.End
	}
	out.WriteString(source[at:])
	return out.String()
}
