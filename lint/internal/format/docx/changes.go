package docx

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// A signature says who made a tracked change, and when. The changes of one run of silint share theirs.
type signature struct{ author, date string }

func signatureOf(e xmlscan.Element) signature { return signature{e.Attr("author"), e.Attr("date")} }

// A change is a tracked insertion, deletion or change of format, or several that touch.
type change struct {
	prose.Range // in the paragraph's text
	signature
	original string
}

// noteChange records that the open paragraph's text from start on has taken the place of some other.
func (p *parser) noteChange(by signature, start int, original string) {
	c := change{prose.Range{Start: min(start, len(p.text)), End: len(p.text)}, by, original}
	if !c.Empty() || original != "" {
		p.open.changes = append(p.open.changes, c)
	}
}

// deletion reads what a tracked deletion has removed.
func (p *parser) deletion(e xmlscan.Element, s scope) {
	removed := parser{Scanner: p.Scanner, sheet: p.sheet, allSpaces: p.allSpaces, inDeletion: true}
	removed.children(e, s)
	p.noteChange(signatureOf(e), len(p.text), string(removed.text))
}

// joinedChanges makes one of the changes that touch and share a signature, as a deletion and its replacement do.
func (p *paragraph) joinedChanges() (joined []change) {
	// An insertion is noted at its end, after the deletions inside it.
	inOrder := slices.SortedStableFunc(slices.Values(p.changes), func(a, b change) int { return a.Start - b.Start })
	for rest := inOrder; len(rest) > 0; {
		whole, n := rest[0], 0
		var original strings.Builder
		for ; n < len(rest) && (n == 0 || rest[n].signature == whole.signature && rest[n].Start == whole.End); n++ {
			original.WriteString(rest[n].original)
			whole.End = rest[n].End
		}
		whole.original = original.String()
		joined, rest = append(joined, whole), rest[n:]
	}
	return joined
}

// ownChanges returns silint's tracked changes. Under another name, they are
// those that look like fixes, if most of what has the same signature does.
func (d *document) ownChanges() (remarks []syntax.Remark) {
	var signatures []signature
	majority := map[signature]int{}
	for p := range d.paragraphs() {
		for _, c := range p.joinedChanges() {
			if c.author != defaultAuthor && !looksLikeFix(c.original, p.shown(c.Range)) {
				majority[c.signature]--
				continue
			}
			majority[c.signature]++
			signatures = append(signatures, c.signature)
			remarks = append(remarks, syntax.Remark{Range: shifted(c.Range, p.start), Original: c.original})
		}
	}
	own := remarks[:0]
	for i, r := range remarks {
		if majority[signatures[i]] > 0 {
			own = append(own, r)
		}
	}
	return own
}

// looksLikeFix is false of a change that is long, or that adds or drops a whole value or phrase.
func looksLikeFix(before, after string) bool {
	const longest = 40 // characters
	if before == "" || after == "" {
		if text := before + after; strings.ContainsAny(text, "123456789") || len(strings.Fields(text)) > 2 {
			return false
		}
	}
	return max(utf8.RuneCountInString(before), utf8.RuneCountInString(after)) <= longest
}

// Remarks returns silint's tracked changes and the queries.
func (d *document) Remarks() ([]syntax.Remark, error) {
	_, comments, err := d.readComments()
	if err != nil {
		return nil, err
	}
	remarks := d.ownChanges()
	for _, q := range newMargin(d).queries(comments) {
		remarks = append(remarks, syntax.Remark{Range: q.Range, Original: d.text[q.Start:q.End], Query: q.text, Answered: q.isAnswered()})
	}
	slices.SortStableFunc(remarks, func(a, b syntax.Remark) int { return a.Start - b.Start })
	return remarks, nil
}
