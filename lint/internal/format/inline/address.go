package inline

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/prose"
)

// target skips wiki links, and the targets and labels of links that the parser left as text.
func (s *Scanner) target(at int) int {
	for _, pair := range [...][2]string{{"[[", "]]"}, {"[^", "]"}, {"[@", "]"}, {"](", ")"}, {"][", "]"}} {
		if strings.HasPrefix(s.Source[at:], pair[0]) {
			if end := s.closer(pair[1], at+2); end >= 0 {
				return s.skip(at, end+len(pair[1]))
			}
		}
	}
	return at
}

// url skips the part of an address that follows its scheme.
func (s *Scanner) url(at int) int {
	before, rest := s.Source[:at], s.Source[at+1:]
	holdsFile := strings.HasSuffix(before, "data") && startsWithMediaType(rest)
	if !holdsFile && !strings.HasPrefix(rest, "//") && !strings.HasSuffix(before, "mailto") {
		return at
	}
	return s.skip(at, endOf(s.Source, at, func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune(`<>"]|`, r) || r > 0x2000 && unicode.IsPunct(r)
	}))
}

func startsWithMediaType(text string) bool {
	for _, kind := range [...]string{"image/", "application/", "text/", "font/", "audio/", "video/", ";base64"} {
		if strings.HasPrefix(text, kind) {
			return true
		}
	}
	return false
}

// endOf returns the offset of the first character from at on that stops a name, or the end of the source.
func endOf(source string, at int, stops func(rune) bool) int {
	if length := strings.IndexFunc(source[at:], stops); length >= 0 {
		return at + length
	}
	return len(source)
}

// hashtag skips a tag that could hold a quantity, such as Obsidian's #lens/50mm, which a space would cut short.
// Before a digit, the sign is left as evidence of a number or a colour.
func (s *Scanner) hashtag(at int) int {
	previous, _ := utf8.DecodeLastRuneInString(s.Source[:at])
	if !s.Dialect.Markdown || previous < utf8.RuneSelf && !strings.ContainsRune(" \t\n(,*_|", previous) {
		return at
	}
	end := endOf(s.Source, at+1, func(r rune) bool {
		return !unicode.In(r, unicode.L, unicode.N, unicode.M) && !strings.ContainsRune("_-/", r)
	})
	if tag := s.Source[at+1 : end]; strings.IndexFunc(tag, unicode.IsDigit) > 0 {
		return s.skip(at, end)
	}
	return at
}

// emailAfter returns the first e-mail address that ends after an offset, or an empty range past the source.
// Addresses are found ahead of the text, since the parser may cut one into pieces.
func (s *Scanner) emailAfter(offset int) prose.Range {
	for from := offset; s.email.End <= offset; {
		sign := s.Find("@", from)
		if sign < 0 {
			s.email = prose.At(len(s.Source) + 1)
			break
		}
		s.email, from = s.emailAround(sign), sign+1
	}
	return s.email
}

var inMailbox, inDomain = alphanumericOr(".+-_=%"), alphanumericOr(".-")

// emailAround returns the address that an @ belongs to. There is none in 5kW@1.5kV.
func (s *Scanner) emailAround(sign int) prose.Range {
	start := sign
	for start > 0 && inMailbox(s.Source[start-1]) {
		start--
	}
	domain := strings.TrimRight(s.Source[sign+1:s.after(sign+1, inDomain)], ".-")
	dot := strings.LastIndexByte(domain, '.')
	if start == sign || dot < 1 || !chars.IsASCIILetter(domain[dot+1]) {
		return prose.Range{}
	}
	return prose.Range{Start: start, End: sign + 1 + len(domain)}
}
