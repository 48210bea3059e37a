package evidence

import (
	"slices"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A right symbol is seldom anything else. A misspelt one may be a word of any language or trade, so it needs a witness.

var unwitnessedSpellings = table{
	subject: "unusual spellings with nothing to vouch for them",
	only:    func(t *trial) bool { return !t.isDeclared() && !t.isAlone() },
	rows: []row{
		{
			name: "unwitnessed-slip", reason: "the letters are no common slip, and no word in the paragraph says what they measure", example: "See under 7kva there.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.Miscased) && !t.isCommonSlip() && !t.isTopicIn(t.paragraphCues()) && len(t.partners()) == 0
			},
		},
		{
			name: "maybe-word", reason: "apart from its number, a slip in small letters that can be spoken may be a word, and its clause does not say what it measures",
			example: "It shows 2 gib at most.",
			when: func(t *trial) bool {
				canBeSpoken := chars.IsAllLower(t.written) && strings.ContainsAny(t.written, "aeiou")
				if !canBeSpoken || !t.isSingle() || t.isAttached() {
					return false
				}
				isForeign := !t.hasTheme(&englishWords) && !t.hasTheme(&chemistry) || t.written == "um" && t.hasTheme(&romanceWords)
				mayBeForeign := t.reading.Is(lexicon.ASCIIMicro) && isForeign // um is Portuguese, and ul. Polish
				return (t.reading.Is(lexicon.Miscased) || mayBeForeign) && !t.isTopicIn(t.clauseCues())
			},
		},
		{
			name: "unwitnessed-sign", reason: "such characters also come from formulas and broken encodings, and no word in the sentence says what they measure",
			example: "See under 44 ˚ there.",
			when: func(t *trial) bool {
				isRing := t.reading.Is(lexicon.Lookalike) && t.measures(unit.Angle) && len(t.partners()) == 0 && !chars.IsDigit(t.byteAt(t.Unit.End+1))
				return (isRing || t.reading.Is(lexicon.ItalicLetters)) && t.isSingle() && !t.isTopicIn(t.sentenceCues())
			},
		},
		{
			name: "unwitnessed-angle", reason: "a spaced sign may be an ordinal's or a prime, and nothing in the sentence speaks of an angle",
			example: filler + "The coil is G 1 ′ , as before.",
			when: func(t *trial) bool {
				const mostOrdinals = 31
				isSign := chars.HasField("° ′ ″", t.written) && t.isSingle() && (!t.isAttached() || t.startsWithPoint())
				isOneOfSeveral := len(t.Numbers) > 1 || len(t.partners()) > 0
				return isSign && t.isLong() && (t.isWhole() || t.startsWithPoint()) && t.number.Value <= mostOrdinals && !isOneOfSeveral && !t.isTopicIn(t.sentenceCues())
			},
		},
		{
			name: "power-of-letters", reason: "few quantities are a power of this unit, so the letters may be variables", example: "Its energy is 1/2meV^2 there.",
			when: func(t *trial) bool {
				return t.isSingle() && t.isAttached() && t.Terms[0].Exponent > 1 && !t.measures(unit.Length) && !t.measuresKnownQuantity()
			},
		},
		{
			name: "stray-number", reason: "the number may be that of a page or a note, since the name that it is joined to does not suit it", example: "Cook it for 561minute there.",
			when: func(t *trial) bool {
				if !t.reading.Is(lexicon.Name) || !t.isAttached() || !t.isSingle() || lexicon.IsData(t.reading.Dimension) {
					return false
				}
				const mostPlain = 60
				isSingular := !strings.HasSuffix(t.written, "s")
				return isSingular && t.number.Value != 1 || t.startsWithCapital() || t.number.Value > mostPlain && !t.isRound()
			},
		},
		{
			name: "shouted-name", reason: "a whole word in capitals is joined to the number among small letters, as in a program's constant", example: "The size of it is 2BYTE there.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.Name) && t.isAttached() && t.isInCapitals() && chars.IsAllLower(t.previousWord())
			},
		},
		{
			name: "number-in-name", reason: "a number joined to a whole word may be a name, and nothing near treats it as a measurement", example: "Read it in Lemonde ou 20minutes there.",
			when: func(t *trial) bool {
				isLedUpTo := t.isCompared() || t.words().previous.Meets(commonWords) || t.number.Joint != token.Alone
				isWord := t.reading.Is(lexicon.Name) && t.isAttached() && t.isSingle() && t.isWhole() && !lexicon.IsData(t.reading.Dimension)
				return isWord && !isLedUpTo && !t.isTopicIn(t.paragraphCues())
			},
		},
		{
			name: "capital-of-a-noun", reason: "the document shows no sign of English, and German gives every noun a capital", example: "# Lanze\n\n- Distanz: 10 Meter",
			when: func(t *trial) bool { return t.hasSeveralLines && t.mayBeForeignNoun() },
		},
		{
			name: "unwitnessed-rarity", reason: "such a fault is rare, and in a long document nothing near says that this is a measurement",
			example: filler + "It is 20 °C.\n\nThe first is 1 °K there.",
			when: func(t *trial) bool {
				isRare := t.reading.Is(lexicon.Obsolete|lexicon.CapitalName|lexicon.RunTogether|lexicon.CompoundPrefix) || t.hasFlatNegativeExponent() ||
					t.startsWithPoint() && t.isWeak()
				return isRare && t.isLong() && t.isSingle() && !t.isCompared() && !t.isTopicIn(t.paragraphCues()) && len(t.partners()) == 0
			},
		},
		{
			name: "lost-digits", reason: "the document's other percentages have digits before the point, so this one may have lost its own",
			example: "It was 20.7%, 18.1% and 19.5%.\n\nThe margin is .8% there.",
			when: func(t *trial) bool {
				return t.written == "%" && t.startsWithPoint() && t.census.wholePercentages >= oftenRepeated
			},
		},
		{
			name: "one-and-letters", reason: "1 and a short symbol often make a name or a count, as 1KG and 1B do", example: "The weights of 1KG are there.",
			when: func(t *trial) bool {
				return t.Text(t.number.Span) == "1" && t.isAttached() && t.isSingle() &&
					(t.written == "B" || t.reading.Is(lexicon.Miscased) && chars.IsAllCaps(t.written) && (!t.isCommonSlip() || t.isLaw()))
			},
		},
		{
			name: "jargon-symbol", reason: "the symbol is better known from games or finance, and no word for its own field is near", example: "The input has 15hp there.",
			when: func(t *trial) bool {
				return t.written == "hp" && !t.paragraphCues().Meets(cue.Of(cue.Motor, cue.Torque, cue.Volume))
			},
		},
		{
			name: "per-hour-of-what", reason: "nothing near speaks of speed, and kph also counts other things per hour", example: filler + "It gives 530 kph there.",
			when: func(t *trial) bool {
				if t.written != "kph" || !t.isLong() {
					return false
				}
				before, after := t.sentence()
				return !mentionsAny(before+after+t.Block.Column, "speed", "veloc", "mph", "wind", "driv", "limit")
			},
		},
		{
			name: "letter-between-digits", reason: "one letter between digits is often a label, and no word in its clause says what it measures", example: `So $a \text{ see 17m3}$ there.`,
			when: func(t *trial) bool {
				return t.isAttached() && t.hasFlatExponent() && len(t.firstSymbol()) == 1 && !t.isTopicIn(t.clauseCues())
			},
		},
		{
			name: "count-of-things", reason: "the small number may count the plural that follows, and the letters say what kind they are",
			example: "The page has 3 hr tags there.",
			when: func(t *trial) bool {
				const mostCounted = 20
				isWordOfItsOwn := t.Gap == token.Space && t.isSingle() && t.reading.Form != 0 && chars.IsAllLower(t.written)
				isCount := t.isWhole() && t.number.Value > 1 && t.number.Value <= mostCounted && t.right.mark == ' '
				return isWordOfItsOwn && isCount && looksPlural(t.nextWord()) && !t.isTopicIn(t.words().direct) && !t.followsWordForDuration()
			},
		},
		{
			name: "count-and-size", reason: "the digits before the space may count things of that size", example: "It takes 4 128kB chips there.",
			when: func(t *trial) bool {
				digits := t.Text(t.number.Span)
				return t.isAttached() && t.isWhole() && strings.Contains(digits, " ") && !strings.HasSuffix(digits, "000") && !t.number.Is(token.Vulgar)
			},
		},
		{
			name: "clock-reading", reason: "hours written as 15h, 15.00 or 1500 may be a time of day", example: "We met at 15.00hrs there.",
			when: func(t *trial) bool {
				digits := t.Text(t.number.Span)
				isClock := len(digits) == len("1500") && t.number.Value < 2400 && t.isWhole() || chars.EndsWithAny(digits, ".00", ".30", ".15", ".45")
				isAfternoon := t.written == "h" && t.isAttached() && t.number.Value > 12 && t.number.Value < 24 && !t.isTopicIn(t.words().direct)
				return t.reading.Unit.Root() == "h" && t.isSingle() && (isClock || isAfternoon)
			},
		},
		{
			name: "hyphen-in-name", reason: "the hyphen is in no phrase such as \"a 10-kg mass\", so it may be that of a name", example: "It is under 1057-mm, as before.",
			when: func(t *trial) bool {
				return t.Gap == token.Hyphen && (!t.mayPrecedeNoun() || t.reading.Is(lexicon.CapitalName))
			},
		},
	},
}

// mayBeForeignNoun is true of Meter, but not of Meters, in a document with no sign of English.
func (t *trial) mayBeForeignNoun() bool {
	return t.reading.Is(lexicon.CapitalName) && !strings.HasSuffix(t.written, "s") && !t.hasTheme(&englishWords)
}

// looksPlural is true of "tags", and false of "was", "plus", "less" and "this".
func looksPlural(word string) bool {
	return len(word) > len("was") && chars.IsAllLower(word) && strings.HasSuffix(word, "s") && !chars.EndsWithAny(word, "ss", "us", "is")
}

func (t *trial) startsWithPoint() bool { return t.byteAt(t.Start()) == '.' }

// isCommonSlip is true of Mhz, Kbps, gb, Kg and Km, which surveys found to be as reliable as the right symbols.
func (t *trial) isCommonSlip() bool {
	if t.written == "mB" { // a game's millibucket, or the millibar
		return false
	}
	root := t.reading.Unit.Root()
	isMixedCase := !chars.IsAllLower(t.written) && !chars.IsAllCaps(t.written) && (len(t.written) > 2 || t.written[0] == 'K')
	return chars.HasField("Hz Wh Ah dBm dBi", root) || lexicon.IsData(t.reading.Dimension) || !chars.IsASCII(t.written) || isMixedCase || root == "V" && t.isSupplyVoltage()
}

var crowdedQuantities = table{
	subject: "what stands close around it",
	only:    func(t *trial) bool { return !t.isDeclared() && !t.isAlone() },
	rows: []row{
		{
			name: "crowded", reason: "a sign touches it that has no place beside a quantity", example: "We saw 40kHz¯ there.",
			when: func(t *trial) bool {
				return !t.InMath() && (!isUsualAfter(t.right.mark) || t.right.mark == '(' && t.isWeak())
			},
		},
		{
			name: "asterisks-multiply", reason: "italics start or end between the number and the letters and run on, so the asterisks may be signs of a product",
			example: "It is 2.5*rpm + 1.5*x there.",
			when: func(t *trial) bool {
				emphasis, found := t.Block.EmphasisAt(t.Unit.Start)
				startsBetween := found && emphasis.Text.Start == t.Unit.Start && emphasis.Text.End > t.Unit.End
				emphasis, found = t.Block.EmphasisAt(t.number.Span.Start)
				endsBetween := found && emphasis.Text.End == t.Unit.Start && emphasis.Text.Start < t.Start()
				return t.isAttached() && !t.InMath() && (startsBetween || endsBetween)
			},
		},
		{
			name: "spaced-list", reason: "only spaces part it from another value in its unit, and more spaces would run the list together",
			example: "The buckets are 5ms 10ms 50ms there.",
			when:    (*trial).isInSpacedList,
		},
		{
			name: "lends-unit", reason: "the range starts with a prefix alone, which borrows this unit and would be left half mended",
			example: "The band is 1K-10KHz there.",
			when:    (*trial).followsLonePrefix,
		},
		{
			name: "split-number", reason: "a digit stands just before its decimal point, so the number may be split", example: "The cutoff is 0 .5% there.",
			when: func(t *trial) bool {
				last, _ := chars.RuneBefore(t.Block.Text, t.Start()-1)
				return t.startsWithPoint() && t.left.mark == ' ' && unicode.IsNumber(last)
			},
		},
	},
}

func (t *trial) isInSpacedList() bool {
	return t.isAttached() && slices.ContainsFunc(t.partners(), func(other *Quantity) bool {
		if other.Gap == token.NoNumber {
			return false
		}
		isBeside := other.Start() == t.Unit.End+1 && t.right.mark == ' ' || other.Unit.End == t.Start()-1 && t.left.mark == ' '
		isOtherValue := other.Text(other.Unit) == t.written && other.Numbers[0].Value != t.number.Value
		return isBeside && isOtherValue && !other.Numbers[0].Is(token.Signed) && !t.number.Is(token.Signed) // a sign parts them well enough
	})
}

// usualAfter are the marks, other than letters and spaces, that surveys found after real quantities.
const usualAfter = `.,;:!?()[]/|-–—+*×x·=<>~'"’”»…@&%→↔、。，；：！？（）［］【】「」『』～〜・／＋`

func isUsualAfter(r rune) bool {
	return r <= ' ' || unicode.IsSpace(r) || unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(usualAfter, r)
}

// followsLonePrefix is true of the 10MB of 1M-10MB.
func (t *trial) followsLonePrefix() bool {
	lead := strings.TrimRight(t.leadIn(), " ")
	start := strings.TrimRight(strings.TrimSuffix(lead, " to"), "-–~～ ")
	number := strings.TrimRight(start, "kKMG")
	hasPrefix := strings.ContainsAny(t.written[:1], "kKMG") && len(t.written) > 1
	return hasPrefix && start != lead && len(start)-len(number) == 1 && chars.IsDigit(chars.ByteAt(number, len(number)-1))
}
