package lexicon

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/unit"
)

// Many words and acronyms could be taken apart into prefixes and a unit (PCs, GPS, pkg), hence the narrow choice of prefixes.
const usualPrefixes = "k M G m \u00B5 n"

// misprefixed reads a prefix on something that takes none: mµm, µkg, kmin.
func (l *Lexicon) misprefixed(word string) []Reading {
	outer, rest := unit.CutPrefix(word)
	u, ok := l.table.Symbol(rest)
	if outer == nil || !ok || outer.Exponent() == 0 || !mayBeMisprefixed(u) {
		return nil
	}
	isUsual := chars.HasField(usualPrefixes, outer.Symbol())
	switch {
	case word == "Md", word == "Gd": // Maryland, milliards, and two elements
		return nil
	case u.Prefix() == nil && !u.Takes(outer) && isUsual && outer.Symbol() != "n":
		r := newReading(u.With(outer), ForbiddenPrefix, Prior{8, 8})
		if r.Right = word; !isTelling(word, u) && u.Root() != "min" {
			r.Prior = faint
		}
		return []Reading{r}
	case rest == "kg" && (isUsual || chars.HasField("c d h da T", outer.Symbol())):
		return []Reading{combine(outer, u, KilogramPrefix, Prior{8, 8})}
	case u.Prefix() == nil || !u.Everyday():
		return nil
	case isTelling(word, u):
		return []Reading{combine(outer, u, CompoundPrefix, Prior{8, 8})}
	case !isUsual || !chars.HasField("k M m n", u.Prefix().Symbol()) || chars.IsAllCaps(word) || !chars.HasField("m g s F W V A H J N L l t", u.Root()):
		return nil
	case word != strings.ToLower(word): // kMW is no word
		return []Reading{combine(outer, u, CompoundPrefix, Prior{5, 6})}
	}
	return []Reading{combine(outer, u, CompoundPrefix, Prior{0, 3})}
}

func mayBeMisprefixed(u unit.Unit) bool {
	return u.Standing(unit.Edition2019) == unit.SI || chars.HasField("min h d ° eV L l", u.Root()) ||
		u.Prefix() != nil && chars.HasField("Wh VA Ci cal t M", u.Root())
}

// isTelling reports whether the letters could hardly be a word or an acronym.
func isTelling(word string, u unit.Unit) bool {
	root := u.Root()
	return !chars.IsASCII(word) || len(root) > 1 && !chars.IsLower(root[0]) && !chars.IsAllCaps(word) || chars.HasField("mol eV cal", root)
}

// combine merges a prefix with the one that the unit has. If no single prefix does, the right spelling is "".
func combine(outer *unit.Prefix, u unit.Unit, form Form, p Prior) Reading {
	single, ok := unit.PrefixFor(outer.Exponent() + u.Prefix().Exponent())
	r := newReading(u.With(single), form, p)
	if !ok {
		r.Right, r.Symbol, r.Factor = "", "", 0
	}
	r.Guess = form&Name == 0 && isOpenToDoubt(outer, u)
	return r
}

// isOpenToDoubt reports whether the outer prefix may be something else: a unit that multiplies the rest, as in mkg
// and µmK, the m that old books print for micro, or the M that trade writes for a thousand.
func isOpenToDoubt(outer *unit.Prefix, u unit.Unit) bool {
	if u.Prefix().Symbol() == microSign && outer.Symbol() == "m" {
		return false
	}
	return chars.HasField("m h d T", outer.Symbol()) || u.Prefix().Symbol() == "m" || outer.Symbol() == "M" && chars.HasField("Wh cal t VA", u.Root())
}

// doubledMicro reads uuF, muA and their like, where u stands for micro beside another prefix.
func (l *Lexicon) doubledMicro(word string) []Reading {
	for _, pair := range [...]string{"uu", "u\u00B5", "\u00B5u", "mu"} {
		root, ok := strings.CutPrefix(word, pair)
		if !ok || root == "" || pair == "mu" && root == strings.ToLower(root) { // mum, mug
			continue
		}
		readings := l.misprefixed(strings.ReplaceAll(pair, "u", microSign) + root)
		for i := range readings {
			readings[i].Guess = readings[i].Guess || pair == "mu" // also micro, spelled out
		}
		return readings
	}
	return nil
}

// WithoutFix returns a spelling whose one reading has no right form and no single size.
func WithoutFix(r Reading) *Spelling {
	r.Right, r.Symbol, r.Factor, r.Guess = "", "", 0, true
	return &Spelling{Readings: []Reading{r}}
}
