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
	if at == s.lastEnd || r == '-' && at-1 == s.lastEnd {
		return 0
	}
	if start == s.lastEnd {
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
	case hasField("sub under over near mid approx about to by a per", strings.ToLower(word)) && byteAt(s.text, wordStart-1) != '-':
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
		if outer == '/' && !isDigit(byteAt(s.text, wordStart-2)) {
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

// inMachineText reports whether the candidate is part of a path, an option, a setting, a command or a log line.
func (s *scanner) inMachineText(q *Quantity) bool {
	const reach = 120
	start, end := q.start(), q.unit.End
	if s.block.StyleAt(start)&prose.Math != 0 {
		return false
	}
	before, after := s.text[max(0, start-reach):start], s.text[end:min(len(s.text), end+reach)]
	token := before[lastBreak(before):]
	tail := after[:firstBreak(after)]
	if strings.ContainsAny(token, `\{}`) || strings.ContainsAny(tail, `\{}`) || strings.HasPrefix(token, "--") || strings.Contains(token, "www.") ||
		hasInnerUnderscore(token) || hasInnerUnderscore(tail) || strings.Contains(token, "::") || isPath(token) || endsInFileName(tail) {
		return true
	}
	line := strings.TrimLeft(before[strings.LastIndexAny(before, "\n\x1e")+1:], " \t")
	if q.gap == Attached && followsKey(line) {
		return true
	}
	return strings.HasPrefix(line, "$ ") || strings.HasPrefix(line, "sudo ") || startsWithTimestamp(line)
}

func breaksToken(r rune) bool { return r <= ' ' && r != prose.Subscript || r >= 0x2000 || r == 0xA0 }

func lastBreak(s string) int {
	i := strings.LastIndexFunc(s, breaksToken)
	if i < 0 {
		return 0
	}
	_, size := runeAt(s, i)
	return i + size
}

func firstBreak(s string) int {
	if i := strings.IndexFunc(s, breaksToken); i >= 0 {
		return i
	}
	return len(s)
}

func hasInnerUnderscore(s string) bool {
	return strings.Contains(strings.TrimLeft(s, "_"), "_") && !strings.HasSuffix(s, "_")
}

func isPath(token string) bool {
	token = strings.TrimLeft(token, `("'`)
	if strings.HasPrefix(token, "./") || strings.HasPrefix(token, "../") || strings.HasPrefix(token, "~/") {
		return true
	}
	first, _, found := strings.Cut(token, "/")
	return found && (first == "" && isASCIILetter(byteAt(token, 1)) || endsInFileName(first))
}

// endsInFileName reports whether s ends in a full stop and a short lower-case ending.
func endsInFileName(s string) bool {
	s = strings.TrimRight(s, `.,;:)"'`)
	dot := strings.LastIndexByte(s, '.')
	ending := s[dot+1:]
	return dot >= 0 && byteAt(s, dot-1) != '.' && len(ending) >= 2 && len(ending) <= 5 && isLower(ending[0]) && !strings.ContainsFunc(ending, func(r rune) bool { return !isAlphanumeric(r) })
}

// followsKey reports whether the line so far ends in a program's name for something and a colon or an equals sign.
func followsKey(line string) bool {
	line = strings.TrimRight(line, " \t")
	if !strings.HasSuffix(line, ":") && !strings.HasSuffix(line, "=") {
		return false
	}
	line = strings.TrimRight(line, ":= \t")
	key := line[lastBreak(line):]
	if len(key) < 5 || !isLower(key[0]) {
		return false
	}
	return strings.Contains(key, "_") || strings.Contains(strings.Trim(key, "."), ".") || !isAllCaps(key[1:]) && key != strings.ToLower(key)
}

// startsWithTimestamp recognises 12:34:56, 2024-01-02T… and [  1.234567] at the start of a log line.
func startsWithTimestamp(line string) bool {
	if line == "" || !isDigit(line[0]) && line[0] != '[' {
		return false
	}
	pattern := []byte(strings.TrimLeft(line[:min(len(line), 24)], "[ "))
	for i, c := range pattern {
		if isDigit(c) {
			pattern[i] = '0'
		}
	}
	return strings.Contains(string(pattern), "00:00:00") || line[0] == '[' && strings.Contains(string(pattern), ".000000]")
}
