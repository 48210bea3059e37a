package token

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// ReadSpelling reads the word or the two-word phrase at an offset in the block being scanned.
func (s *Scanner) ReadSpelling(start int) (*lexicon.Spelling, int) {
	if spelled, size := s.lexicon.Irregular(s.text[start:]); size > 0 {
		return spelled, start + size
	}
	end := lexicon.WordEnd(s.text, start)
	word := s.text[start:end]
	if word == "" {
		return s.readUnspacedName(start)
	}
	spelled := s.lookUp(word)
	if spelled.Opens && (spelled.IsLocal || chars.ByteAt(s.text, end) != '/') || s.precedesPowerWord(spelled, end) {
		if phrase, phraseEnd := s.readPhrase(word, end); len(phrase.Readings) > 0 {
			return phrase, phraseEnd
		}
	}
	if len(spelled.Readings) > 0 {
		return spelled, end
	}
	// 150mmx150mm, but not "min 5 max 100"
	touchesNumber := chars.IsDigit(chars.ByteAt(s.text, start-1)) || chars.IsDigit(chars.ByteAt(s.text, end))
	if n := len(word) - 1; n > 0 && touchesNumber && word[n]|0x20 == 'x' && chars.IsDigit(chars.ByteAt(s.text, chars.AfterSpace(s.text, end))) {
		return s.lexicon.Lookup(word[:n]), end - 1
	}
	// 45°N and 90°angle are angles still.
	if strings.HasPrefix(word, "°") {
		return s.lexicon.Lookup("°"), start + len("°")
	}
	return spelled, end
}

func (s *Scanner) readPhrase(first string, at int) (*lexicon.Spelling, int) {
	joint := " "
	switch chars.ByteAt(s.text, at) {
	case '.':
		if chars.HasField(lexicon.DegreeSigns, first) { // the end of a sentence: at 0°. C is next
			return lexicon.Meaningless, at
		}
		joint, at = ".", at+1
	case '-', '/':
		joint, at = s.text[at:at+1], at+1
	case prose.Dropped:
		joint = ""
	}
	if chars.ByteAt(s.text, at) == '\n' {
		at++
	} else if joint != "-" && joint != "/" {
		at = chars.AfterSpace(s.text, at)
	}
	end := lexicon.WordEnd(s.text, at)
	// A letter that begins something else: a 90° C-clamp, 45° F/A, 10 k V2.
	if next := chars.ByteAt(s.text, end); end == at || end == at+1 && (chars.IsDigit(next) || next == '-' && chars.IsASCIILetter(chars.ByteAt(s.text, end+1))) {
		return lexicon.Meaningless, at
	}
	if s.text[at:end] == "per" { // parts per billion
		end = lexicon.WordEnd(s.text, chars.AfterSpace(s.text, end))
	}
	return s.lookUp(first + joint + s.text[at:end]), end
}

// readTerm reads one unit with its exponent. The place says how it is tied to the terms before it.
func (s *Scanner) readTerm(place Term, start int) (Term, bool) {
	spelled, end := s.ReadSpelling(start)
	if s.text[start:end] == "a" && place.Divides && (place.Link == Joined || place.Link == Dot) {
		spelled = s.lexicon.Annum()
	}
	t := s.termOf(place, spelled, Span{start, end})
	if t.Exponent == 3 || t.Spelling == nil && mayRaiseOrDivide(s.text, end) || t.Spelling != nil && t.Is(lexicon.RunTogether) {
		s.readAsGasVolume(&t)
	}
	return t, t.Spelling != nil
}

func (s *Scanner) readAsGasVolume(t *Term) {
	if spelled := s.lexicon.AsGasVolume(s.text[t.Span.Start:t.Span.End]); spelled != nil {
		if volume := s.termOf(*t, spelled, t.Span); volume.Exponent == 3 {
			*t = volume
		}
	}
}

// termOf puts a spelling in a place, and reads its exponent. The term has no Spelling if that means nothing.
func (s *Scanner) termOf(place Term, spelled *lexicon.Spelling, span Span) Term {
	t := Term{Span: span, End: span.End, Exponent: 1, Link: place.Link, LinkStart: place.LinkStart, Divides: place.Divides, Bracketed: place.Bracketed}
	if len(spelled.Readings) == 0 {
		return t
	}
	t.Spelling, t.Reading = spelled, &spelled.Readings[0]
	if t.Link != First {
		for i := range spelled.Readings {
			if r := &spelled.Readings[i]; r.Spaced > t.Reading.Spaced {
				t.Reading = r
			}
		}
	}
	exponent, end := readPower(s.text, span.End)
	isFlat := end == span.End
	if isFlat {
		exponent, end = s.readFlatExponent(t)
	}
	if end > span.End && exponent != 0 && exponent >= -9 && exponent <= 9 {
		t.Exponent, t.End, t.Flat = exponent, end, isFlat
	}
	if t.Exponent > 1 && t.Is(lexicon.CompoundPrefix|lexicon.KilogramPrefix) {
		t.Spelling = lexicon.WithoutFix(*t.Reading) // Mkm² is a million square kilometres, and Gm² a million times that
		t.Reading = &t.Spelling.Readings[0]
	}
	return t
}

// readFlatExponent reads the 2 of m2 and the -1 of s-1, where they can hardly be anything else.
func (s *Scanner) readFlatExponent(t Term) (exponent, end int) {
	exponent, end = readInteger(s.text, t.Span.End)
	if r, size := chars.RuneAt(s.text, end); end == t.Span.End && chars.IsWideDigit(r) {
		exponent, end = int(r-'０'), end+size
	}
	if end == t.Span.End || s.text[t.Span.End] == '+' || !s.mayEndExponent(t, end) ||
		t.Is(lexicon.Name|lexicon.LonePrefix) || t.Is(lexicon.Miscased) && (t.Span.End-t.Span.Start == 1 || t.Spelling.Letter != "") {
		return 0, t.Span.End
	}
	root := t.Unit().Root()
	switch {
	case exponent == 2 || exponent == 3:
		if root == "m" && t.Reading.Dimension == unit.Length || root == "ft" || root == "in" && t.Link != First || root == "s" && t.Divides {
			return exponent, end
		}
	case exponent >= -3 && exponent < 0 && (root == "m" || root == "s" || exponent == -1):
		if t.Link != First || (root == "m" || t.Reading.Dimension == unit.Time || root == "K" || root == "mol") && !s.endsRange(t, end) {
			return exponent, end
		}
	}
	return 0, t.Span.End
}

// mayEndExponent is false inside a number or a word, unless that word is a further factor, as in W/m2K.
func (s *Scanner) mayEndExponent(t Term, at int) bool {
	next, _ := chars.RuneAt(s.text, at)
	if next == '.' || next == ',' {
		return !chars.IsDigit(chars.ByteAt(s.text, at+1))
	}
	if !chars.IsAlphanumeric(next) {
		return true
	}
	end := lexicon.WordEnd(s.text, at)
	word := s.text[at:end]
	isFactor := s.lexicon.IsFactor(word) || t.Divides && (word == "a" || s.lexicon.AsTemperature(word) != nil || s.lexicon.Factors(word) != nil)
	return isFactor && (t.Divides || mayRaiseOrDivide(s.text, end) && !chars.IsDigit(s.text[end]))
}

// endsRange reports whether a unit of the term's kind follows the offset, as in 500 mm-1 m.
func (s *Scanner) endsRange(t Term, at int) bool {
	following, _ := s.ReadSpelling(chars.AfterSpace(s.text, at))
	return len(following.Readings) > 0 && following.Readings[0].Dimension == t.Reading.Dimension && following.Readings[0].Spaced > 0
}
