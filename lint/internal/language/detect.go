package language

import (
	"math/bits"
	"slices"
	"sync"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
)

// A Tally counts the signs of each language among the words of a passage. The zero value is ready.
type Tally struct{ signs [mostLanguages]int }

const mostLanguages = 32

// Add takes a word, or one character of a script that has no spaces, with its entry in any language, if it has one.
func (t *Tally) Add(word string, e *Entry) {
	const firstOtherScript = 0x370
	if r, _ := chars.RuneAt(word, 0); r >= firstOtherScript {
		for _, s := range scripts() {
			if unicode.Is(s.letters, r) {
				t.add(s.languages)
				break
			}
		}
	} else if e != nil {
		t.add(e.commonIn)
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
