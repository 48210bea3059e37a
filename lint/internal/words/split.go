// Package words splits a block into words, clauses and sentences once, with what each word says.
// The evidence and the rules both read the surroundings of a quantity through it.
package words

import (
	"cmp"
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

	text  string
	words []word
	whole heard
}

// A word is letters and digits, a sign such as $, or one character of a script that has no spaces.
type word struct {
	start, end       int32
	clause, sentence int32 // which of the text's it is in
	says             cue.Set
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
	// Most text is English, and looking its words up also counts the signs of every other language.
	assumed := cmp.Or(declared, language.English())
	if tally := t.lookUp(assumed); declared == nil {
		if t.Language, t.ShowsLanguage = tally.Language(before); t.Language != assumed && t.Language != nil {
			t.lookUp(t.Language)
		}
	}
	return t
}

// LanguageOf returns the language that a text's own common words show, or nil.
func LanguageOf(text string) *language.Language {
	return Split(text, nil, func() *language.Language { return nil }).Language
}

func (t *Text) cut() {
	t.words = make([]word, 0, strings.Count(t.text, " ")+2)
	var clause, sentence int32
	for at := 0; at < len(t.text); {
		if t.text[at] == ' ' {
			at++
			continue
		}
		if end := wordEnd(t.text, at); end > at {
			t.words, at = append(t.words, word{start: int32(at), end: int32(end), clause: clause, sentence: sentence}), end
			continue
		}
		mark, size := chars.RuneAt(t.text, at)
		switch at += size; t.endsAt(mark, at) {
		case Sentence:
			clause, sentence = clause+1, sentence+1
		case Clause:
			clause++
		}
	}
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

// endsAt returns the Clause or the Sentence if the mark before the offset ends one.
func (t *Text) endsAt(mark rune, end int) Scope {
	next, afterNext := chars.ByteAt(t.text, end), chars.ByteAt(t.text, end+1)
	switch mark {
	case '.':
		isInitial := chars.IsASCIILetter(afterNext) && chars.ByteAt(t.text, end+2) == '.' // v. H.
		if next > ' ' || chars.IsDigit(afterNext) || isInitial {                          // approx. 5
			break
		} else if chars.IsLower(afterNext) { // the stop may be an abbreviation's
			return Clause
		}
		return Sentence
	case '!', '?', '。', '！', '？', prose.Break:
		return Sentence
	case '\n':
		rest := strings.TrimLeft(t.text[end:min(len(t.text), end+chars.LongestWord)], " \t")
		if chars.StartsWithAny(rest, "- ", "* ", "• ") {
			return Sentence
		} else if chars.IsUpper(chars.ByteAt(rest, 0)) {
			return Clause
		}
	case ',':
		if next <= ' ' && (!t.endsInNumber() || !startsWithNumber(t.text[end:])) { // lengths of 5m, 10m, and 20m
			return Clause
		}
	case ';', '，', '；':
		return Clause
	}
	return Beside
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

// lookUp notes what each word says in a language.
func (t *Text) lookUp(l *language.Language) (tally language.Tally) {
	var buffer [chars.LongestWord]byte
	var phraseSays cue.Set
	phraseEnd := 0
	t.whole = heard{}
	for i := range t.words {
		w := &t.words[i]
		text := t.text[w.start:w.end]
		if w.says = saidByShape(text); !chars.IsDigit(text[0]) {
			e := l.Lookup(lowered(buffer[:], text))
			if tally.Add(text, e); e != nil {
				w.says = w.says.Union(e.Says)
			}
			for last := i + 1; e != nil && e.Opens && last < len(t.words); last++ {
				if e = l.Lookup(lowered(buffer[:], t.text[w.start:t.words[last].end])); e != nil && !e.Says.IsEmpty() {
					phraseSays, phraseEnd = e.Says, last+1
				}
			}
		}
		if i < phraseEnd { // each word of a phrase says what the phrase does
			w.says = w.says.Union(phraseSays)
		}
		t.whole.add(w.says)
	}
	return tally
}

// saidByShape knows the words that no list could hold.
func saidByShape(word string) cue.Set {
	switch r, size := chars.RuneAt(word, 0); {
	case r >= 'a' && r <= 'z':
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
	for _, r := range word[:min(len(word), chars.LongestWord)] {
		switch {
		case r >= utf8.RuneSelf:
			buffer = utf8.AppendRune(buffer, unicode.ToLower(r))
		case chars.IsUpper(byte(r)):
			buffer = append(buffer, byte(r)+'a'-'A')
		case r == '\n':
			buffer = append(buffer, ' ')
		default:
			buffer = append(buffer, byte(r))
		}
	}
	return buffer
}

// AppendCodes appends the words that end in a letter and start with a currency sign, a digit or two capitals: $5m, 5mC, FFh.
func AppendCodes(codes []string, text string) []string {
	for at := 0; at < len(text); at++ {
		c := text[at]
		if chars.IsLower(c) || c == ' ' || chars.IsUpper(c) && !chars.IsUpper(chars.ByteAt(text, at+1)) {
			continue
		}
		if end := wordEnd(text, at); end > at {
			last := text[end-1]
			if isAcronym := chars.IsUpper(c) && !chars.IsLower(last); chars.IsASCIILetter(last) && !isAcronym && !chars.IsASCIILetter(chars.ByteAt(text, at-1)) {
				codes = append(codes, text[at:end])
			}
			at = end - 1
		}
	}
	return codes
}
