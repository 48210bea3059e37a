package language

import (
	"strings"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
)

// An Entry is what a language knows of a word or a phrase.
type Entry struct {
	Says  cue.Set
	Opens bool // a listed phrase starts with it

	commonIn uint32 // the languages whose function word it is, by their place in All
}

// A vocabulary holds every form of the listed words, and the function words of all languages, so that one look-up serves a word.
type vocabulary struct{ entries map[string]*Entry }

func newVocabulary(sources, all []*Language) *vocabulary {
	v := &vocabulary{make(map[string]*Entry, 1<<13)}
	for i, l := range all {
		for _, word := range l.Common.Items() {
			v.entry(word).commonIn |= 1 << i
		}
	}
	for _, l := range sources {
		for _, word := range l.Common.Items() {
			v.add(word, cue.Common)
		}
	}
	for _, l := range sources {
		listed := map[string]cue.Set{}
		for name, list := range l.Cues {
			says := cue.Named(name)
			for _, item := range list.Items() {
				listed[item] = listed[item].Union(says)
			}
		}
		suffixes := l.Suffixes.Items()
		for item, says := range listed {
			v.addWithForms(item, says, suffixes)
		}
	}
	return v
}

func (v *vocabulary) entry(word string) *Entry {
	e := v.entries[word]
	if e == nil {
		e = &Entry{}
		v.entries[word] = e
	}
	return e
}

// addWithForms inflects no function word, and makes none by inflecting.
func (v *vocabulary) addWithForms(item string, says cue.Set, suffixes []string) {
	const shortestStem = 3
	isCommon := func(word string) bool { return v.entries[word] != nil && v.entries[word].Says.Has(cue.Common) }
	if v.add(item, says); isCommon(item) {
		return
	}
	for _, suffix := range suffixes {
		written, replaced, _ := strings.Cut(suffix, ">")
		if stem, ok := strings.CutSuffix(item, replaced); ok && utf8.RuneCountInString(stem) >= shortestStem && !isCommon(stem+written) {
			e := v.entry(stem + written)
			e.Says = e.Says.Union(says)
		}
	}
}

func (v *vocabulary) add(item string, says cue.Set) {
	e := v.entry(item)
	e.Says = e.Says.Union(says)
	for at, r := range item {
		if previous, _ := chars.RuneBefore(item, at); chars.IsUnspaced(previous) || chars.IsAlphanumeric(previous) && !chars.IsAlphanumeric(r) {
			v.entry(item[:at]).Opens = true
		}
	}
}

// Lookup returns the entry of a word or a phrase in lower case, in any of its forms, or nil.
func (l *Language) Lookup(word []byte) *Entry {
	v := l.vocabulary()
	e := v.entries[string(word)]
	if e == nil && l.Compounds {
		return v.lastPart(word)
	}
	return e
}

// lastPart returns the entry of the longest word for something measured that ends a compound, or nil.
func (v *vocabulary) lastPart(word []byte) *Entry {
	const shortestHead, shortestPart = 3, 4
	for at := shortestHead; at+shortestPart <= len(word); at++ {
		if e := v.entries[string(word[at:])]; e != nil && e.Says.Has(cue.Topics) {
			return e
		}
	}
	return nil
}

// Says returns what a word says, in any case.
func (l *Language) Says(word string) cue.Set {
	if e := l.vocabulary().entries[strings.ToLower(word)]; e != nil {
		return e.Says
	}
	return cue.Set{}
}

// Cue returns the cue that en.toml or und.toml lists under a name. It panics if there is none.
func Cue(name string) cue.Set {
	_, isEnglish := English().Cues[name]
	if _, isShared := loaded().neutral.Cues[name]; !isEnglish && !isShared && name != "other-script" && name != "common" {
		panic("no language file lists the cue " + name)
	}
	return cue.Named(name)
}
