package prose

import (
	"strings"
	"unicode/utf8"
)

// tex translates one formula. It knows just enough TeX to tell what is upright,
// what is raised and where the reader sees a space.
type tex struct {
	*builder
	end    int
	groups []Style // the style to return to at each closing brace
}

// next translates the token at the offset and returns its end.
func (t *tex) next(at int) int {
	c := t.src[at]
	switch {
	case c == '\\' && at+1 < t.end:
		return t.command(at)
	case c == '{':
		t.open(t.style)
	case c == '}':
		t.close(at)
	case c == '~':
		t.shown("\u00A0", at, at+1)
	case c == '`':
	case isSpace(c) && t.style&MathText != 0:
		t.shown(" ", at, at+1)
	case isSpace(c):
		end := t.afterSpaces(at)
		t.mark(Dropped, at, end)
		return end
	case c == '^':
		return t.raised(at)
	case c == '_':
		t.mark(Subscript, at, at+1)
	case c == '&', c < ' ':
		t.mark(Break, at, at+1)
	default:
		_, size := utf8.DecodeRuneInString(t.src[at:t.end])
		t.set(at, at+size, isLetter(c))
		return at + size
	}
	return at + 1
}

// set adds source as it is. Math sets only Latin letters in italic.
func (t *tex) set(start, end int, slants bool) {
	style := t.style
	if !slants {
		t.style &^= Italic
	}
	t.literal(start, end)
	t.style = style
}

func (t *tex) symbol(text string, start, end int) int {
	style := t.style
	t.style &^= Italic
	t.shown(text, start, end)
	t.style = style
	return end
}

func (t *tex) open(style Style) {
	t.groups = append(t.groups, t.style)
	t.style = style
	t.depth++
}

func (t *tex) close(at int) {
	if n := len(t.groups) - 1; n >= 0 {
		t.style, t.groups = t.groups[n], t.groups[:n]
		t.depth--
	}
	// Two arguments in a row, as in \frac{1}{s}, are not neighbours on the page.
	if at+1 < t.end && t.src[at+1] == '{' && t.src[at-1] != ',' {
		t.mark(Break, at, at+1)
	}
}

func (t *tex) afterSpaces(at int) int {
	for at < t.end && isSpace(t.src[at]) {
		at++
	}
	return at
}

// argument returns the inside of the group or the single token at the offset, and its end.
func (t *tex) argument(at int) (string, int) {
	if at = t.afterSpaces(at); at == t.end {
		return "", at
	}
	end := at + 1
	switch t.src[at] {
	case '{':
		for depth := 1; end < t.end; end++ {
			switch t.src[end] {
			case '{':
				depth++
			case '}':
				if depth--; depth == 0 {
					return t.src[at+1 : end], end + 1
				}
			}
		}
	case '\\':
		for end < t.end && isLetter(t.src[end]) {
			end++
		}
	default:
		_, size := utf8.DecodeRuneInString(t.src[at:t.end])
		end = at + size
	}
	return t.src[at:end], end
}

func (t *tex) raised(at int) int {
	inside, end := t.argument(at + 1)
	switch inside = strings.TrimSpace(inside); inside {
	case `\circ`, `\degree`:
		return t.symbol("°", at, t.afterSpaces(end))
	case `\prime`:
		return t.symbol("′", at, end)
	}
	if text := raise(inside); text != "" {
		return t.symbol(text, at, end)
	}
	t.mark(Opaque, at, end)
	return end
}

func (t *tex) command(at int) int {
	name, end := t.argument(at)
	if name == `\` {
		return t.controlSymbol(at)
	}
	end = t.afterSpaces(end)
	switch name = name[1:]; name {
	case "mathrm", "operatorname", "mathsf", "mathup":
		return t.font(t.style&^Italic, end)
	case "text", "textrm", "mbox", "textbf", "textsf", "textnormal", "textup", "hbox":
		return t.font(t.style&^Italic|MathText, end)
	case "mathit":
		return t.font(t.style|Italic, end)
	case "textit":
		return t.font(t.style|Italic|MathText, end)
	case "rm", "bf", "sf":
		t.style &^= Italic
		return end
	case "frac", "dfrac", "tfrac", "boxed":
		t.mark(Break, at, end)
		return end
	case "left", "right", "displaystyle":
		return end
	case "SI", "qty", "SIrange", "qtyrange", "si", "unit", "units", "num", "ang", "pu", "ce", "texttt", "mathtt", "mathbf", "mathbb", "mathcal", "vec", "hat",
		"hspace", "vspace", "kern", "mkern", "hskip", "mspace", "rule", "label", "ref", "eqref", "tag", "begin", "end":
		end = t.afterArguments(end)
	}
	if text := texSymbol(name); text != "" {
		return t.symbol(text, at, end)
	}
	t.mark(Opaque, at, end)
	return end
}

// afterArguments passes over braced arguments, or a bare length such as the one in \kern 2mm.
func (t *tex) afterArguments(at int) int {
	for at < t.end && (isDigit(t.src[at]) || t.src[at] == '.' || t.src[at] == '-') {
		at++
	}
	for at < t.end && t.src[at] == '{' {
		_, at = t.argument(at)
	}
	return at
}

// font applies a style to the one argument at the offset.
func (t *tex) font(style Style, at int) int {
	switch {
	case at == t.end:
		return at
	case t.src[at] == '{':
		t.open(style)
	case isLetter(t.src[at]):
		t.set(at, at+1, style&Italic != 0)
	default:
		return at
	}
	return at + 1
}

// controlSymbol translates a backslash and one character that is not a letter.
func (t *tex) controlSymbol(at int) int {
	_, size := utf8.DecodeRuneInString(t.src[at+1 : t.end])
	end := at + 1 + size
	switch t.src[at+1] {
	case ',', ';', ':', ' ', '>':
		return t.symbol("\u202F", at, end)
	case '%':
		return t.symbol("%", at, end)
	case '!':
		return end
	case '\\':
		// Markdown authors double the backslash to get it past the Markdown parser.
		if end < t.end && (strings.Contains(",;%", t.src[end:end+1]) || isLetter(t.src[end])) {
			return at + 1
		}
		if end < t.end && t.src[end] == '[' { // a length, as in \\[2mm]
			end += strings.IndexByte(t.src[end:min(t.end, end+16)], ']') + 1
		}
	}
	t.mark(Break, at, end)
	return end
}

func texSymbol(name string) string {
	switch name {
	case "mu", "upmu", "micro", "textmu":
		return "\u03BC"
	case "Omega", "ohm":
		return "Ω"
	case "degree", "textdegree":
		return "°"
	case "AA":
		return "Å"
	case "times":
		return "×"
	case "cdot":
		return "·"
	case "pm":
		return "±"
	case "approx", "simeq", "sim":
		return "≈"
	case "le", "leq", "lt", "ll":
		return "≤"
	case "ge", "geq", "gt", "gg":
		return "≥"
	case "quad", "qquad", "space", "thinspace", "enspace":
		return "\u202F"
	}
	return ""
}
