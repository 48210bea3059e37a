// Package chars classes characters and finds the words next to an offset. Nothing in it fails outside the text.
package chars

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/prose"
)

func IsDigit(c byte) bool { return c >= '0' && c <= '9' }
func IsLower(c byte) bool { return c >= 'a' && c <= 'z' }
func IsUpper(c byte) bool { return c >= 'A' && c <= 'Z' }

func IsASCIILetter(c byte) bool { return IsLower(c | 0x20) }

// ByteAt returns 0 outside the text.
func ByteAt(text string, at int) byte {
	if at < 0 || at >= len(text) {
		return 0
	}
	return text[at]
}

// RuneAt returns 0 at the end of the text.
func RuneAt(text string, at int) (rune, int) {
	if at >= len(text) {
		return 0, 0
	}
	if text[at] < utf8.RuneSelf {
		return rune(text[at]), 1
	}
	return utf8.DecodeRuneInString(text[at:])
}

// RuneBefore returns 0 at the start of the text.
func RuneBefore(text string, at int) (rune, int) {
	if at <= 0 {
		return 0, 0
	}
	if text[at-1] < utf8.RuneSelf {
		return rune(text[at-1]), 1
	}
	return utf8.DecodeLastRuneInString(text[:at])
}

// IsUnspaced reports whether r is of a script that touches numbers and symbols without a space.
func IsUnspaced(r rune) bool {
	return r >= 0x2E80 && r < 0x3300 || r >= 0x3400 && r < 0xD7B0 || r >= 0xF900 && r < 0xFB00 ||
		r >= 0xFF66 && r < 0xFFA0 || r >= 0x0E00 && r < 0x0E80 || r >= 0x20000
}

// IsWordLetter reports whether r is a letter of a script that puts spaces between words.
func IsWordLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return IsASCIILetter(byte(r))
	}
	return !IsUnspaced(r) && (unicode.IsLetter(r) || r >= 0x300 && r < 0x370)
}

func IsAlphanumeric(r rune) bool { return r >= '0' && r <= '9' || IsWordLetter(r) || IsWideDigit(r) }

func IsWideDigit(r rune) bool { return r >= '０' && r <= '９' }

// Narrow returns the ASCII character for a full-width one, and any other as it is.
func Narrow(r rune) rune {
	if r >= '！' && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

func IsNoBreakSpace(r rune) bool { return r == '\u00A0' || r == '\u202F' || r == '\u2007' }

// IsSpace is true for any space that a reader sees, except the tab, which separates columns.
func IsSpace(r rune) bool { return r == ' ' || r >= 0xA0 && unicode.Is(unicode.Zs, r) }

func IsHyphen(r rune) bool { return r == '-' || r == '\u2010' || r == '\u2011' }

func HasWord(s string) bool {
	return strings.ContainsFunc(s, func(r rune) bool { return IsWordLetter(r) || IsUnspaced(r) && unicode.IsLetter(r) })
}

func IsTitleCase(word string) bool {
	return len(word) > 1 && IsUpper(word[0]) && IsLower(word[1])
}

func IsAllCaps(word string) bool { return word == strings.ToUpper(word) }

// AfterSpace passes over one space, seen or not.
func AfterSpace(text string, at int) int {
	if r, size := RuneAt(text, at); IsSpace(r) || r == prose.Dropped {
		return at + size
	}
	return at
}

// LongestWord bounds every look at a neighbouring word.
const LongestWord = 48

// WordAfter returns the letters and digits that follow at most one space or line break, and their end.
func WordAfter(text string, at int) (string, int) {
	start := AfterSpace(text, at)
	if ByteAt(text, at) == '\n' {
		start++
	}
	end := start
	for r, size := RuneAt(text, end); IsAlphanumeric(r) && end-start < LongestWord; r, size = RuneAt(text, end) {
		end += size
	}
	return text[start:end], end
}

// WordBefore returns the letters and digits that come before at most one space or line break, and their start.
func WordBefore(text string, at int) (string, int) {
	if r, size := RuneBefore(text, at); IsSpace(r) || r == '\n' {
		at -= size
	}
	start := at
	for r, size := RuneBefore(text, start); IsAlphanumeric(r) && at-start < LongestWord; r, size = RuneBefore(text, start) {
		start -= size
	}
	return text[start:at], start
}

// StartsSentence reports whether a word at the offset would be capitalised whatever it is.
func StartsSentence(text string, at int) bool {
	before := strings.TrimRight(text[max(0, at-8):at], " (\"“[")
	r, _ := RuneBefore(before, len(before))
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != ',' && r != '®' && r != '™'
}

// HasField reports whether the word is one of those in a list that spaces separate.
func HasField(list, word string) bool {
	for rest := list; word != ""; {
		i := strings.Index(rest, word)
		if i < 0 {
			break
		}
		if before, after := ByteAt(rest, i-1), ByteAt(rest, i+len(word)); before <= ' ' && after <= ' ' {
			return true
		}
		_, rest, _ = strings.Cut(rest[i:], " ")
	}
	return false
}

func IsASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r >= utf8.RuneSelf })
}

func DigitsEnd(text string, at int) int {
	for at < len(text) && IsDigit(text[at]) {
		at++
	}
	return at
}

func EndsWithAny(text string, endings ...string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(text, ending) })
}

// ContainsAny reports whether one of the parts is in the text.
func ContainsAny(text string, parts ...string) bool {
	for _, part := range parts {
		if strings.Contains(text, part) {
			return true
		}
	}
	return false
}

// IsAllLower reports whether the word has nothing but the letters a to z.
func IsAllLower(word string) bool { return strings.Trim(word, "abcdefghijklmnopqrstuvwxyz") == "" }

// StartsWithAny reports whether the text starts with one of the prefixes, of which none is empty.
func StartsWithAny(text string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if ByteAt(text, 0) == prefix[0] && strings.HasPrefix(text, prefix) {
			return true
		}
	}
	return false
}

// IsAllDigits is also true of an empty word.
func IsAllDigits(word string) bool { return DigitsEnd(word, 0) == len(word) }
