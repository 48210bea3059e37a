package language

import (
	"math/bits"
	"slices"
	"sync"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
)

// A Tally counts the signs of each language among the words of a passage. The zero value is ready.
type Tally struct {
	signs   [mostLanguages]int
	unknown [12]string // the first words that have no entry
	count   int        // of those
	words   int
}

const mostLanguages = 32

// Add takes a word, or one character of a script that has no spaces, with its entry in any language, if it has one.
func (t *Tally) Add(word string, e *Entry) {
	const firstOtherScript = 0x370
	t.words++
	if r, _ := chars.RuneAt(word, 0); r >= firstOtherScript {
		for _, s := range scripts() {
			if unicode.Is(s.letters, r) {
				if t.add(s.languages); len(word) >= len("ёмко") { // a whole word counts as two characters do
					t.add(s.languages)
				}
				break
			}
		}
	} else if e != nil {
		t.add(e.commonIn)
	} else if t.count < len(t.unknown) && len(word) >= len("eau") {
		t.unknown[t.count] = word
		t.count++
	}
}

func (t *Tally) add(languages uint32) {
	for ; languages != 0; languages &= languages - 1 {
		t.signs[bits.TrailingZeros32(languages)]++
	}
}

type script struct {
	letters   *unicode.RangeTable
	languages uint32 // by their place in All
}

var scripts = sync.OnceValue(func() (all []script) {
	for i, l := range All() {
		for _, name := range l.Scripts {
			at := slices.IndexFunc(all, func(s script) bool { return s.letters == unicode.Scripts[name] })
			if at < 0 {
				at, all = len(all), append(all, script{letters: unicode.Scripts[name]})
			}
			all[at].languages |= 1 << i
		}
	}
	return all
})

// Language returns the language with the most signs, and whether the passage shows it by itself.
// One stray word decides nothing, and a tie goes to the language of the passage before, which is asked for only then.
func (t *Tally) Language(before func() *Language) (l *Language, isShown bool) {
	const fewest, wordsToASign = 2, 8
	all := All()
	best, tied := t.best()
	if best != 0 && all[best].Scripts == nil && t.signs[best]*wordsToASign < t.words { // a language that has no file shares a few words with any
		return before(), false
	}
	if t.signs[best] >= fewest && !tied {
		return all[best], true
	}
	previous := before()
	if i := slices.Index(all, previous); i >= 0 && t.signs[i] == t.signs[best] {
		return previous, false
	}
	if t.signs[best] > t.signs[0] {
		t.addCueWords(t.signs[best])
		best, _ = t.best()
	}
	if t.signs[best] < fewest {
		return previous, false
	}
	return all[best], true
}

// best returns the first language with the most signs, by its place in All.
func (t *Tally) best() (best int, tied bool) {
	for i := 1; i < len(All()); i++ {
		if t.signs[i] > t.signs[best] {
			best, tied = i, false
		} else if t.signs[i] == t.signs[best] {
			tied = true
		}
	}
	return best, tied
}

// addCueWords lets the farine of "250 gr de farine" choose among the languages that have so many signs.
func (t *Tally) addCueWords(signs int) {
	for i, l := range All() {
		if t.signs[i] != signs {
			continue
		}
		for _, word := range t.unknown[:t.count] {
			if !l.Says(word).IsEmpty() {
				t.signs[i]++
			}
		}
	}
}
