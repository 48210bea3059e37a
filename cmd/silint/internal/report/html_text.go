package report

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// shown writes text into HTML, with a label in the place of each character that the reader could not see.
func (s *stream) shown(text string) *stream { return s.labelled(text, false) }

// scrutinized is shown for a quantity or a unit, in which it also labels the characters that look like others.
func (s *stream) scrutinized(text string) *stream { return s.labelled(text, true) }

func (s *stream) labelled(text string, lookalikes bool) *stream {
	// In кг the к is just Russian.
	russian := lookalikes && strings.ContainsFunc(text, func(r rune) bool {
		return r >= 0x400 && r <= 0x4FF && !strings.ContainsRune(cyrillicTwins, r)
	})
	copied := 0
	for i := 0; i < len(text); {
		if c := text[i]; ' ' <= c && c <= '~' || c == '\t' {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		s.markupText(text[copied:i])
		switch {
		case r == utf8.RuneError && size == 1:
			s.label("a byte that is not UTF-8", fmt.Sprintf("%02X", text[i]))
		case isInvisible(r):
			s.label(describeInvisible(r))
		default:
			s.raw(text[i : i+size])
			if lookalikes {
				if what := describeLookalike(r, russian); what != "" {
					s.label(what, fmt.Sprintf("%U", r))
				}
			}
		}
		i += size
		copied = i
	}
	return s.markupText(text[copied:])
}

func (s *stream) label(title, text string) {
	s.raw(`<abbr title="`, title, `">`, text, "</abbr>")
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
