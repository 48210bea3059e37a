// Package tex reads and spells TeX math, for every format that has it.
package tex

import (
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// Math adds the formula from start to end as the reader sees it, and returns end.
func Math(b *prose.Builder, start, end int) int {
	style, depth := b.Style, b.Depth
	b.Style |= prose.Math | prose.Italic
	b.Enter()
	Read(b, start, end, nil)
	b.Style, b.Depth = style, depth
	return end
}

// A Host is offered each token of a formula first. It returns the end of what it read, or at to decline.
type Host func(at int) (end int)

// Read is Math for a caller that sets the style itself, and may know more of TeX. The host may be nil.
func Read(b *prose.Builder, start, end int, host Host) {
	t := formula{Builder: b, start: start, end: end}
	for at := start; at < end; {
		if host != nil {
			if next := host(at); next > at {
				at = next
				continue
			}
		}
		at = t.next(at)
	}
}

// A formula knows just enough TeX to tell what is upright, what is raised and where the reader sees a space.
type formula struct {
	*prose.Builder
	start, end int
	groups     []prose.Style // the style to return to at each closing brace
}

// next translates the token at the offset and returns its end.
func (t *formula) next(at int) int {
	c := t.Source[at]
	switch {
	case c == '\\' && at+1 < t.end:
		return t.command(at)
	case c == '{':
		t.open(t.Style)
	case c == '}':
		t.close(at)
	case c == '~':
		end := t.afterPadding(at + 1)
		t.Shown("\u00A0", at, end)
		return end
	case c == '`':
	case scan.IsSpace(c) && t.Style&prose.MathText != 0:
		t.Shown(" ", at, at+1)
	case scan.IsSpace(c):
		end := t.afterSpaces(at)
		t.Mark(prose.Dropped, at, end)
		return end
	case c == '^':
		return t.raised(at)
	case c == '_':
		t.Mark(prose.Subscript, at, at+1)
	case c == '&', c < ' ':
		t.Mark(prose.Break, at, at+1)
	default:
		_, size := utf8.DecodeRuneInString(t.Source[at:t.end])
		t.set(at, at+size, chars.IsASCIILetter(c))
		return at + size
	}
	return at + 1
}

// set adds source as it is. Math sets only Latin letters in italic.
func (t *formula) set(start, end int, slants bool) {
	style := t.Style
	if !slants {
		t.Style &^= prose.Italic
	}
	t.Literal(start, end)
	t.Style = style
}

func (t *formula) symbol(text string, start, end int) int {
	style := t.Style
	t.Style &^= prose.Italic
	t.Shown(text, start, end)
	t.Style = style
	return end
}

func (t *formula) open(style prose.Style) {
	t.groups = append(t.groups, t.Style)
	t.Style = style
	t.Depth++
}

func (t *formula) close(at int) {
	if n := len(t.groups) - 1; n >= 0 {
		t.Style, t.groups = t.groups[n], t.groups[:n]
		t.Depth--
	}
	// Two arguments in a row, as in \frac{1}{s}, are not neighbours on the page.
	if at+1 < t.end && t.Source[at+1] == '{' && t.Source[at-1] != ',' || t.endsCoefficient(at) {
		t.Mark(prose.Break, at, at+1)
	}
}

// endsCoefficient reports whether the brace closes a denominator or a root that variables follow, as in \frac{1}{3}Ah.
func (t *formula) endsCoefficient(brace int) bool {
	before := strings.TrimRight(t.Source[max(t.start, brace-12):brace], "0123456789")
	isCoefficient := strings.HasSuffix(before, "}{") || strings.HasSuffix(before, `\sqrt{`)
	after := t.Source[t.afterSpaces(brace+1):t.end]
	isVariable := after != "" && chars.IsASCIILetter(after[0]) || strings.HasPrefix(after, `\Omega`) || strings.HasPrefix(after, `\mu`)
	return isCoefficient && isVariable && !isNoAlgebra(after[:min(len(after), 3)]) && t.Style&prose.Italic != 0
}

func (t *formula) afterSpaces(at int) int {
	for at < t.end && scan.IsSpace(t.Source[at]) {
		at++
	}
	return at
}

// afterPadding passes the source's spaces after a printed one that follows a degree sign. They would part \degree\, C once more.
func (t *formula) afterPadding(at int) int {
	const degree = "°"
	for at < t.end && t.Source[at] == ' ' && t.Style&prose.MathText == 0 && t.Last() == degree[len(degree)-1] {
		at++
	}
	return at
}

// argument returns the inside of the group or the single token at the offset, and its end.
func (t *formula) argument(at int) (string, int) {
	if at = t.afterSpaces(at); at == t.end {
		return "", at
	}
	end := at + 1
	switch t.Source[at] {
	case '{':
		for depth := 1; end < t.end; end++ {
			switch t.Source[end] {
			case '{':
				depth++
			case '}':
				if depth--; depth == 0 {
					return t.Source[at+1 : end], end + 1
				}
			}
		}
	case '\\':
		for end < t.end && chars.IsASCIILetter(t.Source[end]) {
			end++
		}
	default:
		_, size := utf8.DecodeRuneInString(t.Source[at:t.end])
		end = at + size
	}
	return t.Source[at:end], end
}

func (t *formula) raised(at int) int {
	inside, end := t.argument(at + 1)
	switch inside = strings.TrimSpace(inside); inside {
	case `\circ`, `\degree`:
		return t.symbol("°", at, t.afterSpaces(end))
	case `\prime`:
		return t.symbol("′", at, end)
	}
	if text := scan.Raise(inside); text != "" {
		return t.symbol(text, at, end)
	}
	t.Mark(prose.Opaque, at, end)
	return end
}

func (t *formula) command(at int) int {
	name, end := t.argument(at)
	if name == `\` {
		return t.controlSymbol(at)
	}
	end = t.afterSpaces(end)
	switch name = name[1:]; roles[name] {
	case uprightFont:
		return t.font(t.Style&^prose.Italic, end)
	case uprightText:
		return t.font(t.Style&^prose.Italic|prose.MathText, end)
	case italicFont:
		return t.font(t.Style|prose.Italic, end)
	case italicText:
		return t.font(t.Style|prose.Italic|prose.MathText, end)
	case uprightSwitch:
		t.Style &^= prose.Italic
		return end
	case fraction:
		return t.fraction(at, end)
	case frame:
		t.Mark(prose.Break, at, end)
		return end
	case sizing:
		return end
	case notProse:
		end = t.afterArguments(end)
	}
	if text := symbols[name]; text != "" {
		return t.symbol(text, at, end)
	}
	t.Mark(prose.Opaque, at, end)
	return end
}

// afterArguments skips braced arguments, or a bare length such as the one in \kern 2mm.
func (t *formula) afterArguments(at int) int {
	for at < t.end && (chars.IsDigit(t.Source[at]) || t.Source[at] == '.' || t.Source[at] == '-') {
		at++
	}
	for at < t.end && t.Source[at] == '{' {
		_, at = t.argument(at)
	}
	return at
}

// font applies a style to the one argument at the offset.
func (t *formula) font(style prose.Style, at int) int {
	switch {
	case at == t.end:
		return at
	case t.Source[at] == '{':
		t.open(style)
	case chars.IsASCIILetter(t.Source[at]):
		t.set(at, at+1, style&prose.Italic != 0)
	default:
		return at
	}
	return at + 1
}

// controlSymbol translates a backslash and one character that is not a letter.
func (t *formula) controlSymbol(at int) int {
	_, size := utf8.DecodeRuneInString(t.Source[at+1 : t.end])
	end := at + 1 + size
	switch t.Source[at+1] {
	case ',', ';', ':', ' ', '>':
		return t.symbol("\u202F", at, t.afterPadding(end))
	case '%':
		return t.symbol("%", at, end)
	case '!':
		return end
	case '\\':
		// Markdown authors double the backslash to get it past the Markdown parser.
		if end < t.end && (strings.Contains(",;%", t.Source[end:end+1]) || chars.IsASCIILetter(t.Source[end])) {
			return at + 1
		}
		if end < t.end && t.Source[end] == '[' { // a length, as in \\[2mm]
			end += strings.IndexByte(t.Source[end:min(t.end, end+16)], ']') + 1
		}
	}
	t.Mark(prose.Break, at, end)
	return end
}
