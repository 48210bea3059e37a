package quantity

import (
	"strings"

	"github.com/silint/silint/lint/unit"
)

// A reading is one thing that a word after a number may mean.
type reading struct {
	unit      unit.Unit
	dimension unit.Dimension
	factor    float64
	right     string // how to write it
	symbol    string // how to write it as a symbol
	form      Form
	prior
	guess  bool // the right spelling is not the only possible one
	topic  cues // words that speak for the reading
	rivals cues // words that show the letters to mean something else
}

// A prior is the evidence that the spelling alone gives; see likely and certain for the scale.
type prior struct{ attached, spaced int8 }

const maxReadings = 4

// A spelling is all that a word or phrase may mean.
type spelling struct {
	readings []reading
	literal  unit.Unit // the unit that has exactly this symbol
	opens    bool      // it may be the first word of two: degrees Celsius, sq m, k Ω
}

// A lexicon reads words against a table of units. It is safe for concurrent use.
type lexicon struct {
	table *unit.Table
	known memo
}

const longestSpelling = 32

var meaningless = &spelling{}

func (l *lexicon) lookup(word string) *spelling {
	if word == "" || len(word) > longestSpelling {
		return meaningless
	}
	s, slot := l.known.find(word)
	if s == nil {
		word = strings.Clone(word) // or the memo would keep the whole document alive
		s = l.spell(word)
		slot.Store(&memoEntry{word, s})
	}
	return s
}

func (l *lexicon) spell(word string) *spelling {
	readings, opens := l.read(word), opensPhrase(word)
	if len(readings) == 0 && !opens {
		return meaningless
	}
	s := &spelling{readings: readings[:min(len(readings), maxReadings)], opens: opens}
	if u, ok := l.table.Symbol(word); ok {
		s.literal = u
	}
	return s
}

func newReading(u unit.Unit, form Form, p prior) reading {
	return reading{
		unit: u, dimension: u.Dimension(), factor: u.Factor(), right: u.Symbol(), symbol: u.Symbol(),
		form: form, prior: p, topic: topicOf(u.Dimension()),
	}
}

// meaning makes a reading whose right form is the given symbols, such as "km/h", or the name of a unit that has none.
func (l *lexicon) meaning(symbols string, form Form, p prior) reading {
	u, ok := l.table.Symbol(symbols)
	if !ok {
		u, ok = l.table.Name(symbols)
	}
	if !ok {
		u, _ = l.table.Symbol(symbols[:strings.IndexAny(symbols, "/·²³")])
	}
	r := newReading(u, form, p)
	if !ok {
		r.dimension, r.factor, _ = l.table.Measure(symbols)
		r.right, r.symbol, r.topic = symbols, symbols, topicOf(r.dimension)
	}
	return r
}

// with adds a form to each reading, and caps its prior.
func with(readings []reading, form Form, most prior) []reading {
	for i := range readings {
		r := &readings[i]
		r.form |= form
		r.prior = prior{min(r.attached, most.attached), min(r.spaced, most.spaced)}
	}
	return readings
}
