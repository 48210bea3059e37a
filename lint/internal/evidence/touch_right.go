package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
)

var rightVetoes = table{
	subject: "what touches the unit",
	only:    (*trial).isTouchedOnRight,
	rows: []row{
		{
			name: "start-of-word", reason: "the unit is the start of a longer word", example: "Order the 5kg20 model.",
			when: func(t *trial) bool { return t.runsOn() && t.endsLikeWord() && !t.precedesCurrent() },
		},
		{
			name: "code-after", reason: "a sign from code or a formula touches the unit", example: "Read 5kg_ there.",
			when: func(t *trial) bool {
				return t.right.isOneOf(`_\`) || t.right.mark == prose.Subscript || t.right.isOneOf("₀₁₂₃ₑₚ") && t.isWeakSymbol()
			},
		},
		{
			name: "possessive", reason: "with 's, the name is that of a person", example: "It is 2 Ohm's law there.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.CapitalName) && t.right.isOneOf("'’") && t.right.word == "s"
			},
		},
		{
			name: "address", reason: "@ after it makes it an address", example: "Write to 5kg@home today.",
			when: func(t *trial) bool {
				return t.right.mark == '@' && !chars.IsDigit(t.byteAt(t.Unit.End+1)) && t.right.beyond != ' '
			},
		},
		{
			name: "dotted-name-after", reason: "a full stop joins it to the name after", example: "Open 5kg.PNG now.",
			when: func(t *trial) bool { return t.right.joinsWord('.') && !chars.IsTitleCase(t.right.word) },
		},
		{
			name: "hyphenated-number-after", reason: "a hyphen joins it to a number that ends no range", example: "Order the 5kg-200 model.",
			when: func(t *trial) bool {
				return t.precedesHyphenatedWord() && t.right.wordStartsWithDigit() && (t.Gap == token.Hyphen || !t.startsRange())
			},
		},
		{
			name: "hyphenated-name-after", reason: "a hyphen joins it to a code", example: "Order the 5kg-ABC12 model.",
			when: func(t *trial) bool {
				return t.precedesHyphenatedWord() && !t.right.wordStartsWithDigit() && hasDigit(t.right.word)
			},
		},
		{
			name: "folder", reason: "it stands between two slashes", example: "Look in sets/5kg/ today.",
			when: func(t *trial) bool { return t.right.mark == '/' && t.right.word == "" && t.left.mark == '/' },
		},
	},
}

var rightDoubts = table{
	subject: "what touches the unit",
	only:    (*trial).isTouchedOnRight,
	rows: []row{
		{
			name: "letter-before-hyphen", reason: "the letter may start a hyphenated word", example: "Buy 2 V-belts.",
			when: func(t *trial) bool {
				return t.precedesPlainHyphenatedWord() && !t.isAttached() && len(t.written) == 1 &&
					!chars.HasField("long wide high tall thick deep diameter", t.right.word)
			},
		},
		{
			name: "paired-label", reason: "a slash joins it to a letter, as in a pair of labels", example: "Fit the 2V/X there.",
			when: (*trial).precedesLabel,
		},
		{
			name: "odd-mark-after", reason: "the mark that touches the unit seldom follows one", example: "The 5V's cover is red.",
			when: func(t *trial) bool {
				e := &t.right
				return e.joinsWord(':') || e.isOneOf("&#'’^") || e.mark == '+' && e.beyond == '+' || e.mark == '(' && len(e.word) == 1
			},
		},
	},
}

var rightReservations = table{
	subject: "what touches the unit",
	only:    (*trial).isTouchedOnRight,
	rows: []row{
		{
			name: "run-on-size-after", reason: "an x joins it to the number after, so a space would not mend it", example: "The bed is 150mmx150 cm.",
			when: (*trial).precedesTimesSign,
		},
		{
			name: "runs-into-next", reason: "the mended unit would run into what follows it", example: "Hold 200℃20 times.",
			when: (*trial).runsOn,
		},
		{
			name: "hyphenated-phrase", reason: "it is the start of a hyphenated phrase", example: "Use a 16MHz-capable part.",
			when: func(t *trial) bool {
				endsRangeInWord := t.precedesHyphenatedWord() && strings.Count(t.tokenTail(), "-") > 1 // 1d-1h-ago
				return (t.precedesPlainHyphenatedWord() || endsRangeInWord) && t.isAttached()
			},
		},
		{
			name: "maybe-path-start", reason: "the slash after it may be that of a path", example: "Look in 16MHz/old/parts today.",
			when: (*trial).precedesPath,
		},
	},
}

func hasDigit(word string) bool { return strings.ContainsAny(word, "0123456789") }

func (t *trial) isTouchedOnRight() bool { return !t.isAlone() && !t.right.isOpen() }

func (t *trial) precedesTimesSign() bool { return t.right.isX() && !chars.IsWordLetter(t.right.beyond) }

// runsOn reports whether a letter or a digit touches the unit.
func (t *trial) runsOn() bool { return chars.IsAlphanumeric(t.right.mark) && !t.precedesTimesSign() }

// endsLikeWord is false for a sign such as ℃, which shows where the unit ends.
func (t *trial) endsLikeWord() bool {
	last, _ := chars.RuneBefore(t.Block.Text, t.Unit.End)
	return chars.IsAlphanumeric(last) || last == '%'
}

func (t *trial) precedesHyphenatedWord() bool {
	return chars.IsHyphen(t.right.mark) && t.right.word != ""
}

func (t *trial) precedesPlainHyphenatedWord() bool {
	return t.precedesHyphenatedWord() && !hasDigit(t.right.word)
}

// startsRange reports whether the number after the hyphen has a unit too, as in 1kVA-3kVA.
func (t *trial) startsRange() bool {
	far := token.ReadNumber(t.Block.Text, t.right.wordAt)
	spelling, _ := t.scanner.ReadSpelling(chars.AfterSpace(t.Block.Text, far.Span.End))
	return len(spelling.Readings) > 0
}

func (t *trial) precedesPath() bool {
	end := t.right.wordEnd()
	goesOn := (t.byteAt(end) == '/' || t.byteAt(end) == '.') && chars.IsASCIILetter(t.byteAt(end+1))
	return goesOn && t.right.joinsWord('/') && !t.right.wordStartsWithDigit()
}

// precedesLabel tells 1a/1b and 2A/B from 5V/2A, which goes on with a quantity.
func (t *trial) precedesLabel() bool {
	letter := strings.TrimLeft(t.right.word, "0123456789")
	return t.right.mark == '/' && len(letter) == 1 && (letter == t.right.word || len(t.lexicon.Lookup(letter).Readings) == 0)
}
