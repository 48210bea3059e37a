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
		for word := range strings.SplitSeq(list.words, " ") {
			slot := slotOf(stem(word))
			for v[slot].size != 0 {
				slot = (slot + 1) % vocabularySlots
			}
			v[slot].start, v[slot].size, v[slot].list = uint16(start), uint8(len(stem(word))), uint8(i)
			start += len(word) + 1
		}
	}
	return v
})

// slotOf is the FNV-1a hash.
func slotOf(stem string) uint32 {
	hash := uint32(2166136261)
	for i := range len(stem) {
		hash = (hash ^ uint32(stem[i])) * 16777619
	}
	return (hash ^ hash>>16) % vocabularySlots
}

// says returns the cues of every list that has the stem.
func (v *vocabulary) says(stem string) cues {
	var said cues
	for slot := slotOf(stem); v[slot].size != 0; slot = (slot + 1) % vocabularySlots {
		if entry := v[slot]; int(entry.size) == len(stem) && strings.HasPrefix(wordLists[entry.list].words[entry.start:], stem) {
			said |= wordLists[entry.list].cues
		}
	}
	return said
}

// stem cuts the usual English endings, so that a list need hold only one form of a word.
func stem(word string) string {
	if len(word) <= 3 || !strings.Contains("gdse", word[len(word)-1:]) {
		return word
	}
	for _, ending := range [...]string{"ing", "ed", "es", "s", "e"} {
		if cut, ok := strings.CutSuffix(word, ending); ok && len(cut) > 3 || ok && len(cut) == 3 && ending == "s" {
			return cut
		}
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
