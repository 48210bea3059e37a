package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

var literalObjections = table{
	subject: "signs that the exact text matters",
	rows: []row{
		{
			name: "in-quotation", reason: "it is inside quotation marks, so the words are someone else's or a program's", example: `She wrote "we waited 50ms in vain" and left.`,
			when: (*trial).isInQuotation,
		},
		{
			name: "quoted-in-italics", reason: "italics set off its words from their sentence, as they do a title or a program's message",
			example: "The log has *Sending the build context 111.4MB* in it.",
			when:    (*trial).isInItalicQuotation,
		},
		{
			name: "progress-message", reason: "three full stops follow it, as in a program's message", example: "Tracing calls slower than 100ms... Hit a key.",
			when: func(t *trial) bool { return strings.HasPrefix(t.After(), "... ") },
		},
		{
			name: "in-call", reason: "it is inside the brackets of a call", example: "Then wait(ready, 30ms) returns.",
			when: func(t *trial) bool { return !t.InMath() && t.isInCall() },
		},
		{
			name: "talk-of-format", reason: "its sentence speaks of a format or of parsing, so it may show what to type", example: "The parser takes the string 300ms there.",
			when: func(t *trial) bool {
				return t.isAttached() && t.sentenceCues().Union(cuesIn(t.Block.Column)).Has(cue.Format)
			},
		},
		{
			name: "talk-of-spelling", reason: "its sentence speaks of how a unit is written, so the wrong form may be quoted on purpose",
			example: "The temperature is now written 300 K, and not 300 °K.",
			when: func(t *trial) bool {
				return t.reading.Form != 0 && !t.isOftenPrinted() && t.sentenceMentions("written", "writing", "spell", "notation", "symbol")
			},
		},
		{
			name: "respelled", reason: "an arrow stands beside a unit with no number, so the line may record how it was spelled", example: "We changed km/hr -> km/h in the report.",
			when: func(t *trial) bool {
				return t.isAlone() && (chars.StartsWithAny(t.After(), " -> ", " → ", " => ") || chars.EndsWithAny(t.leadIn(), " -> ", " → ", " => "))
			},
		},
		{
			name: "given-as-example", reason: "the duration or size is given as an example or with a gloss, as what to type is", example: "It takes units such as 1MB there.",
			when: func(t *trial) bool {
				if !t.isSpelledLikeSetting() {
					return false
				}
				before, _ := t.sentence()
				isGlossed := strings.HasPrefix(t.After(), " (") && chars.HasField("seconds minutes hours days bytes", strings.Trim(firstField(t.After()), "()"))
				isListed := chars.ContainsAny(t.shortlyBefore(), "e.g.", "eg:", "eg.", "например", "例如") && len(t.partners()) > 0
				return isGlossed || isListed || strings.Contains(before, "such as") || t.headingCues().Has(cue.Setting)
			},
		},
		{
			name: "no-words", reason: "it is all that its paragraph or item holds, so it may as well be a name or a value to type", example: "The finders were:\n\n9. 2997ms",
			when: func(t *trial) bool {
				return t.Block.Kind == prose.Paragraph && t.hasSeveralLines && t.isSpelledLikeSetting() && !t.InMath() && t.fillsBlock()
			},
		},
		{
			name: "set-off", reason: "markup sets off a duration by itself, short or after code, as it does a menu's choice", example: "Pick the interval **10s** there.",
			when: func(t *trial) bool {
				depth := t.Block.DepthAt(t.Start())
				startsElement := t.Start() == 0 || t.Block.DepthAt(t.Start()-1) < depth
				endsElement := t.After() == "" || t.Block.DepthAt(t.Unit.End) < depth
				mayBeTyped := t.isWeak() || strings.ContainsRune(t.lineHead(), prose.Opaque)
				return mayBeTyped && t.isSpelledLikeSetting() && !t.InMath() && depth > 0 && startsElement && endsElement && !t.fillsCell() && t.measures(unit.Time)
			},
		},
		{
			name: "link-title", reason: "it is in a link that reads as a name, or as the title of a product or a page", example: "Buy the [Panda adapter of 2.4GHz](shop.html) today.",
			when: (*trial).isInLinkedTitle,
		},
		{
			name: "ends-title", reason: "words with capitals lead up to it in mid-sentence, as in the title of a work", example: "Read the Report on Global Warming of 1.5°C there.",
			when: (*trial).continuesTitle,
		},
		{
			name: "tagged-headline", reason: "its paragraph starts with a name in square brackets, as a quoted headline or subject line does",
			example: "[Daily News] Grid battery of 200MW opens",
			when:    (*trial).isInTaggedHeadline,
		},
		{
			name: "beside-key", reason: "the duration or size comes after the name of a program's setting", example: "Its shared_buffers should have 128MB there.",
			when: func(t *trial) bool {
				if !t.isSpelledLikeSetting() {
					return false
				}
				before, _ := t.clause()
				return slices.ContainsFunc(append(lastFields(before, nearWords-2), t.Block.Row), hasInnerUnderscore)
			},
		},
		{
			name: "assigned", reason: "it is all that follows a key or an equals sign, as a setting's value is", example: "The cooldown (ttl) = 12ms",
			when: func(t *trial) bool {
				lead := strings.TrimRight(t.leadIn(), " ")
				key := lead[lastBreak(lead):]
				followsKey := strings.HasSuffix(lead, "=") || strings.HasSuffix(key, ":") && chars.IsLower(key[0]) && (len(key) <= len("timeout:") || strings.Contains(key, "-"))
				return t.isSpelledLikeSetting() && followsKey && trimSpaces(t.After()) == ""
			},
		},
	},
}

// isInCall reports whether the nearest open bracket touches a name with a small letter.
func (t *trial) isInCall() bool {
	before, _ := t.sentence()
	open := strings.LastIndexByte(before, '(')
	if open < 0 || strings.Contains(before[open:], ")") || t.isAlone() {
		return false
	}
	name := before[lastBreak(before[:open]):open]
	return name != "" && chars.IsASCII(name) && chars.IsASCIILetter(name[len(name)-1]) && (chars.IsLower(name[0]) || strings.ContainsAny(name, "._"))
}
