package prose

import (
	"html"
	"strings"
	"unicode"
	"unicode/utf8"
)

// special marks the bytes at which text may stop being shown as it is.
var special = [256]bool{
	'\\': true, '&': true, '$': true, '{': true, '[': true, ']': true, '<': true, '`': true, ':': true, '\r': true,
	Opaque: true, Subscript: true, Break: true, Dropped: true,
}

// text adds a stretch of source in which the parser found no markup. What goldmark
// does not know (math, template tags, bare URLs) is found here, for every format.
func (b *builder) text(start, end int) {
	start = max(start, b.done)
	for at := start; at < end; {
		if !special[b.src[at]] {
			at++
			continue
		}
		b.literal(start, at)
		start = at
		if next := b.construct(at); next > at {
			b.done = max(b.done, next)
			start, at = next, next
		} else {
			at++
		}
	}
	b.literal(start, end)
}

// construct reads whatever starts at a special byte and returns its end, or at if it is only text.
func (b *builder) construct(at int) int {
	switch b.src[at] {
	case '\\':
		return b.escape(at)
	case '&':
		return b.entity(at)
	case '$':
		return b.dollarMath(at)
	case '{':
		return b.braces(at)
	case '[', ']':
		return b.target(at)
	case '<':
		return b.angle(at)
	case '`':
		return b.backticks(at)
	case ':':
		return b.url(at)
	case '\r':
		return at + 1
	}
	return b.skip(at, at+1)
}

func (b *builder) escape(at int) int {
	if end := b.backslashMath(at); end > at {
		return end
	}
	if b.format == Plain || at+1 == len(b.src) || !strings.Contains("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~", b.src[at+1:at+2]) {
		return at
	}
	b.shown(b.src[at+1:at+2], at, at+2)
	return at + 2
}

func (b *builder) entity(at int) int {
	const longest = 34
	end := at + 1
	for end < len(b.src) && end-at < longest && (isLetter(b.src[end]) || isDigit(b.src[end]) || b.src[end] == '#') {
		end++
	}
	if end == len(b.src) || b.src[end] != ';' {
		return at
	}
	end++
	decoded := decodeEntity(b.src[at:end])
	if len(decoded) > 1 && strings.HasSuffix(decoded, ";") {
		return at
	}
	if decoded[0] < ' ' {
		return b.skip(at, end)
	}
	b.shown(decoded, at, end)
	return end
}

// decodeEntity answers the usual entities itself, since the full table is slow to build.
func decodeEntity(entity string) string {
	switch entity {
	case "&nbsp;":
		return "\u00A0"
	case "&amp;":
		return "&"
	case "&lt;":
		return "<"
	case "&gt;":
		return ">"
	case "&quot;":
		return `"`
	case "&deg;":
		return "°"
	}
	return html.UnescapeString(entity)
}

// target passes over wiki links, and the targets and labels of links that the parser left as text.
func (b *builder) target(at int) int {
	for _, pair := range [...][2]string{{"[[", "]]"}, {"[^", "]"}, {"[@", "]"}, {"](", ")"}, {"][", "]"}} {
		if strings.HasPrefix(b.src[at:], pair[0]) {
			if end := b.findInParagraph(pair[1], at+2); end >= 0 {
				return b.skip(at, end+len(pair[1]))
			}
		}
	}
	return at
}

// backticks passes over code in plain text and in HTML, where the parser does not look for it.
func (b *builder) backticks(at int) int {
	const longest = 8
	open := at
	for open < len(b.src) && b.src[open] == '`' {
		open++
	}
	end := -1
	switch fence := b.src[at:open]; {
	case len(fence) > longest:
	case len(fence) >= 3 && b.format == Plain:
		end = b.find(fence, open)
	default:
		end = b.findInParagraph(fence, open)
	}
	if end < 0 {
		return b.skip(at, open)
	}
	end += open - at
	b.code(at, end)
	return b.skip(at, end)
}

// url passes over the part of an address that follows its scheme.
func (b *builder) url(at int) int {
	if !strings.HasPrefix(b.src[at:], "://") {
		return at
	}
	end := at
	for end < len(b.src) {
		r, size := utf8.DecodeRuneInString(b.src[end:])
		if unicode.IsSpace(r) || strings.ContainsRune(`<>"]|`, r) || r > 0x2000 && unicode.IsPunct(r) {
			break
		}
		end += size
	}
	return b.skip(at, end)
}
