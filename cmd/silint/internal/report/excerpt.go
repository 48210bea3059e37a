package report

import (
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint"
)

const ellipsis = "…"

// An excerpt is a finding's text with what stands beside it on its first and last lines.
// Its parts are slices of the document.
type excerpt struct {
	before, span, after string
	cutBefore, cutAfter bool // the line goes on
}

// excerptOf takes at most reach bytes on each side. It works from offsets,
// so that its cost does not depend on the length of the line.
func excerptOf(doc *lint.Document, f *lint.Finding, reach int) excerpt {
	text := doc.Text()
	_, lineStart := doc.Line(f.Start.Line)
	last, lastStart := doc.Line(f.End.Line)
	lineStart, lineEnd := min(lineStart, f.Start.Offset), max(lastStart+len(last), f.End.Offset)
	from, to := max(lineStart, f.Start.Offset-reach), min(lineEnd, f.End.Offset+reach)
	for from < f.Start.Offset && !utf8.RuneStart(text[from]) {
		from++
	}
	for to > f.End.Offset && to < lineEnd && !utf8.RuneStart(text[to]) {
		to--
	}
	return excerpt{text[from:f.Start.Offset], text[f.Start.Offset:f.End.Offset], text[f.End.Offset:to], from > lineStart, to < lineEnd}
}

// atWords drops the halves of words at the cuts, where spaces are near enough to tell.
func (e excerpt) atWords() excerpt {
	const longestWord = 20
	if i := strings.IndexByte(e.before, ' '); e.cutBefore && 0 <= i && i < longestWord {
		e.before = e.before[i+1:]
	}
	if i := strings.LastIndexByte(e.after, ' '); e.cutAfter && 0 <= i && len(e.after)-i < longestWord {
		e.after = e.after[:i]
	}
	return e
}

// oneLine joins the lines of a quantity that is broken over several.
func oneLine(s string) string {
	if !strings.ContainsAny(s, "\r\n") {
		return s
	}
	lines := strings.FieldsFunc(s, func(r rune) bool { return r == '\r' || r == '\n' })
	for i, line := range lines {
		lines[i] = strings.Trim(line, " \t")
	}
	return strings.Join(lines, " ")
}

func ellipsisIf(cut bool) string {
	if cut {
		return ellipsis
	}
	return ""
}
