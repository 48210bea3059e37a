package quantity

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

// bracketedUnit tries the text after an opening bracket as a unit by itself, as in "Mass (kg)".
func (s *scanner) bracketedUnit(start int) int {
	if strings.HasPrefix(s.text[start:], "in ") {
		start += len("in ")
	}
	end, ok := s.readExpression(start)
	if r, _ := runeAt(s.text, end); !ok || r != ')' && r != ']' && r != '）' {
		return start
	}
	s.keepBare(start, end)
	return end
}

// headingUnit tries the end of a column heading as a unit: "Mass / kg", "Mass, kg", "Mass in kg", "MB/s".
func (s *scanner) headingUnit() {
	start := 0
	for _, lead := range [...]string{" / ", ", ", " in "} {
		if i := strings.LastIndex(s.text, lead); i >= 0 {
			start = max(start, i+len(lead))
		}
	}
	if end, ok := s.readExpression(start); ok && end == len(s.text) {
		s.keepBare(start, end)
	}
}

func (s *scanner) keepBare(start, end int) {
	q := Quantity{block: s.block, terms: s.terms, unit: Span{start, end}}
	if !slices.ContainsFunc(q.terms, func(t Term) bool { return !t.Is(Name) }) || q.InMath() || q.Slant() == UnitSlanted && s.block.Kind != prose.HeaderCell || s.inMachineText(&q) {
		return
	}
	s.keep(q)
}

// foreignLetters tries a word with a Greek or Cyrillic letter as a symbol. It is one
// only just after its unit's name, as in a table of units that a scanner has read.
func (s *scanner) foreignLetters(at int) int {
	const reach = 40
	start, end := at, at
	for start > max(0, s.lastEnd, at-longestSpelling) && isASCIILetter(s.text[start-1]) {
		start--
	}
	for r, size := runeAt(s.text, end); isWordLetter(r); r, size = runeAt(s.text, end) {
		end += size
	}
	if end-start > len("ккк") {
		return end
	}
	t, ok := s.readTerm(start, First)
	if !ok || !t.Is(Lookalike) || t.span.End != end || t.Unit().Name() == "" {
		return max(end, at+1)
	}
	before := s.text[max(0, start-reach):start]
	if before = before[strings.LastIndexByte(before, '\n')+1:]; start == 0 {
		before = s.block.Row
	}
	if strings.Contains(before, t.Unit().Name()) {
		s.terms = append(s.terms[:0], t)
		s.keep(Quantity{block: s.block, terms: s.terms, unit: t.span, doubt: named})
	}
	return end
}
