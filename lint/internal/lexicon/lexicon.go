// Package lexicon says what a word after a number may mean. Most readings are derived from the table of
// units: miscased forms, plurals, lookalikes. Spellings that are often something else are listed with a low prior.
package lexicon

import (
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/unit"
)

// A Reading is one thing that a word after a number may mean.
type Reading struct {
	Unit      unit.Unit
	Dimension unit.Dimension
	Factor    float64
	Right     string // how to write it
	Symbol    string // how to write it as a symbol
	Form      Form
	Prior
	Guess     bool    // the right spelling is not the only possible one
	Borrowed  bool    // it has a Greek or Cyrillic letter that looks Latin
	Own       bool    // it is written in its language's own symbols, as кг and Go are
	Inflected bool    // it is a name with one of its language's endings
	Topic     cue.Set // words that speak for the reading
}

// Is reports whether the reading has any of the forms.
func (r *Reading) Is(forms Form) bool { return r.Form&forms != 0 }

// IsSurelyAUnit reports whether the spelling has the highest prior, as kHz does.
func (r *Reading) IsSurelyAUnit() bool { return r.Prior == strong }

// A Prior is the evidence that the spelling alone gives, when it touches its number and when it does not.
// On the scale of package evidence, 5 is likely and 8 is certain.
type Prior struct{ Attached, Spaced int }

// MaxReadings is the most readings that a spelling has.
const MaxReadings = 4

// A Spelling is all that a word or phrase may mean.
type Spelling struct {
	Readings []Reading // by rank: the first is assumed until there is evidence, and wins a tie
	Literal  unit.Unit // the unit that has exactly this symbol
	Opens    bool      // it may be the first word of two: degrees Celsius, sq m, k Ω
	Letter   string    // the ASCII letter that it stands for, if it is one letter of another script or width

	IsLocal       bool // it holds in one language only
	IsWord        bool // in that language it is also a word, as the Russian с is
	variants      []variant
	isEnglishWord bool
}

// Measuring returns the first reading of the dimension, or nil.
func (s *Spelling) Measuring(d unit.Dimension) *Reading {
	for i := range s.Readings {
		if s.Readings[i].Dimension == d {
			return &s.Readings[i]
		}
	}
	return nil
}

// Meaningless is the spelling of every word that is no unit.
var Meaningless = &Spelling{}

// A Lexicon reads words against a table of units. It is safe for concurrent use.
type Lexicon struct {
	table     *unit.Table
	irregular []string

	mutex sync.RWMutex
	known map[string]*Spelling
}

// New returns the Lexicon of a table.
func New(table *unit.Table) *Lexicon {
	return &Lexicon{table: table, irregular: irregularSymbols(table), known: map[string]*Spelling{}}
}

// LongestSpelling is the most bytes that a word of letters has, if it is a unit.
const LongestSpelling = 48

// mostKnown bounds the memory that a long run spends on the words it has seen.
const mostKnown = 1 << 14

// Lookup returns what the word may mean. The result is shared, and must not be changed.
func (l *Lexicon) Lookup(word string) *Spelling {
	if word == "" || len(word) > LongestSpelling {
		return Meaningless
	}
	return l.remembered(word)
}

func (l *Lexicon) remembered(word string) *Spelling {
	l.mutex.RLock()
	s := l.known[word]
	l.mutex.RUnlock()
	if s != nil {
		return s
	}
	own := strings.Clone(word) // or the map would keep the whole document alive
	s = l.spell(own)
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if len(l.known) >= mostKnown {
		clear(l.known)
	}
	l.known[own] = s
	return s
}

func (l *Lexicon) spell(word string) *Spelling {
	readings, opens := l.read(word), opensPhrase(word)
	variants := l.variantsOf(word, readings, opens)
	if len(readings) == 0 && !opens && variants == nil {
		typo := l.misspelt(word)
		if len(typo) == 0 {
			return Meaningless
		}
		variants = []variant{{language.English(), &Spelling{Readings: typo[:min(len(typo), MaxReadings)]}}}
	}
	s := &Spelling{Readings: readings[:min(len(readings), MaxReadings)], Opens: opens, Letter: narrowLetter(word), variants: variants, isEnglishWord: isEnglishWord(word)}
	if u, ok := l.table.Symbol(word); ok {
		s.Literal = u
	}
	return s
}

func newReading(u unit.Unit, form Form, p Prior) Reading {
	return Reading{
		Unit: u, Dimension: u.Dimension(), Factor: u.Factor(), Right: u.Symbol(), Symbol: u.Symbol(),
		Form: form, Prior: p, Topic: cue.TopicOf(u.Dimension()),
	}
}

// meaning makes a reading whose right form is the given symbols, such as "km/h", or the name of a unit that has none.
func (l *Lexicon) meaning(symbols string, form Form, p Prior) Reading {
	u, ok := l.table.Symbol(symbols)
	if !ok {
		u, ok = l.table.Name(symbols)
	}
	if !ok {
		u, _ = l.table.Symbol(symbols[:strings.IndexAny(symbols, "/·²³")])
	}
	r := newReading(u, form, p)
	if !ok {
		r.Dimension, r.Factor, _ = l.table.Measure(symbols)
		r.Right, r.Symbol, r.Topic = symbols, symbols, cue.TopicOf(r.Dimension)
	}
	return r
}

// with adds a form to each reading, and caps its prior.
func with(readings []Reading, form Form, most Prior) []Reading {
	for i := range readings {
		r := &readings[i]
		r.Form |= form
		r.Prior = Prior{min(r.Attached, most.Attached), min(r.Spaced, most.Spaced)}
	}
	return readings
}
