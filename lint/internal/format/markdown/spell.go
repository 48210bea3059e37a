package markdown

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/inline"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

func (d *document) Edit(b *prose.Block, c syntax.Change) ([]syntax.Edit, bool) {
	edits, safe := inline.Edit(speller{}, d.source, b, c)
	isLabel := mayBecomeLink(b.Text, c.Unit, d.labels) || len(edits) > 0 && endsOwnLabel(d.source[edits[0].End:])
	return keepAligned(d.pipeTables, d.source, edits), safe && !isLabel
}

type speller struct{ syntax.Unicode }

func (s speller) Space(e *syntax.Editor, gap syntax.Gap) string {
	if e.Space == "entity" && !e.Block.Verbatim {
		return "&nbsp;"
	}
	return s.Unicode.Space(e, gap)
}

func (s speller) Upright(e *syntax.Editor) {
	s.Unicode.Upright(e)
	for _, emphasis := range e.Emphases() {
		// Kramdown hangs attributes on the element before them.
		e.Unsafe = e.Unsafe || strings.HasPrefix(e.Source[emphasis.Close.End:], "{")
	}
}

func (speller) Review(e *syntax.Editor) {
	for _, edit := range e.Edits {
		e.Unsafe = e.Unsafe || !e.InMath() && movesEmphasis(e, edit)
	}
}

// movesEmphasis reports whether the edit could change what Markdown takes for emphasis,
// which depends on whether letters, punctuation or spaces touch the asterisks.
func movesEmphasis(e *syntax.Editor, edit syntax.Edit) bool {
	const delimiters = "*_~" // a tilde only in a pair, as one alone makes a range
	before, old, text, after := e.Source[:edit.Start], e.Source[edit.Start:edit.End], edit.Text, e.Source[edit.End:]
	first := func(s string) rune { r, _ := utf8.DecodeRuneInString(s); return r }
	last := func(s string) rune { r, _ := utf8.DecodeLastRuneInString(s); return r }
	isPunctuation := func(r rune) bool { return unicode.IsPunct(r) || unicode.IsSymbol(r) }
	changes := func(was, is, beyond rune) bool {
		return isPunctuation(was) != isPunctuation(is) && unicode.In(beyond, unicode.L, unicode.N)
	}

	if beyond := strings.TrimLeft(after, delimiters); len(beyond) < len(after) && after[:len(after)-len(beyond)] != "~" && text != " " &&
		changes(last(cmp.Or(old, before)), last(cmp.Or(text, before)), first(beyond)) {
		return true
	}
	if beyond := strings.TrimRight(before, delimiters); len(beyond) < len(before) && before[len(beyond):] != "~" && text != " " &&
		changes(first(cmp.Or(old, after)), first(cmp.Or(text, after)), last(beyond)) {
		return true
	}
	// An asterisk that stands for a product may pair with another once its neighbours are gone.
	return len(old) > 0 && text != "" && strings.Contains(old, "*") && strings.Count(e.Block.Text, "*") > 1
}
