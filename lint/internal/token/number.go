package token

import (
	"math"
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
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
	Span  Span // with its sign, uncertainty and exponent
	Value float64
	Joint Joint
	Shape Shape

	lastUnit int16 // the power of ten of the last digit written
	marker   int16 // offset in span of the decimal marker, or -1
	times    int16 // offset in span of the sign before a power of ten, or -1
}

// Shape is a set of facts about how a number is written. A plain whole number has none.
type Shape uint16

// The shapes.
const (
	Signed      Shape = 1 << iota
	Fractional        // it has a decimal marker, a fraction or an exponent
	Vulgar            // 1/2, ½
	ZeroPadded        // 05
	Punctuated        // commas or points group its digits
	Equivocal         // 1,500 is one and a half in German
	Wide              // １２
	identifying       // 1.2.3 names something and has no value
)

// Is reports whether the number has any of the shapes.
func (n Number) Is(shapes Shape) bool { return n.Shape&shapes != 0 }

// Step returns the value of one unit in the last place written: 0.01 for 2.50.
func (n Number) Step() float64 {
	if n.Is(Vulgar) {
		return 0.25
	}
	return math.Pow10(int(n.lastUnit))
}

// Marker returns the span of the decimal marker, if there is one.
func (n Number) Marker() (Span, bool) {
	at := n.Span.Start + int(n.marker)
	return Span{at, at + 1}, n.marker >= 0 && n.Span.End > 0
}

// TimesSign returns the offset of the sign in 3 × 10⁸, if there is one.
func (n Number) TimesSign() (int, bool) {
	return n.Span.Start + int(n.times), n.times >= 0 && n.Span.End > 0
}

// longestNumber is the limit past which digits are data and not a number.
const longestNumber = 100

// ReadNumber reads the number at the offset, where a digit, a decimal point or a fraction must stand.
func ReadNumber(text string, start int) Number {
	n := Number{Span: Span{start, start}, marker: -1, times: -1}
	if value, size := vulgarFraction(text, start); size > 0 {
		n.Value, n.Span.End, n.Shape = value, start+size, Fractional|Vulgar
		return n
	}
	if r, _ := chars.RuneAt(text, start); chars.IsWideDigit(r) {
		return readWideNumber(text, start)
	}
	n.readDigits(text)
	if n.Is(identifying) {
		return n
	}
	if n.marker < 0 {
		n.readFraction(text)
	}
	n.readUncertainty(text)
	n.readExponent(text)
	return n
}

// readWideNumber reads full-width digits with their separators.
func readWideNumber(text string, start int) Number {
	var narrow []byte
	var ends []int // in the text, of each of those bytes
	for at := start; len(narrow) <= longestNumber; {
		r, size := chars.RuneAt(text, at)
		if next, _ := chars.RuneAt(text, at+size); !chars.IsWideDigit(r) && (!strings.ContainsRune(".．,，", r) || !chars.IsWideDigit(next)) {
			break
		}
		at += size
		narrow, ends = append(narrow, byte(chars.Narrow(r))), append(ends, at)
	}
	n := ReadNumber(string(narrow), 0)
	n.Span, n.Shape, n.marker = Span{start, ends[n.Span.End-1]}, n.Shape|Wide, -1
	return n
}

// readDigits reads digits with their separators, and works out which separator is the decimal marker.
func (n *Number) readDigits(text string) {
	start := n.Span.Start
	end := chars.DigitsEnd(text, start)
	whole := end - start
	if whole > 1 && text[start] == '0' {
		n.Shape |= ZeroPadded
	}
	mayGroup := whole >= 1 && whole <= 3 && text[start] != '0'
	var grouper rune
	for groups := 0; ; {
		separator, size := chars.RuneAt(text, end)
		next := chars.DigitsEnd(text, end+size)
		count := next - end - size
		spacer := chars.IsSpace(separator) || separator == '\'' || separator == '’'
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
				n.Shape |= Punctuated
			}
		case count == 3 && mayGroup && (groups == 0 || separator == grouper) && (separator != '.' || groups > 0 || continuesGrouping(text, next)):
			groups++
			grouper = separator
			if !spacer {
				n.Shape |= Punctuated
			}
		case spacer, separator == grouper:
			n.finish(text, end, separator == '.')
			return
		case separator == ',' && chars.ByteAt(text, next) == '.' && chars.IsDigit(chars.ByteAt(text, next+1)): // a list: 1,2.5
			n.finish(text, end, false)
			return
		default:
			n.marker = int16(min(end-start, longestNumber))
		}
		n.Shape &^= Equivocal
		if !spacer && count == 3 && mayGroup && end == start+whole {
			n.Shape |= Equivocal
		}
		end = next
	}
	n.finish(text, end, false)
}

// continuesGrouping tells 1.000.000 and 1.000,5 from 1.000.
func continuesGrouping(text string, at int) bool {
	count := chars.DigitsEnd(text, at+1) - at - 1
	return chars.ByteAt(text, at) == '.' && count == 3 || chars.ByteAt(text, at) == ',' && count > 0
}

func endsInGroup(digits string) bool {
	n := len(digits)
	return n > 3 && !chars.IsDigit(digits[n-4]) && chars.DigitsEnd(digits, n-3) == n
}

// finish computes the value. A dotted number such as 1.2.3 is taken whole, and has none.
func (n *Number) finish(text string, end int, dotted bool) {
	for dotted && chars.ByteAt(text, end) == '.' && chars.IsDigit(chars.ByteAt(text, end+1)) {
		end = chars.DigitsEnd(text, end+1)
	}
	n.Span.End = end
	if dotted || end-n.Span.Start > longestNumber {
		n.Shape |= identifying
		return
	}
	for i, c := range []byte(text[n.Span.Start:end]) {
		if chars.IsDigit(c) {
			n.Value = n.Value*10 + float64(c-'0')
			if n.marker >= 0 && i > int(n.marker) {
				n.lastUnit--
			}
		}
	}
	if n.marker >= 0 {
		n.Shape |= Fractional
		n.Value /= math.Pow10(-int(n.lastUnit))
	}
}

func vulgarFraction(text string, at int) (value float64, size int) {
	switch r, size := chars.RuneAt(text, at); r {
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
	slash := chars.DigitsEnd(text, at)
	r, width := chars.RuneAt(text, slash)
	if r != '/' && r != '⁄' || chars.ByteAt(text, at-1) == '/' {
		return 0, 0
	}
	end := chars.DigitsEnd(text, slash+width)
	above, _ := strconv.Atoi(text[at:slash])
	below, _ := strconv.Atoi(text[slash+width : end])
	if above == 0 || above >= below || below > 64 || below != 3 && below&(below-1) != 0 ||
		chars.ByteAt(text, end) == '/' || chars.ByteAt(text, end) == '.' && chars.IsDigit(chars.ByteAt(text, end+1)) {
		return 0, 0
	}
	return float64(above) / float64(below), end - at
}

// readFraction extends a whole number to 1/2, 1½, 1 ½ or 1 1/2.
func (n *Number) readFraction(text string) {
	if value, size := slashFraction(text, n.Span.Start); size > 0 {
		n.Value, n.Span.End = value, n.Span.Start+size
		n.Shape |= Fractional | Vulgar
		return
	}
	at := chars.AfterSpace(text, n.Span.End)
	if chars.ByteAt(text, at) == '-' && at == n.Span.End {
		at++
	}
	value, size := vulgarFraction(text, at)
	if size == 0 && chars.IsDigit(chars.ByteAt(text, at)) {
		value, size = slashFraction(text, at)
	}
	if size > 0 {
		n.Value, n.Span.End = n.Value+value, at+size
		n.Shape |= Fractional | Vulgar
	}
}

// readUncertainty extends the number over the (21) of 1.674 927 471(21).
func (n *Number) readUncertainty(text string) {
	open := chars.AfterSpace(text, n.Span.End)
	if n.marker < 0 || chars.ByteAt(text, open) != '(' {
		return
	}
	if end := chars.DigitsEnd(text, open+1); end > open+1 && end <= open+4 && chars.ByteAt(text, end) == ')' {
		n.Span.End = end + 1
	}
}

// readExponent extends the number over e8, × 10⁸, x 10^8, and the ⁸ of a bare 10⁸.
func (n *Number) readExponent(text string) {
	at := n.Span.End
	if chars.ByteAt(text, at)|0x20 == 'e' {
		if exponent, end := readInteger(text, at+1); end > at+1 {
			n.scale(exponent, end)
		}
		return
	}
	if text[n.Span.Start:at] == "10" {
		// 10⁰C is a temperature with a zero for its degree sign.
		if exponent, end := readPower(text, at); end > at && (exponent != 0 || chars.ByteAt(text, end) != 'C') {
			n.Value = 1
			n.scale(exponent, end)
			return
		}
	}
	signAt := chars.AfterSpace(text, at)
	sign, size := chars.RuneAt(text, signAt)
	if !strings.ContainsRune("×xX*·⋅∙•", sign) {
		return
	}
	ten := chars.AfterSpace(text, signAt+size)
	if !strings.HasPrefix(text[ten:], "10") {
		return
	}
	if exponent, end := readPower(text, ten+2); end > ten+2 {
		n.times = int16(signAt - n.Span.Start)
		n.scale(exponent, end)
	}
}

func (n *Number) scale(exponent, end int) {
	n.Value *= math.Pow10(exponent)
	n.lastUnit += int16(exponent)
	n.Span.End = end
	n.Shape |= Fractional
}

// readInteger reads up to three digits with an optional sign. It returns at if there are none, or more.
func readInteger(text string, at int) (value, end int) {
	start, sign := at, 1
	if r, size := chars.RuneAt(text, at); chars.IsHyphen(r) || r == '−' || r == '–' {
		start, sign = at+size, -1
	} else if r == '+' {
		start++
	}
	end = chars.DigitsEnd(text, start)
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
	start := chars.AfterSpace(text, at)
	switch c := chars.ByteAt(text, start); {
	case c >= 0x80, c == '-', c == '~', c == '+', c == '.', c == 'x', c == 'X', c == '*', c == 't':
	default:
		return Alone, at
	}
	for _, j := range joints {
		if strings.HasPrefix(text[start:], j.text) {
			return j.joint, chars.AfterSpace(text, start+len(j.text))
		}
	}
	return Alone, at
}

var joints = [...]struct {
	text  string
	joint Joint
}{
	{"--", Range}, {"-", Range}, {"–", Range}, {"—", Range}, {"~", Range}, {"～", Range}, {"〜", Range},
	{"...", Range}, {"..", Range}, {"…", Range}, {"to", Range}, {"－", Range},
	{"±", Tolerance}, {"+/-", Tolerance}, {"+-", Tolerance},
	{"×", Times}, {"x", Times}, {"X", Times}, {"х", Times}, {"*", Times}, {"·", Times},
}
