package evidence

import (
	"fmt"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var notBytes = table{
	subject: "kb, Mb and Gb that are right as they stand",
	only: func(t *trial) bool {
		return t.reading.Is(lexicon.Miscased) && (t.reading.Topic.Has(cue.Bytes) || t.reading.Unit.Root() == "B") && strings.HasSuffix(t.written, "b")
	},
	rows: []row{
		{
			name: "bases-not-bytes", weight: -9, reason: "the document is about genomes, and its clause speaks of sequences or not of memory", example: "The genome, genome and genome.\n\nIts size is 4.6 Mb there.",
			when: func(t *trial) bool {
				if t.hasTheme(&sequencing) && t.clauseOrColumnMentions(" reads", "assembly", "contig", "window", "n50", "genome", "resolution", "selection", "insert", "region") {
					return !t.words().next.Has(cue.Bytes) || t.nextWord() == "size"
				}
				return t.hasTheme(&genomes) && !t.namesStorage()
			},
		},
		{
			name: "bits-not-bytes", weight: -9, reason: "its clause is about a network and not about memory, or an eighth of it follows in brackets",
			example: "Fit a flash chip of 256 Mb (32 MB) there.",
			when: func(t *trial) bool {
				const bitsInByte = 8
				isConverted := strings.HasPrefix(t.After(), fmt.Sprintf(" (%g", t.number.Value/bitsInByte))
				return isConverted || t.clauseCues().Has(cue.Network) && !t.namesStorage()
			},
		},
	},
}

func (t *trial) namesStorage() bool { return t.clauseOrColumnMentions("ram", "memory", "disk", "file") }

var basisPoints = table{
	subject: "bps in finance",
	only:    func(t *trial) bool { return t.firstSymbol() == "bps" && !t.isDeclared() },
	rows: []row{
		{
			name: "points-not-bits", reason: "the number is small, and the document is about money or never speaks of sending data, so bps are basis points",
			example: filler + "The data show 60bps there.",
			when: func(t *trial) bool {
				return t.isLong() && t.number.Value < slowestLine && (!t.hasTheme(&dataLines) || t.hasTheme(&finance))
			},
		},
	},
}

const slowestLine = 1200 // bits per second

var millionsOfATrade = table{
	subject: "millions of what a trade counts",
	rows: []row{
		{
			name: "million-hashes", reason: "the document speaks of hashes, of which Mh is a million", example: "The hashrate is 5 Mh/s there.",
			when: func(t *trial) bool {
				return chars.HasField("Mh MH mh", t.firstSymbol()) && !t.isSingle() && t.hasTheme(&mining)
			},
		},
		{
			name: "million-barrels", reason: "the document speaks of oil, where mb is a million barrels", example: "OPEC can pump 9 mb/d there.",
			when: func(t *trial) bool { return t.firstSymbol() == "mb" && t.hasTheme(&oil) },
		},
	},
}

var wordsOfADocument = table{
	subject: "signs and letters that are words in the document's language or trade",
	only:    func(t *trial) bool { return t.isLong() && t.isSingle() && !t.isDeclared() && !t.InMath() },
	rows: []row{
		{
			name: "ordinal-in-romance", weight: ruledOut, reason: "the document is in a Romance language, where such a sign after a small number marks an ordinal",
			example: filler + "Es de la ciudad, y del que tiene 20 deg de la casa.\n\n" + filler + "Oficial 5º, at an angle.",
			when: func(t *trial) bool {
				const mostOrdinals = 20
				isSign := t.written == "º" || t.written == "°" && !t.isAttached() && !t.isTopicIn(t.sentenceCues())
				return isSign && t.isWhole() && t.number.Value < mostOrdinals && t.hasTheme(&romanceWords) && !t.isTopicIn(t.words().next) && !t.namesRomanceAngle()
			},
		},
		{
			name: "before-the-metre", weight: ruledOut,
			reason:  "the document gives miles and nothing metric, so the letters are short for a word, as ms. is for miles and oC for o'clock",
			example: filler + "We went 2 miles, 3 miles and 4 miles.\n\nThe plain is 5 ms. wide.",
			when: func(t *trial) bool {
				isMetric := t.reading.Unit.Prefix() != nil || chars.HasField("m l L W", t.written)
				isClock := t.written == "oC" && t.isWhole() && t.number.Value <= 12
				mayBeWord := isMetric && !t.isAttached() && t.right.mark == '.' && chars.IsASCIILetter(t.written[0]) && !t.measures(unit.Information)
				return (mayBeWord || isClock) && t.hasTheme(&miles) && !t.hasTheme(&metric)
			},
		},
		{
			name: "foreign-noun", weight: ruledOut, reason: "the document shows no sign of English, so the word may be a noun with its capital, or start the next column",
			example: filler + "Fioul domestique, indice 21 Hectolitre.",
			when:    (*trial).mayBeForeignNoun,
		},
		{
			name: "sectors-of-a-disk", weight: ruledOut, reason: "the document speaks of a disk's sectors, and nothing in the clause of a time",
			example: filler + "It has 512 bytes in a sector.\n\nThat makes 32 trk of 43 sec there.",
			when: func(t *trial) bool {
				if t.written != "sec" || t.Gap != token.Space {
					return false
				}
				isTime := t.isTopicIn(t.clauseCues()) || t.followsWordForDuration() || t.isDecimal() || t.isCompared()
				return !isTime && t.hasTheme(&sectors) && t.hasTheme(&disks)
			},
		},
		{
			name: "file-ending", weight: ruledOut, reason: "with a point before it and no word for what it measures, it is the ending of a file's name",
			example: filler + "It only mounts a .2mg there.",
			when: func(t *trial) bool {
				isEnding := t.startsWithPoint() && t.isAttached() && len(t.Text(t.number.Span)) == len(".2") && chars.IsAllLower(t.written)
				return isEnding && !t.isTopicIn(t.sentenceCues()) && t.strayUse() != nil && !t.measures(unit.Length)
			},
		},
		{
			name: "n-gram", weight: ruledOut, reason: "joined to a small number, and with no word for a mass near, it is a run of so many letters or words",
			example: filler + "Split the text into 2gram tokens.",
			when: func(t *trial) bool {
				const longest = 5
				isRun := strings.EqualFold(t.written, "gram") && t.isWhole() && t.number.Value <= longest && (t.isAttached() || t.Gap == token.Hyphen)
				return isRun && !t.isTopicIn(t.sentenceCues())
			},
		},
		{
			name: "hesitation", weight: ruledOut, reason: "the document measures no length, so um is a speaker's hesitation", example: filler + "We had 27 um when it began.",
			when: func(t *trial) bool {
				if t.written != "um" {
					return false
				}
				isBracketed := t.isAlone() && t.Lead == token.SetApart
				isMeasured := t.census.rightlyMeasured[unit.Length] || t.paragraphCues().Meets(cue.Of(cue.Length, cue.Light, cue.Molarity, cue.Biology))
				return !t.isAttached() && !isBracketed && !t.isDecimal() && !isMeasured
			},
		},
	},
}

var lettersOfATrade = table{
	subject: "letters that the document's subject gives another meaning",
	only:    func(t *trial) bool { return t.isLong() && t.isAttached() && !t.isDeclared() },
	rows: []row{
		{
			name: "gold", weight: ruledOut, reason: "the document speaks of prices and of no other mass or volume, so g is a game's gold",
			example: filler + "Sell it for profit at this price.\n\nThe potato is 30g there.",
			when: func(t *trial) bool {
				isMeasured := t.census.rightlyMeasured[unit.Mass] || t.census.rightlyMeasured[unit.Volume]
				return t.firstSymbol() == "g" && !isMeasured && t.hasTheme(&selling) && (!t.hasTheme(&weighing) || t.hasTheme(&goldCoins))
			},
		},
		{
			name: "number-of-a-machine", weight: ruledOut, reason: "the document is about machine code and the clause gives no time, so h marks hexadecimal digits",
			example: filler + "The BIOS has a register at an offset. Wait 2h for it.\n\nIt starts in about 10h there.",
			when: func(t *trial) bool {
				if !chars.HasField("h Ah", t.written) || !t.isWhole() || !t.hasTheme(&machineCode) {
					return false
				}
				if t.written == "Ah" {
					return !t.paragraphCues().Meets(cue.Electric)
				}
				isTime := chars.HasField("24 48 72", t.Text(t.number.Span)) || t.witnessed || t.isTopicIn(t.clauseCues())
				return t.number.Value >= 10 && !isTime
			},
		},
		{
			name: "millions-of-a-document", weight: ruledOut, reason: "the document writes millions of money with this letter, and the next word names nothing that it measures",
			example: filler + "It cost $5m.\n\nThe depth of it was about 80m there.",
			when: func(t *trial) bool {
				return t.written == "m" && t.siblings().millions && !t.isTopicIn(t.words().next) && !t.isPartOfDuration() &&
					(t.hasTheme(&finance) || !t.isTopicIn(t.words().direct))
			},
		},
		{
			name: "millions-in-finance", weight: ruledOut, reason: "the document and the paragraph are about money, where mm is millions",
			example: filler + "The revenue of the treasury is in USD.\n\nThe pool pays 12mm of it, and the other 15mm.",
			when: func(t *trial) bool {
				if t.written != "mm" || !t.isWhole() || t.number.Joint == token.Times {
					return false
				}
				return t.hasTheme(&finance) && t.paragraphCues().Has(cue.Money) && !t.isTopicIn(t.clauseCues())
			},
		},
		{
			name: "no-circuit", weight: ruledOut, reason: "the document shows no sign of electricity, so MA is an acronym, such as that of a moving average",
			example: filler + "Stop below the current 20MA there.",
			when: func(t *trial) bool {
				return t.written == "MA" && !t.census.rightlyMeasured[unit.Current] && !t.hasTheme(&electricity)
			},
		},
		{
			name: "no-chemistry", weight: ruledOut, reason: "the document shows no sign of chemistry, so M is millions or months",
			example: filler + "The stock is 3M, and the other stock is 6M there.",
			when:    func(t *trial) bool { return t.written == "M" && t.reading.Form == 0 && !t.hasTheme(&chemistry) },
		},
		{
			name: "billions-of-parameters", weight: ruledOut, reason: "the document is about language models, so B is billions",
			example: filler + "The LLM gives a token, and a token.\n\nIts size is 4B there, in 2 GB.",
			when:    func(t *trial) bool { return t.written == "B" && t.hasTheme(&languageModels) },
		},
	},
}
