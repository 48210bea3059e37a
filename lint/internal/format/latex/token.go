package latex

import (
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
)

// controlSequence reads the command whose backslash is at the offset. An @ counts as a letter, as it does in a package.
func controlSequence(source string, at int) (name string, end int) {
	start := at + 1
	for end = start; end < len(source) && (chars.IsASCIILetter(source[end]) || source[end] == '@'); {
		end++
	}
	if end == start {
		_, size := utf8.DecodeRuneInString(source[start:])
		end += size
	}
	return source[start:end], end
}

// isWord tells a command of letters, after which TeX drops spaces, from one of a single sign.
func isWord(name string) bool {
	return len(name) > 1 && name[0] < utf8.RuneSelf || len(name) == 1 && chars.IsASCIILetter(name[0])
}

// endsInCommand reports whether a letter after the text would become part of a command's name.
func endsInCommand(text string) bool {
	at := len(text)
	for at > 0 && chars.IsASCIILetter(text[at-1]) {
		at--
	}
	backslashes := at - len(strings.TrimRight(text[:at], `\`))
	return at < len(text) && backslashes%2 == 1
}

// environmentName reads the {name} after \begin or \end. It is empty if there is none.
func environmentName(source string, at int) (name string, end int) {
	const longest = 64
	start := afterIndent(source, at)
	rest := source[start:min(len(source), start+longest)]
	length := strings.IndexAny(rest, "}\n\\")
	if length < 0 || rest[0] != '{' || rest[length] != '}' {
		return "", at
	}
	return rest[1:length], start + length + 1
}

func countPrefix(text, prefix string) int {
	if strings.HasPrefix(text, prefix) {
		return len(prefix)
	}
	return 0
}

func afterIndent(source string, at int) int {
	for at < len(source) && (source[at] == ' ' || source[at] == '\t' || source[at] == '\r') {
		at++
	}
	return at
}

// lineEnd returns the offset of the next line feed, or the end of the source.
func lineEnd(source string, at int) int {
	if length := strings.IndexByte(source[at:], '\n'); length >= 0 {
		return at + length
	}
	return len(source)
}

// endsParagraph reports whether a line feed is at the offset, and a blank line after it.
func endsParagraph(source string, at int) bool {
	if at >= len(source) || source[at] != '\n' {
		return false
	}
	next := afterIndent(source, at+1)
	return next < len(source) && source[next] == '\n'
}

// afterBlanks skips spaces, line ends and comments, but not the end of a paragraph.
func afterBlanks(source string, at int) int {
	for at < len(source) && !endsParagraph(source, at) {
		switch {
		case source[at] == '%':
			at = lineEnd(source, at)
		case scan.IsSpace(source[at]):
			at++
		default:
			return at
		}
	}
	return at
}
