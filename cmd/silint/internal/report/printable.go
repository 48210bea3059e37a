package report

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Printable makes text harmless for a terminal. It spells out, as <U+001B>, each character
// that could move the cursor, start a line or reorder the text, and a byte that is not UTF-8 as <FF>.
func Printable(s string) string {
	if isPlainASCII(s) {
		return s
	}
	return spellOut(s, isControl)
}

// isPlainASCII reports whether each byte shows as itself, in one cell.
func isPlainASCII(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}

// spellOut is Printable for the characters that the test picks.
func spellOut(s string, picked func(rune) bool) string {
	if utf8.ValidString(s) && !strings.ContainsFunc(s, picked) {
		return s
	}
	var out strings.Builder
	for i, r := range s {
		switch {
		case isStrayByte(s[i:]):
			fmt.Fprintf(&out, "<%02X>", s[i])
		case picked(r):
			fmt.Fprintf(&out, "<%U>", r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// isStrayByte reports whether s starts with a byte that is not UTF-8.
func isStrayByte(s string) bool {
	r, size := utf8.DecodeRuneInString(s)
	return r == utf8.RuneError && size == 1
}

// escapeControls rewrites encoded JSON or XML with an escape, in the given format, for each control character but
// the line feed. The encoders leave those that are legal, which would still act on the terminal that shows the report.
func escapeControls(encoded []byte, format string) []byte {
	var escaped []byte
	copied := 0
	for i := 0; i < len(encoded); i++ {
		if c := encoded[i]; ' ' <= c && c <= '~' || c == '\n' {
			continue
		}
		if r, size := utf8.DecodeRune(encoded[i:]); isControl(r) {
			escaped = fmt.Appendf(append(escaped, encoded[copied:i]...), format, r)
			copied = i + size
		}
	}
	if copied == 0 {
		return encoded
	}
	return append(escaped, encoded[copied:]...)
}

// isControl reports whether r acts on a display instead of showing on it, or is barred from XML.
func isControl(r rune) bool {
	switch {
	case r < ' ', 0x7F <= r && r <= 0x9F:
		return true
	case r == 0x061C, r == 0x200E, r == 0x200F, 0x2028 <= r && r <= 0x202E, 0x2066 <= r && r <= 0x2069:
		return true // direction, and the line and paragraph separators
	}
	return r == 0xFFFE || r == 0xFFFF
}
