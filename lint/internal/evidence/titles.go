package evidence

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var titles = table{
	subject: "the titles of works and of sections",
	rows: []row{
		{
			name: "cited-title", reason: "it is in the title of a linked page, which is to be cited as it stands", example: "See [IPCC, Global warming of 1.5°C](a.html) there.",
			when: (*trial).isInCitedTitle,
		},
		{
			name: "cited-words", reason: "it is in a linked quotation, which is to be cited as it stands", example: `See ["we waited 50ms in vain"](a.html) there.`,
			when: func(t *trial) bool { return t.isLinkedAt(t.Unit.Start) && t.isInQuotation() },
		},
		{
			name: "quoted-label", reason: "it is in a quotation after a word for a message or a label, which is to be cited as it stands",
			example: `The board is labelled "1.5inch OLED" there.`,
			when:    (*trial).isInQuotedLabel,
		},
		{
			name: "quoted-capital", reason: "quotation marks enclose it, and the unit's name has a capital, as a label or a choice has", example: "The time is '3 Seconds' there.",
			when: func(t *trial) bool {
				return t.reading.Is(lexicon.CapitalName) && t.left.isOneOf(`'"‘“`) && t.right.isOneOf(`'"’”`)
			},
		},
		{
			name: "law-report", reason: "a year in brackets stands before it and a page after it, as in the citation of a case", example: "See Hulton v Bailey [1905] 1 KB 242 there.",
			when: func(t *trial) bool {
				if t.isAttached() || t.isAlone() || !t.isInCapitals() || !chars.IsDigit(t.byteAt(t.Unit.End+1)) {
					return false
				}
				previous := t.previousField()
				year := strings.Trim(previous, "[]()")
				return len(previous) == len("[1905]") && len(year) == len("1905") && chars.IsAllDigits(year)
			},
		},
		{
			name: "image-caption", reason: "a size in bytes follows one in pixels, as a forum labels an image", example: "See [plot 960×540 40.3 KB](a.png) there.",
			when: func(t *trial) bool {
				if !t.measures(unit.Information) || t.isAttached() {
					return false
				}
				fields := lastFields(t.Block.Text[max(0, t.Unit.Start-chars.LongestWord):t.Unit.Start], 2)
				if len(fields) < 2 {
					return false
				}
				_, height, found := strings.Cut(fields[0], "×")
				return found && len(height) > 1 && chars.IsAllDigits(height)
			},
		},
		{
			name: "credited-name", reason: "thanks or a notice of copyright lead up to it, so it is a user's name", example: "Fixed the bug in the timer (thanks 640KB).",
			when: func(t *trial) bool {
				if !t.isAttached() || !t.isWhole() {
					return false
				}
				lead := strings.TrimRight(t.leadIn(), " ,-–0123456789")
				return chars.EndsWithAny(lead, "thanks", "Thanks", "©", "Copyright", "(c)")
			},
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
	if len(words) < fewestWords || chars.HasField("Here This These See Buy Get", words[0]) { // the author's own words
		return false
	}
	return len(slices.DeleteFunc(words, func(word string) bool { return !chars.IsUpper(word[0]) })) >= fewestCapitals
}

// isInTaggedHeadline reports whether the paragraph is one line that starts with a name in brackets, and does not end as a sentence.
func (t *trial) isInTaggedHeadline() bool {
	const longestHeadline = 400
	text := t.Block.Text
	if t.Block.Kind != prose.Paragraph || text[0] != '[' || len(text) > longestHeadline || strings.HasSuffix(text, ".") {
		return false
	}
	tag, _, isClosed := strings.Cut(text[1:t.Start()+1], "] ")
	return isClosed && len(tag) > 1 && chars.IsUpper(tag[0]) && !strings.Contains(text, "\n")
}

// linkLabel returns the text of the candidate's link on each side of it.
func (t *trial) linkLabel() (before, after string) {
	return t.reachTo(func(_ string, at int) bool { return !t.isLinkedAt(at) })
}
