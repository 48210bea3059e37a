package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

var topicWords = table{
	only:      (*candidate).isInProse,
	strongest: true,
	rows: []row{
		{
			name: "topic-beside", weight: +5, reason: "a word for what it measures is within two words, or heads its cell",
			example: "Take the magnet 3T there.",
			when:    func(c *candidate) bool { return c.isNamedIn(words.Beside) },
		},
		{
			name: "hint-beside", weight: +3, reason: "a word that may say what it measures is within two words, or heads its cell",
			example: "Take the 2A output.",
			when:    func(c *candidate) bool { return c.isHintedAtIn(words.Beside) },
		},
		{
			name: "topic-in-clause", weight: +4, reason: "a word for what it measures is in its clause",
			example: "The force that we saw came as 10N today.",
			when:    func(c *candidate) bool { return c.isNamedIn(words.Clause) },
		},
		{
			name: "topic-in-sentence", weight: +3, reason: "a word for what it measures is in its sentence",
			example: "As for the fuse, we saw 2A today.",
			when:    func(c *candidate) bool { return c.isNamedIn(words.Sentence) },
		},
		{
			name: "duration-word", weight: +4, reason: `a word such as "after" or "every" leads up to the time`,
			example: "Look every 5s there.",
			when:    (*candidate).isGivenAsDuration,
		},
		{
			name: "topic-in-block", weight: +1, reason: "a word for what it measures is in its paragraph or heading",
			example: "Buy a cable. We like 5m there.",
			when:    func(c *candidate) bool { return c.isHintedAtIn(words.Block) },
		},
	},
}

var leadingWords = table{
	only: (*candidate).isInProse,
	rows: []row{
		{
			name: "approximation", weight: +2, reason: `a word such as "about" stands before the number`,
			example: "We saw about 5s there.",
			when:    func(c *candidate) bool { return c.hears(cue.Approximate, words.Before) },
		},
		{
			name: "measure-word", weight: +1, reason: `a word such as "of" or "at" stands before the number`,
			example: "A drop of 5m there.",
			when: func(c *candidate) bool {
				return c.words().Previous.Says.Has(cue.Measure) && !c.hears(cue.Approximate, words.Before)
			},
		},
		{
			name: "at-temperature", weight: +2, reason: `"at" stands before a temperature`,
			example: "Leave it at 65C then.",
			when: func(c *candidate) bool {
				return c.measures(unit.Temperature) && c.isWeakSymbol() && c.Gap != token.Hyphen && c.hears(cue.At, words.Before)
			},
		},
		{
			name: "temperature-for-time", weight: +2, reason: `a word such as "for" and a number follow a temperature`,
			example: "Go to 95C for 3 rounds.",
			when: func(c *candidate) bool {
				next := c.words().Next
				return c.reading.Is(lexicon.LooseDegree) && next.Says.Has(cue.Duration) && chars.IsDigit(c.byteAt(c.Unit.End+len(next.Text)+len("  ")))
			},
		},
		{
			name: "other-reading-named", weight: -3, reason: "the nearest words speak for another reading, and not for this one",
			example: "Cut the cable after 5m there.",
			when: func(c *candidate) bool {
				isNamed := func(r lexicon.Reading) bool { return c.hears(r.Topic, words.Beside) }
				return c.isSingle() && !c.isHintedAtIn(words.Beside) && slices.ContainsFunc(c.Readings(), isNamed)
			},
		},
		{
			name: "other-script", weight: ruledOut, reason: "the text around is in the script of these letters",
			example: "Давление равно. We saw 5 Ра there.",
			when: func(c *candidate) bool {
				return (c.reading.Borrowed || c.symbol() == "\u00B5") && c.hears(cue.OtherScript, words.Block)
			},
		},
	},
}

var labels = table{
	only: func(c *candidate) bool {
		return c.isInProse() && (c.isSingle() || c.Gap == token.Hyphen) && (c.isWeak() || c.reading.Is(lexicon.CapitalName) || c.isLetteredNumber())
	},
	strongest: true,
	rows: []row{
		{
			name: "label", weight: ruledOut, reason: `a word such as "Figure" or "room" leads up to it, or heads its column`,
			example: "Go to room 16V now.",
			when:    (*candidate).isLabel,
		},
		{
			name: "inside-name", weight: -6, reason: "it stands between words with capitals, as in a name",
			example: "Weigh the big Oracle 20g RAC there.",
			when: func(c *candidate) bool {
				return c.isWeak() && c.isWhole() && !c.measures(unit.Voltage) && c.followsName() && chars.IsUpper(chars.ByteAt(c.words().Next.Text, 0))
			},
		},
		{
			name: "after-name", weight: -4, reason: "it follows a name or a model",
			example: "We run Oracle 10g there.",
			when: func(c *candidate) bool {
				previous := c.words().Previous.Text
				isPart := chars.IsAllCaps(previous) && !hasDigit(previous) // an acronym is more often a part than a make
				return (c.isWeak() || c.reading.Is(lexicon.CapitalName)) && c.followsName() && !isPart
			},
		},
		{
			name: "starts-title", weight: -3, reason: "its capital may start a title, since the next word has one too",
			example: "Hire 2 V Engineers.",
			when:    (*candidate).mayStartTitle,
		},
	},
}

// isLetteredNumber recognises the likes of 1395mm, 1057-cc and 52GB, which a law may have as the number of a section.
func (c *candidate) isLetteredNumber() bool {
	letters := c.symbol()
	return !c.isSpaced() && len(letters) <= 2 && (chars.IsAllLower(letters) && letters != "kg" || chars.IsAllCaps(letters) && chars.IsASCII(letters))
}

func (c *candidate) isLabel() bool {
	leading := c.words().Leading
	if !c.isWeak() && !c.reading.Is(lexicon.CapitalName) {
		return leading.Says.Has(cue.Provision)
	}
	if c.written == "V" && c.isSupplyVoltage() && !leading.Says.Has(cue.Provision) { // USB port 5V
		return false
	}
	isDigit := c.isWhole() && c.number.Value < 10
	if c.Block.Kind == prose.Cell && c.Start() == 0 && c.isAttached() && isDigit && c.written != "V" {
		return c.words().Headings().Has(cue.Label) && !c.words().Headings().Has(c.reading.Topic) || c.isUnder(cue.Label)
	}
	if leading != c.words().Previous && c.isGivenAsDuration() { // Figure 1D, 2h after
		return false
	}
	// A 3 phase 16A socket has a current; Phase 3A has none.
	isNumbered := isDigit || c.isWhole() && chars.IsTitleCase(leading.Text) && c.Block.Kind == prose.Heading
	return leading.Says.Has(cue.Of(cue.Label, cue.Provision)) && (isNumbered || !leading.Says.Has(c.reading.Topic)) && (c.isWhole() || leading.Says.Has(cue.Provision) || !c.isNamedIn(words.Clause))
}

// isUnder reports whether its column's heading is one word that says one of the cues.
func (c *candidate) isUnder(cues cue.Set) bool {
	return c.Language().Says(c.Block.Column).Has(cues)
}

// commonWords are the cues of words that are no names, even with a capital.
var commonWords = cue.Of(cue.Topics, cue.Common, cue.Measure, cue.Approximate, cue.Duration, cue.Determiner)

// followsName reports whether the word before is a name or a model: Jetson Nano 2GB, RTX4090 24GB, Raspberry Pi 4 8GB.
func (c *candidate) followsName() bool {
	previous := c.words().Previous
	if previous.Text == "" || c.left.mark != ' ' || c.left.markAt == c.PreviousEnd || previous.Says.Has(commonWords) ||
		c.Language().CapitalNouns || c.isHintedAtIn(words.After) {
		return false
	}
	text, word := c.Block.Text, previous.Text
	at := c.left.markAt - len(word)
	if chars.IsAllDigits(word) {
		word, at = chars.WordBefore(text, at)
	}
	if word == "" || !chars.IsASCIILetter(word[0]) || !strings.HasPrefix(text[max(0, at):], word) {
		return false
	}
	hasInnerCapital := word[1:] != strings.ToLower(word[1:])
	return hasInnerCapital || chars.IsUpper(word[0]) && (!chars.StartsSentence(text, at) || hasDigit(word))
}

func (c *candidate) mayStartTitle() bool {
	startsName := !c.isAttached() && c.startsWithCapital() || c.written == "s" && c.isWhole()
	return c.isWeak() && startsName && chars.IsTitleCase(c.words().Next.Text) && !c.isHintedAtIn(words.After)
}
