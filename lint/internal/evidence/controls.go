package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/prose"
)

// A manual must spell what is on a screen or a panel as the reader will find it.
var controlObjections = table{
	subject: "what the reader is to choose, type or look for",
	rows: []row{
		{
			name: "among-choices", reason: "it is one of a list of choices, whose spelling a program fixes", example: "Memory (Auto/64KB/128KB)",
			when: func(t *trial) bool {
				first, _, _ := strings.Cut(strings.TrimLeft(t.tokenHead(), "("), "/")
				return strings.Count(t.tokenHead()+t.tokenTail(), "/") >= 2 && chars.HasWord(first) && !hasDigit(first)
			},
		},
		{
			name: "menu-choice", reason: `arrows from a menu's name, or a word such as "select", lead up to it, so it may be a choice in a program`,
			example: "Pick Tools -> Flash Size -> 4MB there.",
			when:    func(t *trial) bool { return t.endsMenuPath() || t.isChosen() },
		},
		{
			name: "option-label", reason: "it is in a few words of bold or italics that make up or head their item, as the name of an option does",
			example: "- **2.7V (default)** - reset below it",
			when:    (*trial).isInOptionLabel,
		},
		{
			name: "typed-in", reason: `a word such as "enter" or "named" stands before it, so it may be a text to type or to find`, example: "Then enter 100MHz there.",
			when: func(t *trial) bool {
				lead := strings.ToLower(strings.TrimRight(t.leadIn(), " :"))
				return t.isAttached() && (chars.HasField(typingWords, lastField(lead)) || chars.EndsWithAny(lead, "search for", "type in", "should see", "will see"))
			},
		},
		{
			name: "names-control", reason: `a word such as "button" or "folder" follows it, so it may be that thing's name`, example: "Press the 10kHz button.",
			when: func(t *trial) bool {
				return t.isAttached() && t.right.mark == ' ' && chars.HasField(namedThings, strings.ToLower(t.nextWord()))
			},
		},
		{
			name: "default-cell", reason: "it fills a cell under a setting's name, or is a short symbol under a heading such as Default or in a setting's row",
			example: "| Argument | Default |\n|-|-|\n| Power | 1W |",
			when: func(t *trial) bool {
				if !t.isAttached() || !t.fillsCell() {
					return false
				}
				return isSettingName(t.Block.Column) || t.isWeak() && (t.isInSettingsColumn() || isSettingName(t.Block.Row))
			},
		},
		{
			name: "on-screen", reason: "its sentence speaks of a menu or of the values that a program accepts", example: "The dropdown has 8kHz in it.",
			when: func(t *trial) bool { return t.isAttached() && t.sentenceMentions(interfaceTalk...) },
		},
	},
}

const (
	typingWords = "type typing enter entering named called labeled labelled renamed displays prints reads"
	namedThings = "button checkbox tab option preset folder directory subfolder subdirectory tag"
)

var interfaceTalk = []string{"dropdown", "drop-down", "drop down", " menu", "valid value", "allowed value", "accepted value", "possible value", "supported value"}

// isInOptionLabel recognises a term that markup sets off at the start of a paragraph, with nothing but its gloss after it.
func (t *trial) isInOptionLabel() bool {
	const mostWords = 3
	if t.Block.Kind != prose.Paragraph || !t.hasSeveralLines && t.After() == "" || !t.isAttached() || t.InMath() || t.isLinkedAt(0) {
		return false
	}
	before, after := t.reachTo(func(_ string, at int) bool { return t.Block.DepthAt(at) == 0 })
	if t.Block.DepthAt(t.Start()) == 0 || len(before) < t.Start() || len(strings.Fields(before+" "+after)) > mostWords || strings.Contains(before, ":") {
		return false
	}
	rest := strings.TrimLeft(t.After()[len(after):], " ")
	return rest == "" && strings.HasSuffix(after, ")") || chars.StartsWithAny(rest, "- ", "-- ", "– ", "— ", ": ")
}

var menuArrows = strings.NewReplacer("→", "->", " > ", "->")

func (t *trial) endsMenuPath() bool {
	before, _ := t.sentence()
	steps := strings.Split(menuArrows.Replace(before), "->")
	return len(steps) > 2 && !hasDigit(steps[1]) && chars.IsUpper(chars.ByteAt(trimSpaces(steps[1]), 0))
}

// isChosen reports whether a verb of choosing leads up to the candidate, with no ordinary word between.
func (t *trial) isChosen() bool {
	before, _ := t.sentence()
	for _, word := range slices.Backward(strings.Fields(strings.TrimSuffix(before, t.tokenHead()))) {
		if chars.HasField("select choose pick click", strings.ToLower(word)) {
			return true
		}
		if chars.IsAllLower(word) && word != "on" {
			break
		}
	}
	return false
}
