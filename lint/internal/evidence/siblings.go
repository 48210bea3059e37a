package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/unit"
)

// siblings are the things in a document, code included, that are spelled like quantities and cannot be.
type siblings struct {
	hexadecimal    bool              // 5Fh, FFh
	hexWords       int               // 1A60
	pence          bool              // 1s. 6d.
	bases          bool              // 5mC
	millions       bool              // $5m
	typedDurations bool              // `30s`, wait=5m
	typedSizes     bool              // `2GB`
	lettered       map[string]string // the letters that each whole number comes with: f for 312f
	series         map[string]string // the letters that each decimal comes with: abd for 7.1a, 7.1b and 7.1d

	isLaw func() bool
}

func findSiblings(source string, isLaw func() bool) *siblings {
	s := &siblings{isLaw: isLaw, lettered: map[string]string{}, series: map[string]string{}, hexadecimal: strings.Contains(source, "FFh")}
	for at := 0; at < len(source); at++ {
		if !chars.IsDigit(source[at]) {
			continue
		}
		digitsEnd := chars.DigitsEnd(source, at)
		end := digitsEnd
		for chars.IsASCIILetter(chars.ByteAt(source, end)) || chars.IsDigit(chars.ByteAt(source, end)) {
			end++
		}
		if end > digitsEnd && !chars.IsASCIILetter(chars.ByteAt(source, at-1)) {
			s.note(source[:at], source[at:digitsEnd], source[digitsEnd:end], source[end:])
		}
		at = end
	}
	return s
}

// note takes a number with the letters and digits that are joined to it.
func (s *siblings) note(before, number, suffix, after string) {
	if len(suffix) == 1 && strings.HasSuffix(before, ".") {
		addLetter(s.series, before[len(strings.TrimRight(before, "0123456789.")):]+number, suffix)
	}
	switch {
	case isHexWithH(number, suffix):
		s.hexadecimal = true
	case isHexWord(number+suffix) && hasDigit(suffix):
		s.hexWords++
	case number == "5" && chars.HasField("mC hmC", suffix):
		s.bases = true
	case suffix == "s" && startsWithPence(after):
		s.pence = true
	case chars.HasField("m M mm MM", suffix) && chars.EndsWithAny(strings.TrimRight(before, "0123456789."), "$", "£", "€"):
		s.millions = true
	case isTyped(before) && chars.HasField("ns us ms s m h d", suffix):
		s.typedDurations = true
	case isTyped(before) && chars.HasField("KB MB GB TB KiB MiB GiB TiB kb mb gb", suffix):
		s.typedSizes = true
	case isItemLetter(suffix) && (chars.ByteAt(before, len(before)-1) <= ' ' || strings.HasSuffix(before, ".") && s.isLaw()):
		addLetter(s.lettered, number, suffix)
	}
}

func addLetter(lettersOf map[string]string, number, letter string) {
	if !strings.Contains(lettersOf[number], letter) {
		lettersOf[number] += letter
	}
}

// isHexWithH is false of 10Ah, which may be a battery's charge.
func isHexWithH(number, suffix string) bool {
	digits, ok := strings.CutSuffix(suffix, "h")
	if !ok && len(number)+len(suffix) > len("4CH") {
		digits, ok = strings.CutSuffix(suffix, "H")
	}
	digits = strings.ToUpper(digits)
	return ok && strings.Trim(digits, "0123456789ABCDEF") == "" && (digits != "" && (digits != "A" || number[0] == '0') || len(number) > 2 && number[0] == '0')
}

// isHexWord is true of an address or a value of three or four digits, in capitals.
func isHexWord(text string) bool {
	return (len(text) == 3 || len(text) == 4) && strings.Trim(text, "0123456789ABCDEF") == ""
}

func startsWithPence(text string) bool {
	rest, ok := strings.CutPrefix(text, ". ")
	end := chars.DigitsEnd(rest, 0)
	return ok && end > 0 && strings.HasPrefix(rest[end:], "d.")
}

func isTyped(before string) bool { return chars.EndsWithAny(before, "`", "=", `"`) }

// isItemLetter is true of the letters that are no unit's symbol, and come among those that are.
func isItemLetter(suffix string) bool { return chars.HasField("a b c e f i j n", suffix) }

var siblingVetoes = table{
	subject: "things in the document that are spelled alike and cannot be quantities",
	only:    func(t *trial) bool { return t.isSingle() && !t.isAlone() },
	rows: []row{
		{
			name: "hexadecimal", reason: "the document writes hexadecimal numbers in this way, such as 5Fh or 1A60", example: "Send 5Fh, and wait 20h.",
			when: func(t *trial) bool {
				if t.isAttached() && isHexWord(t.Block.Text[t.Start():t.Unit.End]) && !t.isTopicIn(t.words().near) {
					return t.siblings().hexWords >= oftenRepeated
				}
				mayBeHex := t.written == "h" || t.written == "H" && t.isWhole() || t.written == "Ah" && !t.words().direct.Meets(cue.Electric)
				return mayBeHex && t.isAttached() && t.siblings().hexadecimal
			},
		},
		{
			name: "shillings-and-pence", reason: "the document gives prices in shillings and pence", example: "It is 2s. 6d. now. We wait about 9s. or so.",
			when: func(t *trial) bool { return (t.written == "s" || t.written == "d") && t.siblings().pence },
		},
		{
			name: "grains", reason: "the document weighs in grains, so gr. is no gram", example: "It is 40 grains.\n\nIt weighs 49 gr. there.",
			when: func(t *trial) bool {
				return chars.HasField("gr grs", t.written) && t.right.mark == '.' && t.hasTheme(&grains)
			},
		},
		{
			name: "lettered-series", reason: "the document has this number with one letter after another, as the parts of a rule have",
			example: "See 60.2T and 60.2U.\n\nThe supply is subject to 60.2V there.",
			when:    (*trial).isInLetteredSeries,
		},
		{
			name: "lettered-item", reason: "its sentence has numbers with other letters, as sections do", example: "Weigh it under 18b, 18f and 18g there.",
			when: func(t *trial) bool {
				if !t.mayBeItem() {
					return false
				}
				before, after := t.sentence()
				near := findSiblings(before+" "+after, t.isLaw).lettered
				return near[t.Text(t.number.Span)] != "" || len(near) > 1 && !t.isTopicIn(t.words().direct)
			},
		},
	},
}

var siblingObjections = table{
	subject: "things in the document that are spelled alike and are no quantities",
	only:    func(t *trial) bool { return t.isSingle() && t.isAttached() },
	rows: []row{
		{
			name: "item-elsewhere", reason: "the document has the same number with another letter, as sections do", example: "See 312f.\n\nIt weighs 312g there.",
			when: func(t *trial) bool { return t.mayBeItem() && t.siblings().lettered[t.Text(t.number.Span)] != "" },
		},
		{
			name: "millions-elsewhere", reason: "the document writes millions of money with these letters", example: "It cost $5m.\n\nThe depth is about 2.5m there.",
			when: func(t *trial) bool {
				return chars.HasField("m mm", t.written) && !t.isTopicIn(t.words().next) && t.siblings().millions
			},
		},
		{
			name: "typed-elsewhere", reason: "the document has such values in code, and this one stands in no sentence", example: "Pass `30s` to it.\n\n- Wait: 50ms",
			when: func(t *trial) bool {
				if !t.isSpelledLikeSetting() || t.isInRunningText() {
					return false
				}
				return t.measures(unit.Information) && t.siblings().typedSizes || t.measures(unit.Time) && t.siblings().typedDurations
			},
		},
	},
}

// isInLetteredSeries reports whether the document has the same decimal with another letter of the same case that no measurement has.
// A whole number needs several, among them the letter f, since 1a, 1b and 1c are in many documents.
func (t *trial) isInLetteredSeries() bool {
	if t.mayBeItem() && chars.HasField("d g h", t.written) {
		const fewestLetters = 4
		letters := t.siblings().lettered[t.Text(t.number.Span)]
		return len(letters) >= fewestLetters && strings.Contains(letters, "f") && !t.isTopicIn(t.words().direct) && !t.followsWordForDuration()
	}
	if len(t.written) != 1 || !t.isAttached() || !t.isDecimal() {
		return false
	}
	others := "bcefijoqrz"
	if t.startsWithCapital() {
		others = "DEIOPQRUYZ"
	}
	return strings.ContainsAny(t.siblings().series[t.Text(t.number.Span)], others)
}

// mayBeItem recognises a whole number with one small letter: 312g.
func (t *trial) mayBeItem() bool {
	return t.isAttached() && len(t.written) == 1 && chars.IsLower(t.written[0]) && t.isWhole()
}

// isInRunningText reports whether a word follows the candidate in its clause, or several lead up to it.
func (t *trial) isInRunningText() bool {
	const fewestWords = 4
	before, after := t.clause()
	before = before[strings.LastIndexAny(before, ":=")+1:]
	if i := strings.LastIndex(before, "："); i >= 0 {
		before = before[i:]
	}
	return chars.HasWord(after) || len(strings.Fields(before)) >= fewestWords || !chars.IsASCII(before) && len(before) > 4*fewestWords
}
