package evidence

import (
	"bytes"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"

	"github.com/pelletier/go-toml/v2"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
)

import _ "embed"

//go:embed meanings.toml
var meaningsFile []byte

// A meaning is something else that a number with some letters may be. The head of meanings.toml explains the fields.
type meaning struct {
	Symbols, Readings []string
	May               string
	Gap               string
	Number, Values    []string
	From, To          *float64
	Local             bool
	Cues              []string
	Like              string
	Silences          string
	Withholds         string
	Unless            string
	Is                []string
	IsNot             []string `toml:"is-not"`

	name string
	cues cue.Set
	like func() *regexp.Regexp // nil if there is no pattern
}

// meanings holds the entries by symbol, in the order of their names.
type meanings map[string][]*meaning

// mustLoadMeanings panics on a faulty file, since it is part of the program.
func mustLoadMeanings() meanings {
	var entries map[string]*meaning
	if err := toml.NewDecoder(bytes.NewReader(meaningsFile)).DisallowUnknownFields().Decode(&entries); err != nil {
		panic(fmt.Sprintf("meanings.toml: %v", err))
	}
	bySymbol := meanings{}
	for _, name := range slices.Sorted(maps.Keys(entries)) {
		m := entries[name]
		if m.name = name; m.Like != "" {
			m.like = scan.Pattern(`^(?:` + m.Like + `)$`)
		}
		for _, name := range m.Cues {
			m.cues = m.cues.Union(language.Cue(name))
		}
		for _, symbol := range m.Symbols {
			bySymbol[symbol] = append(bySymbol[symbol], m)
		}
	}
	return bySymbol
}

func (m *meaning) reason() string { return "UNIT may " + m.May + " here" }

// A force is what is asked of a meaning.
type force uint8

const (
	silences force = iota
	withholds
	withholdsQuietly // with no note in the trace
)

func (c *candidate) hasOtherMeanings() bool {
	return slices.ContainsFunc(c.document.meanings[c.written], c.fits)
}

func (c *candidate) hasOtherMeaning(f force) bool { return c.otherMeaning(f) != nil }

// otherMeaning returns a meaning that silences the reading in hand or withholds its fix, or nil.
func (c *candidate) otherMeaning(f force) *meaning {
	if c.isDeclared() {
		return nil
	}
	for _, m := range c.document.meanings[c.written] {
		scope := m.Withholds
		if f == silences {
			scope = m.Silences
		}
		if scope == "" || scope == everywhere && c.setting == uprightInMath || !c.fits(m) || !c.prefers(m, scope, f) {
			continue
		}
		switch f {
		case silences:
			c.note(RulesOut, m.name, m.reason(), 0)
		case withholds:
			c.note(Withholds, m.name, m.reason(), 0)
		}
		return m
	}
	return nil
}

var gaps = map[string][]token.Gap{
	"":         {token.Attached, token.Space, token.NoBreakSpace, token.Hyphen},
	"attached": {token.Attached},
	"joined":   {token.Attached, token.Hyphen},
	"spaced":   {token.Space, token.NoBreakSpace},
	"any":      {token.Attached, token.Space, token.NoBreakSpace, token.Hyphen, token.NoNumber},
}

var numberTests = map[string]func(*candidate) bool{
	"whole":        (*candidate).isWhole,
	"decimal":      (*candidate).isDecimal,
	"round":        (*candidate).isRound,
	"unround":      func(c *candidate) bool { return !c.isRound() },
	"signed":       func(c *candidate) bool { return c.number.Is(token.Signed) },
	"plain":        func(c *candidate) bool { return !c.isCompared() },
	"single":       func(c *candidate) bool { return len(c.Numbers) == 1 },
	"pointed":      func(c *candidate) bool { return c.byteAt(c.Start()) == '.' },
	"power-of-two": func(c *candidate) bool { fraction, _ := math.Frexp(c.number.Value); return fraction == 0.5 },
}

// fits reports whether the candidate is written as the meaning is.
func (c *candidate) fits(m *meaning) bool {
	value := math.Abs(c.number.Value)
	return slices.Contains(gaps[m.Gap], c.Gap) &&
		(m.From == nil || value >= *m.From) && (m.To == nil || value <= *m.To) &&
		(m.Values == nil || slices.Contains(m.Values, c.digits())) &&
		!slices.ContainsFunc(m.Number, func(test string) bool { return !numberTests[test](c) }) &&
		(m.Readings == nil || slices.Contains(m.Readings, c.reading.Symbol)) &&
		(!m.Local || c.Language().Meanings.Has(m.name))
}

var scopes = map[string]words.Scope{
	"before": words.Before, "after": words.After, "beside": words.Beside, "clause": words.Clause, "sentence": words.Sentence, "block": words.Block,
}

// The scopes that are wider than a block.
const (
	wholeDocument = "document"
	everywhere    = "always"
)

// prefers reports whether the scope has a sign of the meaning, and nothing nearer speaks for the unit.
func (c *candidate) prefers(m *meaning, scope string, f force) bool {
	switch scope {
	case everywhere:
		return !c.overrules(m, f)
	case wholeDocument: // which is costly to read, and so comes last
		return !c.overrules(m, f) && (c.hasSignOf(m, words.Block) || c.document.hasSignOf(m))
	}
	return c.hasSignOf(m, scopes[scope]) && !c.overrules(m, f)
}

func (c *candidate) hasSignOf(m *meaning, scope words.Scope) bool {
	return c.hears(m.cues, scope) || m.like != nil && c.words().Matches(scope, m.like())
}

func (d *document) hasSignOf(m *meaning) bool {
	return !m.cues.IsEmpty() && d.dwellsOn(m.cues) || m.like != nil && d.hasCodeLike(m.like())
}

func (m *meaning) isSignifiedBy(w words.Word) bool {
	return w.Says.Has(m.cues) || m.like != nil && words.IsUnusual(w.Text) && m.like().MatchString(w.Text)
}

// overrules reports whether what speaks for the unit outweighs a sign of the meaning.
// At the same distance, the finding stands and its fix is withheld.
func (c *candidate) overrules(m *meaning, f force) bool {
	switch m.Unless {
	case "never":
		return false
	case "after":
		return c.isNamedIn(words.After)
	case "beside":
		return c.isNamedIn(words.Beside) || c.isGivenAsDuration()
	}
	own := words.Far
	if c.hears(c.reading.Topic, words.Sentence) {
		_, own = c.words().Nearest(func(w words.Word) bool {
			return w.Says.Has(c.reading.Topic) && !w.Says.Has(cue.Loose) && !m.isSignifiedBy(w)
		})
	}
	switch {
	case c.isGivenAsDuration():
		own = 1
	case own == words.Far && (c.isNamedIn(words.Clause) || c.inCloseGroup((*candidate).hasKindIn)):
		own--
	case own == words.Far:
		return false
	}
	_, other := c.words().Nearest(m.isSignifiedBy)
	return own < other || own == other && f == silences
}
