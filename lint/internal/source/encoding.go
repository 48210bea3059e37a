package source

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// ErrBinary says that the bytes are not text in any encoding.
var ErrBinary = errors.New("binary file")

// An Encoding says how a file was read, and so how to write it back. The zero value is UTF-8.
type Encoding struct {
	charset
	notice  string
	refusal error // why the text must not be written back
}

// Notice describes the guess, if the encoding is one.
func (e Encoding) Notice() string { return e.notice }

// CanHold fails unless the encoding has every character of the text.
func (e Encoding) CanHold(text string) error {
	_, err := e.encode(text)
	return err
}

// Encode returns the file for a text. It fails where that could change bytes that no edit touched.
func (e Encoding) Encode(text string) ([]byte, error) {
	if e.refusal != nil {
		return nil, e.refusal
	}
	return e.encode(text)
}

func (c charset) encode(text string) ([]byte, error) {
	if c.codec == nil {
		return []byte(text), nil
	}
	data, err := c.codec.NewEncoder().Bytes([]byte(text))
	if err != nil {
		return nil, fmt.Errorf("%s cannot hold %q", c.name, c.firstMissing(text))
	}
	return data, nil
}

func (c charset) firstMissing(text string) string {
	encoder := c.codec.NewEncoder()
	for _, r := range text {
		if _, err := encoder.String(string(r)); err != nil {
			return string(r)
		}
	}
	return ""
}

// Decode returns a file's text, with any byte-order mark kept as U+FEFF. The encoding is the one
// that the mark shows, else the one named, else UTF-8, else a guess that comes with a notice.
func Decode(data []byte, name string) (string, Encoding, error) {
	var named charset
	if name != "" {
		var err error
		if named, err = charsetNamed(name); err != nil {
			return "", Encoding{}, err
		}
	}
	if marked, ok := markedCharset(data); ok {
		return decodeAs(marked, data)
	}
	hasNUL := bytes.IndexByte(data, 0) >= 0
	if strings.HasPrefix(named.name, "utf-") && named.codec != nil && (hasNUL || !utf8.Valid(data)) {
		return decodeAs(named, data)
	}
	if named.name == iso2022JP && !bytes.ContainsFunc(data, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return decodeAs(named, data)
	}
	if hasNUL && !hasStrayNULs(data) {
		return guessWide(data)
	}
	if utf8.Valid(data) {
		return decodeValidUTF8(data, named)
	}
	if hasMark := bytes.HasPrefix(data, []byte("\uFEFF")); name == "" || hasMark && named.codec != nil {
		return guessNarrow(data)
	}
	if named.codec == nil {
		return "", Encoding{}, fmt.Errorf("line %d is not valid utf-8", firstInvalidLine(data))
	}
	return decodeAs(named, data)
}

func markedCharset(data []byte) (charset, bool) {
	switch start := string(data[:min(len(data), 4)]); {
	case start == "\xFF\xFE\x00\x00":
		return utf32LE(), true
	case start == "\x00\x00\xFE\xFF":
		return utf32BE(), true
	case strings.HasPrefix(start, "\xFF\xFE"):
		return utf16LE(), true
	case strings.HasPrefix(start, "\xFE\xFF"):
		return utf16BE(), true
	}
	return charset{}, false
}

// decodeValidUTF8 doubts a name that says otherwise, since other text is hardly ever valid UTF-8 by chance.
func decodeValidUTF8(data []byte, named charset) (string, Encoding, error) {
	text := string(data)
	switch {
	case named.codec == nil || strings.HasPrefix(text, "\uFEFF"):
		return text, Encoding{}, nil
	case utf8.RuneCountInString(text) == len(text) && !strings.HasPrefix(named.name, "utf-"):
		return text, Encoding{charset: named}, nil
	}
	return text, Encoding{
		notice:  fmt.Sprintf("read as utf-8, which it appears to be, and not as %s", named.name),
		refusal: fmt.Errorf("it appears to be utf-8 and not %s; if so, pass --encoding utf-8", named.name),
	}, nil
}

func decodeAs(c charset, data []byte) (string, Encoding, error) {
	decoded, err := c.codec.NewDecoder().Bytes(data)
	if err != nil {
		return "", Encoding{}, fmt.Errorf("not valid %s: %w", c.name, err)
	}
	text, e := string(decoded), Encoding{charset: c}
	if again, err := c.encode(text); err != nil || !bytes.Equal(again, data) {
		// Decoders put U+FFFD for bad bytes. Without one, some character has two codes.
		if bad := strings.IndexRune(text, utf8.RuneError); bad >= 0 {
			return text, e, fmt.Errorf("line %d is not valid %s", NewLines(text).Number(bad), c.name)
		}
		e.refusal = fmt.Errorf("writing it as %s would change bytes outside the fixes; convert it to UTF-8 first", c.name)
	}
	return text, e, nil
}

func firstInvalidLine(data []byte) int {
	at := 0
	for at < len(data) {
		r, size := utf8.DecodeRune(data[at:])
		if r == utf8.RuneError && size == 1 {
			break
		}
		at += size
	}
	return NewLines(string(data[:at])).Count()
}
