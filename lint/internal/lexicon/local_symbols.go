package lexicon

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/unit"
)

// ownSymbol reads one of a language's own symbols that is right as written: кВт, Go.
func (l localReader) ownSymbol(word string) []Reading {
	for _, p := range l.prefixSymbols {
		if root, ok := strings.CutPrefix(word, p.written); ok && l.symbols[root] != "" {
			if r, ok := l.ownReading(p, root); ok {
				return []Reading{r}
			}
		}
	}
	return nil
}

// ownReading is false unless the unit is in everyday use with the prefix.
func (l localReader) ownReading(p localPrefix, root string) (Reading, bool) {
	r := l.meaning(l.symbols[root], 0, strong)
	if p.prefix != nil {
		if r.Unit.Prefix() != nil || !r.Unit.With(p.prefix).Everyday() {
			return r, false
		}
		r = newReading(r.Unit.With(p.prefix), 0, strong)
	}
	r.Right, r.Own = p.written+root, true
	return r, p.prefix != nil || l.names[root] == "" // байт is a name, and Мбайт a symbol
}

// misspeltOwnSymbol reads an own symbol in the wrong case, with a wrong degree sign, or with Latin letters in it.
func (l localReader) misspeltOwnSymbol(word, lower string) []Reading {
	if l.symbols == nil || len(word) > len("Гбайт") || isEnglishWord(word) { // "to" is no To
		return nil
	}
	if l.Scripts != nil {
		if readings := l.ownLookalike(word); readings != nil {
			return readings
		}
	}
	var readings []Reading
	for _, p := range l.prefixSymbols {
		rest, ok := strings.CutPrefix(lower, strings.ToLower(p.written))
		if !ok {
			continue
		}
		for root := range l.symbols {
			if !strings.EqualFold(rest, root) {
				continue
			}
			if r, ok := l.ownReading(p, root); ok && l.mayBeMiscased(word, &r) {
				r.Form, r.Prior = Miscased, priorOfMiscased(word, lower)
				r.Guess = strings.Contains("mM", p.prefix.Symbol()) && p.prefix != nil && !strings.HasPrefix(word, p.written) && r.Unit.Root() != "Hz"
				readings = append(readings, r)
			}
		}
	}
	slices.SortFunc(readings, func(a, b Reading) int {
		return cmp.Or(distance(word, a)-distance(word, b), cmp.Compare(a.Symbol, b.Symbol))
	})
	readings = slices.CompactFunc(readings, func(a, b Reading) bool { return a.Symbol == b.Symbol })
	if len(readings) > 1 && word != lower && !chars.IsAllCaps(word) && distance(word, readings[0]) < distance(word, readings[1]) {
		readings = readings[:1] // whoever writes Мвт means the case of the prefix
	}
	if len(readings) == 1 && readings[0].Symbol == "kB" && isCapitalised(word) { // Ko, like KB, may be 1024 bytes
		binary := l.meaning("KiB", Miscased, readings[0].Prior)
		l.writeInOwnSymbols(&binary)
		readings = append(readings, binary)
	}
	return readings[:min(len(readings), MaxReadings)]
}

// mayBeMiscased leaves out rare units, and a capital letter by itself, which is a prefix or a label.
func (l localReader) mayBeMiscased(word string, r *Reading) bool {
	first, size := chars.RuneAt(word, 0)
	return !chars.HasField(neverMiscased, r.Unit.Root()) && !chars.HasField(seldomMiscased, r.Symbol) && (size < len(word) || unicode.IsLower(first))
}

// priorOfMiscased doubts two small letters, which may be a word, and two capitals, which may be an acronym.
func priorOfMiscased(word, lower string) Prior {
	if len([]rune(word)) <= 2 && (word == lower || chars.IsAllCaps(word) && chars.IsASCII(word)) {
		return Prior{7, 4}
	}
	return strong
}

// ownLookalike reads мA with a Latin A, ºС, "° С" and °К.
func (l localReader) ownLookalike(word string) []Reading {
	if sign, size := chars.RuneAt(word, 0); size < len(word) && chars.HasField(DegreeSigns, string(sign)) {
		letter := strings.TrimLeft(word[size:], " ")
		if l.symbols[letter] == "K" {
			return with(l.ownSymbol(letter), Obsolete, strong)
		}
		readings := l.ownSymbol("°" + letter)
		if sign != '°' {
			with(readings, Lookalike, strong)
		}
		if letter != word[size:] {
			with(readings, LooseDegree, strong)
		}
		return readings
	}
	own := strings.Map(cyrillicTwin, word)
	if own == word || chars.IsASCII(word) {
		return nil
	}
	return with(l.ownSymbol(own), Lookalike, strong)
}

// cyrillicTwin returns the Cyrillic letter that a Latin one looks like, and any other as it is.
func cyrillicTwin(r rune) rune {
	if i := strings.IndexRune(homoglyphs, r); r < 0x80 && i >= 0 {
		if twin, _ := chars.RuneBefore(homoglyphs, i); unicode.Is(unicode.Cyrillic, twin) {
			return twin
		}
	}
	return r
}

func (l localReader) writeInOwnSymbols(r *Reading) {
	r.Right = InOwnSymbols(l.Language, l.table, r.Right)
	r.Own = r.Right != r.Symbol
}

// InOwnSymbols writes an expression in the symbols of a language. A unit that has none there keeps its international one.
func InOwnSymbols(l *language.Language, table *unit.Table, expression string) string {
	var own strings.Builder
	for at := 0; at < len(expression); {
		end := WordEnd(expression, at)
		if end == at {
			_, size := chars.RuneAt(expression, at)
			end += size
		}
		own.WriteString(ownSymbolFor(l, table, expression[at:end]))
		at = end
	}
	return own.String()
}

func ownSymbolFor(l *language.Language, table *unit.Table, symbol string) string {
	u, ok := table.Symbol(withMicroSign(symbol))
	if !ok {
		return symbol
	}
	root := u.Root()
	if root == "l" {
		root = "L"
	}
	root, prefix := l.Units.Symbols[root].First(), l.Units.PrefixSymbols[u.Prefix().Symbol()].First()
	if root == "" || prefix == "" && u.Prefix() != nil {
		return symbol
	}
	return prefix + root
}
