package cue

import (
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/chars"
)

// vocabulary holds the stems of wordLists.
var vocabulary = sync.OnceValue(func() map[string]Set {
	const roughly = 1500
	stems := make(map[string]Set, roughly)
	for _, list := range wordLists {
		for word := range strings.SplitSeq(list.words, " ") {
			stems[stem(word)] = stems[stem(word)].Union(list.cues)
		}
	}
	return stems
})

// stem cuts the usual English endings, so that a list need hold only one form of a word.
func stem(word string) string {
	n := len(word)
	switch {
	case word == "mains", word == "evening": // no forms of "main" and "even"
		return word
	case n > 6 && word[n-3:] == "ing":
		return word[:n-3]
	case n > 5 && (word[n-2:] == "ed" || word[n-2:] == "es"):
		return word[:n-2]
	case n > 3 && word[n-1] == 's', n > 4 && word[n-1] == 'e':
		return word[:n-1]
	}
	return word
}

// OfWord returns what a word says, in any of its forms and whatever the case of its ASCII letters.
func OfWord(word string) Set {
	lower := []byte(word)
	for i, c := range lower {
		if chars.IsUpper(c) {
			lower[i] += 'a' - 'A'
		}
	}
	return OfLowerCase(string(lower))
}

// OfLowerCase is OfWord for a word that has no capital.
func OfLowerCase(word string) Set { return vocabulary()[stem(word)] }
