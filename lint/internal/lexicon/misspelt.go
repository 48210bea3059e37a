package lexicon

import (
	"slices"
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/unit"
)

// misspelt reads a word that is one edit from the English name of a unit, or a phrase that ends in one: "degrees Celcius".
func (l *Lexicon) misspelt(text string) (readings []Reading) {
	at := len(strings.TrimRightFunc(text, func(r rune) bool { return r < 0x80 && chars.IsASCIILetter(byte(r)) }))
	lead, word := text[:at], text[at:]
	for _, name := range namesNear(word) {
		if chars.IsUpper(word[0]) || isScale(name) {
			name = strings.ToUpper(name[:1]) + name[1:]
		}
		right := l.read(lead + name)
		if lead == "" && isScale(strings.ToLower(name)) {
			right = l.read("degrees " + name)
			right[0].Right = name
		}
		if len(right) > 0 {
			r := right[0]
			r.Form, r.Guess = r.Form&^CapitalName|Misspelt, true
			readings = append(readings, r)
		}
	}
	return readings
}

const scales = "celsius fahrenheit centigrade"

func isScale(name string) bool { return chars.HasField(scales, name) }

// namesNear returns the names in lower case that the word may be a typo of.
func namesNear(word string) (near []string) {
	const shortest, shortestCapitalised = len("wats"), len("Celcius") // a shorter one with a capital is as likely a person
	if len(word) < shortest || !chars.IsAllLower(word[1:]) || chars.IsUpper(word[0]) && len(word) < shortestCapitalised {
		return nil
	}
	lower := strings.ToLower(word)
	for _, name := range namesByInitial()[lower[0]-'a'] {
		if isTypoOf(lower, name) {
			near = append(near, name)
		}
	}
	if len(near) > 0 && slices.Contains(notTypos(), lower) {
		return nil
	}
	return near
}

var notTypos = sync.OnceValue(func() []string { return language.English().Meaning.NotTypos.Items() })

// namesByInitial holds the names of one word that writers use, in both spellings and in the plural.
// A word with another first letter is hardly ever a typo of one.
var namesByInitial = sync.OnceValue(func() (names ['z' - 'a' + 1][]string) {
	const withoutSymbol = "amp amps micron microns month months week weeks milliamp milliamps microamp microamps " + scales
	table := unit.Standard()
	add := func(name string) {
		if !slices.Contains(names[name[0]-'a'], name) {
			names[name[0]-'a'] = append(names[name[0]-'a'], name)
		}
	}
	for name := range strings.FieldsSeq(withoutSymbol) {
		add(name)
	}
	for _, u := range everydayUnits(table) {
		for _, name := range [...]string{strings.Replace(u.Name(), "tre", "ter", 1), u.Name()} {
			add(name)
			for _, plural := range [...]string{name + "s", name + "es"} {
				if _, ok := table.Name(plural); ok {
					add(plural)
				}
			}
		}
	}
	return names
})

// everydayUnits returns the units whose name is one word and seldom anything else, with each prefix that is in use.
func everydayUnits(table *unit.Table) (units []unit.Unit) {
	const largest = 15
	for _, symbol := range table.Symbols() {
		u, _ := table.Symbol(symbol)
		_, isRare := rareNames[u.Name()]
		if name := u.Name(); isRare || !chars.IsAllLower(name) || chars.HasField(neverNames, name) || chars.HasField(commonNouns, name) {
			continue
		}
		units = append(units, u)
		for exponent := -largest; exponent <= largest; exponent++ {
			if prefix, ok := unit.PrefixFor(exponent); ok && prefix != nil && u.With(prefix).Everyday() {
				units = append(units, u.With(prefix))
			}
		}
	}
	return units
}

// isTypoOf reports whether one letter is lost, added or changed, or two are swapped. It leaves out the edits by which
// other languages make their own names: metros, minuten, Mikrometer.
func isTypoOf(word, name string) bool {
	const shortestName, shortestChanged = len("watt"), len("joules") // shorter names are one letter from too many words
	if len(word) < len(name)-1 || len(word) > len(name)+1 || len(name) < shortestName || word == name {
		return false
	}
	same := 0
	for same < min(len(word), len(name)) && word[same] == name[same] {
		same++
	}
	w, n := word[same:], name[same:]
	isForeignPlural := len(w) == 2 && w[1] == 's' && strings.Contains("aeiou", w[:1])
	switch {
	case w == "": // Polish has kilometr and kilowat
		return len(name) >= len("megahertz") && n != "e" && !strings.HasSuffix(word, n)
	case n == "":
		return w == "s" && strings.HasSuffix(name, "s")
	case len(w) < len(n):
		return w == n[1:]
	case len(w) > len(n):
		return w[1:] == n && !isForeignPlural
	case len(w) > 1 && w[0] == n[1] && w[1] == n[0] && w[2:] == n[2:]:
		return true
	}
	isForeignC := n[0] == 'c' && (w[0] == 'k' || w[0] == 'z')
	return len(w) > 1 && w[1:] == n[1:] && len(name) >= shortestChanged && !isForeignPlural && !isForeignC
}
