package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/prose"
)

var provisions = table{
	subject: "the numbers of provisions, in a document that cites or is a law",
	only: func(t *trial) bool {
		return t.isAttached() && t.isWhole() && t.isSingle() && !t.isDeclared() && t.isLaw()
	},
	rows: []row{
		{
			name: "lettered-provision", weight: ruledOut, reason: "the document cites a code of law, whose sections are numbered so",
			example: "See § 2, and then 460mm–4 there.",
			when: func(t *trial) bool {
				precedesPart := strings.ContainsRune("-–", t.right.mark) && t.right.wordStartsWithDigit() && chars.IsAllDigits(t.right.word)
				return len(t.firstSymbol()) <= 2 && (t.hasFlatNegativeExponent() || precedesPart && t.isLetteredNumber())
			},
		},
		{
			name: "listed-provision", weight: ruledOut, reason: "its sentence lists sections", example: "See sections 1320c and 1395mm, under § 2.",
			when: func(t *trial) bool {
				before, _ := t.sentence()
				return t.isLetteredNumber() && mentionsAny(before, "sections ") && !t.isTopicIn(t.words().direct)
			},
		},
		{
			name: "provision-of-title", weight: ruledOut, reason: `"of this title" or "of this Act" follows it`, example: "It acts under 2183 or 2279cc of this title.",
			when: func(t *trial) bool { return chars.StartsWithAny(t.After(), " of this title", " of this Act") },
		},
		{
			name: "titled-provision", weight: ruledOut, reason: "it starts its line, and a title follows its capitals",
			example: "See § 2.\n\n## 80V Power to arrest",
			when: func(t *trial) bool {
				startsLine := strings.Trim(t.lineHead(), "[(\t ") == "" && t.Block.Kind != prose.Cell
				precedesTitle := chars.IsTitleCase(firstField(strings.TrimLeft(t.After(), ")]")))
				return t.hasProvisionCapitals() && startsLine && precedesTitle && (t.isWeak() || t.hasTheme(&statute))
			},
		},
		{
			name: "provision-of-statute", weight: ruledOut, reason: "a statute numbers its provisions with capitals, and no word near says what these measure",
			example: "See the rest of this Act.\n\nThat is under 52GB and the rest.",
			when: func(t *trial) bool {
				if !t.hasProvisionCapitals() || !t.hasTheme(&statute) {
					return false
				}
				isLetter := len(t.written) == 1 && !t.isSupplyVoltage() // "power" and "current" are also words of law
				return t.words().previous.Has(cue.Label) || (isLetter || !t.isTopicIn(t.paragraphCues())) && len(t.partners()) == 0
			},
		},
	},
}

func (t *trial) hasProvisionCapitals() bool {
	const mostLetters = 3
	return len(t.written) <= mostLetters && t.isInCapitals()
}

// isInCapitals leaves out signs such as % and °, which have no small form either.
func (t *trial) isInCapitals() bool {
	return chars.IsASCIILetter(t.written[0]) && chars.IsAllCaps(t.written)
}
