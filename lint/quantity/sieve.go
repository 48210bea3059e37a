package quantity

import "strings"

// mayHoldQuantity looks at a paragraph's source, markup and all, and reports false only if scanning
// it could find nothing. Most paragraphs end here, and their markup is never parsed.
func (s *scanner) mayHoldQuantity(source string) bool {
	for at := 0; at < len(source); at++ {
		c := source[at]
		if !startsSomething[c] && c != '&' && c != '|' {
			continue
		}
		switch {
		case isDigit(c):
			if at = digitsEnd(source, at); s.mayBeUnit(source, at) {
				return true
			}
			at--
		case c == '(' || c == '[':
			if s.mayBeUnit(source, at+1) {
				return true
			}
		case c == '&': // an entity may stand for a digit, a bracket or a letter
			if next := byteAt(source, at+1); next == '#' || isASCIILetter(next) {
				return true
			}
		case c == 0xC2 || c == 0xE2:
			if startsNumber(source, at) {
				return true
			}
		case c == 0xEF:
			if strings.HasPrefix(source[at:], "（") && s.mayBeUnit(source, at+len("（")) {
				return true
			}
		default: // a table, or a Greek or Cyrillic letter
			return true
		}
	}
	return false
}

// hidesText marks the bytes that markup may put between a number and its unit, or inside a unit.
var hidesText = [256]bool{
	'*': true, '_': true, '[': true, ']': true, '<': true, '&': true, '\\': true, '$': true, '{': true, '}': true, '^': true, '`': true, '\r': true,
}

// mayBeUnit reports whether a unit may follow a digit or a bracket that ends at the offset.
func (s *scanner) mayBeUnit(source string, at int) bool {
	for at < len(source) && (source[at] <= ' ' || source[at] == '-' || source[at] == ')' || source[at] == '>' || source[at] == '~') {
		at++
	}
	end := at
	for end < len(source) && isASCIILetter(source[end]) {
		end++
	}
	if next, _ := runeAt(source, end); next == '%' || next < 0x80 && hidesText[next] && !endsLink(source, at, end) || next >= 0x80 && !isUnspaced(next) {
		return true
	}
	word := source[at:end]
	return s.lookup(word) != meaningless || word != "" && word[len(word)-1]|0x20 == 'x'
}

// endsLink reports whether the word from start to end is a link's label that no letter follows: [label](target).
func endsLink(source string, start, end int) bool {
	if start == end || !strings.HasPrefix(source[end:], "](") {
		return false
	}
	target := source[end+len("]("):]
	closed := strings.IndexAny(target[:min(len(target), 512)], "()<\"'\\")
	return closed >= 0 && target[closed] == ')' && (byteAt(target, closed+1) <= ' ' || strings.Contains(".,:;", target[closed+1:closed+2]))
}
