package inline

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
)

// braces skips template tags, MDX expressions, roles and attribute lists.
func (s *Scanner) braces(at int) int {
	rest := s.Source[at:]
	switch {
	case strings.HasPrefix(rest, "{{"), strings.HasPrefix(rest, "{%"):
		return s.templateTag(at)
	case s.Dialect.JSX, s.Dialect.Markdown && strings.HasPrefix(rest, "{/*"):
		if end := s.EndOfExpression(at, false); end > at {
			return s.skip(at, end)
		}
	case s.Dialect.Markdown:
		if end := s.role(at); end > at {
			return end
		}
		if end := s.closer("}", at); end >= 0 && isAttributeList(s.Source[at+1:end]) {
			return s.skip(at, end+1)
		}
	}
	return at
}

func isAttributeList(inside string) bool {
	const firstKeyWithin = 32
	inside = strings.TrimLeft(inside[:min(len(inside), firstKeyWithin)], " ")
	first, _, _ := strings.Cut(inside, " ")
	return inside != "" && strings.Contains(":#.", inside[:1]) || strings.Contains(first, "=")
}

// role skips the name of a MyST role, whose content is code to the parser. It shows {sup}`2` as ².
func (s *Scanner) role(at int) int {
	const longestExponent = 8
	brace := s.after(at+1, inTagName)
	if !strings.HasPrefix(s.Source[brace:], "}`") {
		return at
	}
	name, start := s.Source[at+1:brace], brace+len("}`")
	content, _, closed := strings.Cut(s.Source[start:min(start+longestExponent, len(s.Source))], "`")
	if raised := scan.Raise(content); closed && raised != "" && (name == "sup" || name == "superscript") {
		end := start + len(content) + 1
		s.Shown(raised, at, end)
		return end
	}
	return s.skip(at, brace+1)
}

var closingBrackets = map[byte]byte{'{': '}', '[': ']', '(': ')'}

// EndOfExpression returns the end of the JavaScript that opens at a bracket, or at if it never closes.
// Only a statement, such as an export, goes on past a blank line.
func (s *Scanner) EndOfExpression(at int, statement bool) int {
	if strings.HasPrefix(s.Source[at:], "{/*") {
		if end := s.Find("*/}", at); end >= 0 {
			return end + len("*/}")
		}
	}
	depth, inTemplate := 0, false
	opener := s.Source[at]
	closer := closingBrackets[opener]
	for i := at; i < len(s.Source); i++ {
		if !s.Spend(1) {
			return s.pastLimit(at)
		}
		switch s.Source[i] {
		case '`':
			inTemplate = !inTemplate
		case '"', '\'':
			i = s.endOfString(i)
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				return i + 1
			}
		case '\n':
			if line, _ := scan.LineAt(s.Source, i+1); line == "" && !inTemplate && depth == 1 && !statement {
				return at
			}
		}
	}
	return at
}

// endOfString returns the offset of the quote that closes a string on its line. For an apostrophe it returns at.
func (s *Scanner) endOfString(at int) int {
	if chars.IsASCIILetter(s.Source[at-1]) {
		return at
	}
	for i := at + 1; i < len(s.Source) && s.Source[i] != '\n' && s.Spend(1); i++ {
		switch s.Source[i] {
		case '\\':
			i++
		case s.Source[at]:
			return i
		}
	}
	return at
}
