package report

import (
	"cmp"
	"maps"
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

// An inventory counts the units of a run, and the ways in which each is spelled.
type inventory map[unitKey]*unitUse

type unitKey struct{ Symbol, Name string }

type unitUse struct {
	unitKey
	Uses      int
	spellings map[string]*spelling
}

type spelling struct {
	Text   string
	Uses   int
	Faulty bool // a finding does not let it stand
	Listed bool // an entry has it, though perhaps for another fault
}

// A census is the part of an inventory that one document adds.
type census struct {
	inventory inventory
	mentions  []lint.Mention
	about     subject
}

func (inv inventory) censusOf(result *lint.Result) census {
	return census{inv, result.Mentions(), subjectOf(result.Document().Text())}
}

// count adds the document's units. It returns how many quantities it has, and how many of them no finding touches.
// Findings that a baseline hides count too, since their quantities still do not conform.
func (c census) count(findings []lint.Finding) (quantities, conforming int) {
	faultEnd := 0
	for _, m := range c.mentions {
		for len(findings) > 0 && findings[0].Start.Offset < m.End {
			faultEnd, findings = max(faultEnd, findings[0].End.Offset), findings[1:]
		}
		reported := faultEnd > m.Start
		if !reported {
			conforming++
		}
		for _, term := range m.Quantity.Terms() {
			use, s := c.lookUp(m.Quantity, term)
			use.Uses++
			s.Uses++
			s.Faulty = s.Faulty || reported && term.Is(^(quantity.Name|quantity.FlatExponent|quantity.Qualified))
		}
	}
	return len(c.mentions), conforming
}

// mark notes the spellings that an entry has, and returns them.
func (c census) mark(e *entry) (spellings []string) {
	first := sort.Search(len(c.mentions), func(i int) bool { return c.mentions[i].End > e.Start.Offset })
	for _, m := range c.mentions[first:] {
		if m.Start >= e.End.Offset {
			break
		}
		for _, term := range m.Quantity.Terms() {
			_, s := c.lookUp(m.Quantity, term)
			s.Listed = true
			s.Faulty = s.Faulty || !slices.ContainsFunc(e.Suggestions, func(form string) bool { return hasWord(form, s.Text) })
			spellings = append(spellings, s.Text)
		}
	}
	return spellings
}

// hasWord reports whether the text has the word with no letter beside it: 5 mm does not have m.
func hasWord(text, word string) bool {
	for from := 0; word != ""; from++ {
		i := strings.Index(text[from:], word)
		if i < 0 {
			break
		}
		from += i
		before, _ := utf8.DecodeLastRuneInString(text[:from])
		after, _ := utf8.DecodeRuneInString(text[from+len(word):])
		if !unicode.IsLetter(before) && !unicode.IsLetter(after) {
			return true
		}
	}
	return false
}

func keyOf(term quantity.Term, name string) unitKey {
	u := term.Unit()
	switch {
	case term.Is(quantity.LonePrefix):
		return unitKey{"", "prefix without a unit"}
	case term.Symbol() != u.Symbol(): // kph stands for several units, and has the name of none
		return unitKey{term.Symbol(), ""}
	case u.Root() == "l": // which of the litre's two symbols to use is just what a style sheet settles
		return unitKey{u.Prefix().Symbol() + "L", name}
	}
	return unitKey{u.Symbol(), name}
}

// lookUp returns a term's unit and spelling in the inventory, and adds them if they are new.
func (c census) lookUp(q *quantity.Quantity, term quantity.Term) (*unitUse, *spelling) {
	key, text := keyOf(term, c.about.name(term.Unit(), q)), oneLine(q.Text(term.Span()))
	use := c.inventory[key]
	if use == nil {
		key.Symbol = strings.Clone(key.Symbol) // a slice would keep the whole document in memory
		use = &unitUse{unitKey: key, spellings: map[string]*spelling{}}
		c.inventory[key] = use
	}
	s := use.spellings[text]
	if s == nil {
		s = &spelling{Text: strings.Clone(text)}
		use.spellings[s.Text] = s
	}
	return use, s
}

// Listed returns the spellings that entries have, in order.
func (inv inventory) Listed() (texts []string) {
	for _, use := range inv {
		for _, s := range use.spellings {
			if s.Listed {
				texts = append(texts, s.Text)
			}
		}
	}
	slices.SortFunc(texts, func(a, b string) int {
		return cmp.Or(cmp.Compare(strings.ToLower(a), strings.ToLower(b)), cmp.Compare(a, b))
	})
	return slices.Compact(texts)
}

// ByUse returns the units, the commonest first.
func (inv inventory) ByUse() []*unitUse {
	return slices.SortedFunc(maps.Values(inv), func(a, b *unitUse) int {
		return cmp.Or(b.Uses-a.Uses, cmp.Compare(a.Symbol, b.Symbol), cmp.Compare(a.Name, b.Name))
	})
}

// Spellings returns the spellings, the commonest first.
func (u *unitUse) Spellings() []*spelling {
	return slices.SortedFunc(maps.Values(u.spellings), func(a, b *spelling) int {
		return cmp.Or(b.Uses-a.Uses, cmp.Compare(a.Text, b.Text))
	})
}
