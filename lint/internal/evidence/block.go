package evidence

import (
	"cmp"

	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/words"
)

// A block is what is kept of a prose.Block. Most hold no candidate, so its words are split only when first asked for.
type block struct {
	document *document
	index    int
	text     string
	declared string // the tag of its language, if the markup gives one
	table    int    // a number that the cells of one table share; 0 outside a table

	kept       *prose.Block // a lasting copy, once a candidate needs one
	split      *words.Text
	language   *language.Language // once known
	quotations []prose.Range      // once asked for
}

func (d *document) addBlock(b *prose.Block) {
	added := &block{document: d, index: len(d.blocks), text: b.Text, declared: cmp.Or(d.language, b.Language)}
	if b.Kind == prose.Cell || b.Kind == prose.HeaderCell {
		if added.table = added.index + 1; added.index > 0 {
			added.table = cmp.Or(d.blocks[added.index-1].table, added.table)
		}
	}
	d.blocks = append(d.blocks, added)
}

func (b *block) keep(visited *prose.Block) *prose.Block {
	if b.kept == nil {
		b.kept = visited.Clone()
	}
	return b.kept
}

func (b *block) words() *words.Text {
	if b.split == nil {
		b.split = b.wordsUncached()
	}
	return b.split
}

// wordsUncached returns the block's words without keeping them.
func (b *block) wordsUncached() *words.Text {
	if b.split != nil {
		return b.split
	}
	var declared *language.Language
	if b.declared != "" {
		declared = language.ByTag(b.declared)
	}
	split := words.Split(b.text, declared, b.languageBefore)
	b.language = split.Language
	return split
}

// languageBefore returns the language of the nearest block before this one that shows one.
func (b *block) languageBefore() *language.Language {
	before, found := b.document.blocks[:b.index], b.document.opening
	first := len(before)
	for ; first > 0; first-- {
		if earlier := before[first-1]; earlier.language != nil {
			found = earlier.language
			break
		} else if earlier.declared != "" {
			found = language.ByTag(earlier.declared)
			break
		} else if shown := words.LanguageOf(earlier.text); shown != nil {
			found, earlier.language = shown, shown
			break
		}
	}
	for _, silent := range before[first:] {
		silent.language = found
	}
	return found
}

type headingKey struct {
	text     string
	language *language.Language
}

// heading returns the words of a column's, a row's or a section's heading, which many blocks share.
func (b *block) heading(text string) *words.Text {
	key := headingKey{text, b.words().Language}
	split := b.document.headings[key]
	if split == nil {
		if split = words.Split(text, key.language, nil); b.document.headings == nil {
			b.document.headings = map[headingKey]*words.Text{}
		}
		b.document.headings[key] = split
	}
	return split
}

// Words returns the words around the quantity, with the headings above it.
func (q *Quantity) Words() words.Place {
	place := q.block.words().At(q.Start(), q.Unit.End)
	for _, heading := range [...]string{q.Block.Column, q.Block.Row} {
		if heading != "" {
			place.Under(q.block.heading(heading))
		}
	}
	if q.Block.Heading != "" {
		place.InSection(q.block.heading(q.Block.Heading))
	}
	return place
}

// BlockWords returns the words of the quantity's block.
func (q *Quantity) BlockWords() *words.Text { return q.block.words() }

// Language returns the language of the quantity's block.
func (q *Quantity) Language() *language.Language { return q.block.words().Language }
