package lint

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/quantity"
)

// An editor turns one rewrite of visible text into edits of the source.
type editor struct {
	*Pass
	q      *quantity.Quantity
	block  *prose.Block
	edits  []Edit
	unsafe bool
	failed bool // markup is in the way
}

// editsFor returns no edits if the rewrite cannot be made without touching markup.
func (p *Pass) editsFor(q *quantity.Quantity, r Rewrite) (edits []Edit, safe bool) {
	e := editor{Pass: p, q: q, block: q.Block()}
	for _, c := range r.changes {
		if c.kind == replaceText {
			e.replace(c.Span, c.text)
		} else {
			e.space(c.Span, c.kind == insertNoBreakSpace)
		}
	}
	if r.upright {
		e.upright()
	}
	if e.failed {
		return nil, false
	}
	slices.SortStableFunc(e.edits, compareEdits)
	span := r.widen(q.Span())
	return e.edits, !e.unsafe && e.block.StyleIn(span.Start, span.End)&prose.Frozen == 0
}

// compareEdits puts an insertion before a replacement that starts at the same place.
func compareEdits(a, b Edit) int {
	return cmp.Or(cmp.Compare(a.Start.Offset, b.Start.Offset), cmp.Compare(a.End.Offset, b.End.Offset))
}

func (e *editor) edit(source prose.Range, text string) {
	e.edits = append(e.edits, Edit{Position{Offset: source.Start}, Position{Offset: source.End}, text})
	if strings.ContainsAny(e.doc.text[source.Start:source.End], "\r\n") || e.movesEmphasis(source, text) {
		e.unsafe = true
	}
}

// replace edits only the part of the span that differs, which spares the entities and markup around it.
func (e *editor) replace(span quantity.Span, text string) {
	old, whole := e.q.Text(span), span
	for old != "" && text != "" {
		if r, size := utf8.DecodeRuneInString(old); strings.HasPrefix(text, string(r)) {
			old, text, span.Start = old[size:], text[size:], span.Start+size
		} else if r, size := utf8.DecodeLastRuneInString(old); strings.HasSuffix(text, string(r)) {
			old, text, span.End = old[:len(old)-size], text[:len(text)-size], span.End-size
		} else {
			break
		}
	}
	var source prose.Range
	beside := span.Start
	switch {
	case old == "" && text == "":
		return
	case old != "":
		source = e.block.Source(span.Start, span.End)
		e.failed = e.failed || !e.block.Replaceable(span.Start, span.End) || text == "" && e.emptiesElement(span)
	case span.Start == whole.Start && (whole.End > whole.Start || span.Start <= len(e.q.Before())):
		at := e.block.Source(span.Start, span.Start+1).Start
		source = prose.Range{Start: at, End: at}
	default:
		beside--
		at := e.block.Source(beside, span.Start).End
		source = prose.Range{Start: at, End: at}
	}
	if e.block.StyleAt(beside)&prose.Math != 0 {
		text = e.inTeX(text, beside)
	}
	e.edit(source, text)
}

// emptiesElement reports whether the span is all that some markup holds, like the ° of 300 **°**K.
func (e *editor) emptiesElement(span quantity.Span) bool {
	depth := e.block.DepthAt(span.Start)
	return depth > 0 && (span.Start == 0 || e.block.DepthAt(span.Start-1) < depth) && (span.End == len(e.block.Text) || e.block.DepthAt(span.End) < depth)
}

// inTeX spells text for math. What has no sure spelling there is left to the author to approve.
func (e *editor) inTeX(text string, at int) string {
	if e.block.StyleAt(at)&prose.MathText == 0 {
		text = strings.NewReplacer(" ", `\,`, "·", `\cdot `, "×", `\times `, "°", `{}^\circ `, "²", "^2", "³", "^3",
			microSign, `\mu `, greekMu, `\mu `, "Ω", `\Omega `).Replace(text)
	}
	if strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsDigit(r) && (r > unicode.MaxASCII || !unicode.IsLetter(r)) }) {
		e.unsafe = true
	}
	return text
}

// space fills the gap between a number and its unit.
func (e *editor) space(gap quantity.Span, noBreak bool) {
	number, symbol := gap.Start-1, gap.End
	var source prose.Range
	beside := gap.Start
	switch after, before := e.block.Source(number, gap.Start).End, e.block.Source(symbol, symbol+1).Start; {
	case gap.End > gap.Start:
		source = e.block.Source(gap.Start, gap.End)
		e.failed = e.failed || !e.block.Replaceable(gap.Start, gap.End) || e.linesInContainer(source)
	case e.block.DepthAt(symbol) < e.block.DepthAt(number): // **12**kg
		source, beside = prose.Range{Start: before, End: before}, symbol
	default:
		source, beside = prose.Range{Start: after, End: after}, number
		// Between two elements, as in **12***kg*, the space would land inside one of them.
		if after != before && e.block.DepthAt(number) > 0 && e.block.StyleAt(number)&e.block.StyleAt(symbol)&prose.Math == 0 {
			e.failed = e.failed || strings.ContainsAny(e.doc.text[after:after+1], "*_$")
		}
	}
	e.edit(source, e.spaceFor(e.block.StyleAt(beside), noBreak))
}

// linesInContainer reports whether the source is a line break that a quote's marker follows.
func (e *editor) linesInContainer(source prose.Range) bool {
	return strings.HasSuffix(e.doc.text[:source.End], "\n") && strings.HasPrefix(strings.TrimLeft(e.doc.text[source.End:], " \t"), ">")
}

func (e *editor) spaceFor(style prose.Style, noBreak bool) string {
	switch setting := e.linter.settings.Space; {
	case style&prose.MathText != 0:
		return " "
	case style&prose.Math != 0:
		return `\,`
	case setting == "entity" && e.format != prose.Plain && !e.block.Verbatim:
		return "&nbsp;"
	case setting == "narrow-nbsp":
		return "\u202F"
	case setting == "nbsp", setting == "entity", noBreak:
		return "\u00A0"
	}
	return " "
}

// upright removes the emphasis around a unit, or in math wraps the unit in \mathrm.
func (e *editor) upright() {
	span := e.q.UnitSpan()
	if e.block.StyleAt(span.Start)&prose.Math != 0 {
		source := e.block.Source(span.Start, span.End)
		tex := strings.TrimRight(e.doc.text[source.Start:source.End], " ")
		e.failed = e.failed || e.block.StyleAt(span.End-1)&prose.Math == 0 || strings.Contains(tex, "$") || !balanced(tex) ||
			e.block.StyleIn(span.Start, span.End)&prose.MathText != 0 || e.block.DepthAt(span.Start) > e.block.DepthAt(max(span.Start-1, 0))+1
		e.edit(prose.Range{Start: source.Start, End: source.Start + len(tex)}, `\mathrm{`+tex+`}`)
		return
	}
	emphasis, ok := e.block.EmphasisAt(e.q.Terms()[0].Span().End - 1)
	if !ok {
		emphasis, ok = e.block.EmphasisAt(span.Start) // only the prefix, as in *µ*m
	}
	if !ok || emphasis.Open.End == 0 || emphasis.Close.End == 0 {
		e.failed = true
		return
	}
	for _, markup := range [...]prose.Range{emphasis.Open, emphasis.Close} {
		// An element with attributes may be there for more than its slant.
		e.unsafe = e.unsafe || strings.Contains(e.doc.text[markup.Start:markup.End], " ")
		e.edit(markup, "")
	}
	// Kramdown hangs attributes on the element before them.
	e.unsafe = e.unsafe || strings.HasPrefix(e.doc.text[emphasis.Close.End:], "{")
}

func balanced(tex string) bool {
	depth := 0
	for _, r := range tex {
		switch r {
		case '{':
			depth++
		case '}':
			if depth--; depth < 0 {
				return false
			}
		}
	}
	return depth == 0
}

// movesEmphasis reports whether the edit could change what Markdown takes for emphasis,
// which depends on whether letters, punctuation or spaces touch the asterisks.
func (e *editor) movesEmphasis(source prose.Range, text string) bool {
	if e.format == prose.Plain || e.q.InMath() {
		return false
	}
	const delimiters = "*_~" // a tilde only in a pair, as one alone makes a range
	before, old, after := e.doc.text[:source.Start], e.doc.text[source.Start:source.End], e.doc.text[source.End:]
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
	return len(old) > 0 && text != "" && strings.Contains(old, "*") && strings.Count(e.block.Text, "*") > 1
}
