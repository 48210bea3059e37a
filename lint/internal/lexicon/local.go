package lexicon

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/unit"
)

// A variant is what a word means in one language, where that differs from what it means in the others.
type variant struct {
	language *language.Language
	spelling *Spelling
}

// Varies reports whether some language reads the word in its own way. Only then is it worth finding the passage's language.
// An English function word, such as the French an, varies only after another unit.
func (s *Spelling) Varies(followsUnit bool) bool {
	return s.variants != nil && (followsUnit || !s.isEnglishWord)
}

// In returns what the word means in a language.
func (s *Spelling) In(l *language.Language) *Spelling {
	for _, v := range s.variants {
		if v.language == l {
			return v.spelling
		}
	}
	return s
}

// A locale is a language's tables of units, turned round to be searched by the written word.
type locale struct {
	*language.Language
	names, symbols, abbreviations, shortNames, scales map[string]string // to international symbols
	prefixNames, prefixSymbols                        []localPrefix
	endings                                           []ending
	powers                                            []powerPattern
	opens, homographs, doubtful, notUnits             map[string]bool
}

type localPrefix struct {
	written string
	prefix  *unit.Prefix
}

// An ending replaces the end of a listed name: nothing by s, or o by i.
type ending struct{ written, listed string }

// A powerPattern is what stands around a length to make it an area or a volume.
type powerPattern struct {
	before, after string
	power         int
}

var locales = sync.OnceValue(func() (all []*locale) {
	for _, l := range language.All() {
		if l.Units.Names != nil {
			all = append(all, newLocale(l))
		}
	}
	return all
})

func newLocale(l *language.Language) *locale {
	u := &l.Units
	loc := &locale{
		Language: l, names: byWord(u.Names), symbols: byWord(u.Symbols), abbreviations: byWord(u.Abbreviations),
		shortNames: byWord(u.ShortNames), scales: byWord(u.Scales),
		prefixNames: prefixesOf(u.PrefixNames), prefixSymbols: prefixesOf(u.PrefixSymbols), endings: []ending{{}},
		opens: map[string]bool{}, homographs: setOf(u.Homographs), doubtful: setOf(u.Doubtful), notUnits: setOf(u.NotUnits),
	}
	for _, item := range u.Endings.Items() {
		written, listed, _ := strings.Cut(item, ">")
		loc.endings = append(loc.endings, ending{written, listed})
	}
	for i, patterns := range [...]language.List{u.Square, u.Cubic} {
		for _, pattern := range patterns.Items() {
			before, after, _ := strings.Cut(pattern, "_")
			loc.powers = append(loc.powers, powerPattern{before, after, i + 2})
			loc.noteOpening(before)
		}
	}
	for symbol := range loc.symbols {
		loc.noteOpening(symbol)
	}
	return loc
}

func (loc *locale) noteOpening(phrase string) {
	if cut := strings.IndexAny(phrase, " ./"); cut > 0 {
		loc.opens[phrase[:cut]] = true
	}
}

func byWord(table map[string]language.List) map[string]string {
	words := make(map[string]string, 2*len(table))
	for symbol, list := range table {
		for _, word := range list.Items() {
			words[word] = symbol
		}
	}
	return words
}

func setOf(list language.List) map[string]bool {
	set := map[string]bool{}
	for _, word := range list.Items() {
		set[word] = true
	}
	return set
}

// prefixesOf starts with the absence of a prefix.
func prefixesOf(table map[string]language.List) []localPrefix {
	all := []localPrefix{{}}
	for _, symbol := range slices.Sorted(maps.Keys(table)) {
		prefix, _ := unit.CutPrefix(symbol)
		for _, written := range table[symbol].Items() {
			all = append(all, localPrefix{written, prefix})
		}
	}
	return all
}

var englishWords = sync.OnceValue(func() map[string]bool { return setOf(language.English().Common) })

func isEnglishWord(word string) bool { return englishWords()[word] }

// variantsOf reads a word in each language, given what it means in all.
func (l *Lexicon) variantsOf(word string, shared []Reading, opens bool) (variants []variant) {
	if u, ok := l.table.Symbol(word); ok && !l.table.BuiltIn(u) { // a project's own unit
		return nil
	}
	isASCII, lower := chars.IsASCII(word), strings.ToLower(word)
	for _, loc := range locales() {
		if isASCII && loc.Scripts != nil {
			continue
		}
		if s := (localReader{l, loc}).spell(word, lower, shared); s != nil {
			s.IsLocal, s.Opens = true, s.Opens || opens
			variants = append(variants, variant{loc.Language, s})
		}
	}
	return variants
}

// A localReader reads words in one language.
type localReader struct {
	*Lexicon
	*locale
}

// spell returns nil if the language has nothing to add to the shared readings.
func (l localReader) spell(word, lower string, shared []Reading) *Spelling {
	if l.notUnits[word] {
		return &Spelling{}
	}
	s := &Spelling{Readings: l.readings(word, lower), Opens: l.opens[lower], IsWord: l.homographs[word]}
	if len(s.Readings) == 0 {
		if s.Readings = shared; !s.Opens && !s.IsWord {
			return nil
		}
		return s
	}
	first := &s.Readings[0]
	if first.Is(Name) && first.Unit.Root() == "°" {
		s.Opens = true // degrés Celsius
	} else if first.Is(Name) && len(shared) > 0 && shared[0].Is(Name) && shared[0].Unit == first.Unit && shared[0].Right == first.Right {
		return nil // volts and minutes are read alike in English
	}
	if l.doubtful[lower] {
		with(s.Readings, 0, Prior{4, 3})
	}
	if _, size := chars.RuneAt(word, 0); size == len(word) && first.Own && len(first.Symbol) == 1 {
		if s.Letter = first.Symbol; first.Is(Miscased) {
			s.Letter = strings.ToLower(s.Letter)
		}
		first.Prior = l.priorOfLetter(s.Letter, first.Unit)
	}
	return s
}

// priorOfLetter gives a one-letter symbol the prior of its international one, since it is as often a label or an ending.
func (l localReader) priorOfLetter(letter string, u unit.Unit) Prior {
	readings, _ := l.listed(letter)
	for _, r := range readings {
		if r.Unit == u {
			return r.Prior
		}
	}
	return undecided
}

func (l localReader) readings(word, lower string) []Reading {
	if symbols, ok := l.shortNames[word]; ok {
		r := l.meaning(symbols, Name, Prior{8, 8})
		r.Right, r.Guess = word, true // its full stop would stay behind a symbol
		return []Reading{r}
	}
	if readings := l.ownSymbol(word); readings != nil {
		return readings
	}
	if symbols, ok := l.abbreviations[lower]; ok && (word == lower || utf8.RuneCountInString(word) > len("MT")) {
		r := l.meaning(symbols, Abbreviated, strong)
		if l.writeInOwnSymbols(&r); word != lower {
			r.Prior, r.Guess = Prior{6, 4}, chars.IsAllCaps(word) // or an acronym
		}
		return []Reading{r}
	}
	for _, way := range [...]func(word, lower string) []Reading{l.localName, l.degreeOnScale, l.power, l.symbolOnName, l.misspeltOwnSymbol} {
		if readings := way(word, lower); readings != nil {
			return readings
		}
	}
	return nil
}
