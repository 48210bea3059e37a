package lightmarkup

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Powers are what a mark can do between the neighbours that it has.
type Powers uint8

// The powers.
const (
	Opens Powers = 1 << iota
	Closes
)

// If returns the powers if a condition holds, and else none.
func (p Powers) If(condition bool) Powers {
	if condition {
		return p
	}
	return 0
}

// Review finds fault with edits that would change the markup. It asks powersAt about each byte near them, before and after.
func Review(e *syntax.Editor, powersAt func(text string, at int) Powers) {
	for _, edit := range e.Edits {
		old := e.Source[edit.Start:edit.End]
		// Between the lines of a block may stand a comment, or the other columns of a table.
		e.Failed = e.Failed || strings.ContainsAny(old, "\r\n") && strings.ContainsFunc(old, isNotSpace)
		e.Failed = e.Failed || e.Block.ContextAt(e.Start) == csvField && strings.ContainsAny(edit.Text, csvMarks)
		e.Failed = e.Failed || e.Block.ContextAt(e.Start) == spacedField && strings.ContainsAny(edit.Text, csvMarks+" ")
		e.Unsafe = e.Unsafe || startsList(e.Source, edit)
	}
	inOneFormula := e.Block.StyleAt(e.Start)&e.Block.StyleAt(e.Unit.End-1)&prose.Math != 0
	if len(e.Edits) > 0 && !inOneFormula {
		e.Unsafe = e.Unsafe || disturbsMarks(e, powersAt)
	}
}

// startsList reports whether a new space follows a full stop, which would make "5.kg" the fifth item of a list.
func startsList(source string, edit syntax.Edit) bool {
	return edit.Empty() && strings.HasPrefix(edit.Text, " ") && strings.HasSuffix(source[:edit.Start], ".")
}

// reach is how far from an edit a mark is looked at.
const reach = 32

// disturbsMarks reports whether a mark would lose a power, or one that the reader now sees as text would gain one.
func disturbsMarks(e *syntax.Editor, powersAt func(text string, at int) Powers) bool {
	// The margin gives the outermost marks their neighbours.
	const margin = 2 * reach
	first, last := e.Edits[0].Start, e.Edits[len(e.Edits)-1].End
	window := around(e.Source, first, last, margin)
	before, edits := e.Source[window.Start:window.End], editsFrom(e, window.Start)
	after := syntax.Apply(before, edits...)
	near := around(e.Block.Text, e.Start, e.Unit.End, reach)
	isShown := func(at int) bool { return strings.IndexByte(e.Block.Text[near.Start:near.End], before[at]) >= 0 }

	looked := around(before, first-window.Start, last-window.Start, reach)
	for at, shift := looked.Start, 0; at < looked.End; at++ {
		for ; len(edits) > 0 && edits[0].End <= at; edits = edits[1:] {
			shift += len(edits[0].Text) - (edits[0].End - edits[0].Start)
		}
		if !isMark(before[at]) {
			continue
		}
		had := powersAt(before, at)
		if len(edits) > 0 && edits[0].Start <= at {
			if had != 0 && isShown(at) && !e.Upright { // it may have been the partner of another
				return true
			}
		} else if has := powersAt(after, at+shift); had&^has != 0 || has&^had != 0 && (isShown(at) || !isPaired(before[at])) {
			return true
		}
	}
	return false
}

// Edited returns what the edits make of a stretch of source that holds them all.
func Edited(e *syntax.Editor, source prose.Range) string {
	return syntax.Apply(e.Source[source.Start:source.End], editsFrom(e, source.Start)...)
}

// editsFrom returns the edits with their offsets counted from another.
func editsFrom(e *syntax.Editor, start int) []syntax.Edit {
	edits := slices.Clone(e.Edits)
	for i := range edits {
		edits[i].Start -= start
		edits[i].End -= start
	}
	return edits
}

// isPaired reports whether a mark is one of those that stand on both sides of inline markup.
func isPaired(mark byte) bool { return strings.IndexByte("*_`#+", mark) >= 0 }

func isMark(c byte) bool {
	return c > ' ' && c < utf8.RuneSelf && !chars.IsASCIILetter(c) && !chars.IsDigit(c)
}

func around(text string, start, end, reach int) prose.Range {
	return prose.Range{Start: max(start-reach, 0), End: min(end+reach, len(text))}
}

// RuneBefore returns the character before an offset. At the start of the text, that is a line end.
func RuneBefore(text string, at int) rune {
	if at == 0 {
		return '\n'
	}
	r, _ := utf8.DecodeLastRuneInString(text[:at])
	return r
}

// RuneAt returns the character at an offset. At the end of the text, that is a line end.
func RuneAt(text string, at int) rune {
	if at >= len(text) {
		return '\n'
	}
	r, _ := utf8.DecodeRuneInString(text[at:])
	return r
}
