package quantity

import (
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/words"
)

// A Word is one of those around a quantity. The zero Word stands for none.
type Word struct {
	Text string
	Gap  string // what stands between it and the quantity, or the word that is nearer to the quantity
	says cue.Set
}

// Says reports whether the file of the passage's language lists the word, or a phrase that it is part of, under one of the cues.
func (w Word) Says(cues ...string) bool { return w.says.Has(named(cues)) }

// Word returns a word of the quantity's paragraph or cell: -1 is the last before its first number, and 1 the first after its unit.
func (q *Quantity) Word(n int) Word {
	w, gap := q.found().BlockWords().WordAround(q.found().Start(), q.found().Unit.End, n)
	return Word{w.Text, gap, w.Says}
}

// SentenceSays reports whether a word of the quantity's sentence, or of its cell's headings, says one of the cues.
func (q *Quantity) SentenceSays(cues ...string) bool {
	place := q.found().Words()
	return place.Says(words.Sentence).Has(named(cues))
}

// named panics on a name that no language file has, as a rule's tests then show.
func named(names []string) (cues cue.Set) {
	for _, name := range names {
		cues = cues.Union(language.Cue(name))
	}
	return cues
}
