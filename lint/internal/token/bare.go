package token

import (
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
)

// A Lead is what brings in a unit that has no number.
type Lead uint8

// The leads.
const (
	SetApart   Lead = iota // brackets, or the end of a heading
	InSentence             // the flux in W/m²
	Announced              // "expressed in", a column of units, or markup for units
	Counted                // cells/µL
	NumberWord             // five kg
)

// bracketedUnit tries the text after an opening bracket as a unit by itself, as in "Mass (kg)".
func (s *Scanner) bracketedUnit(start int) int {
	if strings.HasPrefix(s.text[start:], "in ") {
		start += len("in ")
	}
	end, ok := s.readExpression(start)
	if r, _ := chars.RuneAt(s.text, end); !ok || r != ')' && r != ']' && r != '）' {
		return start
	}
	lead := SetApart
	if s.isInUnitColumn() {
		lead = Announced
	}
	s.offer(Candidate{Unit: Span{start, end}, Lead: lead})
	return end
}

func (s *Scanner) isInUnitColumn() bool {
	const longest = len("Единица измерения")
	heading := s.block.Column
	if s.block.Kind != prose.Cell || len(heading) > longest {
		return false
	}
	heading = strings.TrimPrefix(strings.ToLower(heading), "si ")
	return chars.HasField("unit units unit(s)", heading) || s.isLocal(unitHeadings(), heading) || strings.HasPrefix(heading, "unit of m") || strings.HasPrefix(heading, "units of m")
}

// bareUnit tries the text at the offset as a unit in running text, and returns where to go on.
func (s *Scanner) bareUnit(start int, lead Lead) int {
	if start < s.lastEnd || lead != Announced && !s.looksLikeSymbol(start) {
		return start
	}
	end, ok := s.readExpression(start)
	if !ok || !s.endsBareUnit(end) || lead == InSentence && s.hasLocalName() {
		return start
	}
	// Without an announcement, a right symbol by itself is as likely a word, and has no fault to find.
	if t := s.terms[0]; len(s.terms) == 1 && t.Reading.Form == 0 && !t.Flat && (lead == InSentence && s.block.StyleAt(start)&prose.Math == 0 || lead == Counted) {
		return start
	}
	if !s.offer(Candidate{Unit: Span{start, end}, Lead: lead}) {
		return start
	}
	return end
}

// looksLikeSymbol spares most ordinary words a look-up. A longer word counts only with a capital inside it, or an exponent.
func (s *Scanner) looksLikeSymbol(start int) bool {
	end := lexicon.WordEnd(s.text, start)
	if end-start <= len("msec") {
		return end > start
	}
	rest := s.text[start+1 : end]
	return end-start <= len("µmolmolK") && (rest != strings.ToLower(rest) || !chars.IsASCII(s.text[start:end]) || s.text[end-1] != 's' && mayRaiseOrDivide(s.text, end))
}

// endsBareUnit is false where the letters go on as a name, a path or a call.
func (s *Scanner) endsBareUnit(end int) bool {
	mark, size := chars.RuneAt(s.text, end)
	beyond, _ := chars.RuneAt(s.text, end+size)
	if mark == '/' {
		return len(s.terms) > 1 && !unicode.IsDigit(beyond)
	}
	return !chars.IsAlphanumeric(mark) && !strings.ContainsRune("_(=\x1d", mark) && (!strings.ContainsRune(".-:'’", mark) || !chars.IsAlphanumeric(beyond))
}

// afterIn tries what follows the " in " at the offset: "expressed in µg/L", "in units of kg m-2".
func (s *Scanner) afterIn(at int) int {
	start := at + len(" in ")
	for _, words := range [...]string{"units of ", "unit of ", "the units of ", "the unit of ", "the unit "} {
		if strings.HasPrefix(s.text[start:], words) {
			return s.bareUnit(start+len(words), Announced)
		}
	}
	return s.bareUnit(start, s.leadOf(at))
}

// leadOf says whether the word that ends at the offset announces a unit.
func (s *Scanner) leadOf(at int) Lead {
	word, _ := chars.WordBefore(s.text, at)
	if chars.HasField("expressed measured recorded reported presented given stated quoted specified calibrated graduated unit units Unit Units", word) {
		return Announced
	}
	return InSentence
}

// aroundSolidus tries the word before the solidus at the offset as the start of a unit, or else as something counted.
func (s *Scanner) aroundSolidus(solidus int) int {
	const longestCounted = 16
	limit := max(0, s.lastEnd, solidus-longestCounted)
	start := limit + strings.LastIndexAny(s.text[min(limit, solidus):solidus], " \n(/") + 1
	if start == limit && limit > 0 || start >= solidus || chars.ByteAt(s.text, start-1) == '/' {
		return solidus + 1
	}
	if end := s.bareUnit(start, s.leadBefore(start)); end > start {
		return end
	}
	if s.isCounted(start, solidus) {
		return s.bareUnit(solidus+1, Counted)
	}
	return solidus + 1
}

// leadBefore looks past the small word in "expressed as", "the unit is" and "Units:".
func (s *Scanner) leadBefore(start int) Lead {
	word, at := chars.WordBefore(s.text, start)
	switch {
	case word == "" && chars.ByteAt(s.text, at-1) == ':':
		return s.leadOf(at - 1)
	case chars.HasField("as in of is are", word):
		return s.leadOf(at)
	}
	return InSentence
}

// isCounted recognises what stands above the solidus in "500 cells/µL", "in cells/µL", "5000/mm³" and "$0.12/kWh".
func (s *Scanner) isCounted(start, solidus int) bool {
	if last, _ := chars.RuneBefore(s.text, solidus); unicode.IsNumber(last) {
		first, _ := chars.RuneAt(s.text, start)
		return !unicode.IsLetter(first)
	}
	previous, _ := chars.RuneBefore(s.text, start-1)
	word, _ := chars.WordBefore(s.text, start)
	return unicode.IsNumber(previous) || chars.ByteAt(s.text, start-1) == '(' || word == "in" || word == "as"
}

// afterNumberWord tries the short word that holds the offset as the symbol of "five kg".
func (s *Scanner) afterNumberWord(at int) int {
	start := at
	if chars.ByteAt(s.text, start-1) != ' ' {
		start--
	}
	if chars.ByteAt(s.text, start-1) != ' ' || lexicon.WordEnd(s.text, start)-start > len("kWh") {
		return at + 1
	}
	if word, _ := chars.WordBefore(s.text, start); !isNumberWord(word) {
		return at + 1
	}
	return max(at+1, s.bareUnit(start, NumberWord))
}

func isNumberWord(word string) bool {
	switch strings.ToLower(word) {
	case "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve", "fifteen",
		"twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety":
		return true
	}
	return false
}

// nextDeclared returns the first offset from at on where markup starts to declare a quantity, or the end of the text.
func (s *Scanner) nextDeclared(at int) int {
	isDeclared := func(at int) bool { return s.block.StyleAt(at)&prose.Declared != 0 }
	for at < len(s.text) && (!isDeclared(at) || at > 0 && isDeclared(at-1)) {
		at++
	}
	return at
}

// headingUnit tries the end of a column heading as a unit: "Mass / kg", "Mass, kg", "Mass in kg", "MB/s".
func (s *Scanner) headingUnit() {
	start := 0
	for _, lead := range [...]string{" / ", ", ", " in "} {
		if i := strings.LastIndex(s.text, lead); i >= 0 {
			start = max(start, i+len(lead))
		}
	}
	if end, ok := s.readExpression(start); ok && end == len(s.text) {
		s.offer(Candidate{Unit: Span{start, end}})
	}
}

// foreignLetters tries a word with a Greek or Cyrillic letter as a symbol. It is one
// only just after its unit's name, as in a table of units that a scanner has read.
func (s *Scanner) foreignLetters(at int) int {
	const reach = 40
	start, end := at, at
	for start > max(0, s.lastEnd, at-lexicon.LongestSpelling) && chars.IsASCIILetter(s.text[start-1]) {
		start--
	}
	for r, size := chars.RuneAt(s.text, end); chars.IsWordLetter(r); r, size = chars.RuneAt(s.text, end) {
		end += size
	}
	if end == at { // punctuation of those scripts
		return at + 1
	}
	if end-start > len("ккк") || len(s.lexicon.Lookup(s.text[start:end]).Readings) == 0 {
		return end
	}
	t, ok := s.readTerm(Term{LinkStart: start}, start)
	if !ok || !t.Is(lexicon.Lookalike) || t.Span.End != end || t.Unit().Name() == "" {
		return end
	}
	before := s.text[max(0, start-reach):start]
	if before = before[strings.LastIndexByte(before, '\n')+1:]; start == 0 {
		before = s.block.Row
	}
	if strings.Contains(before, t.Unit().Name()) {
		s.terms = append(s.terms[:0], t)
		s.offer(Candidate{Unit: t.Span, BesideName: true})
	}
	return end
}
