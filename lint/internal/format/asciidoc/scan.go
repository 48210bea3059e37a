package asciidoc

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/lightmarkup"
	"github.com/silint/silint/lint/internal/format/scan"
)

// findMacros is the first pass. It finds what formatting does not reach into: passthroughs, code, macros and references.
func (in *inliner) findMacros() {
	for at := 0; at < len(in.masked); {
		at = max(in.construct(at), at+1)
	}
}

// construct reads whatever starts at an offset and returns how far, or the offset if it is only text.
func (in *inliner) construct(at int) int {
	switch in.masked[at] {
	case '\\':
		return in.escape(at)
	case '+':
		return in.plus(at)
	case '$':
		return in.between(at, "$$", "$$", opaque)
	case '`':
		return in.backtick(at)
	case ':':
		return in.macro(at)
	case ']':
		return in.closeLabel(at)
	case '<':
		return in.crossReference(at)
	case '[': // an anchor
		return in.between(at, "[[", "]]", parting)
	case '(': // a term for the index
		return in.between(at, "((", "))", opaque)
	case '{':
		return in.attributeReference(at)
	case '&':
		return in.entity(at)
	}
	return at
}

// find returns the first offset of a mark at or after another, or -1. Offsets must be asked about in rising order.
func (in *inliner) find(mark string, from int) int {
	if in.finder == nil {
		in.finder = scan.NewFinder(in.Text)
	}
	return in.finder.Find(mark, from)
}

func (in *inliner) findOrEnd(mark string, from int) int {
	if at := in.find(mark, from); at >= 0 {
		return at
	}
	return len(in.Text)
}

// between reads a pair of delimiters, with all that they hold, as one token.
func (in *inliner) between(at int, open, closed string, kind tokenKind) int {
	if !strings.HasPrefix(in.Text[at:], open) {
		return at
	}
	end := in.find(closed, at+len(open))
	if end < 0 {
		return at
	}
	return in.add(token{Range: span(at, end+len(closed)), kind: kind}, maskTag)
}

// escape reads an escaped mark, or the math that MathJax finds in the page by itself.
func (in *inliner) escape(at int) int {
	switch next := lightmarkup.RuneAt(in.Text, at+1); {
	case next == '(':
		return in.between(at, `\(`, `\)`, opaque)
	case next == '[':
		return in.between(at, `\[`, `\]`, opaque)
	case strings.ContainsRune("*_#`+^~{<&|]", next):
		return in.add(token{Range: span(at, at+2), kind: shown, text: string(next)}, maskTag)
	}
	return at
}

// plus reads a hard line break or a passthrough.
func (in *inliner) plus(at int) int {
	if at > 0 && in.masked[at-1] == ' ' && lightmarkup.RuneAt(in.Text, at+1) == '\n' {
		return in.add(token{Range: span(at-1, min(at+len("+\n"), len(in.Text))), kind: parting}, ' ')
	}
	if end := in.between(at, "+++", "+++", opaque); end > at {
		return end
	}
	return in.verbatim(at, "++")
}

// backtick reads monospaced text, or one of the curved quotation marks "`so`".
func (in *inliner) backtick(at int) int {
	before, after := lightmarkup.RuneBefore(in.Text, at), lightmarkup.RuneAt(in.Text, at+1)
	if (before == '"' || before == '\'') && after != '`' && opens(in.Text, at) {
		if closed := in.find("`"+string(before), at+1); closed >= 0 {
			in.add(token{Range: span(closed, closed+1)}, maskTag)
			return in.add(token{Range: span(at, at+1)}, maskTag)
		}
	}
	if end := in.verbatim(at, "``"); end > at || after == '\'' {
		return end
	}
	// Where a word touches them the marks are shown, but code was meant.
	return in.between(at, "`", "`", opaque)
}

// verbatim skips text between doubled marks, or between constrained single ones.
func (in *inliner) verbatim(at int, doubled string) int {
	if end := in.between(at, doubled, doubled, opaque); end > at {
		return end
	}
	if closed := in.closingMark(in.Text, at); closed >= 0 {
		return in.skip(at, closed+1)
	}
	return at
}

// characters are the built-in attributes that stand for a character.
var characters = map[string]string{
	"nbsp": "\u00A0", "sp": " ", "deg": "°", "plus": "+", "zwsp": "\u200B", "wj": "\u2060", "empty": "", "blank": "",
	"quot": `"`, "apos": "'", "lsquo": "‘", "rsquo": "’", "ldquo": "“", "rdquo": "”", "amp": "&", "lt": "<", "gt": ">",
	"startsb": "[", "endsb": "]", "vbar": "|", "brvbar": "¦", "caret": "^", "asterisk": "*", "tilde": "~", "backslash": `\`,
}

func (in *inliner) attributeReference(at int) int {
	name := in.Text[at+1:]
	rest := strings.TrimLeftFunc(name, func(r rune) bool { return isWord(r) || r == '-' })
	name = name[:len(name)-len(rest)]
	if strings.HasPrefix(rest, ":") && (name == "set" || name == "counter" || name == "counter2") {
		return in.between(at, "{", "}", opaque)
	}
	if name == "" || !strings.HasPrefix(rest, "}") {
		return at
	}
	t := token{Range: span(at, at+len(name)+len("{}")), kind: opaque}
	if text, known := characters[name]; text != "" {
		t.kind, t.text = shown, text
	} else if known {
		t.kind = hidden
	} else if end := in.attributeLink(t.End); end > t.End {
		t.End = end
	}
	return in.add(t, maskText)
}

// attributeLink returns the end of the path that follows an attribute, which then is likely to hold an address.
func (in *inliner) attributeLink(at int) int {
	if !strings.HasPrefix(in.Text[at:], "/") {
		return at
	}
	return min(in.findOrEnd(" ", at), in.findOrEnd("\n", at), in.findOrEnd("[", at)+1)
}

func (in *inliner) entity(at int) int {
	text, end := scan.Entity(in.Text, at)
	switch {
	case end == at:
		return at
	case text[0] < ' ':
		return in.skip(at, end)
	}
	return in.add(token{Range: span(at, end), kind: shown, text: text}, maskText)
}
