package prose

import (
	"strings"

	"github.com/silint/silint/lint/internal/superscript"
)

// angle reads the HTML or JSX tag, or the comment, that starts at an angle bracket.
func (b *builder) angle(at int) int {
	if strings.HasPrefix(b.src[at:], "<!--") {
		if end := b.find("-->", at+2); end >= 0 {
			return end + len("-->")
		}
		return at
	}
	if !b.rawHTML && b.format != MDX {
		return at
	}
	if end := b.endOfTag(at); end > at {
		return b.tag(at, end)
	}
	return at
}

// endOfTag returns the end of the tag that starts at an angle bracket, or at if it is none.
func (b *builder) endOfTag(at int) int {
	if at+1 == len(b.src) || !isLetter(b.src[at+1]) && !strings.Contains("/!?", b.src[at+1:at+2]) {
		return at
	}
	for i := at + 1; i < min(len(b.src), at+longestInline) && b.spend(1); i++ {
		switch c := b.src[i]; c {
		case '>':
			return i + 1
		case '<':
			return at
		case '{':
			i = max(i, b.endOfExpression(i, false)-1)
		case '"', '\'':
			if b.src[i-1] == '=' {
				i = max(i, b.find(b.src[i:i+1], i+1))
			}
		}
	}
	return at
}

// tag applies the tag from start to end and returns how far that dealt with the source.
func (b *builder) tag(start, end int) int {
	markup := b.src[start:end]
	closing := markup[1] == '/'
	written := tagName(markup[1:])
	opening := !closing && !strings.HasSuffix(markup, "/>")

	name := strings.ToLower(written)
	if isCodeElement(name) {
		if opening {
			end = b.endOfCodeElement(written, start, end)
		}
		return b.skip(start, end)
	}
	if isTablePart(name) {
		b.tablePart(name, opening)
		return end
	}
	switch name {
	case "sup":
		if opening {
			return b.raised(start, end)
		}
	case "sub":
		if opening {
			b.mark(Subscript, start, end)
		}
	case "i", "em", "var":
		b.nest(opening, closing)
		if opening {
			b.openItalic(Range{start, end})
		} else if closing {
			b.closeItalic(Range{start, end})
		}
	case "a", "b", "strong", "span", "u", "s", "del", "ins", "mark", "small", "big", "font", "abbr", "nobr":
		b.nest(opening, closing)
	case "h1", "h2", "h3", "h4", "h5", "h6":
		b.flush()
		if opening {
			b.begin(Heading, frozenUnless(strings.Contains(markup, " id=")))
		}
	default:
		b.mark(Break, start, end)
	}
	return end
}

// tagName returns the name in the text that follows an opening angle bracket.
func tagName(text string) string {
	const longest = 32
	text = strings.TrimPrefix(text[:min(len(text), longest)], "/")
	if end := strings.IndexAny(text, " \t\r\n/>"); end >= 0 {
		return text[:end]
	}
	return text
}

func isCodeElement(name string) bool {
	switch name {
	case "code", "kbd", "samp", "tt", "pre", "script", "style", "textarea", "svg", "math", "codeblock":
		return true
	}
	return false
}

func isTablePart(name string) bool {
	return name == "table" || name == "tr" || name == "td" || name == "th"
}

func frozenUnless(hasID bool) Style {
	if hasID {
		return 0
	}
	return Frozen
}

func (b *builder) nest(opening, closing bool) {
	if opening {
		b.depth++
	} else if closing && b.depth > 0 {
		b.depth--
	}
}

func (b *builder) tablePart(name string, opening bool) {
	b.flush()
	switch {
	case !opening:
	case name == "table":
		b.table = table{}
	case name == "tr":
		b.table.column = 0
	case name == "th":
		b.block.Kind = HeaderCell
	default:
		b.block.Kind = Cell
	}
}

// endOfCodeElement finds the closing tag. An element that is never closed hides nothing.
func (b *builder) endOfCodeElement(name string, start, end int) int {
	closer := "</" + name + ">"
	closed := b.find(closer, end)
	if reopened := b.find("<"+name+">", end); closed < 0 || reopened >= 0 && reopened < closed && b.blankLineAfter(end) < reopened {
		return end
	}
	b.code(start, closed)
	return closed + len(closer)
}

// raised shows <sup>-2</sup> as ⁻² and <sup>o</sup> as ᵒ. Any other superscript stands apart from its neighbours.
func (b *builder) raised(start, end int) int {
	const closer, longest = "</sup>", 24
	inside, _, closed := strings.Cut(b.src[end:min(len(b.src), end+longest)], closer)
	if text := raise(inside); closed && text != "" {
		end += len(inside) + len(closer)
		b.shown(text, start, end)
	} else {
		b.mark(Break, start, end)
	}
	return end
}

// raise returns the superscript form of s, or "" if it has none.
func raise(s string) string {
	switch s {
	case "o", "O", "º":
		return "ᵒ"
	case "°", "∘", "&deg;":
		return "°"
	}
	if strings.HasPrefix(s, "&") {
		s = decodeEntity(s)
	}
	if strings.ContainsFunc(s, func(r rune) bool { return superscript.Raise(r) < 0 }) {
		return ""
	}
	return strings.Map(superscript.Raise, s)
}
