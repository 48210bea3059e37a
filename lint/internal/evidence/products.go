package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// No list holds the world's products. But their names share a shape: a make or a model, and no ordinary word between it and the rating.

var wholeNames = table{
	subject: "the names of products",
	only: func(t *trial) bool {
		isOneRating := len(t.Numbers) == 1 || t.isLinkedAt(t.Unit.Start)
		return t.isAttached() && isOneRating && !t.InMath() && t.isTopicIn(ratings)
	},
	rows: []row{
		{
			name: "processor-name", reason: "it is part of the name by which a processor reports itself", example: "It is an Intel(R) Xeon(R) CPU @ 2.40GHz there.",
			when: func(t *trial) bool {
				if !t.measures(unit.Frequency) {
					return false
				}
				if chars.EndsWithAny(t.Before(), "@ ", "@") {
					return chars.ContainsAny(t.shortlyBefore(), "CPU", "(R)", "Intel", "Xeon", "AMD", "Core i", "Corei")
				}
				phrase, _ := t.reachTo(endsPhrase)
				return hasDigit(t.previousWord()) && chars.ContainsAny(phrase, "Xeon", "Ryzen", "EPYC", "Pentium", "Core i")
			},
		},
		{
			name: "ends-name", reason: "a make and a model lead straight up to the size, which tells one product from another",
			example: "It has a Samsung 960 EVO 250GB in it.",
			when: func(t *trial) bool {
				if !t.measures(unit.Information) || !t.isSingle() {
					return false
				}
				lead := t.capitalsBefore()
				return len(lead) > 1 && isMake(lead[0]) && t.followsProperName() && slices.ContainsFunc(lead, isModel)
			},
		},
		{
			name: "linked-variant", reason: "it ends a link after a name and a dash, and tells one product from another", example: "See [Pi 5 - 16GB](a.html) there.",
			when: func(t *trial) bool {
				if !t.isLinkedAt(t.Unit.Start) {
					return false
				}
				before, after := t.linkLabel()
				name, hasDash := strings.CutSuffix(before+t.Block.Text[t.Start():t.number.Span.Start], " - ") // the model may look like the start of a range
				return hasDash && after == "" && chars.IsUpper(chars.ByteAt(name, 0)) && hasDigit(name) && !slices.ContainsFunc(strings.Fields(name), isOrdinary)
			},
		},
		{
			name: "all-a-name", reason: "a make or a model leads up to it, and every word around has a capital, as in the name of a product",
			example: "- Seagate SkyHawk 6TB Surveillance",
			when:    (*trial).isInWholeName,
		},
	},
}

var partsOfNames = table{
	subject: "quantities that may be part of a name",
	only:    (*trial).isAttached,
	rows: []row{
		{
			name: "product-name", reason: "a name or a model leads up to it with no ordinary word between, so it may be part of the name",
			example: "Buy the FrSky Dual Band 2.4GHz today.",
			when:    (*trial).mayEndName,
		},
		{
			name: "between-capitals", reason: "the rating stands between what may be a make and a word with a capital", example: "- Sandisk 2GB Micro SD card",
			when: func(t *trial) bool {
				if !t.isTopicIn(ratings) || t.right.mark != ' ' || !chars.IsUpper(t.byteAt(t.Unit.End+1)) {
					return false
				}
				lead := t.capitalsBefore()
				return len(lead) == 1 && isMake(lead[0]) && !chars.EndsWithAny(lead[0], "ed", "al") // Fixed, Optional
			},
		},
	},
}

// ratings are what the names of products give.
var ratings = cue.Of(cue.Data, cue.Frequency, cue.Length).Union(cue.Electric)

// commonWords are the cues of words that are no names, even with a capital.
var commonWords = cue.Topics.Union(cue.Of(cue.Measure, cue.Approximate, cue.Duration, cue.Determiner))

// capitalsBefore returns the words that lead up to the candidate in its phrase, after the last that is ordinary or a unit.
func (t *trial) capitalsBefore() []string {
	const mostWords = 6
	before, _ := t.reachTo(endsPhrase)
	start, end := t.Start()-len(before), t.Start()-len(t.tokenHead())
	if symbol, _ := chars.WordBefore(t.Block.Text, max(0, t.PreviousEnd)); t.PreviousEnd <= end && !chars.IsDigit(chars.ByteAt(symbol, 0)) {
		start = max(start, t.PreviousEnd) // the Kg of 5 Kg is no name
	}
	words := lastFields(t.Block.Text[min(start, end):end], mostWords)
	for i, word := range slices.Backward(words) {
		if isOrdinary(word) {
			return words[i+1:]
		}
	}
	return words
}

func endsPhrase(text string, at int) bool {
	return endsSentence(text, at) || text[at] < ' ' || strings.IndexByte(",;:=|[](", text[at]) >= 0
}

// isOrdinary is true of a word with no capital and no digit, and of one that cannot go on as a name does.
func isOrdinary(word string) bool {
	isPlain := word == strings.ToLower(word) && !hasDigit(word)
	return isPlain || !chars.IsASCII(strings.TrimRight(word, "®™")) || chars.EndsWithAny(word, "'s", ".", ")") || word == "A"
}

// isMake is true of a word with a capital that says nothing of measuring.
func isMake(word string) bool {
	return chars.IsASCIILetter(word[0]) && word != strings.ToLower(word) && !cue.OfWord(word).Meets(commonWords)
}

// isModel is true of T7, E5-2686 and 3090, and false of another quantity.
func isModel(word string) bool {
	const fewestDigits = 3
	return chars.IsUpper(word[0]) && hasDigit(word) || len(word) >= fewestDigits && chars.IsAllDigits(word)
}

// mayEndName reports whether a name stands right before the candidate, or before its rating with only capitals and numbers between.
func (t *trial) mayEndName() bool {
	if t.followsProperName() {
		return true
	}
	if isRating := t.isTopicIn(ratings) || t.written == "lm"; !isRating || t.InMath() {
		return false
	}
	lead := t.capitalsBefore()
	if len(lead) > 0 && chars.IsTitleCase(lead[0]) { // any phrase may start with a capital
		lead = lead[1:]
	}
	return slices.ContainsFunc(lead, func(word string) bool { return isMake(word) && !chars.IsAllCaps(word) || isModel(word) })
}

// followsProperName reports whether the word before is a name or a model: Jetson Nano 2GB, RTX4090 24GB.
func (t *trial) followsProperName() bool {
	text := t.Block.Text
	word, at := chars.WordBefore(text, t.Start())
	if word == "" || at+len(word) == t.Start() || t.isListed() || t.words().previous.Meets(commonWords) {
		return false
	}
	if chars.IsDigit(word[0]) {
		if strings.ContainsFunc(word, chars.IsWordLetter) {
			return false
		}
		endsInModel := len(word) == len("2040") && t.After() == ""
		word, at = chars.WordBefore(text, at) // Raspberry Pi 4 8GB
		return word != "" && chars.IsUpper(word[0]) && (endsInModel || !chars.StartsSentence(text, at))
	}
	hasInnerCapital := word[1:] != strings.ToLower(word[1:])
	return hasInnerCapital || chars.IsUpper(word[0]) && (!chars.StartsSentence(text, at) || hasDigit(word))
}

// isInWholeName reports whether the candidate follows a name, and its link or its line has several words and none in small letters.
func (t *trial) isInWholeName() bool {
	const mostWords = 8
	fewestWords := 3
	if t.Block.Kind == prose.Heading || t.measures(unit.Voltage) || !t.followsProperName() {
		return false
	}
	before, after := t.lineHead(), t.lineTail()
	if t.isLinkedAt(t.Unit.Start) {
		before, after = t.linkLabel()
		fewestWords = 2
	}
	words := strings.Fields(before[strings.LastIndexByte(before, '"')+1:] + " " + after)
	isNoName := func(word string) bool {
		return chars.IsLower(word[0]) || !chars.IsASCII(word) || strings.ContainsAny(word, ":,=*?")
	}
	return len(words) >= fewestWords && len(words) <= mostWords && !slices.ContainsFunc(words, isNoName)
}
