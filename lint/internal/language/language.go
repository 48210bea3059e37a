// Package language holds what silint knows of each language: one file in data/ each, named by its tag.
package language

import (
	"bytes"
	"cmp"
	"embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"
)

//go:embed data/*.toml
var files embed.FS

// A Language is the contents of one file. It is safe for concurrent use.
type Language struct {
	Tag string `toml:"-"`

	Name     string
	Scripts  []string // Unicode's names for them, if not Latin
	Common   List     // function words, by which a paragraph is known
	Suffixes List     // what a word may add to its listed form; "ed>e" also tries an e in its place
	Conventions
	Units   Units
	Cues    map[string]List
	Meaning Meaning

	vocabulary func() *vocabulary
}

// A List is words or phrases in lower case, with commas between.
type List string

// Items returns the words and phrases.
func (l List) Items() []string {
	items := strings.Split(string(l), ",")
	for i := range items {
		items[i] = strings.TrimSpace(items[i])
	}
	return slices.DeleteFunc(items, func(item string) bool { return item == "" })
}

// Has reports whether the list holds the item.
func (l List) Has(item string) bool {
	for listed := range strings.SplitSeq(string(l), ",") {
		if strings.TrimSpace(listed) == item {
			return item != ""
		}
	}
	return false
}

// First returns the first item, or "".
func (l List) First() string {
	first, _, _ := strings.Cut(string(l), ",")
	return strings.TrimSpace(first)
}

const (
	englishTag = "en"
	neutralTag = "und" // acronyms and formulas, which every language shares
)

// All returns the languages: English first, and one with fewer scripts before one with more, as a tie is settled.
func All() []*Language { return loaded().all }

// English is the language of a passage that shows no other.
func English() *Language { return All()[0] }

// ByTag returns the language of a BCP 47 tag such as "pt-BR". One that has no file knows only the words that all share.
func ByTag(tag string) *Language {
	base, _, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(tag), "_", "-"), "-")
	if i := slices.IndexFunc(All(), func(l *Language) bool { return l.Tag == base }); i >= 0 {
		return All()[i]
	}
	return loaded().neutral
}

type library struct {
	all     []*Language
	neutral *Language
}

var loaded = sync.OnceValue(func() (lib library) {
	entries, _ := files.ReadDir("data")
	for _, entry := range entries {
		if l := mustLoad(entry.Name()); l.Tag == neutralTag {
			lib.neutral = l
		} else {
			lib.all = append(lib.all, l)
		}
	}
	rank := func(l *Language) int {
		if l.Tag == englishTag {
			return -1
		}
		return len(l.Scripts)
	}
	slices.SortStableFunc(lib.all, func(a, b *Language) int { return cmp.Compare(rank(a), rank(b)) })
	for _, l := range append(lib.all, lib.neutral) {
		sources := []*Language{l, lib.neutral}
		if len(l.Scripts) > 0 { // its Latin letters spell English words
			sources = append(sources, lib.all[0])
		}
		l.vocabulary = sync.OnceValue(func() *vocabulary { return newVocabulary(sources, lib.all) })
	}
	return lib
})

// mustLoad panics on a faulty file, since the files are part of the program.
func mustLoad(name string) *Language {
	data, _ := files.ReadFile("data/" + name)
	l := &Language{Tag: strings.TrimSuffix(name, ".toml")}
	if err := toml.NewDecoder(bytes.NewReader(data)).DisallowUnknownFields().Decode(l); err != nil {
		panic(fmt.Sprintf("language file %s: %v", name, err))
	}
	return l
}
