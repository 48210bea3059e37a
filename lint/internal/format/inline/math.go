package inline

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tex"
)

// dollarMath reads $...$ or $$...$$. A dollar sign that opens no math is money or a shell prompt.
func (s *Scanner) dollarMath(at int) int {
	if strings.HasPrefix(s.Source[at:], "$$") {
		end := s.closer("$$", at+2)
		if end < 0 {
			s.doubtDisplay(at)
			return s.skip(at, at+2)
		}
		if inside := s.Source[at+2 : end]; !strings.ContainsAny(inside, `\^=`) && (readsAsWords(inside) || strings.Contains(inside, " |\n")) {
			return s.skip(at, at+2) // a price band, as in a guide's table
		}
		return tex.Math(s.Builder, at+2, end) + 2
	}
	end := s.closer("$", at+1)
	if end < 0 || !s.isInlineMath(at, end) {
		return at
	}
	return tex.Math(s.Builder, at+1, end) + 1
}

// doubtDisplay deals with $$ that closes only after a blank line, which is math to some renderers and text to others.
func (s *Scanner) doubtDisplay(at int) {
	if closed := s.Find("$$", at+2); closed >= 0 && at != s.doubtfulDisplayEnd {
		s.doubtfulDisplayEnd = closed
		s.DoubtUntil(closed)
	}
}

// isInlineMath judges the text between two dollar signs.
func (s *Scanner) isInlineMath(open, closed int) bool {
	inside := s.Source[open+1 : closed]
	quoted := len(inside) > 2 && inside[0] == '`' && inside[len(inside)-1] == '`' // GitHub's $`...`$
	first, last := inside[0], inside[len(inside)-1]
	switch {
	case last == '\\', strings.Contains(inside, "`") && !quoted:
		return false
	case strings.Count(inside, "\n") > 1 && !strings.Contains(inside, "{") && readsAsWords(inside): // two hexadecimal numbers, far apart
		return false
	case strings.Contains(`^\_{`, inside[:1]) && !scan.IsSpace(last):
		return true
	case open > 0 && chars.IsDigit(s.Source[open-1]), closed+1 < len(s.Source) && chars.IsDigit(s.Source[closed+1]) && chars.IsDigit(first):
		return false
	case hasTeXCommand(inside):
		return true
	case startsWithHex(inside) && startsWithHex(s.Source[closed+1:]) && strings.ContainsAny(inside, " \n"), chars.ContainsAny(inside, "](", "\n- ", "\n* ", "\n|"):
		return false // two addresses such as $C200, or a link, a list's next item or a table's next row between the signs
	case scan.IsSpace(first) && chars.IsDigit(chars.ByteAt(inside, 1)) && strings.Contains(inside, "\n"), strings.Contains(inside, "___"):
		return false // two prices such as $ 2.100, or a leader between them
	case scan.IsSpace(first) || scan.IsSpace(last):
		return strings.ContainsAny(inside, "^_=") && !readsAsWords(inside) && !closesBracketFirst(inside)
	}
	return !strings.Contains(",.;:)/", inside[:1]) && !strings.Contains(inside, " | ") && !readsAsWords(inside)
}

// startsWithHex reports whether the first word is two or more hexadecimal digits in capitals.
func startsWithHex(s string) bool {
	rest := strings.TrimLeft(s, "0123456789ABCDEF")
	return len(s)-len(rest) >= 2 && !chars.IsASCIILetter(chars.ByteAt(rest, 0))
}

// closesBracketFirst is true of what follows the dollar sign in "($280 bytes)".
func closesBracketFirst(s string) bool {
	at := strings.IndexAny(s, "([)")
	return at >= 0 && s[at] == ')'
}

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
		if inside := s.Source[start:end]; hasTeXCommand(inside) || strings.ContainsAny(inside, "^=") && !readsAsWords(inside) && !s.escapesBrackets() {
			return s.afterCloser(tex.Math(s.Builder, start, end), pair[1])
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
