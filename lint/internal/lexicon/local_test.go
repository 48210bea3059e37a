package lexicon

import (
	"testing"

	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/unit"
)

func TestEveryListedUnitIsReadInItsLanguage(t *testing.T) {
	words := New(unit.Standard())
	for _, l := range language.All() {
		u := &l.Units
		for _, table := range []map[string]language.List{u.Names, u.ShortNames, u.Symbols, u.Abbreviations} {
			for key, list := range table {
				want := words.meaning(key, 0, strong)
				for _, word := range list.Items() {
					got := words.Lookup(word).In(l).Readings
					if len(got) == 0 || got[0].Dimension != want.Dimension || got[0].Factor != want.Factor {
						t.Errorf("%s.toml: %s is not read as %s", l.Tag, word, key)
					}
				}
			}
		}
		for _, table := range []map[string]language.List{u.PrefixNames, u.PrefixSymbols} {
			for key := range table {
				if prefix, rest := unit.CutPrefix(key); prefix == nil || rest != "" {
					t.Errorf("%s.toml: %s is no prefix", l.Tag, key)
				}
			}
		}
	}
}

// A word that varies has its block split into words, which is the costly step.
func TestEverydayEnglishDoesNotVary(t *testing.T) {
	words := New(unit.Standard())
	for _, word := range []string{"kg", "m", "s", "min", "V", "MB", "minutes", "volts", "metres", "seconds", "the", "and", "in", "a", "an", "to", "of"} {
		if words.Lookup(word).Varies(false) {
			t.Errorf("%s varies with the language", word)
		}
	}
}

func TestInOwnSymbols(t *testing.T) {
	for _, c := range [][3]string{{"ru", "mg/(kg·d)", "мг/(кг·сут)"}, {"ru", "\u00B5l", "мкл"}, {"ru", "m²", "м²"}, {"fr", "MB/s", "Mo/s"}, {"de", "km/h", "km/h"}} {
		if got := InOwnSymbols(language.ByTag(c[0]), unit.Standard(), c[1]); got != c[2] {
			t.Errorf("%s in %s is %s, want %s", c[1], c[0], got, c[2])
		}
	}
}
