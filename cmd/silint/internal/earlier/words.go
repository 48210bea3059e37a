package earlier

import (
	"hash/fnv"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A bag holds words without their order, sorted. Each is a hash with the word's weight in its low bits.
type bag []uint32

const maxWeight = 7 // a long word says more of a sentence than "the" does

func bagOf(texts ...string) (b bag) {
	for _, text := range texts {
		for word := range words(text) {
			b = append(b, hashOf(word)&^maxWeight|uint32(min(len(word), maxWeight)))
		}
	}
	slices.Sort(b)
	return slices.Clone(b) // a dense document keeps millions of words
}

func (b bag) weight() (sum int) {
	for _, word := range b {
		sum += int(word & maxWeight)
	}
	return sum
}

// shared visits what two sorted lists have in common.
func shared(a, b []uint32, visit func(uint32)) {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			visit(a[0])
			a, b = a[1:], b[1:]
		}
	}
}

func (b bag) sharedWeight(other bag) (sum int) {
	shared(b, other, func(word uint32) { sum += int(word & maxWeight) })
	return sum
}

// likeness is the Sørensen–Dice coefficient, from 0 to 1.
func (b bag) likeness(other bag) float64 {
	if len(b)+len(other) == 0 {
		return 1
	}
	return 2 * float64(b.sharedWeight(other)) / float64(b.weight()+other.weight())
}

// phrasesOf returns a hash of each different pair of neighbouring words, sorted.
func phrasesOf(text string) (phrases []uint32) {
	var previous uint32
	for word := range words(text) {
		hash := hashOf(word)
		phrases, previous = append(phrases, previous*31+hash), hash
	}
	slices.Sort(phrases)
	return slices.Clone(slices.Compact(phrases))
}

func hashOf(word string) uint32 {
	hash := fnv.New32a()
	hash.Write([]byte(strings.ToLower(word)))
	return hash.Sum32()
}

// words returns runs of letters and runs of digits, so "10kg" reads as "10 kg" does. In a script without spaces, each letter is a word.
func words(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		start, kind := 0, noWord
		for i, r := range text {
			if next := kindOf(r); next != kind || next == wholeWord {
				if kind != noWord && !yield(text[start:i]) {
					return
				}
				start, kind = i, next
			}
		}
		if kind != noWord {
			yield(text[start:])
		}
	}
}

type runeKind int

const (
	noWord runeKind = iota
	digit
	letter
	wholeWord
)

func kindOf(r rune) runeKind {
	switch {
	case unicode.IsDigit(r):
		return digit
	case r >= utf8.RuneSelf && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai):
		return wholeWord
	case unicode.IsLetter(r):
		return letter
	}
	return noWord
}

// plain drops the differences that come of retyping or of a format's spelling: the kind of space, and characters that look the same.
func plain(text string) string {
	return oneLine(strings.Map(func(r rune) rune {
		switch {
		case r == '\u03BC':
			return '\u00B5'
		case r == '\u2126':
			return '\u03A9'
		case r == '\u22C5':
			return '·'
		case unicode.IsControl(r) && !unicode.IsSpace(r):
			return -1
		}
		return r
	}, text))
}

// startsWithWhole reports whether the text starts with a prefix that does not end in the middle of a word.
func startsWithWhole(text, prefix string) bool {
	rest, ok := strings.CutPrefix(text, prefix)
	next, _ := utf8.DecodeRuneInString(rest)
	return ok && kindOf(next) != letter && kindOf(next) != digit
}

// head and tail may cut a character in two, which only spoils a word.
func head(text string, bytes int) string { return text[:min(bytes, len(text))] }
func tail(text string, bytes int) string { return text[max(len(text)-bytes, 0):] }
