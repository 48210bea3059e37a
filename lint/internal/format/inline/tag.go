package inline

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
)

// angle reads the tag, comment or declaration that starts at an angle bracket.
func (s *Scanner) angle(at int) int {
	switch rest := s.Source[at:]; {
	case strings.HasPrefix(rest, "<!--"):
		return s.htmlComment(at)
	case !s.Dialect.Markdown:
		return at
	case s.RawHTML && strings.HasPrefix(rest, "<?"):
		return s.endOfRaw(at, "?>")
	case s.RawHTML && strings.HasPrefix(rest, "<![CDATA["):
		return s.endOfRaw(at, "]]>")
	case s.RawHTML && len(rest) > 2 && rest[1] == '!' && chars.IsASCIILetter(rest[2]):
		return s.endOfRaw(at, ">")
	}
	if end := s.endOfTag(at); end > at {
		return s.Tag(at, end)
	}
	return at
}

// htmlComment skips a comment. One that opens inside a paragraph of Markdown must close there.
func (s *Scanner) htmlComment(at int) int {
	const closer = "-->"
	if s.RawHTML {
		return s.endOfRaw(at, closer)
	}
	end := s.Find(closer, at+2)
	if s.Dialect.Markdown && !s.Dialect.JSX && !s.startsLine(at) {
		end = s.closer(closer, at+2)
	}
	if end < 0 {
		return at
	}
	return end + len(closer)
}

// endOfRaw returns the end of a construct in an HTML block. One that opens a block and never closes takes the rest of the document.
func (s *Scanner) endOfRaw(at int, closer string) int {
	if end := s.Find(closer, at+2); end >= 0 {
		return end + len(closer)
	}
	if s.startsLine(at) {
		return len(s.Source)
	}
	return at
}

var inTagName = alphanumericOr("-_:.")

// endOfTag returns the end of the tag that starts at an angle bracket, or at if it is none. Besides HTML's
// attributes, it takes those of Vue and JSX and template tags. In a paragraph, nothing else may stand in a tag.
func (s *Scanner) endOfTag(at int) int {
	i := at + 1
	if strings.HasPrefix(s.Source[i:], "/") {
		i++
	}
	if i == len(s.Source) || !chars.IsASCIILetter(s.Source[i]) {
		return at
	}
	strict, limit := !s.RawHTML && !s.Dialect.JSX, len(s.Source)
	if strict {
		limit = s.endOfInlineTags(at)
	}
	if i = s.after(i, inTagName); strings.HasPrefix(s.Source[i:], "=") { // as in a<b=c
		return at
	}
	for i < limit {
		if s.Source[i] == '>' {
			return i + 1
		}
		next, regular := s.tagPart(i)
		if !s.Spend(next - i) {
			return s.pastLimit(at)
		}
		if s.Source[i] == '<' || strict && !regular {
			return at
		}
		i = next
	}
	return at
}

// endOfInlineTags returns the end of a paragraph. A line with only a tag's closing bracket looks blank, and still belongs.
func (s *Scanner) endOfInlineTags(at int) int {
	_, end := scan.LineAt(s.Source, s.BlankLineAfter(at))
	return end
}

var inAttributeName = alphanumericOr("-_:.@#[]()*")

// tagPart returns the end of the space, name, value or expression at an offset, and whether it is one of these.
func (s *Scanner) tagPart(at int) (end int, regular bool) {
	switch c := s.Source[at]; {
	case scan.IsSpace(c), strings.HasPrefix(s.Source[at:], "/>"):
		return at + 1, true
	case c == '=':
		return s.endOfValue(s.after(at+1, scan.IsSpace)), true
	case c == '{':
		end = s.EndOfExpression(at, false)
		return max(end, at+1), end > at
	case inAttributeName(c):
		return s.after(at, inAttributeName), !chars.IsDigit(c) && scan.IsSpace(s.Source[at-1])
	}
	return at + 1, false
}

// endOfValue returns the end of an attribute's value, or at if it is an expression or its quote never closes.
func (s *Scanner) endOfValue(at int) int {
	if at == len(s.Source) || s.Source[at] == '{' {
		return at
	}
	if quote := s.Source[at]; quote == '"' || quote == '\'' {
		if length := strings.IndexByte(s.Source[at+1:], quote); length >= 0 {
			return at + length + 2
		}
		return at
	}
	return s.after(at, func(c byte) bool { return !scan.IsSpace(c) && c != '>' && c != '<' })
}
