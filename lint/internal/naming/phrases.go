package naming

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/language"
)

// Phrases are matched against the text itself, since most quantities stand in blocks that nothing else needs split into words.
// Case does not count, and a space matches any space, a hyphen or a line break. The longest come first.
type phrases []string

func phrasesOf(lists ...language.List) (all phrases) {
	for _, list := range lists {
		all = append(all, list.Items()...)
	}
	slices.SortStableFunc(all, func(a, b string) int { return len(b) - len(a) })
	return all
}

const spaces = " \n\t\u00A0\u2009\u202F"

func trimEnd(text string) string   { return strings.TrimRightFunc(text, unicode.IsSpace) }
func trimStart(text string) string { return strings.TrimLeftFunc(text, unicode.IsSpace) }

// cutEnd finds the phrase that the text ends with, and returns what stands before it.
func (p phrases) cutEnd(text string) (rest, phrase string) {
	text = trimEnd(text)
	for _, phrase := range p {
		if rest, ok := cutSuffix(text, phrase); ok {
			return trimEnd(rest), phrase
		}
	}
	return text, ""
}

// A suffix is what a word may end in, and what its listed form has in that place.
type suffix struct{ written, listed string }

func suffixesOf(list language.List) (suffixes []suffix) {
	for _, item := range list.Items() {
		written, listed, _ := strings.Cut(item, ">")
		suffixes = append(suffixes, suffix{written, listed})
	}
	return suffixes
}

// cutStart finds the phrase that the text starts with, as listed or with one of the suffixes, and returns what follows it.
func (p phrases) cutStart(text string, suffixes ...suffix) (rest, phrase string) {
	text = trimStart(text)
	for _, phrase := range p {
		if first := chars.ByteAt(text, 0); first < utf8.RuneSelf && first|0x20 != phrase[0]|0x20 {
			continue
		}
		if rest, ok := cutPrefix(text, phrase); ok {
			return rest, phrase
		}
		for _, s := range suffixes {
			stem, takesSuffix := strings.CutSuffix(phrase, s.listed)
			if rest, ok := cutPrefix(text, stem+s.written); ok && takesSuffix {
				return rest, phrase
			}
		}
	}
	return text, ""
}

func (p phrases) start(text string, suffixes ...suffix) bool {
	_, phrase := p.cutStart(text, suffixes...)
	return phrase != ""
}

func (p phrases) endOf(heading string) bool {
	_, phrase := p.cutEnd(strings.TrimRight(heading, ".:"))
	return phrase != ""
}

// mostSkipped bounds the work for each quantity.
const mostSkipped = 4

// skipEnd returns the text without the phrases that it ends with.
func (p phrases) skipEnd(text string) string {
	for range mostSkipped {
		rest, phrase := p.cutEnd(text)
		if text = rest; phrase == "" {
			break
		}
	}
	return text
}

func cutPrefix(text, phrase string) (rest string, ok bool) {
	at := 0
	for _, listed := range phrase {
		written, size := chars.RuneAt(text, at)
		if at += size; !spells(written, listed) {
			return "", false
		}
	}
	return text[at:], partsWords(text, at)
}

func cutSuffix(text, phrase string) (rest string, ok bool) {
	at := len(text)
	for left := len(phrase); left > 0; {
		listed, listedSize := chars.RuneBefore(phrase, left)
		written, size := chars.RuneBefore(text, at)
		if at, left = at-size, left-listedSize; !spells(written, listed) {
			return "", false
		}
	}
	return text[:at], partsWords(text, at)
}

func spells(written, listed rune) bool {
	return unicode.ToLower(written) == listed || listed == ' ' && (unicode.IsSpace(written) || chars.IsHyphen(written))
}

// partsWords reports whether the offset lies in no word. An identifier such as max_power is one word.
func partsWords(text string, at int) bool {
	before, _ := chars.RuneBefore(text, at)
	after, _ := chars.RuneAt(text, at)
	return !isInWord(before) || !isInWord(after)
}

func isInWord(r rune) bool { return r == '_' || chars.IsAlphanumeric(r) && !chars.IsUnspaced(r) }

// lastWord returns the word that the text ends with, if it ends with one, and what stands before it.
func lastWord(text string) (rest, word string) {
	text = trimEnd(text)
	near := text[max(0, len(text)-chars.LongestWord):]
	at := len(text) - len(near) + len(strings.TrimRightFunc(near, isInWord))
	return text[:at], text[at:]
}

// wordsBackward yields each word of a short text, the last first, after what stands before it.
func wordsBackward(text string) iter.Seq2[string, string] {
	return func(yield func(rest, word string) bool) {
		for {
			rest, word := lastWord(strings.TrimRightFunc(text, func(r rune) bool { return !isInWord(r) }))
			if text = rest; word == "" || !yield(rest, word) {
				return
			}
		}
	}
}

// firstWord returns the word that the text starts with, if it starts with one, and what follows it.
func firstWord(text string) (word, rest string) {
	text = trimStart(text)
	near := text[:min(len(text), chars.LongestWord)]
	end := len(near) - len(strings.TrimLeftFunc(near, isInWord))
	return text[:end], text[end:]
}
