package quantity

import (
	"strings"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// doubt is what the characters that touch a candidate say against it.
type doubt uint8

const (
	vetoed    doubt = 1 << iota // it is part of something else
	suspect                     // a short symbol here is probably something else
	unfixable                   // it is a quantity, but its exact spelling may matter
	named                       // no doubt at all: the unit's name stands beside it
	listed                      // the word before it is another quantity's unit, and so no name
)

func (s *scanner) touching(q *Quantity) doubt {
	d := s.touchingLeft(q) | s.touchingRight(q)
	if d&vetoed == 0 && s.inMachineText(q) {
		d |= vetoed
	}
	return d
}

func (s *scanner) touchingLeft(q *Quantity) doubt {
	start := q.start()
	r, size := runeBefore(s.text, start)
	at := start - size
	if r == ' ' && at == s.lastEnd {
		return listed
	}
	if r == ' ' {
		return s.spacedLeft(at)
	}
	if r == 0 {
		return 0
	}
	// What joins it to the quantity before does no harm: 5V/2A, 1kVA-3kVA, 1A@5V.
	if at == s.lastEnd && r|0x20 == 'x' {
		return unfixable
	}
	if at == s.lastEnd || start == s.lastEnd || r == '-' && at-1 == s.lastEnd {
		return 0
	}
	before, _ := runeBefore(s.text, at)
	word, wordStart := wordBefore(s.text, at)
	if !isAlphanumeric(before) {
		word, wordStart = "", at
	}
	switch {
	case r|0x20 == 'x' && (word == "" || isDigit(word[0])), strings.ContainsRune("ØøφΦϕ", r):
		return 0
	case r == 'M' && word == "" && len(q.numbers) == 2 && q.numbers[1].joint == Times: // a screw: M3x10mm
		return unfixable
	case isAlphanumeric(r), strings.ContainsRune("$€£¥￥₹#§_\\^%&", r), r == prose.Subscript:
		return vetoed
	case r == '@' && topicOf(q.Dimension())&(cueElectric|cueFrequency|cueTemperature|cueLength) == 0:
		return vetoed // a handle, not an operating point such as @5V
	case r == '@', r == prose.Opaque:
		return suspect | unfixable
	case r == '.':
		if before == '.' || isUnspaced(before) {
			return 0
		}
		return vetoed
	case isHyphen(r) || r == '–':
		return s.afterHyphen(word, wordStart, before)
	case r == '/':
		return s.afterSlash(word, wordStart, before)
	case r == '=':
		if len(word) > 3 && !isTitleCase(word) || byteAt(s.text, wordStart-1) == '-' {
			return vetoed
		}
	case r == ':' && word != "":
		if !isTitleCase(word) {
			return vetoed
		}
	case r == ',' && word != "" && !isDigit(word[0]):
		if byteAt(s.text, q.unit.End) == ',' && byteAt(s.text, q.unit.End+1) > ' ' {
			return vetoed
		}
		return suspect
	case r == '[' && word != "":
		return vetoed
	case r == '(' && word != "":
		return suspect | unfixable
	case strings.ContainsRune(`"'“‘「`, r):
		if closing, _ := runeAt(s.text, q.unit.End); strings.ContainsRune(`"'”’」`, closing) && closing != 0 {
			return quoted(q)
		}
	}
	return 0
}

// quoted judges a quantity alone in quotation marks. A duration or a size there is something to type.
func quoted(q *Quantity) doubt {
	if d := q.Dimension(); q.gap == Attached && (d == unit.Time || d == unit.Information || q.terms[0].reading.attached < 7) {
		return vetoed
	}
	return unfixable
}

// spacedLeft looks past one space for a currency sign, a section sign or a command's option.
func (s *scanner) spacedLeft(at int) doubt {
	if r, _ := runeBefore(s.text, at); strings.ContainsRune("$€£¥§", r) && r != 0 && !isDigit(byteAt(s.text, at-2)) {
		return suspect
	}
	word, start := wordBefore(s.text, at+1)
	for byteAt(s.text, start-1) == '-' && isLower(byteAt(s.text, start-2)) && at-start < longestWord {
		_, start = wordBefore(s.text, start-1)
	}
	if word != "" && isASCIILetter(s.text[start]) && byteAt(s.text, start-1) == '-' && (byteAt(s.text, start-2) == '-' || byteAt(s.text, start-2) <= ' ') {
		return vetoed
	}
	return 0
}

// afterHyphen tells sub-10ms from A100-40GB.
func (s *scanner) afterHyphen(word string, wordStart int, before rune) doubt {
	switch {
	case word == "" && before != prose.Opaque:
		return 0
	case hasField("sub under over near non approx about to by a per", strings.ToLower(word)) && byteAt(s.text, wordStart-1) != '-':
		return unfixable
	}
	return vetoed
}

// afterSlash tells 1/2/5 kg and w/5V from /data/5kg.
func (s *scanner) afterSlash(word string, wordStart int, before rune) doubt {
	switch outer := byteAt(s.text, wordStart-1); {
	case word == "":
		if before == ' ' && !isDigit(byteAt(s.text, wordStart-2)) && wordStart-1 != s.lastEnd || before == 0 || strings.ContainsRune(".~*\x1a", before) {
			return vetoed
		}
		return 0
	case isDigit(word[0]) && isDigit(word[len(word)-1]):
		// The list must not start in a name, as ATmega48/88/328PB does.
		list := s.text[min(max(0, wordStart-longestWord, s.lastEnd), wordStart):wordStart]
		if head := strings.TrimRight(list, "0123456789./"); outer == '/' && head != "" && (isASCIILetter(head[len(head)-1]) || list[len(head)] == '/') {
			return vetoed
		}
		return 0
	case outer == '/' || outer == '.' || outer == '-':
		return vetoed
	}
	return suspect | unfixable
}

func (s *scanner) touchingRight(q *Quantity) doubt {
	end := q.unit.End
	r, size := runeAt(s.text, end)
	next, _ := runeAt(s.text, end+size)
	last, _ := runeBefore(s.text, end)
	word, wordEnd := wordAfter(s.text, end+size)
	if !isAlphanumeric(next) {
		word = ""
	}
	switch {
	case r == ' ' || r == 0:
	case r|0x20 == 'x' && !isWordLetter(next):
		return unfixable // "9 mmx9 mm" would be no better
	case isAlphanumeric(r):
		if isAlphanumeric(last) || last == '%' {
			return vetoed
		}
		return unfixable // the C of a mended 200℃20 would run into the 20
	case r == '_', r == prose.Subscript, r == '\\', r == '@' && !isDigit(byte(next)) && next != ' ':
		return vetoed
	case r == '.' && word != "":
		if !isTitleCase(word) {
			return vetoed
		}
	case isHyphen(r) && word != "":
		return s.beforeHyphen(q, word, wordEnd)
	case r == '/' && word != "":
		if after := byteAt(s.text, wordEnd); (after == '/' || after == '.') && isASCIILetter(byteAt(s.text, wordEnd+1)) && !isDigit(word[0]) {
			return suspect | unfixable
		}
		// 5V/2A goes on with a quantity; 1a/1b and 2A/B go on with a label.
		if letters := strings.TrimLeft(word, "0123456789"); len(letters) == 1 && (letters == word || len(s.lookup(letters).readings) == 0) {
			return suspect
		}
	case r == '/' && byteAt(s.text, q.start()-1) == '/':
		return vetoed
	case r == ':' && word != "", strings.ContainsRune("&#'’^", r), r == '+' && next == '+', r == '(' && len(word) == 1:
		return suspect
	}
	return 0
}

// beforeHyphen tells 5V-tolerant and 1kVA-3kVA from 5V-ABC12 and 3-in-1.
func (s *scanner) beforeHyphen(q *Quantity, word string, wordEnd int) doubt {
	switch {
	case isDigit(word[0]):
		far := readNumber(s.text, wordEnd-len(word))
		spelled, _ := s.readSpelling(afterSpace(s.text, far.span.End))
		if len(spelled.readings) == 0 || q.gap == Hyphen {
			return vetoed
		}
		return 0
	case strings.ContainsAny(word, "0123456789"):
		return vetoed
	case q.gap == Attached:
		return unfixable
	case q.unit.End-q.unit.Start == 1 && !hasField("long wide high tall thick deep diameter", word):
		return suspect
	}
	return 0
}
