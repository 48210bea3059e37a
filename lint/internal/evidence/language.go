package evidence

import (
	"cmp"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
)

// languageInScan returns the language of the block that is being scanned.
func (d *document) languageInScan() *language.Language {
	return d.blocks[len(d.blocks)-1].words().Language
}

// scanOnceLanguageIsKnown holds back a title or a list of ingredients until a later block shows what language they are in.
func (d *document) scanOnceLanguageIsKnown(b *prose.Block) {
	const mostWaiting = 40
	if d.opening == nil {
		shown := language.English()
		if d.language == "" && b.Language == "" && len(d.waiting) < mostWaiting {
			shown = languageOfStart(b.Text)
		}
		if shown == nil {
			d.waiting = append(d.waiting, b.Clone())
			return
		}
		d.open(shown)
	}
	d.scan(b)
}

// languageOfStart is asked of every document, and so reads no more than it must.
func languageOfStart(text string) *language.Language {
	const enough = 256 // bytes
	switch start := text[:min(len(text), enough)]; {
	case chars.ContainsAny(start, " the ", " and ", " of "):
		return language.English()
	case !strings.Contains(start, " ") && chars.IsASCII(start):
		return nil
	default:
		return words.LanguageOf(start)
	}
}

// open scans the blocks that have waited, if any still do.
func (d *document) open(in *language.Language) {
	d.opening = cmp.Or(d.opening, in)
	for _, b := range d.waiting {
		d.scan(b)
	}
	d.waiting = nil
}

// isWronglyTagged reports whether the nearest words that show a language show another than the markup does.
func (b *block) isWronglyTagged() bool {
	d := b.document
	if b.declared == "" || d.language != "" {
		return false
	}
	if d.shown == nil {
		d.shown = d.languagesByWords()
	}
	shown, declared := d.shown[b.index], language.ByTag(b.declared)
	if declared.Scripts != nil { // its Latin words are read as English, and its own cannot be mistaken
		return false
	}
	isKnown := slices.Contains(language.All(), declared) // or its words may pass for those of a neighbour
	return shown != nil && shown != declared && (isKnown || shown == language.English())
}

// languagesByWords returns the language of each block as if there were no tags. All are nil if no block shows one.
func (d *document) languagesByWords() []*language.Language {
	all := make([]*language.Language, len(d.blocks))
	var last *language.Language
	for i, b := range d.blocks {
		tagged := func() *language.Language { return language.ByTag(b.declared) } // which wins a tie
		if split := words.Split(b.text, nil, tagged); split.ShowsLanguage {
			shown := split.Language
			for opening := 0; last == nil && opening < i; opening++ {
				all[opening] = shown
			}
			last = shown
		}
		all[i] = last
	}
	return all
}

var doubtfulLanguage = table{rows: []row{
	{
		name: "wrong-language", reason: "the markup names another language than the words show, and what UNIT means depends on it",
		example: "<p lang=\"es\">The weight of the bullet is 150 gr in all.</p>",
		when: func(c *candidate) bool {
			isLocal := func(t token.Term) bool { return t.Spelling.IsLocal }
			return (slices.ContainsFunc(c.Terms, isLocal) || !c.hasSureSymbol()) && c.block.isWronglyTagged()
		},
	},
}}
