package quantity

import "strings"

// mayHoldQuantity looks at the source of some blocks, markup and all, and reports false only if scanning
// it could find nothing. Most paragraphs end here, and their markup is never parsed.
func (s *scanner) mayHoldQuantity(source string) bool {
	for at := 0; at < len(source); at++ {
		c := source[at]
		if !stopsSieve[c] {
			continue
		}
		switch {
		case isDigit(c):
			start := at
			at = digitsEnd(source, at) - 1
			if !endsName(source, start) && s.mayBeUnit(source, afterBracket(source, start, at+1)) {
				return true
			}
		case c == '(' || c == '[':
			if s.mayBeBareUnit(source, at+1) {
				return true
			}
		case c == '&':
			if !hasPrefixAny(source[at+1:], "amp;", "quot;", "lt;", "gt;", "#x201", " ") { // others may stand for a digit or a letter
				return true
			}
		case c == 0xC2 || c == 0xE2:
			if startsNumber(source, at) {
				return true
			}
		case c == 0xEF:
			if strings.HasPrefix(source[at:], "（") && s.mayBeBareUnit(source, at+len("（")) {
				return true
			}
		default: // a table, or a Greek or Cyrillic letter
			return true
		}
	}
	return false
}

var stopsSieve = func() [256]bool {
	stops := startsSomething
	stops['&'], stops['|'] = true, true
	return stops
}()

// hidesText marks the bytes that markup may put between a number and its unit, or inside a unit.
var hidesText = [256]bool{
	'*': true, '_': true, '[': true, ']': true, '<': true, '&': true, '\\': true, '$': true, '{': true, '}': true, '^': true, '\r': true,
}

func hasPrefixAny(text string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(text, prefix) {
			return true
		}
	}
	return false
}

// endsName reports whether the digits at the offset follow a letter, as in a hash. The exceptions are 3e8, 2x4, M3, 1to2, 1bis2 and TeX.
func endsName(source string, at int) bool {
	before := byteAt(source, at-1)
	if !isASCIILetter(before) || strings.Contains("eExXMos", source[at-1:at]) {
		return false
	}
	raisedOrLowered := endsWithAny(strings.TrimRight(source[:at-1], " \t\r\n"), "^", "_")
	return !raisedOrLowered && strings.IndexByte(source[max(0, at-longestSpelling):at], '\\') < 0
}

// afterBracket passes over the bracket that closes an uncertainty or a tolerance, but not a link's target.
func afterBracket(source string, start, end int) int {
	if byteAt(source, end) == ')' && (byteAt(source, start-1) == '(' || strings.ContainsAny(source[max(0, start-longestWord):start], "±+\\&")) {
		return end + 1
	}
	return end
}

// mayBeBareUnit reports whether the bracket that ends at the offset may hold a unit and nothing else.
func (s *scanner) mayBeBareUnit(source string, at int) bool {
	const reach = 48
	if next := byteAt(source, at); next == '[' || next == ' ' || isDigit(next) { // the first and the last get their own turn
		return false
	}
	if opensLink(source, at-1) || !s.mayBeUnit(source, at) {
		return false
	}
	// After a word and a space, only another unit or a sign keeps it one.
	end := at
	for isASCIILetter(byteAt(source, end)) {
		end++
	}
	if byteAt(source, end) == ' ' && isASCIILetter(byteAt(source, end+1)) && !s.mayBeUnit(source, end) {
		return false
	}
	return strings.ContainsAny(source[at:min(len(source), at+reach)], ")]<&）")
}

// mayBeUnit reports whether a unit may follow a digit or a bracket that ends at the offset.
func (s *scanner) mayBeUnit(source string, at int) bool {
	for ; at < len(source); at++ {
		c, next := source[at], byteAt(source, at+1)
		if c > ' ' && c != '-' && c != '>' && c != '~' && (c != ']' || next == '(' || next == '[') && (c != '`' || next != '$') {
			break
		}
	}
	end := at
	for end < len(source) && isASCIILetter(source[end]) {
		end++
	}
	next, _ := runeAt(source, end)
	if next == '%' || next >= 0x80 && !isUnspaced(next) || next < 0x80 && hidesText[next] && !isInsideWord(source, end) && !endsLink(source, at, end) {
		return true
	}
	word := source[at:end]
	return s.lookup(word) != meaningless || len(word) > 1 && word[len(word)-1]|0x20 == 'x'
}

// isInsideWord reports whether the byte at the offset is an underscore that Markdown leaves as it is.
func isInsideWord(source string, at int) bool {
	return source[at] == '_' && (isDigit(byteAt(source, at-1)) || isASCIILetter(byteAt(source, at-1))) && isDigit(byteAt(source, at+1))
}

// opensLink reports whether the byte at the offset starts a plain [label](target), whose brackets nobody sees.
func opensLink(source string, at int) bool {
	if before := byteAt(source, at-1); source[at] != '[' || before > ' ' && before != '!' {
		return false
	}
	end := at + 1
	for c := byteAt(source, end); isASCIILetter(c) || isDigit(c) || c == ' ' || c == '-' || c == '.'; c = byteAt(source, end) {
		end++
	}
	return endsLink(source, at+1, end)
}

// endsLink reports whether the word from start to end is a link's label that no letter follows: [label](target).
func endsLink(source string, start, end int) bool {
	if start == end || !strings.HasPrefix(source[end:], "](") {
		return false
	}
	target := source[end+len("]("):]
	closed := strings.IndexAny(target[:min(len(target), 512)], "()<\"'\\\n")
	return closed >= 0 && target[closed] == ')' && (byteAt(target, closed+1) <= ' ' || strings.Contains(".,:;", target[closed+1:closed+2]))
}
