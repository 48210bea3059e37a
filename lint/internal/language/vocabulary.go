package language

import (
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
)

type vocabulary struct {
	entries  map[string]entry
	suffixes []suffix
}

type entry struct {
	says  cue.Set
	opens bool // a longer phrase starts so
}

type suffix struct{ written, listed string }

func newVocabulary(sources []*Language) *vocabulary {
	const roughly = 2500
	v := &vocabulary{entries: make(map[string]entry, roughly)}
	for _, l := range sources {
		v.add(l.Common, cue.Common)
		for name, list := range l.Cues {
			v.add(list, cue.Named(name))
		}
		for _, item := range l.Suffixes.Items() {
			written, listed, _ := strings.Cut(item, ">")
			v.suffixes = append(v.suffixes, suffix{written, listed})
		}
	}
	return v
}

func (v *vocabulary) add(list List, says cue.Set) {
	for _, item := range list.Items() {
		e := v.entries[item]
		e.says = e.says.Union(says)
		v.entries[item] = e
		for at, r := range item {
			if previous, _ := chars.RuneBefore(item, at); chars.IsUnspaced(previous) || chars.IsAlphanumeric(previous) && !chars.IsAlphanumeric(r) {
				start := v.entries[item[:at]]
				start.opens = true
				v.entries[item[:at]] = start
			}
		}
	}
}

// Says returns what a word or a phrase in lower case says, in any of its forms, and whether a listed phrase starts with it.
func (l *Language) Says(word []byte) (says cue.Set, opens bool) {
	const shortestStem = 3
	v := l.vocabulary()
	exact := v.entries[string(word)]
	if exact.says.Has(cue.Common) {
		return exact.says, exact.opens
	}
	says = exact.says
	for _, s := range v.suffixes {
		cut := len(word) - len(s.written)
		if cut >= shortestStem && string(word[cut:]) == s.written && utf8.RuneCount(word[:cut]) >= shortestStem {
			if stem := v.entries[string(word[:cut])+s.listed].says; !stem.Has(cue.Common) {
				says = says.Union(stem)
			}
		}
	}
	return says, exact.opens
}

// Cue returns the cue that the English file lists under a name. It panics if there is none.
func Cue(name string) cue.Set {
	if _, ok := English().Cues[name]; !ok && loaded().neutral.Cues[name] == "" && name != "other-script" && name != "common" {
		panic("no language file lists the cue " + name)
	}
	return cue.Named(name)
}
