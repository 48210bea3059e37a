package quantity

import (
	"strings"
	"sync"
)

// A vocabulary is a hash table of the stems in wordLists. It points into the lists and so takes two pages
// of memory, where a map would take thirty: touching them was a tenth of a run on one file.
type vocabulary [vocabularySlots]struct {
	start      uint16 // of the stem in its list
	size, list uint8
}

const vocabularySlots = 2048

var knownWords = sync.OnceValue(func() *vocabulary {
	v := new(vocabulary)
	for i, list := range wordLists {
		start := 0
		for field := range strings.SplitSeq(list.words, " ") {
			word := stem(field)
			slot := hashOf(word) % vocabularySlots
			for v[slot].size != 0 {
				slot = (slot + 1) % vocabularySlots
			}
			v[slot].start, v[slot].size, v[slot].list = uint16(start), uint8(len(word)), uint8(i)
			start += len(field) + 1
		}
	}
	return v
})

// hashOf is the FNV-1a hash.
func hashOf(word string) uint32 {
	hash := uint32(2166136261)
	for i := range len(word) {
		hash = (hash ^ uint32(word[i])) * 16777619
	}
	return hash ^ hash>>16
}

// says returns the cues of every list that has the stem.
func (v *vocabulary) says(stem string) cues {
	var said cues
	for slot := hashOf(stem) % vocabularySlots; v[slot].size != 0; slot = (slot + 1) % vocabularySlots {
		if entry := v[slot]; int(entry.size) == len(stem) && strings.HasPrefix(wordLists[entry.list].words[entry.start:], stem) {
			said |= wordLists[entry.list].cues
		}
	}
	return said
}

// stem cuts the usual English endings, so that a list need hold only one form of a word.
func stem(word string) string {
	n := len(word)
	switch {
	case n > 6 && word[n-3:] == "ing":
		return word[:n-3]
	case n > 5 && (word[n-2:] == "ed" || word[n-2:] == "es"):
		return word[:n-2]
	case n > 3 && word[n-1] == 's', n > 4 && word[n-1] == 'e':
		return word[:n-1]
	}
	return word
}

// cuesOf returns what one word says.
func cuesOf(word string) cues {
	if len(word) > longestSpelling {
		return 0
	}
	var buffer [longestSpelling]byte
	lower := buffer[:len(word)]
	for i := range len(word) {
		if lower[i] = word[i]; isUpper(word[i]) {
			lower[i] |= 0x20
		}
	}
	return knownWords().says(stem(string(lower)))
}
