package quantity

import (
	"math"
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/superscript"
)

// Joint is what ties a number to the one before it.
type Joint uint8

// The joints.
const (
	Alone     Joint = iota
	Range           // 20 to 30, 20–30
	Tolerance       // 123 ± 2
	Times           // 35 × 48
)

// A Number is a numerical value as written.
type Number struct {
	span     Span
	value    float64
	lastUnit int16 // the power of ten of the last digit written
	marker   int16 // offset in span of the decimal marker, or -1
	times    int16 // offset in span of the sign before a power of ten, or -1
	joint    Joint
	shape    shape
}

type shape uint16

const (
	signed      shape = 1 << iota
	fractional        // it has a decimal marker, a fraction or an exponent
	vulgar            // 1/2, ½
	zeroPadded        // 05
	punctuated        // commas or points group its digits
	equivocal         // 1,500 is one and a half in German
	identifying       // 1.2.3 names something and has no value
)

// Span covers the number with its sign, uncertainty and exponent.
func (n Number) Span() Span { return n.span }

// Value returns the number's value. A lone comma before three digits is taken to group them.
func (n Number) Value() float64 { return n.value }

// Step returns the value of one unit in the last place written: 0.01 for 2.50.
func (n Number) Step() float64 {
	if n.shape&vulgar != 0 {
		return 0.25
	}
	return math.Pow10(int(n.lastUnit))
}

// Joint says how the number is tied to the one before it.
func (n Number) Joint() Joint { return n.joint }

// Marker returns the span of the decimal marker, if there is one.
func (n Number) Marker() (Span, bool) {
	at := n.span.Start + int(n.marker)
	return Span{at, at + 1}, n.marker >= 0 && n.span.End > 0
}

// Punctuated reports whether commas or points group the digits, as in 43,279.168.
func (n Number) Punctuated() bool { return n.shape&punctuated != 0 }

// Equivocal reports whether the number's one comma or point may group digits or mark decimals, as in 1,500.
func (n Number) Equivocal() bool { return n.shape&equivocal != 0 }

// TimesSign returns the offset of the sign in 3 × 10⁸, if there is one.
func (n Number) TimesSign() (int, bool) {
	return n.span.Start + int(n.times), n.times >= 0 && n.span.End > 0
}

// longestNumber is the limit past which digits are data and not a number.
const longestNumber = 100

// readNumber reads the number at the offset, where a digit, a decimal point or a fraction must stand.
func readNumber(text string, start int) Number {
	n := Number{span: Span{start, start}, marker: -1, times: -1}
	if value, size := vulgarFraction(text, start); size > 0 {
		n.value, n.span.End, n.shape = value, start+size, fractional|vulgar
		return n
	}
	n.readDigits(text)
	if n.shape&identifying != 0 {
		return n
	}
	if n.marker < 0 {
		n.readFraction(text)
	}
	n.readUncertainty(text)
	n.readExponent(text)
	return n
}

func digitsEnd(text string, at int) int {
	for at < len(text) && isDigit(text[at]) {
		at++
	}
	return at
}

// readDigits reads digits with their separators, and works out which separator is the decimal marker.
func (n *Number) readDigits(text string) {
	start := n.span.Start
	end := digitsEnd(text, start)
	whole := end - start
	if whole > 1 && text[start] == '0' {
		n.shape |= zeroPadded
	}
	mayGroup := whole >= 1 && whole <= 3 && text[start] != '0'
	var grouper rune
	for groups := 0; ; {
		separator, size := runeAt(text, end)
		next := digitsEnd(text, end+size)
		count := next - end - size
		spacer := isSpace(separator) || separator == '\'' || separator == '’'
		if count == 0 || !spacer && separator != '.' && separator != ',' {
			break
		}
		switch {
		case n.marker >= 0:
			// Decimals are grouped by threes from the marker, and the last group may be short.
			if !endsInGroup(text[start:end]) || count > 4 || separator == ',' && grouper != ',' || separator == '.' {
				n.finish(text, end, separator == '.')
				return
			}
			if separator == ',' {
				n.shape |= punctuated
			}
		case count == 3 && mayGroup && (groups == 0 || separator == grouper) && (separator != '.' || groups > 0 || continuesGrouping(text, next)):
			groups++
			grouper = separator
			if !spacer {
				n.shape |= punctuated
			}
		case spacer, separator == grouper:
			n.finish(text, end, separator == '.')
			return
		case separator == ',' && byteAt(text, next) == '.' && isDigit(byteAt(text, next+1)): // a list: 1,2.5
			n.finish(text, end, false)
			return
		default:
			n.marker = int16(min(end-start, longestNumber))
		}
		n.shape &^= equivocal
		if !spacer && count == 3 && mayGroup && end == start+whole {
			n.shape |= equivocal
		}
		end = next
	}
	n.finish(text, end, false)
}

// continuesGrouping tells 1.000.000 and 1.000,5 from 1.000.
func continuesGrouping(text string, at int) bool {
	count := digitsEnd(text, at+1) - at - 1
	return byteAt(text, at) == '.' && count == 3 || byteAt(text, at) == ',' && count > 0
}

func endsInGroup(digits string) bool {
	n := len(digits)
	return n > 3 && !isDigit(digits[n-4]) && digitsEnd(digits, n-3) == n
}

// finish computes the value. A dotted number such as 1.2.3 is taken whole, and has none.
func (n *Number) finish(text string, end int, dotted bool) {
	for dotted && byteAt(text, end) == '.' && isDigit(byteAt(text, end+1)) {
		end = digitsEnd(text, end+1)
	}
	n.span.End = end
	if dotted || end-n.span.Start > longestNumber {
		n.shape |= identifying
		return
	}
	for i, c := range []byte(text[n.span.Start:end]) {
		if isDigit(c) {
			n.value = n.value*10 + float64(c-'0')
			if n.marker >= 0 && i > int(n.marker) {
				n.lastUnit--
			}
		}
	}
	if n.marker >= 0 {
		n.shape |= fractional
		n.value /= math.Pow10(-int(n.lastUnit))
	}
}

func vulgarFraction(text string, at int) (value float64, size int) {
	switch r, size := runeAt(text, at); r {
	case '½':
		return 0.5, size
	case '¼':
		return 0.25, size
	case '¾':
		return 0.75, size
	case '⅓':
		return 1.0 / 3, size
	case '⅔':
		return 2.0 / 3, size
	case '⅛':
		return 0.125, size
	}
	return 0, 0
}

// slashFraction reads 3/4. It leaves 1/2/5, 24/7 and 110/220, which are lists.
func slashFraction(text string, at int) (value float64, size int) {
	slash := digitsEnd(text, at)
	r, width := runeAt(text, slash)
	if r != '/' && r != '⁄' || byteAt(text, at-1) == '/' {
		return 0, 0
	}
	end := digitsEnd(text, slash+width)
	above, _ := strconv.Atoi(text[at:slash])
	below, _ := strconv.Atoi(text[slash+width : end])
	if above == 0 || above >= below || below > 64 || below != 3 && below&(below-1) != 0 ||
		byteAt(text, end) == '/' || byteAt(text, end) == '.' && isDigit(byteAt(text, end+1)) {
		return 0, 0
	}
	return float64(above) / float64(below), end - at
}

// readFraction extends a whole number to 1/2, 1½, 1 ½ or 1 1/2.
func (n *Number) readFraction(text string) {
	if value, size := slashFraction(text, n.span.Start); size > 0 {
		n.value, n.span.End = value, n.span.Start+size
		n.shape |= fractional | vulgar
		return
	}
	at := afterSpace(text, n.span.End)
	if byteAt(text, at) == '-' && at == n.span.End {
		at++
	}
	value, size := vulgarFraction(text, at)
	if size == 0 && isDigit(byteAt(text, at)) {
		value, size = slashFraction(text, at)
	}
	if size > 0 {
		n.value, n.span.End = n.value+value, at+size
		n.shape |= fractional | vulgar
	}
}

// readUncertainty extends the number over the (21) of 1.674 927 471(21).
func (n *Number) readUncertainty(text string) {
	open := afterSpace(text, n.span.End)
	if n.marker < 0 || byteAt(text, open) != '(' {
		return
	}
	if end := digitsEnd(text, open+1); end > open+1 && end <= open+4 && byteAt(text, end) == ')' {
		n.span.End = end + 1
	}
}

// readExponent extends the number over e8, × 10⁸, x 10^8, and the ⁸ of a bare 10⁸.
func (n *Number) readExponent(text string) {
	at := n.span.End
	if byteAt(text, at)|0x20 == 'e' {
		if exponent, end := readInteger(text, at+1); end > at+1 {
			n.scale(exponent, end)
		}
		return
	}
	if text[n.span.Start:at] == "10" {
		// 10⁰C is a temperature with a zero for its degree sign.
		if exponent, end := readPower(text, at); end > at && (exponent != 0 || byteAt(text, end) != 'C') {
			n.value = 1
			n.scale(exponent, end)
			return
		}
	}
	signAt := afterSpace(text, at)
	sign, size := runeAt(text, signAt)
	if !strings.ContainsRune("×xX*·⋅∙•", sign) {
		return
	}
	ten := afterSpace(text, signAt+size)
	if !strings.HasPrefix(text[ten:], "10") {
		return
	}
	if exponent, end := readPower(text, ten+2); end > ten+2 {
		n.times = int16(signAt - n.span.Start)
		n.scale(exponent, end)
	}
}

func (n *Number) scale(exponent, end int) {
	n.value *= math.Pow10(exponent)
	n.lastUnit += int16(exponent)
	n.span.End = end
	n.shape |= fractional
}

// readInteger reads up to three digits with an optional sign. It returns at if there are none, or more.
func readInteger(text string, at int) (value, end int) {
	start, sign := at, 1
	if r, size := runeAt(text, at); r == '-' || r == '−' || r == '–' {
		start, sign = at+size, -1
	} else if r == '+' {
		start++
	}
	end = digitsEnd(text, start)
	if end == start || end > start+3 {
		return 0, at
	}
	value, _ = strconv.Atoi(text[start:end])
	return sign * value, end
}

// readPower reads ⁻², ^-2, ^{-2}, ^(-2), **2 or Pandoc's ^-2^. It returns at if there is none.
func readPower(text string, at int) (exponent, end int) {
	if exponent, size := superscript.Parse(text[at:]); size > 0 {
		return exponent, at + size
	}
	for _, marks := range [...][2]string{{"^{", "}"}, {"^(", ")"}, {"^", "^"}, {"^", ""}, {"**", ""}} {
		if start := at + len(marks[0]); strings.HasPrefix(text[at:], marks[0]) {
			if exponent, end := readInteger(text, start); end > start && strings.HasPrefix(text[end:], marks[1]) {
				return exponent, end + len(marks[1])
			}
		}
	}
	return 0, at
}

// readJoint reads what may tie two numbers together, and returns where the second would start.
func readJoint(text string, at int) (Joint, int) {
	start := afterSpace(text, at)
	switch c := byteAt(text, start); {
	case c >= 0x80, c == '-', c == '~', c == '+', c == '.', c == 'x', c == 'X', c == '*', c == 't', c == 'b':
	default:
		return Alone, at
	}
	for _, j := range joints {
		if strings.HasPrefix(text[start:], j.text) {
			return j.joint, afterSpace(text, start+len(j.text))
		}
	}
	return Alone, at
}

var joints = [...]struct {
	text  string
	joint Joint
}{
	{"--", Range}, {"-", Range}, {"–", Range}, {"—", Range}, {"~", Range}, {"～", Range}, {"〜", Range},
	{"...", Range}, {"..", Range}, {"…", Range}, {"to", Range}, {"bis", Range}, {"到", Range}, {"至", Range},
	{"±", Tolerance}, {"+/-", Tolerance}, {"+-", Tolerance},
	{"×", Times}, {"x", Times}, {"X", Times}, {"*", Times}, {"·", Times},
}
