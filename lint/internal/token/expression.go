package token

import (
	"fmt"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// maxTerms limits the length of a unit expression.
const maxTerms = 32

// readLink reads what may join a further term, and returns where that term would start.
func (s *Scanner) readLink(at int) (Link, int) {
	start := chars.AfterSpace(s.text, at)
	spaced := start > at
	r, size := chars.RuneAt(s.text, start)
	switch {
	case r == '/' || r == '∕' || r == '⁄' || r == '／':
		after := chars.AfterSpace(s.text, start+size)
		if spaced != (after > start+size) && s.text[at] != prose.Dropped {
			return First, at
		}
		return Solidus, after
	case r == '·' || r == '⋅' || r == '∙' || r == '•' && !spaced || r == '・':
		return Dot, chars.AfterSpace(s.text, start+size)
	case !spaced && (r == '-' || r == '.' || r == '*'):
		return StrayDot, start + size
	case r == '×' || r == '*':
		return StrayDot, chars.AfterSpace(s.text, start+size)
	case r == '\n' && strings.HasPrefix(s.text[start+1:], "per "):
		return Per, start + len("\nper ")
	case spaced && (strings.HasPrefix(s.text[start:], "per ") || strings.HasPrefix(s.text[start:], "per\n")):
		return Per, start + len("per ")
	}
	if after := s.afterPerWord(start, spaced); after > start {
		return Per, after
	}
	switch {
	case spaced:
		return Spaced, start
	case chars.IsWordLetter(r) || r == '°':
		return Joined, at
	}
	return First, at
}

// readExpression reads a unit expression into s.terms and returns its end.
func (s *Scanner) readExpression(start int) (end int, ok bool) {
	s.terms = s.terms[:0]
	if end, ok = s.addWord(Term{LinkStart: start}, start); !ok {
		return start, false
	}
	end = s.extend(end, false)
	if s.isList() {
		s.terms, end = s.terms[:1], s.terms[0].End
	}
	return end, !s.isInUnspacedNames()
}

// addWord adds the terms that the word at the offset stands for, if it belongs in that place, and returns its end.
func (s *Scanner) addWord(place Term, start int) (end int, ok bool) {
	t, ok := s.readTerm(place, start)
	if (!ok || !t.Is(lexicon.Qualified|lexicon.Name)) && s.addRunTogether(t, start) {
		return s.terms[len(s.terms)-1].End, true
	}
	if !ok && place.Link <= Solidus {
		return s.addWithSubstance(place, start)
	}
	if ok && place.Link != First {
		last := s.terms[len(s.terms)-1]
		s.readAsTemperature(&t)
		if s.isCapitalisedTime(last, t) {
			t.Reading = t.Spelling.Measuring(unit.Time)
		} else {
			ok = s.opensBracket(t) || s.continues(last, t)
		}
	}
	if ok {
		s.terms = append(s.terms, t)
	}
	return t.End, ok
}

// extend adds the terms that follow the offset, and returns the end of the last.
func (s *Scanner) extend(end int, bracketed bool) int {
	for s.err == nil {
		last, linkStart := len(s.terms)-1, s.readSubstance(end)
		link, at := s.readLink(linkStart)
		place := Term{Link: link, LinkStart: linkStart, Bracketed: bracketed, Divides: s.terms[last].Divides || link == Solidus || link == Per}
		next, ok := end, false
		switch {
		case link == First:
		case link == Solidus && !bracketed && chars.ByteAt(s.text, at) == '(':
			next, ok = s.addBracket(place, at)
		default:
			next, ok = s.addWord(place, at)
		}
		if !ok {
			break
		}
		s.terms[last].Noted = s.terms[last].Noted || linkStart > end
		if end = next; len(s.terms) > maxTerms {
			s.err = fmt.Errorf("a unit expression is longer than the limit of %d units", maxTerms)
		}
	}
	return end
}

// isCapitalisedTime recognises the H of KM/H, which is an hour and not a henry.
func (s *Scanner) isCapitalisedTime(last, t Term) bool {
	return t.Link == Solidus && last.Is(lexicon.Miscased) && last.Reading.Dimension != unit.Voltage &&
		chars.HasField("H S", s.text[t.Span.Start:t.Span.End]) && t.Spelling.Measuring(unit.Time) != nil
}

// addBracket adds a denominator such as (kg·K), if there is one, and returns its end.
func (s *Scanner) addBracket(place Term, open int) (end int, ok bool) {
	before := len(s.terms)
	place.Bracketed = true
	if end, ok = s.addWord(place, open+1); ok {
		if end = s.extend(end, true); chars.ByteAt(s.text, end) == ')' {
			return end + 1, true
		}
	}
	s.terms = s.terms[:before]
	return open, false
}

func (s *Scanner) opensBracket(t Term) bool {
	return t.Bracketed && s.text[t.Span.Start-1] == '(' && !t.Is(lexicon.LonePrefix)
}

// continues reports whether t belongs to the expression that ends in last, and is not the next word of the sentence.
func (s *Scanner) continues(last, t Term) bool {
	if s.runsOn(t) || t.Is(lexicon.LonePrefix) || last.Unit().Root() == "%" && t.Link != Solidus || !s.continuesInLanguage(t) {
		return false
	}
	switch {
	case t.Link == Solidus:
		return s.isDenominator(t)
	case t.Link == Per:
		return t.Reading.Spaced >= 6 && !last.Divides || last.Link == Per && t.Is(lexicon.Name)
	case last.Divides && t.Is(lexicon.Name) && t.Reading.Dimension == unit.Time: // mg/kg-day
		return !strings.HasSuffix(s.text[:t.Span.End], "s") && (t.Link != Spaced || !last.Is(lexicon.Name)) && s.multiplies(last, t)
	case t.Link == Dot:
		isVariable := t.Is(lexicon.Miscased) && t.Span.End-t.Span.Start == 1 && t.Exponent > 1 // ½ m · v²
		return t.Reading.Spaced >= 1 && !t.Is(lexicon.Name) && !isVariable
	case last.Is(lexicon.Name) && last.Unit().Root() == "Ω" && t.Reading.Form == 0: // ohm-cm
		return t.Link == StrayDot && s.multiplies(last, t)
	case last.Is(lexicon.Name) || t.Is(lexicon.Name):
		return last.Is(lexicon.Name) && t.Is(lexicon.Name) && (t.Link != StrayDot || s.text[t.LinkStart] == '-') && s.multiplies(last, t)
	}
	return s.mayBeFactor(last, t) && (t.Exponent < 0 && t.Reading.Spaced >= 3 || t.Bracketed && t.Reading.Spaced >= 1 || s.multiplies(last, t))
}

// runsOn reports whether the term is only the start of a word. After an exponent, a further factor may follow.
func (s *Scanner) runsOn(t Term) bool {
	next, _ := chars.RuneAt(s.text, t.End)
	if chars.IsWordLetter(next) && t.Exponent != 1 {
		return !s.mayEndExponent(t, t.End)
	}
	if (next == '\'' || next == '’') && t.Link == Spaced { // the s of s'ha or s'il
		following, _ := chars.RuneAt(s.text, t.End+len(string(next)))
		return chars.IsWordLetter(following)
	}
	return chars.IsAlphanumeric(next) || next == prose.Subscript || next == '_'
}

func (s *Scanner) isDenominator(t Term) bool {
	written := s.text[t.Span.Start:t.Span.End]
	switch spacedOut := t.Span.Start-t.LinkStart > 1 && !t.Bracketed; {
	case t.Guessed:
		return true
	case len(written) == 1 && (strings.Contains("SHC", written) || t.Is(lexicon.Miscased|lexicon.LooseDegree)):
		return false
	case spacedOut:
		return t.Reading.Spaced >= 6 && !t.Is(lexicon.Name)
	}
	return t.Reading.Spaced >= 3 || t.Unit().Root() == "in"
}

// mayBeFactor reports whether a term that no sign of algebra leads up to is spelled and set off as a factor would be.
func (s *Scanner) mayBeFactor(last, t Term) bool {
	slips := lexicon.FlatExponent | lexicon.ASCIIMicro | lexicon.Abbreviated
	if t.Divides && t.Reading.Dimension == unit.Temperature || t.Exponent < 0 && t.Reading.Spaced >= 8 {
		slips |= lexicon.LooseDegree | lexicon.Lookalike | lexicon.Obsolete | lexicon.Miscased | lexicon.KilogramPrefix | lexicon.CompoundPrefix
	}
	if t.Is(^slips) || !t.Unit().Everyday() || t.Link == Spaced && last.Is(lexicon.Miscased) && !last.Divides && t.Exponent > 0 {
		return false
	}
	next, _ := chars.RuneAt(s.text, t.End)
	endsDate := next == '.' && chars.IsASCIILetter(chars.ByteAt(s.text, t.End+1)) && !t.Divides && t.Unit().Root() == "d"
	return t.Link != StrayDot || !endsDate && (!chars.IsHyphen(next) || t.Divides)
}

// isList reports whether the terms are alternatives, as in 5 kB/MB/GB and mmol / mg/dL.
func (s *Scanner) isList() bool {
	width := func(t Term) int { return t.Span.Start - t.LinkStart }
	if len(s.terms) > 2 && s.terms[1].Link == Solidus && s.terms[2].Link == Solidus && width(s.terms[1]) > width(s.terms[2]) && !s.terms[1].Bracketed {
		return true
	}
	for _, t := range s.terms[1:] {
		if t.Link != Solidus || t.Reading.Dimension != s.terms[0].Reading.Dimension {
			return false
		}
	}
	return len(s.terms) > 2
}
