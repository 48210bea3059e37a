package asciidoc

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

var listMarker = scan.Pattern(`^(?:-|\*+|•|\.+|[0-9]+\.|[a-zA-Z]\.|[IVXivx]+\)|<(?:[0-9]+|\.)>)$`)

// An item is the first line of an item of a list.
type item struct {
	found   bool
	termEnd int // 0 unless it is of a description list
	text    int // where what follows the marker starts
}

func itemOf(text string) item {
	rest := strings.TrimLeft(text, " \t")
	indent := len(text) - len(rest)
	if end := strings.IndexAny(rest, " \t"); end > 0 && !isWord(rune(rest[end-1])) && listMarker().MatchString(rest[:end]) {
		return item{found: true, text: indent + end}
	}
	if isComment(text) || !strings.Contains(rest, "::") && !strings.Contains(rest, ";;") {
		return item{}
	}
	for end := indent + len("a::"); end <= len(text); end++ {
		if mark := text[end-2 : end]; (mark == "::" || mark == ";;") && (end == len(text) || text[end] == ' ' || text[end] == '\t') {
			return item{found: true, termEnd: len(strings.TrimRight(text[:end], mark)), text: end}
		}
	}
	return item{}
}

// listItem reads the text of an item. The blocks attached to it are read like any others.
func (b *body) listItem(lines []line) int {
	first := lines[0]
	it := itemOf(b.text(first))
	if !it.found {
		return 0
	}
	if b.style != "" {
		b.listStyle = b.textStyle()
	}
	b.setList(true)
	b.inList, b.itemLines = true, append(b.itemLines, first.Start)
	if b.termMark = ""; it.termEnd > 0 {
		b.termMark = b.text(first)[it.termEnd:it.text]
		b.prose([]line{{Start: first.Start, End: first.Start + it.termEnd}}, prose.Paragraph, b.listStyle)
	}
	if lines[0].Start += it.text; lines[0].Empty() {
		b.wantsItemText = true
		return 1
	}
	count := b.paragraphSize(lines)
	b.prose(b.withoutComments(lines[:count]), prose.Paragraph, b.listStyle)
	return count
}
