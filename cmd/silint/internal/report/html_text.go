package report

import (
	"fmt"
	"html/template"
	"strings"
	"unicode"
	"unicode/utf8"
)

// shown makes HTML of a stranger's text, with a label in the place of each character that the reader could not see.
func shown(text string) template.HTML { return labelled(text, func(rune) string { return "" }) }

// scrutinized is shown for a quantity or a unit, in which it also labels the characters that look like others.
func scrutinized(text string) template.HTML {
	// In кг the к is just Russian.
	russian := strings.ContainsFunc(text, func(r rune) bool {
		return unicode.Is(unicode.Cyrillic, r) && !strings.ContainsRune(cyrillicTwins, r)
	})
	return labelled(text, func(r rune) string { return describeLookalike(r, russian) })
}

// labelled is the one place where a document's text becomes HTML without passing through the template.
func labelled(text string, describe func(rune) string) template.HTML {
	if isPlainASCII(text) {
		return template.HTML(template.HTMLEscapeString(text))
	}
	var out strings.Builder
	copied := 0
	label := func(title, name string) { fmt.Fprintf(&out, `<abbr title="%s">%s</abbr>`, title, name) }
	copyTo := func(end, next int) {
		out.WriteString(template.HTMLEscapeString(text[copied:end]))
		copied = next
	}
	for i, r := range text {
		end := i + utf8.RuneLen(r)
		switch {
		case r == '\t', ' ' <= r && r <= '~':
		case isStrayByte(text[i:]):
			copyTo(i, i+1)
			label("a byte that is not UTF-8", fmt.Sprintf("%02X", text[i]))
		case isInvisible(r):
			copyTo(i, end)
			label(describeInvisible(r))
		case describe(r) != "":
			copyTo(end, end)
			label(describe(r), lookalikeLabel(r))
		}
	}
	copyTo(len(text), len(text))
	return template.HTML(out.String())
}

func isInvisible(r rune) bool {
	return isControl(r) || unicode.In(r, unicode.Zs, unicode.Cf, unicode.Other_Default_Ignorable_Code_Point)
}

func describeInvisible(r rune) (title, label string) {
	switch r {
	case 0x00A0:
		return "no-break space, U+00A0", "NBSP"
	case 0x00AD:
		return "soft hyphen, U+00AD", "SHY"
	case 0x2009:
		return "thin space, U+2009", "THIN"
	case 0x200B:
		return "zero-width space, U+200B", "ZWSP"
	case 0x202F:
		return "narrow no-break space, U+202F", "NNBSP"
	}
	return "invisible character", fmt.Sprintf("%U", r)
}

// lookalikeLabel gives the code point, but for a raised o, which is mostly a plain one in a superscript.
func lookalikeLabel(r rune) string {
	if r == 'ᵒ' {
		return "raised o"
	}
	return fmt.Sprintf("%U", r)
}

// The letters that look like Latin ones.
const cyrillicTwins, greekTwins = "АВСЕНКМОРТХЅЈасеорхѕк", "ΑΒΕΖΗΙΚΜΝΟΡΤΧοκ"

// describeLookalike says what a character is if it could be taken for another, and otherwise returns "".
func describeLookalike(r rune, russian bool) string {
	switch {
	case r == 'º', r == '˚', r == 'ᵒ', r == '∘', r == '◦':
		return "not the degree sign"
	case r == '\u03BC':
		return "Greek mu, as right as the micro sign U+00B5"
	case r >= 0x2100 && r <= 0x214F:
		return "a letterlike sign, not a letter"
	case r >= 0x3380 && r <= 0x33DF:
		return "one character, not separate letters"
	case r >= 0xFF01 && r <= 0xFF5E:
		return "a full-width character"
	case r >= 0x1D400 && r <= 0x1D7FF:
		return "a mathematical letter"
	case r >= 0x300 && r <= 0x36F:
		return "a combining mark"
	case strings.ContainsRune(greekTwins, r):
		return "a Greek letter"
	case !russian && strings.ContainsRune(cyrillicTwins, r):
		return "a Cyrillic letter"
	}
	return ""
}
