package rules

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/quantity"
)

// wholeWords yields each place where a phrase stands in a text as whole words. Any spaces may part them.
func wholeWords(text, phrase string) iter.Seq[quantity.Span] {
	words := strings.Fields(phrase)
	return func(yield func(quantity.Span) bool) {
		for from := 0; len(words) > 0; {
			found := strings.Index(text[from:], words[0])
			if found < 0 {
				return
			}
			start := from + found
			rest, ok := cutWords(text[start+len(words[0]):], words[1:])
			end := len(text) - len(rest)
			if from = start + 1; ok && isWordEdge(text, start) && isWordEdge(text, end) {
				if from = end; !yield(quantity.Span{Start: start, End: end}) {
					return
				}
			}
		}
	}
}

// cutWords cuts words off a text, each with spaces before it.
func cutWords(text string, words []string) (rest string, ok bool) {
	for _, word := range words {
		trimmed := strings.TrimLeftFunc(text, unicode.IsSpace)
		if len(trimmed) == len(text) || !strings.HasPrefix(trimmed, word) {
			return "", false
		}
		text = trimmed[len(word):]
	}
	return text, true
}

func isWordEdge(text string, at int) bool {
	return !isWordPart(lastRune(text[:at])) || !isWordPart(firstRune(text[at:]))
}

// isWordPart is false of the scripts that put no spaces between words.
func isWordPart(r rune) bool {
	return r == '_' || unicode.In(r, unicode.L, unicode.N, unicode.M) && !unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

func lastRune(text string) rune {
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}
