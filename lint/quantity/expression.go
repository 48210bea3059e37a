package quantity

import (
	"fmt"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// maxTerms limits the length of a unit expression.
const maxTerms = 32

// unitWordEnd returns the end of the letters and unit signs at the offset.
func unitWordEnd(text string, start int) int {
	for at := start; at-start <= longestSpelling; {
		r, size := runeAt(text, at)
		switch {
		case r < 0x80 && isASCIILetter(byte(r)):
		case r == '%', r == '℃', r == '℉', r >= 0x3380 && r <= 0x33DF, at == start && (r == '′' || r == '″'):
			return at + size
		case r < 0x80:
			return at
		case r == '°', isWordLetter(r), at == start && hasField(degreeSigns, string(r)):
		default:
			return at
		}
		at += size
	}
	return start
}

// readSpelling reads the word or the two-word phrase at the offset.
func (s *scanner) readSpelling(start int) (*spelling, int) {
	end := unitWordEnd(s.text, start)
	word := s.text[start:end]
	spelled := s.lookup(word)
	if spelled.opens {
		if phrase, phraseEnd := s.readPhrase(word, end); len(phrase.readings) > 0 {
			return phrase, phraseEnd
		}
	}
	if len(spelled.readings) > 0 || word == "" {
		return spelled, end
	}
	// 150mmx150mm
	if n := len(word) - 1; n > 0 && word[n]|0x20 == 'x' && isDigit(byteAt(s.text, afterSpace(s.text, end))) {
		return s.lookup(word[:n]), end - 1
	}
	// 45°N and 90°angle are angles still.
	if strings.HasPrefix(word, "°") {
		return s.lookup("°"), start + len("°")
	}
	return spelled, end
}

func (s *scanner) readPhrase(first string, at int) (*spelling, int) {
	joint := " "
	switch byteAt(s.text, at) {
	case '.':
		joint, at = ".", at+1
	case '-':
		joint, at = "-", at+1
	case prose.Dropped:
		joint = ""
	}
	if byteAt(s.text, at) == '\n' {
		at++
	} else if joint != "-" {
		at = afterSpace(s.text, at)
	}
	end := unitWordEnd(s.text, at)
	// A letter that begins something else: a 90° C-clamp, 45° F/A, 10 k V2.
	if next := byteAt(s.text, end); end == at || end == at+1 && (isDigit(next) || next == '-' && isASCIILetter(byteAt(s.text, end+1))) {
		return meaningless, at
	}
	return s.lookup(first + joint + s.text[at:end]), end
}

// readTerm reads one unit with its exponent.
func (s *scanner) readTerm(start int, link Link) (Term, bool) {
	spelled, end := s.readSpelling(start)
	if len(spelled.readings) == 0 {
		return Term{}, false
	}
	t := Term{span: Span{start, end}, end: int32(end), linkStart: int32(start), exponent: 1, link: link, spelling: spelled, reading: &spelled.readings[0]}
	if link != First {
		for i := range spelled.readings {
			if r := &spelled.readings[i]; r.spaced > t.reading.spaced {
				t.reading = r
			}
		}
	}
	exponent, powerEnd := readPower(s.text, end)
	if powerEnd == end {
		exponent, powerEnd = s.readFlatExponent(t)
		t.flat = powerEnd > end
	}
	if powerEnd > end && exponent != 0 && exponent >= -9 && exponent <= 9 {
		t.exponent, t.end = int8(exponent), int32(powerEnd)
	}
	return t, true
}

// readFlatExponent reads the 2 of m2 and the -1 of s-1, where they can hardly be anything else.
func (s *scanner) readFlatExponent(t Term) (exponent, end int) {
	exponent, end = readInteger(s.text, t.span.End)
	next, _ := runeAt(s.text, end)
	if end == t.span.End || isAlphanumeric(next) || (next == '.' || next == ',') && isDigit(byteAt(s.text, end+1)) ||
		t.Is(Name|LonePrefix) || t.Is(Miscased) && t.span.End-t.span.Start == 1 || s.text[t.span.End] == '+' {
		return 0, t.span.End
	}
	u := t.Unit()
	switch {
	case exponent == 2 || exponent == 3:
		if u.Root() == "m" && t.reading.dimension == unit.Length || u.Root() == "ft" || u.Root() == "in" && t.link != First ||
			u.Root() == "s" && t.link == Solidus {
			return exponent, end
		}
	case exponent >= -3 && exponent < 0 && (u.Root() == "m" || u.Root() == "s" || exponent == -1):
		// Before another unit it is the far end of a range, as in 500 mm-1 m.
		following, _ := s.readSpelling(afterSpace(s.text, end))
		if len(following.readings) > 0 && following.readings[0].dimension == t.reading.dimension && t.link == First {
			break
		}
		if t.link != First || u.Root() == "m" || t.reading.dimension == unit.Time || u.Root() == "K" || u.Root() == "mol" {
			return exponent, end
		}
	}
	return 0, t.span.End
}

// readLink reads what may join a further term, and returns where that term would start.
func (s *scanner) readLink(at int) (Link, int) {
	start := afterSpace(s.text, at)
	spaced := start > at
	r, size := runeAt(s.text, start)
	switch {
	case r == '/' || r == '∕' || r == '⁄':
		after := afterSpace(s.text, start+size)
		if spaced != (after > start+size) && s.text[at] != prose.Dropped {
			return First, at
		}
		return Solidus, after
	case r == '·' || r == '⋅' || r == '∙' || r == '•' && !spaced || r == '・':
		return Dot, afterSpace(s.text, start+size)
	case !spaced && (r == '-' || r == '.' || r == '*'):
		return StrayDot, start + size
	case r == '\n' && strings.HasPrefix(s.text[start+1:], "per "):
		return Per, start + len("\nper ")
	case spaced && (strings.HasPrefix(s.text[start:], "per ") || strings.HasPrefix(s.text[start:], "per\n")):
		return Per, start + len("per ")
	case spaced:
		return Spaced, start
	}
	return First, at
}

// readExpression reads a unit expression into s.terms and returns its end.
func (s *scanner) readExpression(start int) (end int, ok bool) {
	first, ok := s.readTerm(start, First)
	if !ok {
		return start, false
	}
	s.terms = append(s.terms[:0], first)
	end = s.extend(int(first.end), false)
	if s.isList() {
		s.terms, end = s.terms[:1], int(first.end)
	}
	return end, true
}

// extend adds the terms that follow the offset, and returns the end of the last.
func (s *scanner) extend(end int, bracketed bool) int {
	for s.err == nil {
		link, at := s.readLink(end)
		if link == First {
			break
		}
		if link == Solidus && !bracketed && byteAt(s.text, at) == '(' {
			closed := s.readBracket(end, at)
			if closed == end {
				break
			}
			end = closed
			continue
		}
		t, ok := s.readTerm(at, link)
		last := s.terms[len(s.terms)-1]
		t.linkStart, t.bracketed, t.divides = int32(end), bracketed, last.divides || link == Solidus || link == Per
		if ok && link == Solidus && last.Is(Miscased) && hasField("H S", s.text[t.span.Start:t.span.End]) && last.reading.dimension != unit.Voltage {
			t.reading = &t.spelling.readings[1] // KM/H is per hour, not per henry
		} else if !ok || !s.continues(last, t) {
			break
		}
		if s.terms = append(s.terms, t); len(s.terms) > maxTerms {
			s.err = fmt.Errorf("a unit expression is longer than the limit of %d units", maxTerms)
		}
		end = int(t.end)
	}
	return end
}

// readBracket reads a denominator such as (kg·K). It returns solidus, having added nothing, if there is none.
func (s *scanner) readBracket(solidus, open int) int {
	t, ok := s.readTerm(open+1, Solidus)
	if !ok {
		return solidus
	}
	before := len(s.terms)
	t.linkStart, t.bracketed, t.divides = int32(solidus), true, true
	s.terms = append(s.terms, t)
	if end := s.extend(int(t.end), true); byteAt(s.text, end) == ')' {
		return end + 1
	}
	s.terms = s.terms[:before]
	return solidus
}

// continues reports whether t belongs to the expression that ends in last, and is not the next word of the sentence.
func (s *scanner) continues(last, t Term) bool {
	next, _ := runeAt(s.text, int(t.end))
	if isAlphanumeric(next) || next == prose.Subscript || next == '_' || t.Is(LonePrefix|Qualified|CompoundPrefix|KilogramPrefix|ForbiddenPrefix) || last.Unit().Root() == "%" && t.link != Solidus {
		return false
	}
	single := t.span.End-t.span.Start == 1
	switch t.link {
	case Solidus:
		if single && strings.Contains("SHC", s.text[t.span.Start:t.span.End]) {
			return false
		}
		spacedOut := t.span.Start-int(t.linkStart) > 1 && !t.bracketed
		return !t.Is(LooseDegree) && (t.reading.spaced >= 3 || t.Unit().Root() == "in") && (!t.Is(Miscased) || !single) && (!spacedOut || t.reading.spaced >= 6 && !t.Is(Name))
	case Per:
		return t.reading.spaced >= 6 && !last.divides || last.link == Per && t.Is(Name)
	case Dot:
		return t.reading.spaced >= 1 && !t.Is(Name)
	}
	if last.Is(Name) || t.Is(Name) {
		return last.Is(Name) && t.Is(Name) && (t.link != StrayDot || s.text[t.linkStart] == '-') && isNamedProduct(last, t)
	}
	if t.Is(^(FlatExponent | ASCIIMicro | Abbreviated)) || !t.Unit().Everyday() || t.link == Spaced && last.Is(Miscased) {
		return false
	}
	if t.link == StrayDot && (isHyphen(next) || next == '.' && isASCIILetter(byteAt(s.text, int(t.end)+1)) && !t.divides && t.Unit().Root() == "d") {
		return false
	}
	return t.exponent < 0 && t.reading.spaced >= 3 || t.bracketed && t.reading.spaced >= 1 || isNamedProduct(last, t)
}

// isNamedProduct reports whether two units are ones that writers multiply.
func isNamedProduct(a, b Term) bool {
	const (
		above = "N·m N·s Pa·s W·h W·s A·h A·s V·s V·A Ω·m J·s g·m lbf·ft lbf·in lb·ft ft·lb ft·lbf lb·in in·lb oz·in kgf·m m·s cd·sr"
		below = "g·K mol·K m·K g·°C m·°C m·s m·h m·sr m·d g·d g·h g·min s·A s·m m·Hz"
	)
	pair := a.Unit().Root() + "·" + b.Unit().Root()
	if a.divides {
		return hasField(below, pair)
	}
	return hasField(above, pair) && (pair != "m·s" || b.exponent != 1 || b.link == Spaced) && (pair != "g·m" || a.Unit().Symbol() == "kg" || b.exponent != 1)
}

// isList reports whether the terms are alternatives, as in 5 kB/MB/GB and mmol / mg/dL.
func (s *scanner) isList() bool {
	width := func(t Term) int { return t.span.Start - int(t.linkStart) }
	if len(s.terms) > 2 && s.terms[1].link == Solidus && s.terms[2].link == Solidus && width(s.terms[1]) > width(s.terms[2]) && !s.terms[1].bracketed {
		return true
	}
	for _, t := range s.terms[1:] {
		if t.link != Solidus || t.reading.dimension != s.terms[0].reading.dimension {
			return false
		}
	}
	return len(s.terms) > 2
}

// readNote reads a note on the quantity that follows its unit: the (w/w) of 5 % (w/w), the subscript of V_max.
// It marks the last term, and returns the note's end.
func (s *scanner) readNote(end int) int {
	last := &s.terms[len(s.terms)-1]
	noteEnd := end
	switch root := last.Unit().Root(); {
	case byteAt(s.text, end) == prose.Subscript && hasField("V A W", root):
		if word, wordEnd := wordAfter(s.text, end+1); hasField("max min rms pp peak dc ac th el", strings.ToLower(word)) {
			noteEnd = wordEnd
		}
	case root == "%":
		at := afterSpace(s.text, end)
		for note := range strings.SplitSeq("(w/w) (w/v) (v/v) (m/m) (m/v) w/w w/v v/v", " ") {
			if strings.HasPrefix(s.text[at:], note) {
				noteEnd = at + len(note)
			}
		}
	}
	if noteEnd > end {
		noted := *last.reading
		noted.form |= Qualified
		last.spelling = &spelling{readings: []reading{noted}}
		last.reading = &last.spelling.readings[0]
	}
	return noteEnd
}
