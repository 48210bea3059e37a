package source

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// hasStrayNULs knows UTF-8 text in which an export or a paste has left the odd NUL.
func hasStrayNULs(data []byte) bool {
	const bytesPerNUL = 64
	return bytes.Count(data, []byte{0})*bytesPerNUL <= len(data) && utf8.Valid(data) &&
		!bytes.ContainsFunc(data, func(r rune) bool { return r > 0 && r < '\t' })
}

// guessWide reads bytes that hold a NUL and have no byte-order mark: UTF-16, UTF-32 or no text at all.
func guessWide(data []byte) (string, Encoding, error) {
	const sampleSize = 4096
	var best charset
	most := 0
	for _, c := range [...]charset{utf16LE(), utf16BE(), utf32LE(), utf32BE()} {
		sample, err := c.codec.NewDecoder().Bytes(data[:min(len(data), sampleSize)])
		// The end may have been cut in the middle of a character.
		if count := countASCII(strings.TrimRight(string(sample), "\uFFFD")); err == nil && count > most {
			best, most = c, count
		}
	}
	// A few ASCII characters come by chance, as from stray NULs in UTF-8.
	if most < 3 || most < min(len(data), sampleSize)/8 && utf8.Valid(data) {
		return "", Encoding{}, ErrBinary
	}
	text, e, err := decodeAs(best, data)
	if err != nil {
		return "", Encoding{}, fmt.Errorf("it looks like %s without a byte-order mark, but %w", best.name, err)
	}
	e.notice = fmt.Sprintf("no byte-order mark; read as %s (say so with --encoding, or name another)", best.name)
	return text, e, nil
}

// countASCII returns 0 for a text with characters that no document has.
func countASCII(text string) int {
	count := 0
	for _, r := range text {
		if r == utf8.RuneError || unicode.IsControl(r) && !unicode.IsSpace(r) {
			return 0
		}
		if r < utf8.RuneSelf {
			count++
		}
	}
	return count
}

// guessNarrow reads bytes that are not valid UTF-8.
func guessNarrow(data []byte) (string, Encoding, error) {
	line := firstInvalidLine(data)
	sequences, strays := countUTF8(data)
	if sequences >= strays || strings.HasPrefix(string(data[:min(len(data), 3)]), "\uFEFF") {
		return readMixed(data), Encoding{
			notice:  fmt.Sprintf("line %d is not valid UTF-8; read as utf-8, with the stray bytes as windows-1252", line),
			refusal: fmt.Errorf("its encoding is in doubt; fix line %d, which is not valid UTF-8, or name the encoding with --encoding", line),
		}, nil
	}
	text, e, err := decodeAs(windows1252(), data)
	e.notice = fmt.Sprintf("line %d is not valid UTF-8; read as windows-1252 (say so with --encoding, or name another)", line)
	if err != nil || sequences > 0 || !looksWestern(data) {
		e.notice = fmt.Sprintf("line %d is not valid UTF-8; read as windows-1252, which looks wrong, so name the encoding with --encoding", line)
		e.refusal = errors.New("its encoding is in doubt; name it with --encoding")
	}
	return text, e, nil
}

// typographic holds the quotation marks, dashes, bullet, ellipsis and no-break space of Windows-1252.
const typographic = "\x84\x85\x91\x92\x93\x94\x95\x96\x97\xA0\xAB\xBB"

func isTypographic(b byte) bool { return strings.IndexByte(typographic, b) >= 0 }

// countUTF8 counts the valid sequences of several bytes, and the bytes that are in none.
// It leaves out the sequences that Western text makes by chance, as in „groß“ and « été ».
func countUTF8(data []byte) (sequences, strays int) {
	for at := 0; at < len(data); {
		r, size := utf8.DecodeRune(data[at:])
		switch lead := data[at]; {
		case size == 1 && r == utf8.RuneError:
			strays++
		case size == 1:
		case lead == 0xC2, lead == 0xC3, lead == 0xE2, !isTypographic(data[at+1]), !isTypographic(data[at+size-1]):
			sequences++
		}
		at += size
	}
	return sequences, strays
}

func readMixed(data []byte) string {
	var text strings.Builder
	for at := 0; at < len(data); {
		r, size := utf8.DecodeRune(data[at:])
		if size == 1 && r == utf8.RuneError {
			r = charmap.Windows1252.DecodeByte(data[at])
		}
		text.WriteRune(r)
		at += size
	}
	return text.String()
}

// looksWestern reports whether high bytes are as sparse as accents are. Other scripts write whole words with them.
func looksWestern(data []byte) bool {
	const longestRun = 3
	run := 0
	for i, b := range data {
		switch {
		case b < utf8.RuneSelf:
			run = 0
		case b == 0x83 || i > 0 && data[i-1] == 0x82: // the lead bytes of kana, and rare signs in Windows-1252
			return false
		case isTypographic(b) || run > 0 && b == data[i-1]: // a repeated sign draws a line
		default:
			if run++; run > longestRun {
				return false
			}
		}
	}
	return true
}
