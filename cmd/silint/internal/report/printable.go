package report

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Printable makes text harmless for a terminal. It spells out, as <U+001B>, each character
// that could move the cursor, start a line or reorder the text, and a byte that is not UTF-8 as <FF>.
func Printable(s string) string {
	var out strings.Builder
	copied := 0
	for i := 0; i < len(s); {
		if ' ' <= s[i] && s[i] <= '~' {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		if invalid := r == utf8.RuneError && size == 1; invalid || isControl(r) {
			out.WriteString(s[copied:i])
			if invalid {
				fmt.Fprintf(&out, "<%02X>", s[i])
			} else {
				fmt.Fprintf(&out, "<%U>", r)
			}
			copied = i + size
		}
		i += size
	}
	if copied == 0 {
		return s
	}
	return out.String() + s[copied:]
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
