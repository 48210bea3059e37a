package passage

import (
	"net/netip"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
)

// logStart is how far into a line its time stamp and its level stand.
const logStart = 32

// startsWithTimestamp recognises 12:34:56, [  1.234567] and [1.234s].
func startsWithTimestamp(l *line) bool {
	if l.has&digit == 0 {
		return false
	}
	pattern := l.masked(logStart)
	return strings.Contains(pattern, "00:00:00") || pattern[0] == '[' && chars.ContainsAny(pattern, ".000000]", ".000]", ".000s")
}

func hasLogLevel(l *line) bool {
	const levels = "INFO DEBUG TRACE WARN FATAL ASSERT PASS PASSED FAIL FAILED"
	head := l.text[:min(len(l.text), logStart)]
	if head[0] == '[' && chars.StartsWithAny(head, "[+] ", "[*] ", "[=] ", "[info]", "[debug]", "[ERROR]", "[WARNING]", "[ OK ]", "[  OK  ]") {
		return true
	}
	for word := range strings.FieldsFuncSeq(head, func(r rune) bool { return !chars.IsAlphanumeric(r) }) {
		if len(word) >= 4 && chars.IsUpper(word[1]) && chars.HasField(levels, word) {
			return true
		}
		if !chars.IsDigit(word[0]) {
			break
		}
	}
	return false
}

// startsWithTag recognises a program's name for itself in brackets.
func startsWithTag(l *line) bool {
	tag, message, found := strings.Cut(l.text, "] ")
	name, isTag := strings.CutPrefix(tag, "[")
	isMessage := strings.Contains(name, "_") || chars.ContainsAny(message, ": ", "...") // [optional] is a person's tag
	return found && isTag && !l.bullet && isKey(name) && isMessage
}

// countsTests recognises "2 passing (52ms)" and "344 passed in 40s".
func countsTests(l *line) bool {
	count := chars.DigitsEnd(l.text, 0)
	return count > 0 && !l.bullet && chars.StartsWithAny(l.text[count:], " passing (", " passed in ", " passed, ", " failed, ", " failed in ")
}

// hasCounters recognises two fields such as bytes:68785, or "Reads :11892".
func hasCounters(l *line) bool {
	return countFields(l.text, func(field string) bool {
		key, value, _ := strings.Cut(field, ":")
		return (key == "" || isKey(key)) && len(value) > 2 && chars.IsAllDigits(value)
	}) >= 2
}

func isAnnotatedCount(l *line) bool {
	return chars.IsDigit(l.text[0]) && strings.Contains(l.text, "   # ")
}

// isHexDump recognises three fields of hexadecimal digits in a row, where one cannot be a number with a unit.
func isHexDump(l *line) bool {
	inRow, telling, lettered := 0, false, false
	for field := range strings.FieldsSeq(l.text) {
		field = strings.TrimSuffix(field, ":")
		if len(field) < 2 || len(field) > 8 || inRow > 0 && len(field)%2 != 0 || !isHex(field) {
			inRow, telling, lettered = 0, false, false
			continue
		}
		letter := strings.IndexFunc(field, chars.IsWordLetter)
		lettered = lettered || letter >= 0
		telling = telling || field[0] == '0' || letter >= 0 && (letter < len(field)-1 || field[letter] == 'E')
		if inRow++; inRow >= 3 && telling && lettered {
			return true
		}
	}
	return false
}

// isHex is false of words such as "face", and of 5dB.
func isHex(field string) bool {
	var digits, upper, lower bool
	for i := range len(field) {
		switch c := field[i]; {
		case chars.IsDigit(c):
			digits = true
		case 'A' <= c && c <= 'F':
			upper = true
		case 'a' <= c && c <= 'f':
			lower = true
		default:
			return false
		}
	}
	mixedCase := upper && lower
	return !mixedCase && (digits || len(field) == 2 && upper || field == "ff")
}

// hasKeyValuePairs counts a key of two letters only beside a longer one: bw=504MiB/s io=501MiB run=993msec.
func hasKeyValuePairs(l *line) bool {
	keys, short := 0, 0
	for field := range strings.FieldsSeq(l.text) {
		switch key, value, _ := strings.Cut(field, "="); {
		case value == "":
		case isKey(key):
			keys++
		case len(key) == 2 && chars.IsLower(key[0]) && chars.IsLower(key[1]):
			short++
		}
	}
	return keys > 0 && keys+short >= 3
}

// isKey is false for the variables of a formula, which are short: g=9.81 m/s², m=60 kg.
func isKey(word string) bool {
	return len(word) >= 3 && chars.IsLower(word[0]) && chars.IsASCIILetter(word[len(word)-2]) && !strings.ContainsFunc(word, func(r rune) bool { return !isNameRune(r) })
}

// isReading recognises "duration: 1.0835 sec", and a numbered sensor such as "temp1: +47.5 C".
func isReading(l *line) bool {
	key, value, found := strings.Cut(l.text, ": ")
	value = strings.TrimLeft(value, " +-")
	if !found || key == "" || !chars.IsLower(key[0]) || !chars.IsDigit(chars.ByteAt(value, 0)) {
		return false
	}
	_, decimals, _ := strings.Cut(value, ".")
	return chars.DigitsEnd(decimals, 0) >= 3 && l.countWords().fields <= 4 || isKey(key) && chars.IsDigit(key[len(key)-1]) && l.has&wideGap != 0
}

func hasTimerDigits(l *line) bool {
	const timerDecimals = 5
	for _, rest, found := strings.Cut(l.text, "."); found; _, rest, found = strings.Cut(rest, ".") {
		if end := chars.DigitsEnd(rest, 0); end >= timerDecimals && chars.StartsWithAny(rest[end:], "s", "ms", "µs", "us", " sec", " ms", " us") {
			return true
		}
	}
	return false
}

// isTimedReport recognises "finished in 8.38s", "9 rows in set (0.00 sec)" and "copied in 868.128 secs (265652 bytes/sec)".
func isTimedReport(l *line) bool {
	if chars.StartsWithAny(l.text, "CPU times: ", "Wall time: ") { // IPython's
		return true
	}
	at, lead := strings.LastIndex(l.text, " in "), len(" in ")
	if open := strings.LastIndex(l.text, " ("); open > at && (at >= 0 || strings.HasSuffix(l.text, " sec)")) && !strings.Contains(l.text[open:], "/") {
		at, lead = open, len(" (")
	}
	if at < 0 || l.bullet || strings.HasSuffix(l.text, ".") && !chars.IsDigit(l.text[0]) { // few sentences start with a count
		return false
	}
	time := strings.TrimSuffix(l.text[at+lead:], ")")
	decimals, found := strings.CutPrefix(time[chars.DigitsEnd(time, 0):], ".")
	end := chars.DigitsEnd(decimals, 0)
	symbol, rest, _ := strings.Cut(strings.TrimLeft(decimals[end:], " "), " ")
	return found && end >= 2 && chars.HasField("s ms µs us ns sec secs seconds", symbol) && (rest == "" || rest[0] == '(')
}

// endsInTimeAndSize recognises "(2.21ms, 33.5MB)".
func endsInTimeAndSize(l *line) bool {
	if !strings.HasSuffix(l.text, "MB)") {
		return false
	}
	time, size, found := strings.Cut(l.text[strings.LastIndexByte(l.text, '(')+1:], "ms, ")
	isDecimal := func(s string) bool { return strings.Contains(s, ".") && strings.Trim(s, "0123456789.") == "" }
	return found && isDecimal(time) && isDecimal(strings.TrimSuffix(size, "MB)"))
}

// isRowOfReadings recognises a line of decimals, and five of them in columns.
func isRowOfReadings(l *line) bool {
	if l.bullet || strings.Contains(l.text, ", ") || l.has&wideGap == 0 && !chars.IsDigit(l.text[0]) {
		return false
	}
	const fewestWhole = 6 // a shorter row may be that of a table of parts
	isNumber := func(field string) bool { return chars.IsDigit(field[0]) }
	if numbers := countFields(l.text, isNumber); numbers >= fewestWhole && numbers == l.countWords().fields && l.has&wideGap != 0 {
		return true
	}
	isReading := func(field string) bool { return isNumber(field) && strings.Contains(field, ".") }
	readings := countFields(l.text, isReading)
	return readings >= fewestAlike && readings == l.countWords().fields || readings > fewestAlike+1 && l.has&wideGap != 0
}

func hasBareAddress(l *line) bool {
	const dots = 3
	if l.bullet || strings.Count(l.text, ".") < dots || l.isSentence() {
		return false
	}
	return countFields(l.text, func(field string) bool {
		_, err := netip.ParseAddr(strings.Trim(field, "():,"))
		return err == nil && !strings.HasPrefix(l.text, field) // at the start, it may number a section
	}) > 0
}

func hasEscapedQuotes(l *line) bool { return strings.Contains(l.text, `\"`) }

func hasTerminalCodes(l *line) bool { return strings.Contains(l.text, "\x1b[") }

func isProgress(l *line) bool {
	hasRate := l.has&slash != 0 && chars.ContainsAny(l.text, "ns/op", "B/op", "it/s]", "s/it]", "s/step -")
	hasBar := l.has&(equals|rare) != 0 && chars.ContainsAny(l.text, "[==", "[##", "%|", "(p=0.")
	return (hasRate || hasBar) && !l.isSentence() || l.has&bracket != 0 && strings.Contains(l.text, "ms/step")
}

// isGarbled counts the tildes that touch a letter on their right. Before a number, a tilde means "about".
func isGarbled(l *line) bool {
	const fewestStray = 6
	stray := 0
	for _, rest, found := strings.Cut(l.text, "~"); found; _, rest, found = strings.Cut(rest, "~") {
		if chars.IsASCIILetter(chars.ByteAt(rest, 0)) {
			stray++
		}
	}
	return stray >= fewestStray && !l.isSentence()
}

// listsDevice recognises a path in /dev with a colon later in the line, as a tool lists what it found.
func listsDevice(l *line) bool {
	_, rest, found := strings.Cut(l.text, " /dev/")
	return found && strings.Contains(rest, ": ")
}

// isEncoded recognises uuencoded data, which has every sign and no small letter.
func isEncoded(l *line) bool {
	const shortest, fewestSigns = 40, 10
	if len(l.text) < shortest || strings.ContainsFunc(l.text, unicode.IsLower) || strings.Count(l.text, " ") > len(l.text)/8 {
		return false
	}
	kinds := 0
	for _, sign := range `!"#$%&'()*+,-./:;<=>?@[\]^_` {
		if strings.ContainsRune(l.text, sign) {
			kinds++
		}
	}
	return kinds >= fewestSigns
}

func listsFileInTree(l *line) bool {
	return chars.ContainsAny(l.text, "├── ", "└── ") && strings.HasSuffix(l.text, "B)")
}
