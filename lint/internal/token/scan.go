// Package token reads numbers and unit expressions, and makes a candidate of everything that has the shape of a quantity.
// Whether it is one is for package evidence to say.
package token

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
)

// A Scanner finds the candidates in the blocks of one document.
type Scanner struct {
	// Language returns that of the block being scanned. It is costly, and is asked only about a word that some language lists.
	Language func() *language.Language

	lexicon *lexicon.Lexicon
	accept  func(Candidate) bool
	err     error

	block   *prose.Block
	text    string
	lastEnd int // of the last candidate accepted in this block, or -1
	numbers []Number
	terms   []Term
}

// NewScanner returns a Scanner that offers each candidate to accept, which must clone what it keeps.
// The scan goes on after the unit of a candidate that is accepted, and after the number of one that is not.
func NewScanner(words *lexicon.Lexicon, accept func(Candidate) bool) *Scanner {
	return &Scanner{Language: language.English, lexicon: words, accept: accept}
}

// Err names the limit that stopped the scan, if one did.
func (s *Scanner) Err() error { return s.err }

func (s *Scanner) offer(c Candidate) bool {
	c.Block, c.Terms, c.PreviousEnd = s.block, s.terms, s.lastEnd
	accepted := s.accept(c)
	if accepted {
		s.lastEnd = c.Unit.End
	}
	return accepted
}

// startsSomething marks the bytes that may begin a number (½ included), a bracketed unit or a Greek or Cyrillic letter,
// the solidus, and the letters that most symbols after a number word hold.
var startsSomething = [256]bool{
	'0': true, '1': true, '2': true, '3': true, '4': true, '5': true, '6': true, '7': true, '8': true, '9': true,
	'(': true, '[': true, 0xC2: true, 0xCE: true, 0xD0: true, 0xD1: true, 0xE2: true, 0xEF: true,
	'/': true, 'k': true, 'm': true, 'L': true, 'V': true, 'W': true, 'H': true,
}

// Scan offers the candidates of one block, in order.
func (s *Scanner) Scan(block *prose.Block) {
	s.block, s.text, s.lastEnd = block, block.Text, -1
	at := 0
	if s.isInUnitColumn() {
		at = s.bareUnit(0, Announced)
	}
	if block.StyleIn(0, len(s.text))&prose.Declared != 0 {
		for start := s.nextDeclared(at); start < len(s.text); start = s.nextDeclared(max(at, start+1)) {
			if at = s.scanSentences(at, start); at <= start {
				at = s.bareUnit(start, Announced)
			}
		}
	}
	s.scanSentences(at, len(s.text))
	if block.Kind == prose.HeaderCell && s.lastEnd < 0 {
		s.headingUnit()
	}
}

// scanSentences is scanTo, with a look for a unit after each "in".
func (s *Scanner) scanSentences(at, end int) int {
	for at < end && s.err == nil {
		in := strings.Index(s.text[at:end], " in ")
		if in < 0 {
			return s.scanTo(at, end)
		}
		in += at
		if at = s.scanTo(at, in); at == in {
			at = s.afterIn(in)
		}
	}
	return at
}

// scanTo offers the candidates that start before the end, and returns where to go on.
func (s *Scanner) scanTo(at, end int) int {
	for at < end && s.err == nil {
		switch c := s.text[at]; {
		case !startsSomething[c]:
			at = nextStart(s.text[:end], at)
		case chars.IsASCIILetter(c):
			at = s.afterNumberWord(at)
		case c == '/':
			at = s.aroundSolidus(at)
		case c == '(' || c == '[':
			at = s.bracketedUnit(at + 1)
		case c == 0xEF && strings.HasPrefix(s.text[at:], "（"):
			at = s.bracketedUnit(at + len("（"))
		case c >= 0xCE && c <= 0xD1:
			at = s.foreignLetters(at)
		case startsNumber(s.text, at):
			at = s.quantity(at)
		default:
			at++
		}
	}
	return at
}

// nextStart returns the first offset from at on where something may start, or the end of the text.
func nextStart(text string, at int) int {
	for at < len(text) && !startsSomething[text[at]] {
		at++
	}
	return at
}

func startsNumber(text string, at int) bool {
	r, _ := chars.RuneAt(text, at)
	_, size := vulgarFraction(text, at)
	return r >= '0' && r <= '9' || size > 0 || chars.IsWideDigit(r)
}

// quantity tries the number at the offset, and returns where to go on.
func (s *Scanner) quantity(at int) int {
	// The digits of a name start no number, or the 3 of "AT3 150mm" would take the 150 with it.
	if before := chars.ByteAt(s.text, at-1); chars.IsASCIILetter(before) && !s.isTimesSign(at-1) && !startsScrewSize(s.text, at-1) {
		return s.pastWord(at + 1)
	}
	if !s.readNumbers(at) {
		return s.pastWord(s.numbers[len(s.numbers)-1].Span.End)
	}
	numberEnd := s.numbers[len(s.numbers)-1].Span.End
	gap, unitStart := s.readGap(numberEnd)
	end, ok := s.readExpression(unitStart)
	if !ok || s.isWordAfter(gap) {
		return s.pastWord(numberEnd)
	}
	if !s.offer(Candidate{Numbers: s.numbers, Unit: Span{unitStart, s.readNote(end)}, Gap: gap}) {
		return s.pastWord(numberEnd)
	}
	return s.lastEnd
}

// isTimesSign reports whether the letter at the offset is an x that multiplies, and not the end of a word.
func (s *Scanner) isTimesSign(at int) bool {
	return s.text[at]|0x20 == 'x' && (at == s.lastEnd || !chars.IsASCIILetter(chars.ByteAt(s.text, at-1)))
}

// startsScrewSize recognises the M3x of M3x10mm.
func startsScrewSize(text string, at int) bool {
	if text[at] != 'M' {
		return false
	}
	joint, _ := readJoint(text, ReadNumber(text, at+1).Span.End)
	return joint == Times
}

// pastWord passes over the rest of an identifier such as 4f3a12d, so that its digits start nothing.
func (s *Scanner) pastWord(at int) int {
	if chars.ByteAt(s.text, at)|0x20 == 'x' && chars.ByteAt(s.text, at-1) != '0' {
		return at + 1
	}
	for at < len(s.text) && (chars.IsDigit(s.text[at]) || chars.IsASCIILetter(s.text[at]) || s.text[at] == '_') {
		at++
	}
	return at
}

// readNumbers reads a number and those tied to it into s.numbers. It reports whether a unit may follow.
func (s *Scanner) readNumbers(at int) bool {
	const most = 8
	s.numbers = append(s.numbers[:0], s.signedNumber(at, true))
	for len(s.numbers) < most {
		last := s.numbers[len(s.numbers)-1]
		if last.Shape&identifying != 0 {
			return false
		}
		joint, next := readJoint(s.text, last.Span.End)
		if joint == Alone {
			joint, next = s.readRangeWord(last.Span.End)
		}
		if joint == Alone || joint == Times && s.text[last.Span.Start:last.Span.End] == "0" { // 0x4A
			break
		}
		if r, size := chars.RuneAt(s.text, next); r == '-' || r == '−' || r == '+' {
			next += size
		}
		if chars.ByteAt(s.text, next) == '.' {
			next++
		}
		if !startsNumber(s.text, next) {
			break
		}
		n := s.signedNumber(next, false)
		// Between whole numbers a dot is a bullet: "May 3 · 5 min read".
		if strings.Contains(s.text[last.Span.End:next], "·") && (last.Shape|n.Shape)&Fractional == 0 {
			break
		}
		n.Joint = joint
		s.numbers = append(s.numbers, n)
	}
	return s.numbers[len(s.numbers)-1].Shape&identifying == 0
}

// signedNumber reads the number whose first digit is at the offset, with the bare point and the sign before it.
func (s *Scanner) signedNumber(at int, first bool) Number {
	if before, _ := chars.RuneBefore(s.text, at-1); chars.ByteAt(s.text, at-1) == '.' && chars.IsDigit(s.text[at]) && (opensNumber(before) || !first && before != '.') {
		at--
	}
	n := ReadNumber(s.text, at)
	sign, size := chars.RuneBefore(s.text, at)
	if sign != '-' && sign != '−' && sign != '+' || at-size == s.lastEnd {
		return n
	}
	before, width := chars.RuneBefore(s.text, at-size)
	if !first { // not the dash of 10-20 or 10 -20, nor the end of +/-
		if before == ' ' {
			before, _ = chars.RuneBefore(s.text, at-size-width)
		}
		if before >= '0' && before <= '9' || strings.ContainsRune("/+-", before) {
			return n
		}
	} else if before == '-' || !opensNumber(before) && !chars.IsUnspaced(before) {
		return n
	}
	n.Span.Start -= size
	n.Shape |= Signed
	if n.marker >= 0 {
		n.marker += int16(size)
	}
	if n.times >= 0 {
		n.times += int16(size)
	}
	if sign != '+' {
		n.Value = -n.Value
	}
	return n
}

// opensNumber reports whether a sign or a bare decimal point may follow r.
func opensNumber(r rune) bool {
	return r <= ' ' && r != prose.Opaque || chars.IsSpace(r) || strings.ContainsRune("([（~≈<>≤≥=±+-−–:，：", r)
}

// readGap reads what follows a number, and returns where a unit would start.
func (s *Scanner) readGap(start int) (Gap, int) {
	const widest = 3
	if r, size := chars.RuneAt(s.text, start); chars.IsHyphen(r) {
		return Hyphen, start + size
	}
	// The bracket of (123 ± 2) g.
	if chars.ByteAt(s.text, start) == ')' && s.numbers[len(s.numbers)-1].Joint == Tolerance && chars.ByteAt(s.text, s.numbers[0].Span.Start-1) == '(' {
		start++
		s.numbers[len(s.numbers)-1].Span.End = start
	}
	gap, at := Attached, start
	for range widest {
		r, size := chars.RuneAt(s.text, at)
		switch {
		case r == prose.Dropped:
		case chars.IsNoBreakSpace(r) && gap != Space:
			gap = NoBreakSpace
		case chars.IsSpace(r):
			gap = Space
		case r == '\n':
			for at++; chars.ByteAt(s.text, at) == ' ' && at-start < chars.LongestWord; {
				at++
			}
			return Space, at
		default:
			return gap, at
		}
		at += size
	}
	return gap, at
}
