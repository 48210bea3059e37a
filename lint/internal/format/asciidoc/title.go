package asciidoc

import (
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

var (
	anchorAtEnd    = scan.Pattern(` \[\[[\pL_:][^\s,\]]*(?:,.*)?\]\]$`)
	crossReference = scan.Pattern(`<<([^<>,\n]+)|xref:([^\[\n]+)`)
)

// title reads a section's title. Unless it has an id, its text makes one.
func (b *body) title(lines []line) int {
	text := b.text(lines[0])
	const deepest = 6
	marker, title, _ := strings.Cut(text, " ")
	isMarked := len(marker) <= deepest && isRun(marker) && (marker[0] == '=' || marker[0] == '#') && title != ""
	if !isMarked && b.hasSections && !b.inList && len(lines) > 1 && underlines(b.text(lines[1]), text, 1) {
		b.Block(lines[0].Start, prose.Heading, prose.Frozen, func() {
			b.Context = inUnderlinedTitle
			b.inlines(b.Join(lines[:1]))
		})
		return 2 + b.headerLines(lines[2:], b.text(lines[1])[0] == '=')
	}
	if !isMarked {
		return 0
	}
	title = strings.TrimSuffix(title, " "+marker)
	start := lines[0].Start + len(marker+" ")
	if anchor := anchorAtEnd().FindString(title); anchor != "" {
		title, b.hasID = strings.TrimSuffix(title, anchor), true
	}
	b.prose([]line{{Start: start, End: start + len(title)}}, prose.Heading, prose.FrozenUnless(b.hasID && !b.isReferenced(title)))
	b.inList = false
	return 1 + b.headerLines(lines[1:], len(marker) == 1)
}

// headerLines skips the lines for the author and the revision, which may follow the title of a document.
func (b *body) headerLines(lines []line, ofDocument bool) int {
	if !ofDocument || b.pastHeader {
		return 0
	}
	b.pastHeader = true
	const most = 2
	return min(most, b.countUntil(lines, func(text string) bool { return text == "" || !isWord(rune(text[0])) && text[0] != '{' }))
}

// underlines reports whether a line is an underline, and as long as a title to within some characters.
func underlines(underline, title string, within int) bool {
	if !isRun(underline) || !strings.Contains("=-~^+", underline[:1]) || !strings.ContainsFunc(title, isWord) {
		return false
	}
	excess := utf8.RuneCountInString(title) - len(underline)
	return -within <= excess && excess <= within
}

// nearlyUnderlines reports whether a fix could make a title of the line above a block's delimiter.
func nearlyUnderlines(delimiter, text string) bool {
	const longestChange = 8
	return underlines(delimiter, text, longestChange)
}

// blockTitles reads the titles that stood above the next block.
func (b *body) blockTitles() {
	for i, title := range b.titles {
		b.prose(b.titles[i:i+1], prose.Paragraph, prose.FrozenUnless(!b.titleMayBeCode && (!b.hasID || !b.isReferenced(b.text(title)))))
	}
}

// isReferenced reports whether a cross reference names its target by this title.
func (r *reader) isReferenced(title string) bool {
	if r.referenced == nil {
		r.referenced = map[string]bool{}
		for _, match := range crossReference().FindAllStringSubmatch(r.Source, -1) {
			r.referenced[strings.TrimSpace(match[1]+match[2])] = true
		}
	}
	return r.referenced[strings.TrimSpace(title)]
}
