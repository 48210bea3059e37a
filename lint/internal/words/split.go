// Package words splits a block into words, clauses and sentences once, with what each word says.
// The evidence and the rules both read the surroundings of a quantity through it.
package words

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/prose"
)

// A Text is a block's text, split.
type Text struct {
	Language      *language.Language
	ShowsLanguage bool // by its markup or its own words, and not only by the blocks before it

	text      string
	words     []word
	clauses   []stretch
	sentences []stretch
	whole     heard
}

// A word is letters and digits, a sign such as $, or one character of a script that has no spaces.
type word struct {
	start, end, clause int32
	says               cue.Set
}

// A stretch is a clause or a sentence.
type stretch struct {
	start, end int32
	sentence   int32 // that a clause is in
	heard
}

// heard is what some words say.
type heard struct {
	all  cue.Set
	firm cue.Set // without the loose words
}

func (h *heard) add(says cue.Set) {
	if h.all = h.all.Union(says); !says.Has(cue.Loose) {
		h.firm = h.firm.Union(says)
	}
}

// Split splits a text. If no language is declared, the text's common words tell it, or else it is that of the text before.
func Split(text string, declared *language.Language, before func() *language.Language) *Text {
	t := &Text{Language: declared, ShowsLanguage: declared != nil, text: text}
	t.cut()
	if declared == nil {
		t.Language, t.ShowsLanguage = t.tally().Language(before)
	}
	t.lookUp()
	return t
}

// LanguageOf returns the language that a text's own common words show, or nil.
func LanguageOf(text string) *language.Language {
	t := Text{text: text}
	t.cut()
	shown, _ := t.tally().Language(func() *language.Language { return nil })
	return shown
}

func (t *Text) tally() *language.Tally {
	var tally language.Tally
	buffer := make([]byte, 0, chars.LongestWord)
	for _, w := range t.words {
		if !chars.IsDigit(t.text[w.start]) {
			tally.Add(lowered(buffer, t.text[w.start:w.end]))
		}
	}
	return &tally
}

func (t *Text) cut() {
	const bytesPerWord = 5
	t.words = make([]word, 0, len(t.text)/bytesPerWord+1)
	t.clauses, t.sentences = []stretch{{}}, []stretch{{}}
	for at := 0; at < len(t.text); {
		if end := wordEnd(t.text, at); end > at {
			t.words = append(t.words, word{start: int32(at), end: int32(end), clause: int32(len(t.clauses) - 1)})
			at = end
			continue
		}
		r, size := chars.RuneAt(t.text, at)
		if r != ' ' {
			t.pause(r, at, at+size)
		}
		at += size
	}
	t.clauses[len(t.clauses)-1].end, t.sentences[len(t.sentences)-1].end = int32(len(t.text)), int32(len(t.text))
}

const currencySigns = "$€£¥￥₹"

// wordEnd returns the end of the word at the offset, or the offset if none starts there. 2.5kg and $40m are one word each.
func wordEnd(text string, start int) int {
	at := start
	switch r, size := chars.RuneAt(text, at); {
	case r == '$' || r >= utf8.RuneSelf && strings.ContainsRune(currencySigns, r):
		if at += size; !chars.IsDigit(chars.ByteAt(text, at)) {
			return at
		}
	case r == '§', r >= utf8.RuneSelf && chars.IsUnspaced(r) && unicode.IsLetter(r):
		return at + size
	}
	for at < len(text) {
		c := text[at]
		switch {
		case chars.IsASCIILetter(c), chars.IsDigit(c):
			at++
		case (c == '.' || c == ',') && at > start && chars.IsDigit(text[at-1]) && chars.IsDigit(chars.ByteAt(text, at+1)):
			at++
		case c < utf8.RuneSelf:
			return at
		default:
			r, size := chars.RuneAt(text, at)
			if !chars.IsWordLetter(r) {
				return at
			}
			at += size
		}
	}
	return at
}

// pause starts a clause or a sentence after a mark that ends one.
func (t *Text) pause(mark rune, at, end int) {
	next, afterNext := chars.ByteAt(t.text, end), chars.ByteAt(t.text, end+1)
	endsSentence := false
	switch mark {
	case '.':
		isInitial := chars.IsASCIILetter(afterNext) && chars.ByteAt(t.text, end+2) == '.' // v. H.
		if next > ' ' || chars.IsDigit(afterNext) || isInitial {                          // approx. 5
			return
		}
		endsSentence = !chars.IsLower(afterNext) // the stop may be an abbreviation's
	case '!', '?', '。', '！', '？', prose.Break:
		endsSentence = true
	case '\n':
		rest := strings.TrimLeft(t.text[end:min(len(t.text), end+chars.LongestWord)], " \t")
		if endsSentence = chars.StartsWithAny(rest, "- ", "* ", "• "); !endsSentence && !chars.IsUpper(chars.ByteAt(rest, 0)) {
			return
		}
	case ',':
		if next > ' ' || t.endsInNumber() && startsWithNumber(t.text[end:]) { // lengths of 5m, 10m, and 20m
			return
		}
	case ';', '，', '；':
	default:
		return
	}
	t.clauses[len(t.clauses)-1].end = int32(at)
	if endsSentence {
		t.sentences[len(t.sentences)-1].end = int32(at)
		t.sentences = append(t.sentences, stretch{start: int32(end)})
	}
	t.clauses = append(t.clauses, stretch{start: int32(end), sentence: int32(len(t.sentences) - 1)})
}

// startsWithNumber reports whether a space and a number follow, with a short word between them at most.
func startsWithNumber(text string) bool {
	word, end := chars.WordAfter(text, 0)
	return word != "" && (chars.IsDigit(word[0]) || len(word) <= len("and") && chars.IsDigit(chars.ByteAt(text, end+1)))
}

// endsInNumber reports whether the words so far end in a number, with a short symbol after it at most.
func (t *Text) endsInNumber() bool {
	n := len(t.words)
	isNumber := func(i int) bool { return i >= 0 && chars.IsDigit(t.text[t.words[i].start]) }
	return isNumber(n-1) || isNumber(n-2) && t.words[n-1].end-t.words[n-1].start <= int32(len("min"))
}

func (t *Text) lookUp() {
	buffer := make([]byte, 0, chars.LongestWord)
	for i := range t.words {
		w := &t.words[i]
		text := t.text[w.start:w.end]
		w.says = w.says.Union(saidByShape(text))
		for last, opens := i, !chars.IsDigit(text[0]); opens && last < len(t.words); last++ {
			var says cue.Set
			says, opens = t.Language.Says(lowered(buffer, t.text[w.start:t.words[last].end]))
			for j := i; j <= last; j++ {
				t.words[j].says = t.words[j].says.Union(says)
			}
		}
		if !w.says.IsEmpty() {
			clause := &t.clauses[w.clause]
			clause.add(w.says)
			t.sentences[clause.sentence].add(w.says)
			t.whole.add(w.says)
		}
	}
}

// saidByShape knows the words that no list could hold.
func saidByShape(word string) cue.Set {
	switch r, size := chars.RuneAt(word, 0); {
	case r == '$' || r >= utf8.RuneSelf && strings.ContainsRune(currencySigns, r):
		return cue.Money
	case r >= 0x370 && r < 0x530 && len(word) > 2*size:
		return cue.OtherScript
	case chars.IsUpper(word[0]) && len(word) >= len("KOAc") && isFormula(word):
		return cue.Molarity
	}
	return cue.Set{}
}

// isFormula recognises the likes of CaCl2 and KH2PO4.
func isFormula(word string) bool {
	return !chars.IsAllLower(word[1:]) && (chars.ContainsAny(word, "Cl2", "SO4", "PO4", "NO3", "CO3", "OAc", "NH4") || chars.EndsWithAny(word, "Cl", "OH"))
}

// lowered returns a word in lower case, in the buffer if it can. A line break inside a phrase becomes a space.
func lowered(buffer []byte, word string) []byte {
	buffer = buffer[:0]
	for i := range min(len(word), chars.LongestWord) {
		switch c := word[i]; {
		case c >= utf8.RuneSelf:
			return bytes.ToLower(append(buffer, word[i:min(len(word), chars.LongestWord)]...))
		case chars.IsUpper(c):
			buffer = append(buffer, c+'a'-'A')
		case c == '\n':
			buffer = append(buffer, ' ')
		default:
			buffer = append(buffer, c)
		}
	}
	return buffer
}
