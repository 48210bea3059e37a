// Package naming finds the words that say which kind of quantity stands in a place: "a voltage of", a column's heading,
// "charges at". The words are in the [meaning] table of each language's file. Whether the unit fits is for the rules to judge.
package naming

import (
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/unit"
)

// A Naming is some words that call for one kind of quantity.
type Naming struct {
	Kind     string
	Words    string
	Source   Source
	OverTime bool
	Weak     bool
}

// A Source is the way in which words name a quantity.
type Source uint8

// The sources.
const (
	Sentence Source = iota
	Label
	Wording
)

// Of returns what names the quantity, the most direct first.
func Of(q *evidence.Quantity) (namings []Naming) {
	tried := languageToTry(q)
	for _, v := range vocabularies() {
		if v.language != tried {
			continue
		}
		for _, find := range [...]func(*vocabulary, *evidence.Quantity) Naming{(*vocabulary).byName, (*vocabulary).byWording} {
			if n := find(v, q); n.Kind != "" && q.Language() == v.language && !v.isTrend(q, n) {
				namings = append(namings, n)
			}
		}
	}
	return namings
}

// A vocabulary is one language's Meaning, ready to be matched.
type vocabulary struct {
	language *language.Language
	kinds    map[string]string // by name
	wordings map[string][]*wording
	suffixes []suffix

	names, links, hedges, qualifiers, modifiers, heads, overTime, trends, values, conditions, adjectives, derived phrases
}

var vocabularies = sync.OnceValue(func() (all []*vocabulary) {
	for _, l := range language.All() {
		if len(l.Meaning.Quantities) > 0 {
			all = append(all, newVocabulary(l))
		}
	}
	return all
})

func newVocabulary(l *language.Language) *vocabulary {
	m := &l.Meaning
	v := &vocabulary{
		language: l, kinds: map[string]string{}, wordings: wordingsBySymbol(m.Wordings), suffixes: suffixesOf(l.Suffixes),
		links: phrasesOf(m.Links), hedges: phrasesOf(m.Hedges), qualifiers: phrasesOf(m.Qualifiers), modifiers: phrasesOf(m.Modifiers),
		heads: phrasesOf(m.Heads), overTime: phrasesOf(m.OverTime), values: phrasesOf(m.Values), derived: phrasesOf(m.Derived),
		conditions: phrasesOf(m.Conditions), adjectives: phrasesOf(m.Adjectives), trends: phrasesOf(m.Trends),
	}
	var lists []language.List
	for kind, names := range m.Quantities {
		lists = append(lists, names)
		for _, name := range names.Items() {
			v.kinds[name] = kind
		}
	}
	v.names = phrasesOf(lists...)
	return v
}

var (
	preposition = cue.Named("preposition")
	definite    = cue.Named("definite")
	multiple    = cue.Named("multiple")
	endsPhrase  = cue.Named("ends-phrase")
	per         = cue.Named("per")
	partitive   = cue.Named("many-of")
)

func (v *vocabulary) says(word string, cues cue.Set) bool {
	return v.language.Says(word).Has(cues)
}

// leadUp returns the text before the quantity, without "about" and its like.
func (v *vocabulary) leadUp(q *evidence.Quantity) string {
	return v.hedges.skipEnd(strings.TrimRight(q.Before(), spaces+"~≈<>≤≥±"))
}

// endsPhrase reports whether the text after a quantity starts with no noun that it might belong to: "the resistance of 10 m cables".
func (v *vocabulary) endsPhrase(after string) bool {
	if next, rest := firstWord(after); next != "" {
		second, _ := firstWord(rest)
		namesAnother := v.says(second, cue.Length) && v.names.start(second) // 1 mile in radius
		return (v.says(next, endsPhrase) || v.qualifiers.start(after)) && !namesAnother
	}
	afterMark, _ := firstWord(after[min(1, len(after)):])
	switch {
	case strings.HasPrefix(after, ". ") && chars.IsAllLower(afterMark) && v.says(afterMark, partitive): // 36 lbs. of water
		return false
	case strings.HasPrefix(after, ", ") && v.says(afterMark, per):
		return false
	}
	return !chars.StartsWithAny(after, "-", ".2", ".3", ".²", ".³") && !chars.StartsWithAny(trimStart(after), "/", "×", "*", "·", "^", "\x1a", "\x1d")
}

// isTrend recognises a power or a current that does change with time, as in "ramps at 5 MW/h" and "grows by 2 GW a year".
func (v *vocabulary) isTrend(q *evidence.Quantity, n Naming) bool {
	isRate := len(q.Terms) == 2 && q.Terms[1].Reading.Dimension == unit.Time
	return n.Source == Wording && (isRate || v.isOverTime(q.After())) && v.sentenceHas(q, v.trends)
}

// isOverTime recognises the "a day" of "5 kWh a day" and the "for 2 h" of "5 kW for 2 h".
func (v *vocabulary) isOverTime(after string) bool {
	if v.overTime.start(after) {
		return true
	}
	link, rest := firstWord(after)
	next, _ := firstWord(rest)
	return next != "" && v.says(link, preposition) && !v.says(link, cue.At) && (chars.IsDigit(next[0]) || v.says(next, cue.Article))
}
