package lexicon

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/unit"
)

var (
	strong = Prior{9, 9}
	faint  = Prior{1, 2}
)

// read derives every meaning of a word from the unit table. The first way that gives any wins.
func (l *Lexicon) read(word string) []Reading {
	word = withMicroSign(word)
	if u, ok := l.table.Symbol(word); ok && (!l.table.BuiltIn(u) || isLongWord(word)) {
		return []Reading{newReading(u, 0, strong)}
	}
	if isLongWord(word) { // most words that follow a number, and too long for a misspelt symbol
		if readings := l.temperature(word); readings != nil {
			return readings
		}
		return append(l.name(word), l.nameWithSymbol(word)...)
	}
	if readings, listed := l.listed(word); listed {
		return readings
	}
	for _, way := range [...]func(string) []Reading{
		l.temperature, l.phrase, l.symbol, l.name, l.lookalike, l.doubledMicro, l.asciiMicro, l.abbreviation,
		l.miscased, l.plural, l.nameWithSymbol, l.qualified, l.runTogether, l.misprefixed,
	} {
		if readings := way(word); len(readings) > 0 {
			return readings
		}
	}
	return nil
}

func isLongWord(word string) bool {
	const longestSymbol = len("Kibits")
	return len(word) > longestSymbol && isASCIIWord(word)
}

func isASCIIWord(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return r >= utf8.RuneSelf || !chars.IsASCIILetter(byte(r)) })
}

// symbol reads a symbol that is right as written. A rare one, such as Ml, may be a slip for an everyday one.
func (l *Lexicon) symbol(word string) []Reading {
	u, ok := l.table.Symbol(word)
	if !ok {
		return nil
	}
	if u.Everyday() {
		return []Reading{newReading(u, 0, priorOfSymbol(word))}
	}
	p := faint
	switch root := u.Root(); {
	case u.Standing(unit.Edition2019) != unit.SI && root != "eV" && root != "Wh" && root != "L" && root != "B":
		return l.miscased(word)
	case !chars.IsASCII(word) || len(root) > 1 && !chars.IsAllCaps(word) && word != strings.ToLower(word):
		p = Prior{7, 8}
	case chars.IsAllCaps(word):
		p = Prior{-4, -4} // an acronym
	case chars.IsTitleCase(word):
		p = Prior{2, 5}
	}
	return append(l.miscased(word), newReading(u, 0, p))
}

// miscased finds the everyday symbols that differ from the word in case alone.
func (l *Lexicon) miscased(word string) []Reading {
	if len(word) < 2 || len(word) > 6 {
		return nil
	}
	var readings []Reading
	for _, u := range l.table.Folded(word) {
		if r, ok := l.recased(word, u); ok {
			readings = append(readings, r)
		}
	}
	// The fewer letters a reading changes, the likelier it is; and in data, capitals are the safer guess.
	slices.SortStableFunc(readings, func(a, b Reading) int { return distance(word, a) - distance(word, b) })
	if len(readings) > 1 && readings[0].Unit.Root() != readings[1].Unit.Root() && readings[0].Dimension == readings[1].Dimension && !IsData(readings[0].Dimension) {
		readings = readings[:1] // mL or ml
	}
	if len(readings) > 1 && distance(word, readings[0]) < distance(word, readings[1]) && word != strings.ToLower(word) && !chars.IsAllCaps(word) {
		readings = readings[:1] // whoever writes Mhz or Kbps means the case of the other letters
	}
	return readings
}

// IsData reports whether the dimension is an amount of data or a rate of it.
func IsData(d unit.Dimension) bool { return d == unit.Information || d == unit.Information-unit.Time }

func distance(word string, r Reading) int {
	changed := 0
	for i := range min(len(word), len(r.Right)) {
		if word[i] != r.Right[i] {
			changed++
		}
	}
	return changed
}

func (l *Lexicon) recased(word string, u unit.Unit) (Reading, bool) {
	root, prefix := u.Root(), u.Prefix().Symbol()
	if chars.HasField(neverMiscased, root) || chars.HasField(neverUnits, u.Symbol()) || chars.HasField(seldomMiscased, u.Symbol()) {
		return Reading{}, false
	}
	r := newReading(u, Miscased, Prior{8, 8})
	switch {
	case strings.HasSuffix(root, "Hz") || !chars.IsASCII(word):
		r.Prior = strong
	case root == "Wh" && prefix != "" || prefix == "k" && chars.HasField("Pa VA", root): // no acronym is KWH
	case chars.IsAllCaps(word) && len(word) == 2:
		r.Prior = Prior{4, 1}
	case chars.IsAllCaps(word), prefix == "":
		r.Prior = Prior{6, 3}
	case len(word) == 2 && chars.IsLower(word[0]):
		r.Prior = Prior{6, 4}
	}
	if standing := u.Standing(unit.Edition2019); standing == unit.Outside && prefix == "" || root == "rpm" || root == "ppm" {
		r.Form, r.Right = 0, word // no authority settles PSI or RPM
	}
	// Milli and mega, pico and peta: a prefix that is valid as written may be meant.
	mayMeanPrefix := prefix != "" && word[0] != prefix[0] && strings.Contains("mMpP", prefix[:1])
	mayMeanBits := root == "B" && strings.HasSuffix(word, "b")
	r.Guess = mayMeanPrefix || mayMeanBits
	return r, true
}

func (l *Lexicon) asciiMicro(word string) []Reading {
	rest, ok := strings.CutPrefix(word, "u")
	if !ok {
		return nil
	}
	if u, ok := l.table.Symbol("\u00B5" + rest); ok {
		if !u.Everyday() {
			return nil
		}
		return []Reading{newReading(u, ASCIIMicro, strong)}
	}
	readings := l.read("\u00B5" + rest)
	if len(readings) == 0 || readings[0].Form&(CompoundPrefix|ForbiddenPrefix) != 0 {
		return nil
	}
	return with(readings, ASCIIMicro, Prior{8, 7})
}

// abbreviation reads sec and msec, hrs, cc and their like.
func (l *Lexicon) abbreviation(word string) []Reading {
	lower := strings.ToLower(word)
	if before, ok := strings.CutSuffix(strings.TrimSuffix(lower, "s"), "sec"); ok && before != "" {
		if u, ok := l.table.Symbol(before + "s"); ok && u.Everyday() {
			return []Reading{newReading(u, Abbreviated, strong)}
		}
		if !chars.IsASCII(before) { // mµsec
			return l.misprefixed(before + "s")
		}
	}
	for i := range abbreviations {
		if a := &abbreviations[i]; chars.HasField(a.words, lower) {
			r := l.meaning(a.meant, Abbreviated, a.prior)
			if word != lower {
				r.Prior = Prior{min(r.Attached, 6), min(r.Spaced, 6) - 2}
			}
			r.Guess, r.Topic = a.guess || word[1:] != lower[1:], cmp.Or(a.topic, r.Topic)
			return []Reading{r}
		}
	}
	return nil
}

func (l *Lexicon) plural(word string) []Reading {
	singular, ok := strings.CutSuffix(word, "s")
	if !ok || len(singular) < 2 || len(singular) > 5 || !chars.HasWord(singular) || strings.HasSuffix(singular, "s") {
		return nil
	}
	readings := slices.DeleteFunc(l.read(singular), func(r Reading) bool {
		return r.Attached < 7 || r.Form&^(Miscased|ASCIIMicro) != 0 || r.Dimension == 0
	})
	for i := range readings {
		r := &readings[i]
		switch {
		case r.Unit.Standing(unit.Edition2019) == unit.Outside, r.Unit.Root() == "yr", r.Unit.Root() == "rpm":
			r.Right = word // lbs is everyday English
		case IsData(r.Dimension): // 10 Gbs may be a rate
			r.Form |= Plural
			r.Guess = r.Unit.Root() != "bit"
		default:
			r.Form |= Plural
		}
	}
	if len(readings) == 1 && readings[0].Is(Plural) {
		return l.withSecond(readings[0])
	}
	return readings
}

// nameWithSymbol reads a prefix symbol on a unit name: kOhm, MBytes.
func (l *Lexicon) nameWithSymbol(word string) []Reading {
	_, size := chars.RuneAt(word, 0)
	u, ok := l.table.Name(strings.ToLower(word[size:]))
	if !ok || u.Prefix() != nil || !chars.HasField("Ω B V W A Hz J", u.Root()) || chars.HasField("amp amps", word[size:]) {
		return nil
	}
	for _, symbol := range [...]string{word[:size], strings.ToLower(word[:size]), strings.ToUpper(word[:size])} {
		if prefix, _ := unit.CutPrefix(symbol); prefix != nil && u.With(prefix).Everyday() {
			r := newReading(u.With(prefix), NameWithSymbol, strong)
			r.Guess = word[0] == 'm' && chars.IsLower(word[1]) || word[0] == 'K' && u.Root() == "B"
			return []Reading{r}
		}
	}
	return nil
}

// qualified reads a symbol with a note on the quantity stuck to it: VDC, MWe, wt%.
func (l *Lexicon) qualified(word string) []Reading {
	for _, q := range qualifiers {
		if !strings.Contains(word, q.root) && (q.root != "V" || word[0] != 'v') {
			continue
		}
		for note := range strings.SplitSeq(q.notes, " ") {
			symbol, ok := strings.CutSuffix(word, note)
			if q.root == "%" {
				symbol, ok = strings.CutPrefix(word, note)
			}
			if !ok {
				continue
			}
			if symbol == "v" {
				symbol = "V"
			}
			if u, ok := l.table.Symbol(symbol); ok && u.Root() == q.root && u.Everyday() && len(word) > 2 {
				r := newReading(u, Qualified, Prior{8, 7})
				r.Right = word
				return []Reading{r}
			}
		}
	}
	return nil
}
