package evidence

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// Someone else's words, and names, are to be cited as they stand.

var citations = table{
	only: func(c *candidate) bool { return !c.InMath() },
	rows: []row{
		{
			name: "in-quotation", reason: "it is inside quotation marks",
			example: `She wrote "we waited 50ms in vain" and left.`,
			when:    func(c *candidate) bool { return c.block.isQuotedAt(c.Start()) },
		},
		{
			name: "quoted-in-italics", reason: "italics set off its words as a title or a message",
			example: "The log has *Sending the build context 111.4MB* in it.",
			when: func(c *candidate) bool {
				const fewestSpaces = 3
				emphasis, found := c.Block.EmphasisAt(c.Start())
				start, end := emphasis.Text.Start, min(emphasis.Text.End, emphasis.Text.Start+longestLine)
				return found && chars.HasWord(c.Block.Text[max(0, start-chars.LongestWord):start]) && // a caption has no words before it
					chars.IsUpper(c.byteAt(start)) && strings.Count(c.Block.Text[start:end], " ") >= fewestSpaces
			},
		},
		{
			name: "link-title", reason: "it is in the title of a linked page",
			example: "Buy the [Panda adapter of 2.4GHz](shop.html) today.",
			when:    (*candidate).isInLinkedTitle,
		},
		{
			name: "ends-title", reason: "it may end the title of a work",
			example: "Read the Report on Global Warming of 1.5°C there.",
			when: func(c *candidate) bool {
				isTitle := func(n int) bool {
					w, _ := c.words().WordAround(c.Start(), c.Unit.End, n)
					return chars.IsTitleCase(w.Text)
				}
				return c.Block.Kind == prose.Paragraph && isTitle(-2) && !c.Language().CapitalNouns && titleBefore().MatchString(c.lineHead())
			},
		},
	},
}

var titleBefore = scan.Pattern(`[\pL,] [A-Z][a-z]+ [A-Z][a-z]+ (of|to|and|&) $`)

var wholeNames = table{
	only: func(c *candidate) bool { return c.isInProse() && !c.isPlainlyRight() },
	rows: []row{
		{
			name: "processor-name", weight: ruledOut, reason: "it is part of the name by which a processor reports itself",
			example: "It is an Intel(R) Xeon(R) CPU @ 2.40GHz there.",
			when: func(c *candidate) bool {
				const nearest = 8
				if !c.measures(unit.Frequency) {
					return false
				}
				followsModel := strings.HasSuffix(strings.TrimRight(c.Before(), " "), "@") || hasDigit(c.words().Previous.Text)
				return followsModel && c.words().SaidEarlier(cue.Processor, nearest)
			},
		},
		{
			name: "ends-model", weight: ruledOut, reason: "a make and a model lead straight up to the size, which tells one product from another",
			example: "It has a Samsung 960 EVO 250GB in it.",
			when: func(c *candidate) bool {
				return c.measures(unit.Information) && c.isAttached() && c.followsName() && modelBefore().MatchString(c.shortlyBefore())
			},
		},
		{
			name: "cited-title", weight: ruledOut, reason: "it is in the title of a linked work, which is to be cited as it stands",
			example: "See [IPCC Special Report, Global Warming of 1.5°C](a.html) there.",
			when: func(c *candidate) bool {
				const fewestWords, fewestCapitals = 4, 3
				if !c.hasStyleAt(c.Unit.Start, prose.Link) {
					return false
				}
				label := slices.DeleteFunc(strings.Fields(c.restOfLink()), func(word string) bool { return len(word) <= len("the") || hasDigit(word) })
				return len(label) >= fewestWords && len(slices.DeleteFunc(label, func(word string) bool { return !chars.IsUpper(word[0]) })) >= fewestCapitals
			},
		},
	},
}

var modelBefore = scan.Pattern(`\b[A-Z][A-Za-z]+ (?:[A-Z]+ )?(\d{3,}|[A-Z]+\d\w*)( [A-Z][A-Za-z]*){0,2} $`)

var names = table{
	only: func(c *candidate) bool { return c.isInProse() && c.isAttached() },
	rows: []row{
		{
			name: "product-name", reason: "it may be part of a product's name",
			example: "Buy the Jetson Nano 2GB today.",
			when: func(c *candidate) bool {
				isRating := c.reading.Topic.Has(cue.Of(cue.Data, cue.Frequency, cue.Electric)) || c.isWeakSymbol()
				return isRating && c.inList((*candidate).followsName)
			},
		},
	},
}

// restOfLink returns the label of the candidate's link without the candidate, and without a first word that any label may capitalise.
func (c *candidate) restOfLink() string {
	if !c.hasStyleAt(c.Unit.Start, prose.Link) {
		return ""
	}
	start, end := c.Start(), c.Unit.End
	for c.Start()-start < longestLine && c.hasStyleAt(start-1, prose.Link) {
		start--
	}
	for end-c.Unit.End < longestLine && c.hasStyleAt(end, prose.Link) {
		end++
	}
	before := c.Block.Text[start:c.Start()]
	if first, rest, _ := strings.Cut(before, " "); c.Language().Says(first).Has(cue.Common) {
		before = rest
	}
	return before + c.Block.Text[c.Unit.End:end]
}

// isInLinkedTitle reports whether the candidate is in a link whose label has a capital, or is all of one and looks like a code.
func (c *candidate) isInLinkedTitle() bool {
	rest := c.restOfLink()
	isHeadline := func(r rune) bool { return unicode.IsUpper(r) || unicode.Is(unicode.Lo, r) }
	isCode := c.Gap == token.Hyphen || c.hasFlatExponent() || c.number.Value > 1000 && !c.isRound()
	return strings.ContainsFunc(rest, isHeadline) || rest == "" && isCode && c.hasStyleAt(c.Unit.Start, prose.Link)
}

// isQuotedAt reports whether quotation marks enclose an offset. A quotation of several paragraphs opens each, and closes only the last.
func (b *block) isQuotedAt(offset int) bool {
	if b.quotations == nil {
		b.quotations = quotationsIn(b.text)
	}
	i, _ := slices.BinarySearchFunc(b.quotations, offset, func(r prose.Range, offset int) int { return cmp.Compare(r.End, offset) })
	return i < len(b.quotations) && b.quotations[i].Start < offset
}

var closingMarks = map[rune]string{'"': `"`, '\'': "'", '“': "”", '„': "“”", '«': "»", '‘': "’", '「': "」", '『': "』"}

func quotationsIn(text string) []prose.Range {
	found, unclosed := []prose.Range{}, ""
	for at := 0; at < len(text); {
		i := strings.IndexAny(text[at:], `"'“„«‘「『`)
		if i < 0 {
			break
		}
		start := at + i
		mark, size := chars.RuneAt(text, start)
		if at = start + size; strings.ContainsRune(unclosed, mark) || mark < utf8.RuneSelf && !opensQuotation(text, start) {
			continue
		}
		reach := text[at:]
		if mark == '\'' { // an apostrophe far off is more likely a word's
			reach = reach[:min(len(reach), longestLine)]
		}
		if end := strings.IndexAny(reach, closingMarks[mark]); end >= 0 {
			found, at = append(found, prose.Range{Start: start, End: at + end}), at+end+1
		} else if start == 0 && mark != '\'' {
			return []prose.Range{{Start: 0, End: len(text)}}
		} else if mark != '\'' {
			unclosed += string(mark)
		}
	}
	return found
}

// opensQuotation reports whether a straight mark opens a quotation, and is no inch sign or apostrophe.
func opensQuotation(text string, at int) bool {
	previous, _ := chars.RuneBefore(text, at)
	return chars.ByteAt(text, at+1) != ' ' && (previous <= ' ' && previous != prose.Opaque || strings.ContainsRune("([:=>/", previous) || chars.IsUnspaced(previous))
}
