package rst

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/prose"
)

// text adds text that holds no markup but escapes, addresses and failed attempts at code.
func (in *inliner) text(start, end int) {
	text := in.Text[:end]
	for at := start; at < end; {
		var read func(text string, at int) int
		switch c := text[at]; {
		case c == '\\':
			read = in.escape
		case c == '`':
			read = in.strayCode
		case c == ':' && strings.HasPrefix(text[at:], "://"):
			read = in.address
		default:
			at++
			continue
		}
		in.Literal(start, at)
		at = read(text, at)
		start = at
	}
	in.Literal(start, end)
}

func (in *inliner) escape(text string, at int) (end int) {
	r, size := utf8.DecodeRuneInString(text[at+1:])
	end = at + 1 + size
	switch {
	case size == 0, r == ' ', r == '\n':
	case isAlphanumeric(r) && endsMarkup(text[:at]): // it lets the markup end before a word
		return at + 1
	case r < ' ', isAlphanumeric(r): // more often a path or TeX than an escape
		in.Mark(prose.Opaque, at, end)
	default:
		in.Shown(text[at+1:end], at, end)
	}
	return end
}

// strayCode skips what was meant as code or a role, where it is none because markup does not nest or touches a word.
func (in *inliner) strayCode(text string, at int) (end int) {
	rest := strings.TrimLeft(text[at:], "`")
	if closing := strings.IndexByte(rest, '`'); closing >= 0 {
		rest = strings.TrimLeft(rest[closing:], "`")
	}
	end = len(text) - len(rest)
	in.Mark(prose.Opaque, at, end)
	return end
}

func (in *inliner) address(text string, at int) (end int) {
	end = len(text) - len(strings.TrimLeftFunc(text[at:], func(r rune) bool { return !unicode.IsSpace(r) }))
	in.Mark(prose.Opaque, at, end)
	return end
}
