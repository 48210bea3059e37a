package language

import (
	"sync"
	"unicode"
	"unicode/utf8"
)

// A Tally counts the signs of each language among the words of a passage. The zero value is ready.
type Tally struct{ signs [mostLanguages]int }

const mostLanguages = 32

// commonWords holds, for each function word, the languages that have it by their place in All.
var commonWords = sync.OnceValue(func() map[string][]int {
	words := map[string][]int{}
	for i, l := range All() {
		for _, word := range l.Common.Items() {
			words[word] = append(words[word], i)
		}
	}
	return words
})

// Add takes a word in lower case, or one character of a script that has no spaces.
func (t *Tally) Add(word []byte) {
	const firstOtherScript, longestCommon = 0x370, 8
	if r, _ := utf8.DecodeRune(word); r >= firstOtherScript {
		for i, l := range All() {
			if l.isWrittenWith(r) {
				t.signs[i]++
			}
		}
	} else if len(word) <= longestCommon {
		for _, i := range commonWords()[string(word)] {
			t.signs[i]++
		}
	}
}

func (l *Language) isWrittenWith(r rune) bool {
	for _, name := range l.Scripts {
		if unicode.Is(unicode.Scripts[name], r) {
			return true
		}
	}
	return false
}

// Language returns the language with the most signs, and whether the passage shows it by itself.
// One stray word decides nothing, and a tie goes to the language of the passage before, which is asked for only then.
func (t *Tally) Language(before func() *Language) (l *Language, isShown bool) {
	const fewest = 2
	all := All()
	best, tied := 0, false
	for i := 1; i < len(all); i++ {
		if t.signs[i] > t.signs[best] {
			best, tied = i, false
		} else if t.signs[i] == t.signs[best] {
			tied = true
		}
	}
	if t.signs[best] >= fewest && !tied {
		return all[best], true
	}
	previous := before()
	for i := range all {
		if t.signs[best] < fewest || all[i] == previous && t.signs[i] == t.signs[best] {
			return previous, false
		}
	}
	return all[best], true
}
