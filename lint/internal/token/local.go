package token

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/unit"
)

// A localWord is one that a language lists.
type localWord struct {
	text string
	of   *language.Language
}

// listedBy gathers one list of every language, when it is first asked for.
func listedBy(list func(*language.Units) language.List) func() []localWord {
	return sync.OnceValue(func() (all []localWord) {
		for _, l := range language.All() {
			for _, item := range list(&l.Units).Items() {
				all = append(all, localWord{item, l})
			}
		}
		return all
	})
}

var (
	rangeWords   = listedBy(func(u *language.Units) language.List { return u.Range })
	perWords     = listedBy(func(u *language.Units) language.List { return u.Per + "," + u.PerTime })
	unitHeadings = listedBy(func(u *language.Units) language.List { return u.Headings })
	powerWords   = listedBy(func(u *language.Units) language.List { return u.Square + "," + u.Cubic })
)

func (s *Scanner) isLocal(list []localWord, word string) bool {
	return slices.ContainsFunc(list, func(w localWord) bool { return w.text == word && w.of == s.Language() })
}

// lookUp returns what a word means in the block's language.
func (s *Scanner) lookUp(word string) *lexicon.Spelling {
	spelled := s.lexicon.Lookup(word)
	if spelled.Varies(len(s.terms) > 0) {
		return spelled.In(s.Language())
	}
	return spelled
}

// readRangeWord is readJoint for the à of "5 à 10".
func (s *Scanner) readRangeWord(at int) (Joint, int) {
	start := chars.AfterSpace(s.text, at)
	first := chars.ByteAt(s.text, start)
	if start == at && first < utf8.RuneSelf {
		return Alone, at
	}
	for _, w := range rangeWords() {
		if first != w.text[0] || !strings.HasPrefix(s.text[start:], w.text) {
			continue
		}
		end := start + len(w.text)
		next := chars.AfterSpace(s.text, end)
		isSetOff := start > at && next > end || isUnspaced(w.text)
		if isSetOff && (startsNumber(s.text, next) || chars.StartsWithAny(s.text[next:], "-", "−", "+")) && w.of == s.Language() {
			return Range, next
		}
	}
	return Alone, at
}

// afterPerWord passes over the par of "km par heure". It returns the offset if no such word starts there.
func (s *Scanner) afterPerWord(start int, spaced bool) int {
	for _, w := range perWords() {
		if chars.ByteAt(s.text, start) != w.text[0] || !strings.HasPrefix(s.text[start:], w.text) {
			continue
		}
		end := start + len(w.text)
		next := chars.AfterSpace(s.text, end)
		if (spaced && next > end || isUnspaced(w.text)) && w.of == s.Language() {
			return next
		}
	}
	return start
}

// precedesPowerWord recognises the km of "km carrés".
func (s *Scanner) precedesPowerWord(spelled *lexicon.Spelling, end int) bool {
	if spelled.Measuring(unit.Length) == nil {
		return false
	}
	next, _ := chars.WordAfter(s.text, end)
	return slices.ContainsFunc(powerWords(), func(w localWord) bool {
		word, follows := strings.CutPrefix(w.text, "_ ")
		return follows && word == next
	})
}

// continuesInLanguage is false where the block's language makes the term a word of the sentence.
func (s *Scanner) continuesInLanguage(t Term) bool {
	switch {
	case t.Link == Spaced:
		return !s.isUsedAsWord(t)
	case t.Link != Per:
		return true
	case t.Reading.Inflected: // "por horas" is "for hours"
		return false
	case s.endsInsideUnspacedWord(t.Span): // 每小时一次 is "once an hour"
		return false
	}
	word := strings.TrimSpace(s.text[t.LinkStart:t.Span.Start])
	return word == "per" || !s.Language().Units.PerTime.Has(word) || t.Is(lexicon.Name) && t.Reading.Dimension == unit.Time
}

// isUsedAsWord reports whether the term is also a word of the language, and the sentence goes on after it.
// One that would need respelling, as um would, is the word wherever it stands.
func (s *Scanner) isUsedAsWord(t Term) bool {
	if !t.Spelling.IsWord {
		return false
	}
	next, _ := chars.WordAfter(s.text, t.End)
	return next != "" || t.Is(lexicon.ASCIIMicro)
}

// isWordAfter reports whether the unit just read is a word, or the end of one such as 5-м or 7-seg, after such a gap.
func (s *Scanner) isWordAfter(gap Gap) bool {
	first := s.terms[0]
	if gap == Hyphen {
		return first.Spelling.IsLocal && (first.Spelling.Letter != "" || first.Is(lexicon.Miscased|lexicon.Abbreviated))
	}
	return gap != Attached && len(s.terms) == 1 && s.isUsedAsWord(first)
}

func isUnspaced(text string) bool {
	r, _ := chars.RuneAt(text, 0)
	return chars.IsUnspaced(r) && unicode.IsLetter(r)
}

// readUnspacedName reads the longest name that starts at the offset, in a script that does not show where words end.
func (s *Scanner) readUnspacedName(start int) (*lexicon.Spelling, int) {
	const longest = 8 // characters
	end := start
	for n := 0; n < longest && isUnspaced(s.text[end:]); n++ {
		_, size := chars.RuneAt(s.text, end)
		end += size
	}
	if end == start {
		return lexicon.Meaningless, start
	}
	if len(s.terms) == 0 { // a name by itself has no fault to find, so only one above a solidus is read
		if !chars.StartsWithAny(s.text[end:], "/", "／") {
			return lexicon.Meaningless, start
		}
		return s.lookUp(s.text[start:end]), end
	}
	if before, _ := chars.RuneBefore(s.text, start); before != '/' && before != '／' && !chars.IsUnspaced(before) {
		return lexicon.Meaningless, start
	}
	for end > start {
		name := s.text[start:end]
		_, size := chars.RuneBefore(s.text, end)
		if spelled := s.lookUp(name); len(spelled.Readings) > 0 && (utf8.RuneCountInString(name) > 1 || !s.endsInsideUnspacedWord(Span{start, end})) {
			return spelled, end
		}
		end -= size
	}
	return lexicon.Meaningless, start
}

// endsInsideUnspacedWord reports whether a digit or another Han character follows the name, other than a function word.
func (s *Scanner) endsInsideUnspacedWord(name Span) bool {
	if !isUnspaced(s.text[name.Start:]) {
		return false
	}
	next, _ := chars.RuneAt(s.text, name.End)
	return unicode.IsDigit(next) || unicode.Is(unicode.Han, next) && !s.Language().Common.Has(string(next))
}

// isInUnspacedNames recognises 米/秒, which takes no space and mixes nothing.
func (s *Scanner) isInUnspacedNames() bool {
	return !slices.ContainsFunc(s.terms, func(t Term) bool { return !t.Spelling.IsLocal || !isUnspaced(s.text[t.Span.Start:]) })
}

// hasLocalName recognises mL/hora. With no number, a sentence may only be speaking of the unit.
func (s *Scanner) hasLocalName() bool {
	return slices.ContainsFunc(s.terms, func(t Term) bool { return t.Spelling.IsLocal && t.Is(lexicon.Name) })
}
