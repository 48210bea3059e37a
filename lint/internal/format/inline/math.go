package inline

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
)

func hasTeXCommand(s string) bool {
	for i := range len(s) - 1 {
		if s[i] == '\\' && (chars.IsASCIILetter(s[i+1]) || s[i+1] == ',') {
			return true
		}
	}
	return false
}

// readsAsWords reports whether s holds two words of prose, or any Chinese or Japanese.
func readsAsWords(s string) bool {
	words := 0
	for field := range strings.FieldsSeq(s) {
		if strings.ContainsFunc(field, func(r rune) bool { return r >= 0x3000 && r < 0xA000 }) {
			return true
		}
		if len(field) >= 3 && !strings.ContainsFunc(field, func(r rune) bool { return r < 'a' || r > 'z' }) {
			words++
		}
	}
	return words >= 2
}

// backslashMath reads \(...\), \[...\], their doubled forms, and \begin{...}...\end{...}.
func (s *Scanner) backslashMath(at int) int {
	for _, pair := range [...][2]string{{`\(`, `\)`}, {`\[`, `\]`}, {`\\(`, `\\)`}, {`\\[`, `\\]`}, {`\begin{`, `\end{`}} {
		if !strings.HasPrefix(s.Source[at:], pair[0]) {
			continue
		}
		start := at + len(pair[0])
		end := s.closer(pair[1], start)
		if end < 0 {
			return at
		}
		if !s.Spend(end - start) {
			return s.skip(at, end+len(pair[1]))
		}
		// In Markdown these are also escaped brackets, so math has to look like math.
		inside := s.Source[start:end]
		if hasTeXCommand(inside) || strings.ContainsAny(inside, "^=") && !readsAsWords(inside) && !s.escapesBrackets() {
			return s.afterCloser(s.formula(start, end, !crossesElements(inside) && !s.leavesCell(end)), pair[1])
		}
	}
	return at
}

// escapesBrackets reports whether the source has words between \( and \) anywhere, as some editors write every bracket.
func escapesBrackets(source string) bool {
	const longestAside = 200
	for _, rest, found := strings.Cut(source, `\(`); found; _, rest, found = strings.Cut(rest, `\(`) {
		inside, after, _ := strings.Cut(rest[:min(len(rest), longestAside)], `\`)
		if strings.HasPrefix(after, ")") && !strings.ContainsAny(inside, "^={") && readsAsWords(inside) {
			return true
		}
	}
	return false
}

// afterCloser returns the end of the mark that closes math, with the name of an environment.
func (s *Scanner) afterCloser(at int, closer string) int {
	at += len(closer)
	if name := s.after(at, inEnvironmentName); closer == `\end{` && strings.HasPrefix(s.Source[name:], "}") {
		return name + 1
	}
	return at
}

var inEnvironmentName = alphanumericOr("*")
