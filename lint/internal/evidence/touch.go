package evidence

import (
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
)

var touchesBefore = table{
	only: (*candidate).isTouchedBefore,
	rows: []row{
		{
			name: "end-of-word", reason: "the number is the end of a longer word",
			example: "The café5kg model.",
			when: func(c *candidate) bool {
				followsTimesSign := c.left.isX() && (c.left.word == "" && c.left.mark == 'x' || c.left.wordStartsWithDigit())
				return chars.IsAlphanumeric(c.left.mark) && !followsTimesSign && !c.left.isOneOf("ØøφΦϕ") && !c.isScrewSize()
			},
		},
		{
			name: "sign-before", reason: "a sign of money, a reference or code touches the number",
			example: "The cable is #25m long.",
			when: func(c *candidate) bool {
				return c.left.isOneOf(`$€£¥￥₹#§_\^%&`) || c.left.mark == prose.Subscript || c.left.isOneOf("'’") && c.written == "s"
			},
		},
		{
			name: "handle", reason: "@ makes it a handle, since it is no operating point such as @5V",
			example: "Follow @50kg today.",
			when: func(c *candidate) bool {
				return c.left.mark == '@' && !c.reading.Topic.Has(cue.Of(cue.Electric, cue.Frequency, cue.Temperature, cue.Length))
			},
		},
		{
			name: "end-of-name", reason: "a full stop, a hyphen or a bracket joins it to the name before",
			example: "Rent an A100-40GB card.",
			when: func(c *candidate) bool {
				isDotted := c.left.mark == '.' && c.left.beyond != '.' && !chars.IsUnspaced(c.left.beyond)
				isHyphenated := c.left.isDash() && (c.left.word != "" || c.left.beyond == prose.Opaque) && !c.followsModifier()
				isBracketed := c.left.joinsWord('[') || c.left.joinsWord(')') && c.isWeak() && !c.left.wordStartsWithDigit()
				return isDotted || isHyphenated || isBracketed
			},
		},
		{
			name: "end-of-path", reason: "slashes make it part of a path or of a list of models",
			example: "Look in data/sets/5kg today.",
			when: func(c *candidate) bool {
				return c.startsPath() || c.endsListOfModels() || c.followsWordAndSlash() && strings.ContainsRune("/.-", rune(c.byteAt(c.left.wordAt-1)))
			},
		},
		{
			name: "assigned-value", reason: "an equals sign or a colon joins it to a program's name for something",
			example: "Pass limit=5kg to it.",
			when: func(c *candidate) bool {
				key := c.left.word
				isKey := len(key) >= len("max") && chars.IsASCII(key) && (!chars.IsTitleCase(key) || c.isTimeOrSize()) && !c.InMath()
				isTag := c.left.joinsWord(':') && !chars.IsTitleCase(key) && (c.isWeak() || c.isTimeOrSize() || c.left.wordStartsWithDigit())
				return isTag || c.left.mark == '=' && (isKey && (len(key) > len("max") || c.isTimeOrSize()) || c.byteAt(c.left.wordAt-1) == '-')
			},
		},
		{
			name: "comma-separated", reason: "it is a field between commas",
			example: "The row reads bolt,5kg,steel here.",
			when: func(c *candidate) bool {
				head := c.head()
				return strings.Contains(head, ",") && chars.HasWord(head) && c.right.mark == ',' && c.byteAt(c.Unit.End+1) > ' '
			},
		},
		{
			name: "quoted-value", reason: "a time, a size or a short symbol alone in quotation marks is something to type",
			example: `Write "30ms" there.`,
			when: func(c *candidate) bool {
				isQuoted := (c.left.isOneOf(`"'“‘「`) || strings.HasSuffix(c.Before(), `"-`)) && c.right.isOneOf(`"'”’」`)
				return isQuoted && (c.isAttached() && (c.isTimeOrSize() || c.prior < sure-1) || c.reading.Is(lexicon.CapitalName))
			},
		},
	},
}

var touchesAfter = table{
	only: func(c *candidate) bool { return !c.isAlone() && !c.right.isOpen() },
	rows: []row{
		{
			name: "start-of-word", reason: "the unit is the start of a longer word",
			example: "Order the 5kg20 model.",
			when: func(c *candidate) bool {
				last, _ := chars.RuneBefore(c.Block.Text, c.Unit.End) // a sign such as ℃ shows where the unit ends
				return c.runsOn() && (chars.IsAlphanumeric(last) || last == '%') && !c.precedesCurrent()
			},
		},
		{
			name: "sign-after", reason: "a sign of code, or a subscript, touches the unit",
			example: "Read 5kg_ there.",
			when: func(c *candidate) bool {
				isAddress := c.right.mark == '@' && !chars.IsDigit(c.byteAt(c.Unit.End+1)) && c.right.beyond != ' '
				isSubscript := c.right.mark == prose.Subscript || c.right.isOneOf("₀₁₂₃ₑₚ☉⊙⊕♃") && c.isWeakSymbol()
				isPossessive := c.reading.Is(lexicon.CapitalName) && c.right.isOneOf("'’") && c.right.word == "s"
				return c.right.isOneOf(`_\`) || isAddress || isSubscript || isPossessive
			},
		},
		{
			name: "start-of-name", reason: "a full stop or a hyphen joins it to a name or a code",
			example: "Order the 5kg-ABC12 model.",
			when: func(c *candidate) bool {
				startsRange := c.right.wordStartsWithDigit() && c.Gap != token.Hyphen && len(c.spellingAfterNumber(c.right.wordAt).Readings) > 0
				return c.right.joinsWord('.') && !chars.IsTitleCase(c.right.word) || c.precedesHyphenatedWord() && hasDigit(c.right.word) && !startsRange
			},
		},
	},
}

var touchReservations = table{
	only: func(c *candidate) bool { return !c.isAlone() && (!c.left.isOpen() || !c.right.isOpen()) },
	rows: []row{
		{
			name: "run-on", reason: "it runs into its neighbour, so a space alone would not put it right",
			example: "The bed is 150mmx150 cm.",
			when: func(c *candidate) bool {
				return c.left.isX() && c.left.markAt == c.PreviousEnd || chars.IsAlphanumeric(c.right.mark) || c.isScrewSize()
			},
		},
		{
			name: "in-compound", reason: "it is part of a longer word, which a space would split",
			example: "Use a 16MHz-capable part.",
			when: func(c *candidate) bool {
				tail := c.tail()
				precedesWord := c.precedesHyphenatedWord() && (!hasDigit(c.right.word) || !hasDigit(tail[strings.LastIndexByte(tail, '-')+1:])) // 1d-1h-ago
				followsWord := c.isTouchedBefore() && c.left.isDash() && c.left.word != ""
				followsCode := c.left.joinsWord('-') && strings.ContainsFunc(strings.TrimLeftFunc(strings.TrimLeft(c.left.word, "0123456789"), chars.IsWordLetter), chars.IsWordLetter)
				return c.isAttached() && (precedesWord || followsWord || followsCode)
			},
		},
		{
			name: "joined-to-code", reason: "it may be part of the code or the name that touches it",
			example: "It runs @16MHz there.",
			when: func(c *candidate) bool {
				isTag := c.left.joinsWord(':') && !chars.IsTitleCase(c.left.word)
				isTouched := c.left.mark == '@' || c.left.mark == prose.Opaque && !c.InMath() || isTag || c.followsWordAndSlash()
				return c.isTouchedBefore() && isTouched || c.precedesPath()
			},
		},
		{
			name: "crowded", reason: "a sign touches it that has no place beside a quantity",
			example: "We saw 40kHz¯ there.",
			when: func(c *candidate) bool {
				const usual = `.,;:!?()[]/|-–—+*×·=<>~'"’”»…@&%→↔、。，；：！？（）［］【】「」『』～〜・／＋`
				r := c.right.mark
				isUsual := r <= ' ' || unicode.IsSpace(r) || unicode.IsLetter(r) || strings.ContainsRune(usual, r)
				return !c.InMath() && !c.isDeclared() && (!isUsual || r == '(' && c.isWeak() && !c.isProven)
			},
		},
	},
}

// isTouchedBefore is false where the mark only joins it to the quantity before: 5V/2A, 1kVA-3kVA, 1A@5V.
func (c *candidate) isTouchedBefore() bool {
	at, previous := c.left.markAt, c.PreviousEnd
	return !c.isAlone() && !c.left.isOpen() && at != previous && c.Start() != previous && (c.left.mark != '-' || at-1 != previous)
}

// hasDoubtfulTouch reports whether a mark touches it that seldom stands beside a unit, and often beside a label.
func (c *candidate) hasDoubtfulTouch() bool {
	l, r := &c.left, &c.right
	followsName := l.mark == '@' || l.mark == prose.Opaque || c.followsWordAndSlash() || l.joinsWord('(') || l.joinsWord(',') && !l.wordStartsWithDigit()
	letter := strings.TrimLeft(r.word, "0123456789")
	precedesLabel := r.mark == '/' && len(letter) == 1 && (letter == r.word || len(c.document.lexicon.Lookup(letter).Readings) == 0) // 2A/B
	startsWord := c.precedesHyphenatedWord() && !c.isAttached() && c.isLetter() && !hasDigit(r.word) && !c.hears(cue.Extent, words.After)
	isOdd := r.joinsWord(':') || r.isOneOf("&#'’^") || r.mark == '+' && r.beyond == '+' || r.mark == '(' && len(r.word) == 1
	return c.isTouchedBefore() && followsName || precedesLabel || startsWord || isOdd
}

// isScrewSize recognises M3x10mm.
func (c *candidate) isScrewSize() bool {
	return c.left.mark == 'M' && c.left.word == "" && len(c.Numbers) == 2 && c.number.Joint == token.Times
}

// followsModifier tells sub-10ms from A100-40GB.
func (c *candidate) followsModifier() bool {
	return c.hears(cue.Of(cue.Common, cue.Approximate, cue.Modifier), words.Before) && c.byteAt(c.left.wordAt-1) != '-'
}

// followsNumberAndSlash recognises a list such as 1/2/5 kg.
func (c *candidate) followsNumberAndSlash() bool {
	return c.left.mark == '/' && c.left.wordStartsWithDigit() && chars.IsDigit(c.left.word[len(c.left.word)-1])
}

func (c *candidate) followsWordAndSlash() bool {
	return c.left.joinsWord('/') && !c.followsNumberAndSlash()
}

// startsPath tells /5kg and ~/5kg from the second half of "3 /5kg".
func (c *candidate) startsPath() bool {
	switch e := &c.left; {
	case e.mark != '/' || e.word != "":
		return false
	case e.beyond == ' ' || e.beyond == '\n':
		return !chars.IsDigit(c.byteAt(e.markAt-2)) && e.markAt-1 != c.PreviousEnd
	default:
		return e.beyond == 0 || e.beyond == prose.Opaque || strings.ContainsRune(".~*", e.beyond)
	}
}

// endsListOfModels recognises ATmega48/88/328PB.
func (c *candidate) endsListOfModels() bool {
	if !c.followsNumberAndSlash() || c.byteAt(c.left.wordAt-1) != '/' || c.PreviousEnd > c.Start()-len(c.head()) {
		return false
	}
	name := strings.TrimRight(c.head(), "0123456789./")
	return name != "" && chars.IsASCIILetter(name[len(name)-1])
}

// runsOn reports whether a letter or a digit touches the unit, other than the x of a size.
func (c *candidate) runsOn() bool {
	return chars.IsAlphanumeric(c.right.mark) && (!c.right.isX() || chars.IsWordLetter(c.right.beyond))
}

func (c *candidate) precedesHyphenatedWord() bool {
	return chars.IsHyphen(c.right.mark) && c.right.word != ""
}

// precedesCurrent recognises the 12V of 12V2A, as labels of power supplies have it.
func (c *candidate) precedesCurrent() bool {
	return c.written == "V" && chars.IsDigit(c.byteAt(c.Unit.End)) && c.spellingAfterNumber(c.Unit.End).Literal.Root() == "A"
}

// spellingAfterNumber reads with the scanner, so only a veto may ask.
func (c *candidate) spellingAfterNumber(at int) *lexicon.Spelling {
	text := c.Block.Text
	spelling, end := c.document.scanner.ReadSpelling(chars.AfterSpace(text, token.ReadNumber(text, at).Span.End))
	if chars.IsDigit(c.byteAt(end)) {
		return lexicon.Meaningless
	}
	return spelling
}

func (c *candidate) precedesPath() bool {
	end := c.right.wordEnd()
	goesOn := (c.byteAt(end) == '/' || c.byteAt(end) == '.') && chars.IsASCIILetter(c.byteAt(end+1))
	return goesOn && c.right.joinsWord('/') && !c.right.wordStartsWithDigit()
}
