package language

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
)

// A Filter tells, much faster than splitting a text would, that no word in it says some cues in any language.
// It misses a word of up to three letters with a suffix other than s, such as "paying".
type Filter struct {
	stems map[uint16][]string // by their first two bytes
	any   [1 << 16]bool       // whether stems has that key
}

// NewFilter returns the Filter for some cues.
func NewFilter(cues cue.Set) *Filter {
	f := &Filter{stems: map[uint16][]string{}}
	for _, l := range append([]*Language{loaded().neutral}, All()...) {
		for name, list := range l.Cues {
			if !cue.Named(name).Has(cues) {
				continue
			}
			for _, item := range list.Items() {
				first, size := utf8.DecodeRuneInString(item)
				f.add(item)
				f.add(string(unicode.ToUpper(first)) + item[size:])
				f.add(strings.ToUpper(item))
			}
		}
	}
	return f
}

func (f *Filter) add(item string) {
	const longestWhole = 4 // a longer word may lose its last letter to a suffix
	if _, size := utf8.DecodeLastRuneInString(item); utf8.RuneCountInString(item) > longestWhole {
		item = item[:len(item)-size]
	}
	key := keyAt(item, 0)
	f.stems[key], f.any[key] = append(f.stems[key], item), true
}

func keyAt(text string, at int) uint16 { return uint16(text[at])<<8 | uint16(chars.ByteAt(text, at+1)) }

// MayMatch reports whether a listed word starts anywhere in the text but inside an ASCII word.
func (f *Filter) MayMatch(text string) bool {
	const longestAbbreviation = 3 // which takes no more than an s, so that "int" does not match "into"
	for at := 0; at < len(text); at++ {
		if key := keyAt(text, at); f.any[key] {
			for _, stem := range f.stems[key] {
				next := chars.ByteAt(text, at+len(stem))
				if strings.HasPrefix(text[at:], stem) && (len(stem) > longestAbbreviation || !chars.IsASCIILetter(next) || next == 's') {
					return true
				}
			}
		}
		for at+1 < len(text) && chars.IsASCIILetter(text[at]) {
			at++
		}
	}
	return false
}
