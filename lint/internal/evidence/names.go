package evidence

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var namesAndLabels = table{
	subject:   "labels and the names of products",
	only:      (*trial).mayBeLabel,
	strongest: true,
	rows: []row{
		{
			name: "label", weight: -9, reason: `a word such as "Figure" or "room" leads up to it`, example: "Go to room 12V now.",
			when: func(t *trial) bool {
				// A 3 phase 16A socket has a current; Phase 3A has none.
				isCapital := chars.IsTitleCase(t.previousWord())
				isNumbered := t.isWhole() && (t.number.Value < 10 && (isCapital || t.words().previous.Has(cue.Label)) || isCapital && t.Block.Kind == prose.Heading)
				return t.words().leading.Has(cue.Label) && (isNumbered || !t.isTopicIn(t.words().leading))
			},
		},
		{
			name: "inside-name", weight: -5, reason: "it stands between two capitalised words, as in the name of a product", example: "Weigh the big Oracle 20g RAC there.",
			when: func(t *trial) bool {
				precedesCapital := t.isAttached() && chars.IsUpper(t.byteAt(t.Unit.End+1))
				return precedesCapital && t.reading.Unit.Root() != "V" && t.continuesName() && !t.followsAcronym()
			},
		},
		{
			name: "after-name", weight: -4, reason: "it follows a name or a model", example: "We run Oracle 10g there.",
			when: func(t *trial) bool { return t.continuesName() && !t.followsAcronym() },
		},
		{
			name: "after-acronym", weight: -1, reason: "it follows an acronym, which is more often a part than a make", example: "We run XYZ 10g there.",
			when: func(t *trial) bool { return t.followsAcronym() && t.continuesName() },
		},
	},
}

var namesOfThings = table{
	subject: "quantities that are also names",
	only:    (*trial).isAttached,
	rows: []row{
		{
			name: "pin-name", reason: "it is the name of a pin", example: "Wire the 5V pin.",
			when: (*trial).namesPin,
		},
		{
			name: "product-name", reason: "it follows a name or a model, and may be part of it", example: "Buy the Jetson Nano 2GB today.",
			when: (*trial).followsProperName,
		},
		{
			name: "setting-choice", reason: "in capitals and near talk of settings, it may be one of a setting's choices", example: "Pick 40MHZ as the default.",
			when: (*trial).isChoiceOfSetting,
		},
	},
}

var titles = table{
	subject: "the titles of works and of sections",
	rows: []row{
		{
			name: "cited-title", reason: "it is in the title of a linked page, which is to be cited as it stands", example: "See [IPCC, Global warming of 1.5°C](a.html) there.",
			when: (*trial).isInCitedTitle,
		},
		{
			name: "title-after-gap", reason: "the number starts its paragraph, and after a wide gap a word with a capital starts its title", example: "931.05   Meter rental charges",
			when: func(t *trial) bool {
				gap := t.Text(t.GapSpan())
				return t.Start() == 0 && t.reading.Is(lexicon.CapitalName) && utf8.RuneCountInString(gap) > 1 && t.mayPrecedeNoun()
			},
		},
		{
			name: "title-after-link", reason: "the number is a link, and the word with a capital starts the title that it numbers", example: "[646.09](a.html)Hours of sale.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.Name) && t.startsWithCapital() && !t.isAlone() && t.isLinkedAt(t.Start()) && !t.isLinkedAt(t.Unit.Start)
			},
		},
	},
}

// mayBeLabel reports whether the spelling is one that a label or a name could have.
func (t *trial) mayBeLabel() bool {
	return t.isInProse() && t.isSingle() && (t.isWeak() || t.reading.Is(lexicon.CapitalName))
}

// continuesName is false in German, which capitalises every noun, and where the next word is what the unit measures.
func (t *trial) continuesName() bool {
	return !t.German && !t.isTopicIn(t.words().next) && t.followsProperName()
}

func (t *trial) followsAcronym() bool {
	word := t.previousWord()
	return chars.IsAllCaps(word) && !hasDigit(word)
}

// commonWords are the cues of words that are no names, even with a capital.
var commonWords = cue.Topics.Union(cue.Of(cue.Measure, cue.Approximate, cue.Duration, cue.Determiner))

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
		word, at = chars.WordBefore(text, at) // Raspberry Pi 4 8GB
		return word != "" && chars.IsUpper(word[0]) && !chars.StartsSentence(text, at)
	}
	hasInnerCapital := word[1:] != strings.ToLower(word[1:])
	return hasInnerCapital || chars.IsUpper(word[0]) && (!chars.StartsSentence(text, at) || hasDigit(word))
}

func (t *trial) namesPin() bool {
	return t.Dimension() == unit.Voltage && chars.HasField("pin pins pad header net", t.nextWord())
}

func (t *trial) isLinkedAt(at int) bool {
	return at >= 0 && at < len(t.Block.Text) && t.Block.StyleAt(at)&prose.Link != 0
}

func (t *trial) isAllOfLink() bool {
	return t.isLinkedAt(t.Start()) && !t.isLinkedAt(t.Start()-1) && !t.isLinkedAt(t.Unit.End)
}

// isInLinkedTitle reports whether the candidate is in a link's label that reads as a title, or is all of one with a hyphen.
func (t *trial) isInLinkedTitle() bool {
	const fewestInHeadline = 4 // in a script with no capitals to know a title by
	if !t.isLinkedAt(t.Unit.Start) {
		return false
	}
	before, after := t.linkLabel()
	words := strings.Fields(before + " " + after)
	if len(words) >= fewestInHeadline && strings.ContainsFunc(before+after, func(r rune) bool { return unicode.Is(unicode.Lo, r) }) {
		return true
	}
	if first, rest, _ := strings.Cut(before, " "); chars.HasField("A An The At In On For Up", first) {
		before = " " + rest // any label may start with a capital
	}
	return strings.ContainsFunc(before+after, unicode.IsUpper) || before+after == "" && t.Gap == token.Hyphen
}

// continuesTitle reports whether two words with capitals and a short word or a sign lead up to the candidate, after the start of a sentence.
func (t *trial) continuesTitle() bool {
	before, _ := t.clause()
	words := lastFields(before, 4)
	if len(words) < 4 || t.Block.Kind != prose.Paragraph || !chars.HasField("of to and + &", words[3]) {
		return false
	}
	isCapitalised := func(word string) bool {
		return chars.IsTitleCase(word) && strings.TrimFunc(word, chars.IsWordLetter) == ""
	}
	return isCapitalised(words[1]) && isCapitalised(words[2]) && !t.amongGermanWords()
}

// isInCitedTitle reports whether the candidate is in a link's label of several words that reads as a title.
func (t *trial) isInCitedTitle() bool {
	const fewestWords, fewestCapitals = 4, 2
	if !t.isLinkedAt(t.Unit.Start) {
		return false
	}
	before, after := t.linkLabel()
	words := strings.Fields(before + " " + after)
	return len(words) >= fewestWords && len(slices.DeleteFunc(words, func(word string) bool { return !chars.IsUpper(word[0]) })) >= fewestCapitals
}

// linkLabel returns the text of the candidate's link on each side of it.
func (t *trial) linkLabel() (before, after string) {
	return t.reachTo(func(_ string, at int) bool { return !t.isLinkedAt(at) })
}

func (t *trial) isChoiceOfSetting() bool {
	return t.reading.Is(lexicon.Miscased) && t.words().near.Has(cue.Setting) && chars.IsAllCaps(t.written)
}

// mayBeName reports whether a row of namesOfThings holds.
func (t *trial) mayBeName() bool {
	return t.namesPin() || t.followsProperName() || t.isChoiceOfSetting()
}
