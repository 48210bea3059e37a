package inline

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/latex"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// inDoubtfulMath is the context of a formula that may be shown as it is typed. It is none of those of latex or tagged.
const inDoubtfulMath = 1 << 5

// Edit implements Syntax.Edit for a source that a Scanner has read. The speller is for what is neither math nor LaTeX.
func Edit(plain syntax.Speller, source string, b *prose.Block, c syntax.Change) (edits []syntax.Edit, safe bool) {
	if tagged.InAttribute(b) {
		return syntax.EditWith(tagged.Speller{NoBreakSpace: "&nbsp;", OnlyASCII: func() bool { return false }}, source, b, c)
	}
	if edits, safe, ok := latex.EditRaw(source, b, c); ok {
		return edits, safe
	}
	edits, safe = syntax.EditWith(speller{tex.Speller{Speller: plain}}, source, b, c)
	doubtful := b.ContextAt(c.Start) == inDoubtfulMath || b.ContextAt(c.Unit.Start) == inDoubtfulMath || b.ContextAt(c.Unit.End-1) == inDoubtfulMath
	return edits, safe && (!doubtful || !slices.ContainsFunc(edits, writesTeX))
}

func writesTeX(edit syntax.Edit) bool { return strings.ContainsAny(edit.Text, `\^{`) }

// A speller keeps the space before a unit clear of the marks that text and Markdown share.
type speller struct{ syntax.Speller }

// Space fails where the space has no place of its own.
func (s speller) Space(e *syntax.Editor, gap syntax.Gap) string {
	e.Failed = e.Failed || beforeQuoteMark(e.Source, gap) || betweenElements(e, gap)
	return s.Speller.Space(e, gap)
}

// beforeQuoteMark reports whether the gap is a line break that a quotation's mark follows.
func beforeQuoteMark(source string, gap syntax.Gap) bool {
	end := gap.Source.End
	return !gap.Visible.Empty() && strings.HasSuffix(source[:end], "\n") && strings.HasPrefix(strings.TrimLeft(source[end:], " \t"), ">")
}

// betweenElements reports whether the space would land inside one of two elements, as in **12***kg*.
func betweenElements(e *syntax.Editor, gap syntax.Gap) bool {
	number, symbol, at := gap.Visible.Start-1, gap.Visible.End, gap.Source.Start
	if gap.Beside != number || e.Block.DepthAt(number) == 0 || e.Block.StyleAt(number)&e.Block.StyleAt(symbol)&prose.Math != 0 {
		return false
	}
	return at != e.Block.Source(symbol, symbol+1).Start && strings.ContainsAny(e.Source[at:at+1], "*_$")
}
