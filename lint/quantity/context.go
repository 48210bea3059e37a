package quantity

import (
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/prose"
)

// A context is what the words around a candidate say.
type context struct {
	previous cues // the word just before
	leading  cues // the first word before that is no number and no conjunction: "Figures" in "Figures 2A and 2B"
	next     cues // the word just after
	direct   cues // two words to either side, and a cell's heading
	near     cues // the sentence, within a few words
	wide     cues // the block, within a few lines
	reach    int  // how many words are read to each side
}

const (
	directWords = 2
	nearWords   = 7
	wideWords   = 24
	wideBytes   = 240
)

func contextOf(q *Quantity) context {
	c := context{reach: wideWords}
	switch {
	case q.gap == NoNumber:
		c.reach = directWords
	case q.isUnmistakable():
		c.reach = nearWords
	}
	text := q.block.Text
	c.gather(text[max(0, q.start()-wideBytes):q.start()], true)
	c.gather(text[q.unit.End:min(len(text), q.unit.End+wideBytes)], false)
	if q.block.Kind == prose.Cell {
		labels := cuesIn(q.block.Column) | cuesIn(q.block.Row)
		if len(text) <= longestWord {
			c.direct |= labels
		}
		c.near |= labels
	}
	c.near |= c.direct
	c.wide |= c.near
	return c
}

func cuesIn(text string) cues {
	c := context{reach: wideWords}
	c.gather(text, false)
	return c.wide
}

// gather reads words outward from the candidate: backward from the end of text, or forward from its start.
func (c *context) gather(text string, backward bool) {
	adjacent, leading := true, backward
	for distance := 0; text != "" && distance < c.reach; {
		if peekByte(text, 0, backward) == ' ' {
			_, text = cut(text, 1, backward)
			continue
		}
		var token string
		var said cues
		token, text, said = nextToken(text, backward)
		first, _ := runeAt(token, 0)
		switch {
		case isAlphanumeric(first) || isUnspaced(first) && unicode.IsLetter(first):
		case token == "." && backward && distance == 0: // Fig. 2A
			continue
		case token == "." || token == "。" || token == "!" || token == "?" || token == ";" || token == "\x1e":
			adjacent, leading, distance = false, false, max(distance, nearWords)
			continue
		default:
			adjacent = adjacent && (isSpace(first) || first == '\n' || first == '~' || first == '-')
			leading = leading && (isSpace(first) || first == '\n' || first == ',')
			continue
		}
		if adjacent && backward {
			c.previous = said
		} else if adjacent {
			c.next = said
		}
		adjacent = false
		if leading && !isDigit(token[0]) && token != "and" && token != "or" {
			c.leading, leading = said, false
		}
		if distance < directWords {
			c.direct |= said
		}
		if distance < nearWords {
			c.near |= said
		}
		c.wide |= said
		distance++
	}
}

// nextToken cuts a word, a Chinese character or a punctuation mark off one end of text.
func nextToken(text string, backward bool) (token, rest string, said cues) {
	plain := 0
	for isLower(peekByte(text, plain, backward)) {
		plain++
	}
	if plain > 0 && peekByte(text, plain, backward) <= ' ' { // most words
		token, rest = cut(text, plain, backward)
		return token, rest, knownWords().says(stem(token))
	}
	first, taken := peek(text, 0, backward)
	switch {
	case isUnspaced(first):
		token, rest = cut(text, taken, backward)
		_, size := peek(text, taken, backward)
		pair, _ := cut(text, taken+size, backward)
		return token, rest, cueUnspaced | knownWords().says(token) | knownWords().says(pair)
	case !isAlphanumeric(first):
		token, rest = cut(text, taken, backward)
		return token, rest, 0
	}
	for {
		r, size := peek(text, taken, backward)
		if r == '.' { // inside a number
			r, _ = peek(text, taken+size, backward)
			if r < '0' || r > '9' {
				break
			}
		} else if !isAlphanumeric(r) {
			break
		}
		taken += size
	}
	token, rest = cut(text, taken, backward)
	if r, size := runeAt(token, 0); r >= 0x370 && r < 0x530 && len(token) > 2*size {
		return token, rest, cueOtherScript
	}
	if isFormula(token) {
		said = cueMolarity
	} else if isDigit(token[0]) && endsWithAny(token, "am", "pm", "AM", "PM") {
		said = cueClock
	}
	return token, rest, said | cuesOf(token)
}

// peek returns the character that follows the bytes taken from one end of text.
func peek(text string, taken int, backward bool) (rune, int) {
	if backward {
		return runeBefore(text, len(text)-taken)
	}
	return runeAt(text, taken)
}

func peekByte(text string, taken int, backward bool) byte {
	if backward {
		taken = len(text) - 1 - taken
	}
	return byteAt(text, taken)
}

func cut(text string, taken int, backward bool) (token, rest string) {
	if backward {
		return text[len(text)-taken:], text[:len(text)-taken]
	}
	return text[:taken], text[taken:]
}

// isFormula recognises the likes of CaCl2 and KH2PO4.
func isFormula(word string) bool {
	if len(word) < 4 || !isUpper(word[0]) {
		return false
	}
	for _, group := range [...]string{"Cl2", "SO4", "PO4", "NO3", "CO3", "OAc", "NH4"} {
		if strings.Contains(word, group) {
			return true
		}
	}
	return strings.HasSuffix(word, "Cl") || strings.HasSuffix(word, "OH")
}

// isGerman samples the start and the middle of a document for German function words.
func isGerman(source string) bool {
	const sample, enough = 1500, 4
	if !strings.Contains(source, " und ") && !strings.Contains(source, " der ") {
		return false
	}
	german, english := 0, 0
	for _, start := range [...]int{0, len(source) / 2} {
		for word := range strings.FieldsSeq(source[start:min(len(source), start+sample)]) {
			if word == "the" || word == "and" {
				english++
			} else if cuesOf(word)&cueGerman != 0 {
				german++
			}
		}
	}
	return german >= enough && german > english
}
