package evidence

import (
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
)

var ordinals = table{
	subject: "the numbering of laws, equations and lists",
	only:    func(t *trial) bool { return (t.isWhole() || t.written == "Sec") && !t.isAlone() && !t.InMath() },
	rows: []row{
		{
			name: "ordinal-and-letter", reason: "with no word for temperature near, it is an ordinal and the letter of an item", example: "See under 6° c of it.",
			when: func(t *trial) bool {
				isSmallLetter := strings.HasPrefix(t.written, "°") && len(t.written) > len("°c") && t.reading.Is(lexicon.Miscased)
				return isSmallLetter && !t.isTopicIn(t.sentenceCues())
			},
		},
		{
			name: "ordinal-item", reason: "it starts a paragraph and a capital follows, as after the number of an item", example: "2 ° Any firm may apply.",
			when: func(t *trial) bool {
				next, _ := chars.RuneAt(t.Block.Text, chars.AfterSpace(t.Block.Text, t.Unit.End))
				return t.written == "°" && t.isSingle() && t.Block.Kind == prose.Paragraph && t.leadIn() == "" && unicode.IsUpper(next)
			},
		},
		{
			name: "ordinal-article", reason: "after a word for an article, the sign makes an ordinal", example: "Véase el artículo 6 ° del decreto.",
			when: func(t *trial) bool {
				return t.written == "°" && chars.HasField("artículo artículos artigo articolo art parágrafo inciso numeral", strings.ToLower(t.previousWord()))
			},
		},
		{
			name: "primed-number", reason: "alone in brackets, a number with a prime is that of an equation", example: "The series (6 ′ ) converges.",
			when: func(t *trial) bool {
				return t.written == "′" && t.left.mark == '(' && strings.HasPrefix(strings.TrimLeft(t.After(), " "), ")")
			},
		},
		{
			name: "cited-provision", reason: "it follows the name of a code of law, or a word for a section", example: "See 42 U.S.C. 1395mm there.",
			when: func(t *trial) bool {
				hasCapitals := t.isSingle() && t.isAttached() && t.isInCapitals()
				isSubdivided := t.isAttached() && t.hasFlatNegativeExponent() // 460mm–1
				if !t.isLetteredNumber() && !hasCapitals && !isSubdivided {
					return false
				}
				lead := strings.ToLower(strings.TrimRight(t.leadIn(), " \u00A0"))
				last := lead[lastBreak(lead):]
				return chars.HasField("u.s.c. usc c.f.r. cfr section sections sec. nr. art. article", strings.TrimLeft(last, "("))
			},
		},
		{
			name: "chapter-and-section", reason: "between the numbers of a chapter and a section, sec. is no second", example: "See ch. 90 sec. 1 there.",
			when: func(t *trial) bool {
				precedesNumber := strings.HasPrefix(t.After(), ". ") && chars.IsDigit(t.byteAt(t.Unit.End+len(". ")))
				return precedesNumber && (t.written == "Sec" || t.written == "sec" && !t.isTopicIn(t.words().near))
			},
		},
		{
			name: "township", reason: "after the word or the initial for a township or a range, the letter is a point of the compass", example: "The power line is in T. 33 S., R. 14 W., there.",
			when: func(t *trial) bool {
				return chars.HasField("N S W", t.written) && chars.HasField("T. R. Township Range", t.previousField())
			},
		},
		{
			name: "item-number", reason: "it starts its line, and a bracket or a full stop closes it as it does an item's number", example: "(14h) The time runs out.",
			when: (*trial).numbersItem,
		},
		{
			name: "next-item", reason: "its last letter is that of the next item in a list", example: "b) 45 degrees.\nc) 90 degrees.",
			when: func(t *trial) bool {
				return t.right.mark == ')' && chars.EndsWithAny(t.written, "\nc", "\nf", "\nC", "\nF")
			},
		},
		{
			name: "subsection-follows", reason: "a letter or a digit in brackets is joined to it, as a subsection is", example: "It is under 1395mm(i) there.",
			when: func(t *trial) bool {
				return t.isAttached() && t.right.mark == '(' && len(t.right.word) == 1 && t.byteAt(t.right.wordEnd()) == ')'
			},
		},
		{
			name: "article-letters", reason: "it is the number of an article, with capitals that subdivide it", example: "See Article 121 KB there.",
			when: func(t *trial) bool {
				before := strings.TrimRight(t.leadIn(), " *.RLD\u00A0")
				return chars.IsAllCaps(t.written) && chars.EndsWithAny(before, "Article", "article", "Artikel", "Art", "n°") && (!t.isAttached() || !t.isSingle())
			},
		},
	},
}

// isLetteredNumber recognises the likes of 312g, 1395mm and 1057-cc.
func (t *trial) isLetteredNumber() bool {
	return t.isWhole() && t.isSingle() && len(t.written) <= 2 && chars.IsAllLower(t.written) && (t.isAttached() || t.Gap == token.Hyphen) && t.written != "kg"
}

// numbersItem recognises 12ns. and 9m2) at the start of a paragraph, and 14h) and (1A) at the start of any line.
func (t *trial) numbersItem() bool {
	after := strings.TrimLeft(t.After(), "+")
	closer, size := chars.RuneAt(after, 0)
	following := after[size:]
	if !t.isAttached() || t.Block.Kind == prose.Cell || closer != ')' && closer != '.' || !chars.StartsWithAny(following, " ", "\t", "—") {
		return false
	}
	if strings.Trim(t.leadIn(), `"„“`) == "" {
		return closer == ')' || t.isSingle() && len(t.written) <= len("sec")
	}
	switch strings.TrimLeft(t.lineHead(), " \t") {
	case "":
		return t.mayBeItem() && (closer == ')' || t.written == "a")
	case "(":
		isSubsection := chars.HasField("A B C", t.written) && chars.IsUpper(chars.ByteAt(following, 1))
		return closer == ')' && (isSubsection || t.mayBeItem() && t.leadIn() == "(")
	}
	return false
}
