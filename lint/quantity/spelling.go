package quantity

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/unit"
)

var (
	strong = prior{9, 9}
	faint  = prior{1, 2}
)

// read derives every meaning of a word from the unit table. The first way that gives any wins.
func (l *lexicon) read(word string) []reading {
	word = strings.ReplaceAll(word, "\u03BC", "\u00B5")
	if u, ok := l.table.Symbol(word); ok && !l.table.BuiltIn(u) {
		return []reading{newReading(u, 0, strong)}
	}
	if isLongWord(word) { // most words that follow a number, and too long for any symbol
		if readings := l.temperature(word); readings != nil {
			return readings
		}
		return append(l.name(word), l.nameWithSymbol(word)...)
	}
	if readings, listed := l.listed(word); listed {
		return readings
	}
	for _, way := range [...]func(string) []reading{
		l.temperature, l.phrase, l.symbol, l.name, l.lookalike, l.asciiMicro, l.abbreviation,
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
	return len(word) > longestSymbol && !strings.ContainsFunc(word, func(r rune) bool { return r >= utf8.RuneSelf || !isASCIILetter(byte(r)) })
}

// listed gives the readings of a word that the table of equivocal spellings holds.
func (l *lexicon) listed(word string) (readings []reading, ok bool) {
	if len(word) > longestListed {
		return nil, false
	}
	for i := range equivocals {
		e := &equivocals[i]
		if e.word != word {
			continue
		}
		r := reading{right: word, symbol: word, form: e.form, prior: e.prior}
		if e.form&LonePrefix != 0 {
			prefix, _ := unit.CutPrefix(e.meant)
			r.unit = r.unit.With(prefix)
			r.factor = r.unit.Factor()
		} else {
			r = l.meaning(e.meant, e.form, e.prior)
		}
		if e.form == 0 {
			r.right = word
		}
		r.guess, r.rivals = e.guess, e.rivals
		if e.topic != 0 {
			r.topic = e.topic
		}
		readings = append(readings, r)
	}
	return readings, len(readings) > 0 || hasField(neverUnits, word)
}

func hasField(list, word string) bool {
	for rest := list; word != ""; {
		i := strings.Index(rest, word)
		if i < 0 {
			break
		}
		if before, after := byteAt(rest, i-1), byteAt(rest, i+len(word)); before <= ' ' && after <= ' ' {
			return true
		}
		_, rest, _ = strings.Cut(rest[i:], " ")
	}
	return false
}

// symbol reads a symbol that is right as written. A rare one, such as Ml, may be a slip for an everyday one.
func (l *lexicon) symbol(word string) []reading {
	u, ok := l.table.Symbol(word)
	if !ok {
		return nil
	}
	if u.Everyday() {
		return []reading{newReading(u, 0, strong)}
	}
	p := faint
	switch root := u.Root(); {
	case u.Standing(unit.Edition2019) != unit.SI && root != "eV" && root != "Wh" && root != "L" && root != "B":
		return l.miscased(word)
	case !isASCII(word) || len(root) > 1 && !isAllCaps(word) && word != strings.ToLower(word):
		p = prior{7, 8}
	case isAllCaps(word):
		p = prior{-4, -4} // an acronym
	case isTitleCase(word):
		p = prior{2, 5}
	}
	return append(l.miscased(word), newReading(u, 0, p))
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r >= utf8.RuneSelf })
}

// miscased finds the everyday symbols that differ from the word in case alone.
func (l *lexicon) miscased(word string) []reading {
	if len(word) < 2 || len(word) > 6 {
		return nil
	}
	var readings []reading
	for _, u := range l.table.Folded(word) {
		if r, ok := l.recased(word, u); ok {
			readings = append(readings, r)
		}
	}
	// The fewer letters a reading changes, the likelier it is; and in data, capitals are the safer guess.
	slices.SortStableFunc(readings, func(a, b reading) int { return distance(word, a) - distance(word, b) })
	if len(readings) > 1 && readings[0].unit.Root() != readings[1].unit.Root() && readings[0].dimension == readings[1].dimension && !isData(readings[0].dimension) {
		readings = readings[:1] // mL or ml
	}
	if len(readings) > 1 && distance(word, readings[0]) < distance(word, readings[1]) && word != strings.ToLower(word) && !isAllCaps(word) {
		readings = readings[:1] // whoever writes Mhz or Kbps means the case of the other letters
	}
	return readings
}

func isData(d unit.Dimension) bool { return d == unit.Information || d == unit.Information-unit.Time }

func distance(word string, r reading) int {
	changed := 0
	for i := range min(len(word), len(r.right)) {
		if word[i] != r.right[i] {
			changed++
		}
	}
	return changed
}

func (l *lexicon) recased(word string, u unit.Unit) (reading, bool) {
	root, prefix := u.Root(), u.Prefix().Symbol()
	if hasField(neverMiscased, root) || hasField(neverUnits, u.Symbol()) || hasField(seldomMiscased, u.Symbol()) {
		return reading{}, false
	}
	r := newReading(u, Miscased, prior{8, 8})
	switch {
	case strings.HasSuffix(root, "Hz") || !isASCII(word):
		r.prior = strong
	case isAllCaps(word) && len(word) == 2:
		r.prior = prior{4, 1}
	case isAllCaps(word), prefix == "":
		r.prior = prior{6, 3}
	case len(word) == 2 && isLower(word[0]):
		r.prior = prior{6, 4}
	}
	if standing := u.Standing(unit.Edition2019); standing == unit.Outside && prefix == "" || root == "rpm" || root == "ppm" {
		r.form, r.right = 0, word // no authority settles PSI or RPM
	}
	// Milli and mega, pico and peta: a prefix that is valid as written may be meant.
	r.guess = prefix != "" && word[0] != prefix[0] && strings.Contains("mMpP", prefix[:1])
	return r, true
}

func (l *lexicon) asciiMicro(word string) []reading {
	rest, ok := strings.CutPrefix(word, "u")
	if !ok {
		return nil
	}
	if u, ok := l.table.Symbol("\u00B5" + rest); ok {
		if !u.Everyday() {
			return nil
		}
		return []reading{newReading(u, ASCIIMicro, strong)}
	}
	readings := l.read("\u00B5" + rest)
	if len(readings) == 0 || readings[0].form&(CompoundPrefix|ForbiddenPrefix) != 0 {
		return nil
	}
	return with(readings, ASCIIMicro, prior{8, 7})
}

// abbreviation reads sec and msec, hrs, cc and their like.
func (l *lexicon) abbreviation(word string) []reading {
	lower := strings.ToLower(word)
	if before, ok := strings.CutSuffix(strings.TrimSuffix(lower, "s"), "sec"); ok && before != "" {
		if u, ok := l.table.Symbol(before + "s"); ok && u.Everyday() {
			return []reading{newReading(u, Abbreviated, strong)}
		}
	}
	if len(lower) > longestListed {
		return nil
	}
	for i := range abbreviations {
		if a := &abbreviations[i]; hasField(a.words, lower) {
			r := l.meaning(a.meant, Abbreviated, a.prior)
			if word != lower {
				r.prior = prior{min(r.attached, 6), min(r.spaced, 6) - 2}
			}
			r.rivals, r.guess = a.rivals, a.guess || isAllCaps(word)
			return []reading{r}
		}
	}
	return nil
}

func (l *lexicon) plural(word string) []reading {
	singular, ok := strings.CutSuffix(word, "s")
	if !ok || len(singular) < 2 || len(singular) > 5 || !hasWord(singular) || strings.HasSuffix(singular, "s") {
		return nil
	}
	readings := slices.DeleteFunc(l.read(singular), func(r reading) bool {
		return r.attached < 7 || r.form&^(Miscased|ASCIIMicro) != 0 || r.dimension == 0
	})
	for i := range readings {
		r := &readings[i]
		switch {
		case r.unit.Standing(unit.Edition2019) == unit.Outside, r.unit.Root() == "yr", r.unit.Root() == "rpm":
			r.right = word // lbs is everyday English
		case isData(r.dimension): // 10 Gbs may be a rate
			r.form |= Plural
			r.guess = r.unit.Root() != "bit"
		default:
			r.form |= Plural
		}
	}
	return readings
}

// nameWithSymbol reads a prefix symbol on a unit name: kOhm, MBytes.
func (l *lexicon) nameWithSymbol(word string) []reading {
	_, size := runeAt(word, 0)
	u, ok := l.table.Name(strings.ToLower(word[size:]))
	if !ok || u.Prefix() != nil || !hasField("Ω B V W A Hz J", u.Root()) || hasField("amp amps", word[size:]) {
		return nil
	}
	for _, symbol := range [...]string{word[:size], strings.ToLower(word[:size]), strings.ToUpper(word[:size])} {
		if prefix, _ := unit.CutPrefix(symbol); prefix != nil && u.With(prefix).Everyday() {
			r := newReading(u.With(prefix), NameWithSymbol, strong)
			r.guess = word[0] == 'm' && isLower(word[1]) || word[0] == 'K' && u.Root() == "B"
			return []reading{r}
		}
	}
	return nil
}

// qualified reads a symbol with a note on the quantity stuck to it: VDC, MWe, wt%.
func (l *lexicon) qualified(word string) []reading {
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
				r := newReading(u, Qualified, prior{8, 7})
				r.right = word
				return []reading{r}
			}
		}
	}
	return nil
}

// runTogether reads a product with nothing between its symbols: kNm.
func (l *lexicon) runTogether(word string) []reading {
	for _, p := range runTogether {
		if before, ok := strings.CutSuffix(word, p.second); ok {
			if u, ok := l.table.Symbol(before); ok && u.Root() == p.first && u.Everyday() {
				return []reading{l.meaning(before+"·"+p.second, RunTogether, p.prior)}
			}
		}
	}
	return nil
}

// misprefixed reads a prefix on something that takes none: mµm, µkg, kmin.
// Many words and acronyms could be taken apart so (PCs, GPS, pkg), hence the narrow choice of prefixes.
func (l *lexicon) misprefixed(word string) []reading {
	outer, rest := unit.CutPrefix(word)
	u, ok := l.table.Symbol(rest)
	if outer == nil || !ok || outer.Exponent() == 0 || u.Standing(unit.Edition2019) != unit.SI && !hasField("min h d ° eV L l", u.Root()) {
		return nil
	}
	p := prior{8, 8}
	telling := !isASCII(word) || len(u.Root()) > 1 && !isLower(u.Root()[0]) || u.Root() == "mol" || u.Root() == "eV"
	usual := hasField("k M G m \u00B5 n", outer.Symbol())
	switch {
	case u.Prefix() == nil && !u.Takes(outer):
		if !usual || outer.Symbol() == "n" {
			return nil
		}
		if !telling && u.Root() != "min" {
			p = faint
		}
		r := newReading(u.With(outer), ForbiddenPrefix, p)
		r.right = word
		return []reading{r}
	case u.Prefix() == nil:
		return nil
	case rest == "kg" && (usual || outer.Symbol() == "c" || outer.Symbol() == "d"):
		return []reading{combine(outer, u, KilogramPrefix, p)}
	case !u.Everyday():
		return nil
	case !telling:
		if !usual || !hasField("k M m n", u.Prefix().Symbol()) || isAllCaps(word) || !hasField("m g s F W V A H J", u.Root()) {
			return nil
		}
		p = prior{0, 3}
	}
	return []reading{combine(outer, u, CompoundPrefix, p)}
}

// combine merges a prefix with the one that the unit has. If no single prefix does, the right spelling is "".
func combine(outer *unit.Prefix, u unit.Unit, form Form, p prior) reading {
	single, ok := unit.PrefixFor(outer.Exponent() + u.Prefix().Exponent())
	r := newReading(u.With(single), form, p)
	if !ok {
		r.right, r.symbol, r.factor = "", "", 0
	}
	return r
}
