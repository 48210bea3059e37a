package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/prose"
)

// An edge is what touches a candidate on one side. In "sub-10ms", the left one has the mark - and the word sub.
type edge struct {
	mark   rune   // the character that touches; 0 at the end of the block
	markAt int    // its offset
	beyond rune   // the character on its far side
	word   string // the letters and digits on its far side
	wordAt int    // their offset
}

func leftEdge(text string, start int) edge {
	mark, size := chars.RuneBefore(text, start)
	e := edge{mark: mark, markAt: start - size, wordAt: start - size}
	if e.beyond, _ = chars.RuneBefore(text, e.markAt); chars.IsAlphanumeric(e.beyond) {
		e.word, e.wordAt = chars.WordBefore(text, e.markAt)
	}
	return e
}

func rightEdge(text string, end int) edge {
	mark, size := chars.RuneAt(text, end)
	e := edge{mark: mark, markAt: end, wordAt: end + size}
	if e.beyond, _ = chars.RuneAt(text, e.wordAt); chars.IsAlphanumeric(e.beyond) {
		e.word, _ = chars.WordAfter(text, e.wordAt)
	}
	return e
}

func (e *edge) wordEnd() int { return e.wordAt + len(e.word) }

// isOpen reports whether nothing touches this side.
func (e *edge) isOpen() bool { return e.mark == ' ' || e.mark == 0 }

func (e *edge) isOneOf(marks string) bool { return strings.ContainsRune(marks, e.mark) }

func (e *edge) isX() bool { return e.mark == 'x' || e.mark == 'X' }

// joinsWord reports whether the mark ties a word to the candidate.
func (e *edge) joinsWord(mark rune) bool { return e.mark == mark && e.word != "" }

func (e *edge) wordStartsWithDigit() bool { return chars.IsDigit(chars.ByteAt(e.word, 0)) }

func (e *edge) isDash() bool { return chars.IsHyphen(e.mark) || e.mark == '–' }

// longestToken bounds the search for the ends of a token.
const longestToken = 120

// head returns what stands before the candidate with no space between.
func (c *candidate) head() string {
	if c.left.isOpen() {
		return ""
	}
	return lastToken(c.Before())
}

// tail returns what stands after the candidate with no space between.
func (c *candidate) tail() string {
	after := c.After()
	after = after[:min(len(after), longestToken)]
	if i := strings.IndexFunc(after, breaksToken); i >= 0 {
		return after[:i]
	}
	return after
}

// tokenBefore returns the token that the text before the candidate ends in, without some marks at its end.
func (c *candidate) tokenBefore(marks string) (token, trimmed string) {
	before := c.Before()
	before = before[max(0, len(before)-longestToken):]
	rest := strings.TrimRight(before, marks)
	return lastToken(rest), before[len(rest):]
}

func lastToken(text string) string {
	text = text[max(0, len(text)-longestToken):]
	i := strings.LastIndexFunc(text, breaksToken)
	if i < 0 {
		return text
	}
	_, size := chars.RuneAt(text, i)
	return text[i+size:]
}

func breaksToken(r rune) bool { return r <= ' ' && r != prose.Subscript || r >= 0x2000 || r == 0xA0 }
