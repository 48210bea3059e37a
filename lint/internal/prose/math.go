package prose

import "strings"

// dollarMath reads $...$ or $$...$$. A dollar sign that opens no math is money or a shell prompt.
func (b *builder) dollarMath(at int) int {
	if strings.HasPrefix(b.src[at:], "$$") {
		end := b.findInParagraph("$$", at+2)
		if end < 0 {
			return b.skip(at, at+2)
		}
		return b.math(at+2, end) + 2
	}
	end := b.findInParagraph("$", at+1)
	if end < 0 || !b.isInlineMath(at, end) {
		return at
	}
	return b.math(at+1, end) + 1
}

// isInlineMath judges the text between two dollar signs.
func (b *builder) isInlineMath(open, closed int) bool {
	inside := b.src[open+1 : closed]
	quoted := len(inside) > 2 && inside[0] == '`' && inside[len(inside)-1] == '`' // GitHub's $`...`$
	first, last := inside[0], inside[len(inside)-1]
	switch {
	case last == '\\', strings.Contains(inside, "`") && !quoted:
		return false
	case strings.Contains(`^\_{`, inside[:1]) && !isSpace(last):
		return true
	case open > 0 && isDigit(b.src[open-1]), closed+1 < len(b.src) && isDigit(b.src[closed+1]) && isDigit(first):
		return false
	case hasTeXCommand(inside):
		return true
	case isSpace(first) || isSpace(last):
		return strings.ContainsAny(inside, "^_=") && !readsAsWords(inside)
	}
	return !strings.Contains(",.;:)/", inside[:1]) && !strings.Contains(inside, " | ") && !readsAsWords(inside)
}

func hasTeXCommand(s string) bool {
	for i := range len(s) - 1 {
		if s[i] == '\\' && (isLetter(s[i+1]) || s[i+1] == ',') {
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
func (b *builder) backslashMath(at int) int {
	for _, pair := range [...][2]string{{`\(`, `\)`}, {`\[`, `\]`}, {`\\(`, `\\)`}, {`\\[`, `\\]`}, {`\begin{`, `\end{`}} {
		if !strings.HasPrefix(b.src[at:], pair[0]) {
			continue
		}
		start := at + len(pair[0])
		end := b.findInParagraph(pair[1], start)
		if end < 0 || !b.spend(end-start) {
			return at
		}
		// In Markdown these are also escaped brackets, so math has to look like math.
		if inside := b.src[start:end]; hasTeXCommand(inside) || strings.ContainsAny(inside, "^=") && !readsAsWords(inside) {
			return b.math(start, end) + len(pair[1])
		}
	}
	return at
}

// math adds the TeX from start to end as the reader sees it, and returns end.
func (b *builder) math(start, end int) int {
	style, depth := b.style, b.depth
	b.style = style&^Italic | Math | Italic
	b.depth++
	t := tex{builder: b, end: end}
	for at := start; at < end; {
		at = t.next(at)
	}
	b.style, b.depth = style, depth
	return end
}
