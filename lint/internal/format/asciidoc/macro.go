package asciidoc

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/lightmarkup"
	"github.com/silint/silint/lint/internal/prose"
)

// A macroKind says what the brackets of an inline macro hold.
type macroKind uint8

const (
	unknownMacro macroKind = iota
	opaqueMacro
	linkMacro
	noteMacro
	stemMacro
)

var macros = lightmarkup.ByName(map[macroKind]string{
	opaqueMacro: "pass image icon kbd btn menu anchor indexterm indexterm2 include footnoteref cite citenp",
	linkMacro:   "link xref mailto http https ftp irc file",
	noteMacro:   "footnote",
	stemMacro:   "stem latexmath asciimath",
})

// nameBefore returns the name of the macro whose colon is at an offset. A known one may touch the word before it.
func (in *inliner) nameBefore(colon int) string {
	const longest = 24
	start := colon
	for start > max(colon-longest, 0) && isInName(in.masked[start-1]) {
		start--
	}
	for at := start; at < colon; at++ {
		if macros[in.Text[at:colon]] != unknownMacro && (at == start || in.Text[at:colon] != "file") {
			return in.Text[at:colon]
		}
	}
	return in.Text[start:colon]
}

func isInName(c byte) bool { return c >= 'a' && c <= 'z' || chars.IsDigit(c) }

// macro reads name:target[text], or a bare address, and returns how far. The offset is that of the colon.
func (in *inliner) macro(colon int) int {
	if after := lightmarkup.RuneAt(in.Text, colon+1); isSpace(after) {
		return colon
	}
	name := in.nameBefore(colon)
	if name == "" {
		return colon
	}
	start, open := colon-len(name), in.find("[", colon)
	endOfWord := min(in.findOrEnd(" ", colon), in.findOrEnd("\n", colon))
	if name == "image" || name == "xref" || name == "menu" { // their targets may hold spaces
		endOfWord = in.findOrEnd("\n", colon)
	}
	if open < 0 || open > endOfWord || in.closingBracket(open) < 0 {
		if strings.HasPrefix(in.Text[colon:], "://") {
			return in.address(start, endOfWord)
		}
		return colon
	}
	closed := in.closingBracket(open)
	head := span(start, open+1)
	switch kind := macros[name]; {
	case kind == stemMacro:
		return in.add(token{Range: span(start, closed+1), kind: stem, text: name, inner: span(open+1, closed)}, maskTag)
	case kind == noteMacro:
		return in.openLabel(token{Range: head, kind: parting})
	case kind == opaqueMacro, closed == open+1, in.findOrEnd("=", open) < closed: // the last has attributes
		return in.skip(start, closed+1)
	case kind == linkMacro:
		return in.openLabel(token{Range: head, style: prose.Link})
	}
	return in.openLabel(token{Range: head, kind: parting, style: prose.Unsure})
}

// address skips a bare address, but not the marks that close around it.
func (in *inliner) address(start, endOfWord int) int {
	if len(in.labels) > 0 {
		endOfWord = min(endOfWord, in.findOrEnd("]", start))
	}
	return in.skip(start, start+len(strings.TrimRight(in.Text[start:endOfWord], "*_#.,;")))
}

// closingBracket returns the first closing bracket after an offset that is not escaped, or -1.
func (in *inliner) closingBracket(from int) int {
	for in.bracket >= 0 && (in.bracket <= from || in.Text[in.bracket-1] == '\\') {
		in.bracket = in.find("]", max(from, in.bracket+1))
	}
	return in.bracket
}

// openLabel notes the start of a macro whose brackets hold text.
func (in *inliner) openLabel(t token) int {
	t.nests = +1
	in.labels = append(in.labels, t)
	return in.add(t, maskTag)
}

// closeLabel reads a closing bracket, with the caret before it that asks for a new window.
func (in *inliner) closeLabel(at int) int {
	if len(in.labels) == 0 {
		return at
	}
	t := in.labels[len(in.labels)-1]
	t.Range, t.nests, in.labels = span(at, at+1), -1, in.labels[:len(in.labels)-1]
	if in.masked[at-1] == '^' && t.style == prose.Link {
		t.Start--
	}
	return in.add(t, maskTag)
}

// crossReference reads <<target>> or <<target,text>>.
func (in *inliner) crossReference(at int) int {
	first := lightmarkup.RuneAt(in.Text, at+len("<<"))
	if !strings.HasPrefix(in.Text[at:], "<<") || !isWord(first) && !strings.ContainsRune("#/.:{", first) {
		return at
	}
	closed := in.find(">>", at)
	if closed < 0 {
		return at
	}
	comma := in.findOrEnd(",", at)
	if comma > closed {
		return in.skip(at, closed+len(">>"))
	}
	in.add(token{Range: span(closed, closed+len(">>")), nests: -1, style: prose.Link}, maskTag)
	return in.add(token{Range: span(at, comma+1), nests: +1, style: prose.Link}, maskTag)
}
