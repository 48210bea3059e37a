package quantity

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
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
	if end == at { // punctuation of those scripts
		return at + 1
	}
	if end-start > len("ккк") {
		return end
	}
	t, ok := s.readTerm(start, First)
	if !ok || !t.Is(Lookalike) || t.span.End != end || t.Unit().Name() == "" {
		return end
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

// bareScore weighs a unit without a number. Brackets hold acronyms far more often than units,
// so a doubtful spelling counts only where the words before it name what it measures.
func (q *Quantity) bareScore(r *reading, c *context) int {
	written := q.Text(q.terms[0].span)
	spokenFor := r.topic&c.direct != 0
	if len(r.right) == 1 && r.form&(Lookalike|ItalicLetters) != 0 {
		written = r.right // ℓ is as much a lone letter as L
	}
	heading := q.block.Kind == prose.HeaderCell
	if before, _ := runeBefore(q.block.Text, q.unit.Start-1); isAlphanumeric(before) && !heading && !spokenFor {
		return impossible // file(s), f(m)
	}
	if r.form&(LonePrefix|LooseDegree) != 0 && len(written) == 1 && (!spokenFor || !heading) {
		return impossible // (C) is a degree only in a heading such as "Temperature (C)"
	}
	if r.form&Plural != 0 && isData(r.dimension) || len(q.terms) == 1 && q.terms[0].exponent > 1 && r.dimension != unit.Length {
		return impossible // "large (GBs)" means some gigabytes, and (ns²) is an electron shell
	}
	score := int(r.spaced) - 5 + q.expressionEvidence(r)
	switch {
	case len(written) == 1 && len(q.terms) == 1 && r.form&Miscased != 0:
		return impossible
	case len(written) == 1 && len(q.terms) == 1, isAllCaps(written) && isASCII(written) && r.form != 0:
		score = min(score, 2) - 1
	case !isASCII(written), strings.HasSuffix(r.symbol, "Hz"):
		score += 3
	}
	if spokenFor {
		score += 4
	}
	if heading && q.unit.Start > 0 {
		score += 2
	}
	return score
}
