package words

import (
	"iter"
	"regexp"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
)

// A Scope is how far around a quantity words are read. From Beside on, each holds those before it.
type Scope uint8

// The scopes.
const (
	Before   Scope = iota // the word that leads up to it, or to the list that it is in
	After                 // the next word
	Beside                // two words to each side, and the headings of a cell that has few words
	Clause                // and the headings of any cell
	Sentence              //
	Block                 // and the heading of its section
)

// A Word is one of a text's. The zero Word stands for none.
type Word struct {
	Text string
	Says cue.Set
}

// A Place is the surroundings of a stretch of text, usually a quantity.
type Place struct {
	*Text
	Previous, Next Word // with only a space or a tilde between
	Leading        Word // "Figures" in "Figures 2A and 2B", for either

	start, end       int
	before, after    int // the indexes of the nearest words; they may lie outside the text
	clause, sentence int32
	scopes           [Block + 1]heard
	headings         []*Text
}

const (
	besideWords   = 2
	nearestWords  = 24 // to each side; it bounds the work in a sentence of any length
	acrossClauses = 8  // what the end of a clause adds to a distance
)

// At returns the surroundings of the text from start to end.
func (t *Text) At(start, end int) Place {
	p := Place{Text: t, start: start, end: end}
	p.before, p.after = t.wordsAround(start, end)
	if len(t.words) > 0 {
		own := &t.words[min(p.before+1, len(t.words)-1)]
		p.clause, p.sentence = own.clause, own.sentence
	}
	if p.before >= 0 && leadsOn(t.text[t.words[p.before].end:start]) {
		p.Previous = t.word(p.before)
	}
	if p.after < len(t.words) && runsOn(t.text[end:t.words[p.after].start]) {
		p.Next = t.word(p.after)
	}
	p.Leading = p.leading()
	p.scopes[Before].add(p.Leading.Says)
	p.scopes[After].add(p.Next.Says)
	p.scopes[Block] = t.whole
	for i, distance := range p.outward() {
		says := t.words[i].says
		if says.IsEmpty() {
			continue
		}
		if p.scopes[Sentence].add(says); t.words[i].clause == p.clause {
			p.scopes[Clause].add(says)
		}
		if distance <= besideWords {
			p.scopes[Beside].add(says)
		}
	}
	return p
}

const spaces = " \n\t\u00A0\u2009\u202F"

func (t *Text) word(i int) Word {
	return Word{t.text[t.words[i].start:t.words[i].end], t.words[i].says}
}

// leadsOn reports whether nothing but a space, a sign of approximation or the stop of "Fig." stands between a word and a number.
func leadsOn(between string) bool {
	return between == "-" || strings.Trim(strings.TrimPrefix(between, "."), spaces+"~≈") == ""
}

func runsOn(between string) bool { return between == "-" || strings.Trim(between, spaces) == "" }

// leading goes back over the earlier members of a list.
func (p *Place) leading() Word {
	const longestList = 16
	start := p.start
	for i := p.before; i >= max(0, p.before-longestList) && p.words[i].clause == p.words[p.before].clause; i-- {
		w, between := p.word(i), p.text[p.words[i].end:start]
		isListed := strings.Trim(between, spaces) == "," || i < p.before && p.words[i+1].says.Has(cue.Conjunction)
		switch {
		case chars.IsDigit(w.Text[0]) && isListed, w.Says.Has(cue.Conjunction) && i > 0 && chars.IsDigit(p.text[p.words[i-1].start]):
			start = int(p.words[i].start)
		case leadsOn(between):
			return w
		default:
			return Word{}
		}
	}
	return Word{}
}

// outward yields the index and the distance of the nearest words of the sentence, on one side and then on the other.
// A word of another clause counts as further off.
func (p *Place) outward() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for _, side := range [...]struct{ first, step int }{{p.before, -1}, {p.after, +1}} {
			for n, i := 1, side.first; n <= nearestWords && i >= 0 && i < len(p.words) && p.words[i].sentence == p.sentence; n, i = n+1, i+side.step {
				distance := n
				if p.words[i].clause != p.clause {
					distance += acrossClauses
				}
				if !yield(i, distance) {
					return
				}
			}
		}
	}
}

// Under adds a heading of the place's cell.
func (p *Place) Under(heading *Text) {
	const fewWords = 6
	first := Clause
	if len(p.words) <= fewWords {
		first = Beside
	}
	p.hear(heading, first)
	p.headings = append(p.headings, heading)
}

// InSection adds the heading of the place's section.
func (p *Place) InSection(heading *Text) { p.hear(heading, Block) }

func (p *Place) hear(heading *Text, from Scope) {
	for scope := from; scope <= Block; scope++ {
		h := &p.scopes[scope]
		h.all, h.firm = h.all.Union(heading.whole.all), h.firm.Union(heading.whole.firm)
	}
}

// Says returns what the words of a scope say.
func (p *Place) Says(scope Scope) cue.Set { return p.scopes[scope].all }

// Firmly is Says without the words that have too many other uses to prove anything.
func (p *Place) Firmly(scope Scope) cue.Set { return p.scopes[scope].firm }

// Headings returns what the headings of the place's cell say.
func (p *Place) Headings() (says cue.Set) {
	for _, heading := range p.headings {
		says = says.Union(heading.whole.all)
	}
	return says
}

// Far is the distance of a word that is not among the nearest of the sentence.
const Far = 100

// Nearest returns the nearest word of the sentence for which the condition holds, and its distance: 1 if it is next to the place.
// A word that heads the place's cell comes after those beside it.
func (p *Place) Nearest(holds func(Word) bool) (nearest Word, distance int) {
	return p.nearestWithin(Far-1, holds)
}

func (p *Place) nearestWithin(reach int, holds func(Word) bool) (nearest Word, distance int) {
	distance = Far
	for i, d := range p.outward() {
		if d < distance && d <= reach && holds(p.word(i)) {
			nearest, distance = p.word(i), d
		}
	}
	for _, heading := range p.headings {
		for w := range heading.All() {
			if distance > besideWords && holds(w) {
				return w, besideWords + 1
			}
		}
	}
	return nearest, distance
}

// Matches reports whether one of the nearest words in the scope matches a pattern. It looks no further than the sentence.
func (p *Place) Matches(scope Scope, pattern *regexp.Regexp) bool {
	switch scope {
	case Before:
		return pattern.MatchString(p.Leading.Text)
	case After:
		return pattern.MatchString(p.Next.Text)
	}
	_, distance := p.nearestWithin(reaches[scope], func(w Word) bool { return IsUnusual(w.Text) && pattern.MatchString(w.Text) })
	return distance <= reaches[scope]
}

// reaches holds the greatest distance in each scope.
var reaches = [...]int{Beside: besideWords, Clause: acrossClauses, Sentence: Far - 1, Block: Far - 1}

// Earlier yields the words before the place in its sentence, the nearest first.
func (p *Place) Earlier(most int) iter.Seq[Word] {
	return func(yield func(Word) bool) {
		for i := p.before; i >= max(0, p.before-most+1) && p.words[i].sentence == p.sentence; i-- {
			if !yield(p.word(i)) {
				return
			}
		}
	}
}

// SaidEarlier reports whether one of so many words before the place in its sentence says one of the cues.
func (p *Place) SaidEarlier(cues cue.Set, most int) bool {
	for w := range p.Earlier(most) {
		if w.Says.Has(cues) {
			return true
		}
	}
	return false
}

// SentenceAt says which of the text's sentences holds an offset.
func (t *Text) SentenceAt(offset int) int {
	if before, _ := t.wordsAround(offset, offset); before+1 < len(t.words) {
		return int(t.words[before+1].sentence)
	}
	return 0
}

// All yields the text's words.
func (t *Text) All() iter.Seq[Word] {
	return func(yield func(Word) bool) {
		for i := range t.words {
			if !yield(t.word(i)) {
				return
			}
		}
	}
}

// WordAround returns the n-th word after the text from start to end, or before it if n is negative,
// and what parts that word from the one nearer to the text.
func (t *Text) WordAround(start, end, n int) (w Word, gap string) {
	before, after := t.wordsAround(start, end)
	switch i := after + n - 1; {
	case n > 0 && i < len(t.words):
		if n > 1 {
			end = int(t.words[i-1].end)
		}
		return t.word(i), t.text[end:t.words[i].start]
	case n < 0 && before+n+1 >= 0:
		if i = before + n + 1; n < -1 {
			start = int(t.words[i+1].start)
		}
		return t.word(i), t.text[t.words[i].end:start]
	}
	return Word{}, ""
}

// wordsAround returns the indexes of the nearest words on each side, which may lie outside the text.
func (t *Text) wordsAround(start, end int) (before, after int) {
	before = sort.Search(len(t.words), func(i int) bool { return int(t.words[i].end) > start }) - 1
	return before, sort.Search(len(t.words), func(i int) bool { return int(t.words[i].start) >= end })
}

// IsUnusual reports whether a word has a capital, a digit or a sign. Patterns are tried on no other, since lists hold those.
func IsUnusual(word string) bool {
	return word != "" && word[0] < utf8.RuneSelf && (!chars.IsLower(word[0]) || !chars.IsAllLower(word)) || strings.HasPrefix(word, "€") || strings.HasPrefix(word, "£")
}
