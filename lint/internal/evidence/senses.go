package evidence

import (
	"math"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var otherSenses = table{
	subject: "other things that a number and a letter or two can be",
	only:    func(t *trial) bool { return t.isSingle() && !t.isAlone() && len(t.written) <= len("sec") },
	rows: []row{
		{
			name: "section", reason: "a section sign leads up to it", example: "The weight under §§ 12 bis 14g counts.",
			when: func(t *trial) bool {
				return (t.isLetteredNumber() || t.isAttached() && t.isWhole() && len(t.written) == 1) && t.followsSectionSign()
			},
		},
		{
			name: "version-letter", reason: "the words or the date after a decimal with a letter make it a version", example: "It weighs 2 kg, with about 2.04g or later.",
			when: func(t *trial) bool {
				if !t.isAttached() || !t.isDecimal() || len(t.written) > 1 {
					return false
				}
				if t.startsWithCapital() {
					return t.written == "A" && chars.StartsWithAny(t.After(), " board", " prototype") && !t.isTopicIn(t.words().direct)
				}
				return chars.StartsWithAny(t.After(), " or later", " or newer", " and later", " and newer", " version", " release") || startsWithDate(t.After())
			},
		},
		{
			name: "section-title", reason: "a heading's number stands before a word in capitals or with a hyphen", example: "## 6.1 MEV",
			when: func(t *trial) bool {
				startsHeading := t.Block.Kind == prose.Heading && t.Start() == 0 && !t.isAttached() && t.isDecimal()
				return startsHeading && (t.reading.Is(lexicon.Miscased) && chars.IsAllCaps(t.written) || t.isWeak() && t.right.joinsWord('-'))
			},
		},
		{
			name: "dice", reason: "with a sign before it or a number taken from it, d counts dice", example: "It took 40 ms.\n\nTake about +1d to it.",
			when: func(t *trial) bool {
				isRoll := t.written == "d" && t.number.Is(token.Signed) && !t.isTopicIn(t.words().next) || strings.HasPrefix(t.written, "d-")
				return isRoll && t.isAttached() && t.isWhole()
			},
		},
		{
			name: "words-of-memory", reason: "the text speaks of memory and not of power, so W counts a computer's words", example: "It has 32 KW of memory.",
			when: func(t *trial) bool {
				if !chars.HasField("KW Kw kW MW Mw", t.written) || t.isTopicIn(t.sentenceCues()) {
					return false
				}
				isMemorySize := t.isWhole() && math.Mod(t.number.Value, 4) == 0
				isOfMemory := t.sentenceMentions("memory", "microcode", "control store") || t.words().near.Has(cue.Bytes)
				return isMemorySize && (isOfMemory || t.written == "KW" && t.hasTheme(&memory) && !t.paragraphCues().Meets(circuits))
			},
		},
		{
			name: "typed-number", reason: "it ends a program's product or starts a shift, where the letters give a number's type", example: "It is 512 * 1024ul there.",
			when: func(t *trial) bool {
				isProduct := t.number.Joint == token.Times && strings.HasSuffix(strings.TrimRight(t.Block.Text[:t.number.Span.Start], " "), "*")
				return (isProduct || chars.StartsWithAny(t.After(), " <<", "<<")) && t.isAttached() && chars.HasField("ul l L", t.written) && isPowerOfTwo(t.number.Value)
			},
		},
		{
			name: "ticker", reason: "the code of a currency follows it", example: "Lock about 1m CRV for a long time.",
			when: func(t *trial) bool {
				code := strings.TrimLeft(t.nextWord(), "abcdefghijklmnopqrstuvwxyz") // sUSD
				isCode := len(code) >= 3 && len(code) <= 6 && chars.IsAllCaps(code) && !hasDigit(code) && chars.IsASCII(code)
				return t.written == "m" && t.isAttached() && isCode && t.words().next.IsEmpty() && !t.isTopicIn(t.words().direct)
			},
		},
		{
			name: "counted-column", reason: "its column counts things, so the letter is a multiplier", example: "| #long |\n|-|\n| 31.4m |",
			when: func(t *trial) bool {
				return t.written == "m" && t.fillsCell() && strings.HasPrefix(t.Block.Column, "#")
			},
		},
		{
			name: "millions", reason: "in a sentence about money, MM is millions", example: "Raise the debt ceiling to about 20MM there.",
			when: func(t *trial) bool { return t.written == "MM" && t.sentenceCues().Has(cue.Money) },
		},
		{
			name: "sum-or-rate", reason: "its sentence speaks of money, and its clause of nothing that the unit measures", example: "The debt ceiling is about 900m there.",
			when: func(t *trial) bool {
				mayBeMoney := t.isAttached() && (t.written == "m" || t.written == "bps")
				return mayBeMoney && t.sentenceCues().Has(cue.Money) && !t.clauseCues().Meets(cue.Topics)
			},
		},
		{
			name: "after-lone-x", reason: "an x with no number before it is joined to it, as in a name", example: "We thank x41sec for it.",
			when: func(t *trial) bool {
				before := t.Block.Text[max(0, t.left.markAt-2):max(0, t.left.markAt)]
				return t.left.isX() && t.left.word == "" && t.PreviousEnd < t.left.markAt-1 && !strings.ContainsAny(before, "0123456789") &&
					(t.measures(unit.Time) || t.reading.Is(lexicon.Name))
			},
		},
		{
			name: "amount-of-money", reason: "a currency follows it", example: "The mast is about 2.5m USDC there.",
			when: func(t *trial) bool {
				after := strings.TrimLeft(t.After(), " \u00A0")
				sign, size := chars.RuneAt(after, 0)
				endsInSign := strings.ContainsRune("€£$¥", sign) && !chars.IsDigit(chars.ByteAt(after, size))
				return chars.HasField("m M mm MM B K k", t.written) && (endsInSign || t.words().next.Has(cue.Currency))
			},
		},
		{
			name: "old-money", reason: "in a sentence about prices or after a large sum, L, s or d with a full stop is pounds, shillings or pence", example: "We wait, and are charged about 9d. for it.",
			when: func(t *trial) bool {
				isCoin := t.written == "d" && t.right.mark == '.' || chars.HasField("s L", t.written) && t.hasStopInSentence()
				const mostLitres = 10_000
				return isCoin && (t.sentenceCues().Has(cue.Money) || t.written == "L" && t.number.Value > mostLitres && !t.isTopicIn(t.words().direct))
			},
		},
		{
			name: "memory-address", reason: "the number is zero or too long for hours or a charge, and so is hexadecimal", example: "The timeout code is at 80001200h there.",
			when: func(t *trial) bool {
				const mostHours = 200_000
				return t.isAttached() && (t.written == "h" && t.number.Value > mostHours || t.written == "Ah" && t.number.Value == 0)
			},
		},
		{
			name: "old-ordinal", reason: "after 2 or 3, d is how older books write an ordinal", example: "The last day was the 23d of October.",
			when: func(t *trial) bool {
				isOrdinal := t.written == "d" && t.mayBeItem() && chars.EndsWithAny(t.Text(t.number.Span), "2", "3")
				followsMonth := chars.HasField("January February March April May June July August September October November December", t.previousWord())
				return isOrdinal && (followsMonth || strings.EqualFold(t.previousWord(), "the") && (t.nextWord() == "day" || !t.isTopicIn(t.words().next)))
			},
		},
		{
			name: "locant", reason: "a hyphen joins sec to the next word, as in the name of a compound or a section", example: "Add 2-sec-butyl to it.",
			when: func(t *trial) bool {
				return t.written == "sec" && !t.isAttached() && t.right.joinsWord('-') && !t.right.wordStartsWithDigit() && !t.words().next.Has(cue.Length)
			},
		},
		{
			name: "modified-base", reason: "near talk of genes, or beside 5mC, it names a methylated base", example: "The DNA has 6mA there.",
			when: func(t *trial) bool {
				mayBeBase := (t.written == "mA" || t.written == "mC") && t.isJoinedToSmallNumber()
				if !mayBeBase {
					return false
				}
				isNoCharge := t.written == "mC" && t.hasTheme(&sequencing)
				return isNoCharge || !t.isTopicIn(t.words().direct) && (t.paragraphCues().Has(cue.Biology) || t.siblings().bases)
			},
		},
		{
			name: "time-of-day", reason: "a word beside it makes it a time of day", example: "La pause commence à 14h et dure.",
			when: func(t *trial) bool {
				if t.written != "h" || t.number.Value > 24 {
					return false
				}
				rest := strings.TrimLeft(t.After(), ". ")
				isAfterWord := chars.HasField("à às las um alle dès vers", strings.ToLower(t.previousWord()))
				isBeforeWord := chars.StartsWithAny(strings.ToLower(rest[:min(len(rest), chars.LongestWord)]), "a.m", "p.m", "da manhã", "da tarde", "du matin", "du soir")
				return isAfterWord || isBeforeWord || t.nextWord() == "às" || t.previousWord() == "de" && chars.HasField("à às a", t.nextWord())
			},
		},
		{
			name: "initials", reason: "it is the first of two abbreviated words, as in v. H.", example: "Die Spannung steigt um 1,5 v. H. an.",
			when: func(t *trial) bool {
				rest, ok := strings.CutPrefix(t.After(), ".")
				rest = strings.TrimLeft(rest, " \u00A0\n")
				return ok && len(t.written) == 1 && t.reading.Is(lexicon.Miscased) && chars.IsASCIILetter(chars.ByteAt(rest, 0)) && chars.ByteAt(rest, 1) == '.'
			},
		},
		{
			name: "linked-number", reason: "the number is a link by itself, as that of a ticket is", example: "See [2817](a.html) sec officers there.",
			when: func(t *trial) bool {
				return (t.isWeak() || t.reading.Form != 0) && !t.isAttached() && t.isLinkedAt(t.Start()) && !t.isLinkedAt(t.Unit.Start)
			},
		},
		{
			name: "bold-variable", reason: "markup sets off the letter from the digit that it is joined to, as a variable's is", example: "The supply has 5**V** fields.",
			when: func(t *trial) bool {
				isSetOff := t.Block.DepthAt(t.Unit.Start) > t.Block.DepthAt(t.Start()) && t.Block.StyleAt(t.Unit.Start)&(prose.Italic|prose.Math) == 0
				return len(t.written) == 1 && t.isJoinedToSmallNumber() && isSetOff
			},
		},
		{
			name: "linked-person", reason: `it is all of a link after "by", by itself or with an odd number, as a user's name is`, example: "Submitted by [2997ms](a.html) there.",
			when: func(t *trial) bool {
				return t.isAllOfLink() && t.isAttached() && t.isWhole() && (t.previousWord() == "by" || t.number.Value > 1000 && !t.isUsualNumber() && t.measures(unit.Time) || t.Block.Kind == prose.Paragraph && t.fillsBlock())
			},
		},
		{
			name: "linked-label", reason: "it is all of a link, and has a letter between digits as the number of a rule does", example: "See [9m2](a.html) there.",
			when: func(t *trial) bool { return t.isAllOfLink() && t.isAttached() && t.hasFlatExponent() },
		},
		{
			name: "among-orbitals", reason: "a digit with p stands beside it, as in a list of orbitals", example: "The time order is 2s<2p<3s<3p, in 2 ms.",
			when: func(t *trial) bool {
				if !t.mayBeItem() || !chars.HasField("s d", t.written) || t.number.Value >= 10 {
					return false
				}
				before, after := t.clause()
				return slices.ContainsFunc(strings.FieldsFunc(before+" "+after, func(r rune) bool { return !chars.IsAlphanumeric(r) }), func(word string) bool {
					return chars.HasField("2p 3p 4p 5p 2p6 3p6", word)
				})
			},
		},
		{
			name: "element", reason: "a plus sign joins the small count to another term, as in a chemical formula", example: "The mass is 1Mg + 2Cl there.",
			when: func(t *trial) bool {
				isCount := chars.HasField("Mg Ga Pa Cm Pm", t.written) && t.isJoinedToSmallNumber()
				return isCount && (chars.StartsWithAny(t.After(), " +", "+") || chars.EndsWithAny(t.leadIn(), "+ ", "+"))
			},
		},
		{
			name: "weeks", reason: "its sentence speaks of weeks, which W also stands for", example: "The power move (1W) is the weekly one, at 5 kW.",
			when: func(t *trial) bool {
				const mostWeeks = 4
				mayBeWeeks := t.written == "W" && t.isAttached() && t.isWhole() && t.number.Value <= mostWeeks
				return mayBeWeeks && t.sentenceMentions("week") && !t.isPaired()
			},
		},
		{
			name: "battery-cells", reason: "near talk of motors or batteries, it counts cells in series", example: "The quad takes five minutes on 4s there.",
			when: func(t *trial) bool {
				counts := t.mayCountCells() && chars.HasField("on with a an run running", t.previousWord())
				return counts && t.sentenceCues().Meets(cue.Of(cue.Motor, cue.CellCount)) && !t.isTopicIn(t.words().next)
			},
		},
		{
			name: "mobile-network", reason: "near talk of telephones, it is a generation of networks", example: "The phone that we saw there has a weight, 4g too. It is 150 g.",
			when: func(t *trial) bool {
				return t.written == "g" && t.mayBeItem() && t.number.Value >= 2 && t.number.Value <= 6 && t.sentenceCues().Has(cue.Network)
			},
		},
		{
			name: "gravities", reason: "after hundreds, an italic g is the pull of gravity, as in a centrifuge", example: "Weigh the 10,000 *g* supernatant of 2 kg.",
			when: func(t *trial) bool {
				return t.written == "g" && t.number.Value >= 500 && !t.InMath() && t.Slant() == token.UnitSlanted
			},
		},
		{
			name: "differential", reason: "in math, an upright d before a variable is a differential", example: `So $\int 30 \mathrm{d} x$ there.`,
			when: func(t *trial) bool {
				next := chars.AfterSpace(t.Block.Text, t.Unit.End)
				return t.written == "d" && t.InMath() && t.isMathAt(next)
			},
		},
		{
			name: "two-variables", reason: "in math, two italic letters with a space between are variables", example: "It needs $12 n m$ there.",
			when: func(t *trial) bool {
				return strings.ContainsRune(t.written, prose.Dropped) && chars.IsASCII(t.written) && t.readSetting() == italicInMath
			},
		},
		{
			name: "after-solidus", reason: "a solidus joins it to a name in capitals, and its sentence does not say what it measures", example: "It needs the DOS/4GW extender.",
			when: func(t *trial) bool {
				followsName := t.left.mark == '/' && len(t.left.word) > 2 && chars.IsAllCaps(t.left.word) && !hasDigit(t.left.word)
				return followsName && t.isAttached() && chars.IsAllCaps(t.written) && t.measures(unit.Power) && !t.isTopicIn(t.sentenceCues())
			},
		},
		{
			name: "after-bracket", reason: "it is joined to the bracket that ends a name", example: "Supply an OPEN(ED)2V frame.",
			when: func(t *trial) bool {
				return t.isWeak() && t.isAttached() && t.left.mark == ')' && chars.IsAllCaps(t.left.word) && t.left.word != "" && !t.left.wordStartsWithDigit()
			},
		},
	},
}

// followsSectionSign reports whether nothing but numbers and short words stand between a § and the candidate.
func (t *trial) followsSectionSign() bool {
	const connectives = "bis und oder sowie and to or through et à y a Abs Absatz Nr Nummer Satz"
	before := t.Block.Text[max(0, t.Start()-sentenceReach):t.Start()]
	sign := strings.LastIndex(before, "§")
	if sign < 0 {
		return false
	}
	for word := range strings.FieldsFuncSeq(before[sign:], func(r rune) bool { return !chars.IsAlphanumeric(r) }) {
		if !chars.IsDigit(word[0]) && !chars.HasField(connectives, word) {
			return false
		}
	}
	return true
}

// startsWithDate recognises " (2024-1-8)", as it follows a version in a list of changes.
func startsWithDate(text string) bool {
	date := strings.TrimLeft(text, " (-")
	return chars.DigitsEnd(date, 0) == len("2024") && chars.ByteAt(date, len("2024")) == '-'
}

func (t *trial) mayCountCells() bool {
	const mostCells = 12
	return t.written == "s" && t.mayBeItem() && t.number.Value <= mostCells
}
