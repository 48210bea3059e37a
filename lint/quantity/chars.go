package quantity

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/prose"
)

func isDigit(c byte) bool { return c >= '0' && c <= '9' }
func isLower(c byte) bool { return c >= 'a' && c <= 'z' }
func isUpper(c byte) bool { return c >= 'A' && c <= 'Z' }

func isASCIILetter(c byte) bool { return isLower(c | 0x20) }

// byteAt returns 0 outside the text.
func byteAt(text string, at int) byte {
	if at < 0 || at >= len(text) {
		return 0
	}
	return text[at]
}

// runeAt returns 0 at the end of the text.
func runeAt(text string, at int) (rune, int) {
	if at >= len(text) {
		return 0, 0
	}
	if text[at] < utf8.RuneSelf {
		return rune(text[at]), 1
	}
	return utf8.DecodeRuneInString(text[at:])
}

// runeBefore returns 0 at the start of the text.
func runeBefore(text string, at int) (rune, int) {
	if at <= 0 {
		return 0, 0
	}
	if text[at-1] < utf8.RuneSelf {
		return rune(text[at-1]), 1
	}
	return utf8.DecodeLastRuneInString(text[:at])
}

// isUnspaced reports whether r is of a script that touches numbers and symbols without a space.
func isUnspaced(r rune) bool {
	return r >= 0x2E80 && r < 0x3300 || r >= 0x3400 && r < 0xD7B0 || r >= 0xF900 && r < 0xFB00 ||
		r >= 0xFF66 && r < 0xFFA0 || r >= 0x0E00 && r < 0x0E80 || r >= 0x20000
}

// isWordLetter reports whether r is a letter of a script that puts spaces between words.
func isWordLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return isASCIILetter(byte(r))
	}
	return !isUnspaced(r) && (unicode.IsLetter(r) || r >= 0x300 && r < 0x370)
}

func isAlphanumeric(r rune) bool { return r >= '0' && r <= '9' || isWordLetter(r) }

func isNoBreakSpace(r rune) bool { return r == '\u00A0' || r == '\u202F' || r == '\u2007' }

// isSpace is true for any space that a reader sees, except the tab, which separates columns.
func isSpace(r rune) bool { return r == ' ' || r >= 0xA0 && unicode.Is(unicode.Zs, r) }

func isHyphen(r rune) bool { return r == '-' || r == '\u2010' || r == '\u2011' }

func hasWord(s string) bool {
	return strings.ContainsFunc(s, func(r rune) bool { return isWordLetter(r) || isUnspaced(r) && unicode.IsLetter(r) })
}

func isTitleCase(word string) bool {
	return len(word) > 1 && isUpper(word[0]) && isLower(word[1])
}

func isAllCaps(word string) bool { return word == strings.ToUpper(word) }

// afterSpace passes over one space, seen or not.
func afterSpace(text string, at int) int {
	if r, size := runeAt(text, at); isSpace(r) || r == prose.Dropped {
		return at + size
	}
	return at
}

// longestWord bounds every look at a neighbouring word.
const longestWord = 48

// wordAfter returns the letters and digits that follow at most one space or line break, and their end.
func wordAfter(text string, at int) (string, int) {
	start := afterSpace(text, at)
	if byteAt(text, at) == '\n' {
		start++
	}
	end := start
	for r, size := runeAt(text, end); isAlphanumeric(r) && end-start < longestWord; r, size = runeAt(text, end) {
		end += size
	}
	return text[start:end], end
}

// wordBefore returns the letters and digits that come before at most one space or line break, and their start.
func wordBefore(text string, at int) (string, int) {
	if r, size := runeBefore(text, at); isSpace(r) || r == '\n' {
		at -= size
	}
	start := at
	for r, size := runeBefore(text, start); isAlphanumeric(r) && at-start < longestWord; r, size = runeBefore(text, start) {
		start -= size
	}
	return text[start:at], start
}

// startsSentence reports whether a word at the offset would be capitalised whatever it is.
func startsSentence(text string, at int) bool {
	before := strings.TrimRight(text[max(0, at-8):at], " (\"“[")
	r, _ := runeBefore(before, len(before))
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != ',' && r != '®' && r != '™'
}
