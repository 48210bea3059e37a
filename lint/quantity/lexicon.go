package quantity

import (
	"strings"
	"sync"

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
	mutex sync.RWMutex
	known map[string]*spelling
}

const (
	longestSpelling = 32
	mostRemembered  = 50_000
)

var meaningless = &spelling{}

func (l *lexicon) lookup(word string) *spelling {
	if word == "" || len(word) > longestSpelling {
		return meaningless
	}
	l.mutex.RLock()
	s := l.known[word]
	l.mutex.RUnlock()
	if s != nil {
		return s
	}
	word = strings.Clone(word)
	s = &spelling{readings: l.read(word), opens: opensPhrase(word)}
	if len(s.readings) == 0 && !s.opens {
		s = meaningless
	} else {
		s.readings = s.readings[:min(len(s.readings), maxReadings)]
		if u, ok := l.table.Symbol(word); ok {
			s.literal = u
		}
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if len(l.known) >= mostRemembered {
		clear(l.known)
	}
	l.known[word] = s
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
