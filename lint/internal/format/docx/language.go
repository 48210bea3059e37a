package docx

import (
	"cmp"
	"unicode"
)

// languages are those that Word's spelling checker takes for a run, as BCP 47 tags. The script of a letter says which applies.
type languages struct{ western, eastAsian string }

func (l languages) over(base languages) languages {
	return languages{cmp.Or(l.western, base.western), cmp.Or(l.eastAsian, base.eastAsian)}
}

// A languageCount counts the letters of a block by their language. Those without one count for "".
type languageCount struct {
	letters map[string]int
	leader  string
}

func (c *languageCount) add(text string, l languages) {
	const lettersToAnIdeograph = 3 // a word takes about that many more letters
	western, eastAsian := 0, 0
	for _, r := range text {
		if r > unicode.MaxLatin1 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul) {
			eastAsian += lettersToAnIdeograph
		} else if unicode.IsLetter(r) {
			western++
		}
	}
	c.count(l.western, western)
	c.count(l.eastAsian, eastAsian)
}

func (c *languageCount) count(language string, letters int) {
	if language == "x-none" || language == "zxx" { // how Word and LibreOffice turn proofing off
		language = ""
	}
	if c.letters[language] += letters; c.letters[language] > c.letters[c.leader] {
		c.leader = language
	}
}

func (c *languageCount) reset() {
	clear(c.letters)
	c.leader = ""
}
