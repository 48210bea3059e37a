package naming

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
)

// A wording is a language.Wording, ready to be matched.
type wording struct {
	takes                       string
	per                         []string
	before, after, with, unless phrases
	isWeak                      bool
}

func wordingsBySymbol(listed []language.Wording) map[string][]*wording {
	bySymbol := map[string][]*wording{}
	for _, l := range listed {
		w := &wording{l.Takes, l.Per.Items(), phrasesOf(l.Before), phrasesOf(l.After), phrasesOf(l.With), phrasesOf(l.Unless), l.Strict}
		for _, symbol := range l.Written.Items() {
			bySymbol[symbol] = append(bySymbol[symbol], w)
		}
	}
	return bySymbol
}

// byWording finds the first way of speaking for which the quantity's unit is a known mistake.
func (v *vocabulary) byWording(q *evidence.Quantity) Naming {
	for _, w := range v.wordings[q.Terms[0].Reading.Symbol] {
		if !w.fitsTerms(q.Terms) {
			continue
		}
		if said, ok := v.matches(w, q); ok && (len(w.with) == 0 || v.sentenceHas(q, w.with)) && !v.sentenceHas(q, w.unless) {
			return Naming{Kind: w.takes, Words: said, Source: Wording, Weak: w.isWeak}
		}
	}
	return Naming{}
}

func (w *wording) fitsTerms(terms []token.Term) bool {
	if len(w.per) == 0 {
		return len(terms) == 1 && terms[0].Exponent == 1
	}
	return len(terms) == 2 && terms[0].Exponent == 1 && terms[1].Power() == -1 && slices.Contains(w.per, terms[1].Unit().Name())
}

// matches looks at the words next to the quantity, and returns those that the wording listens for.
func (v *vocabulary) matches(w *wording, q *evidence.Quantity) (said string, ok bool) {
	after := q.After()
	if len(w.before) > 0 {
		if _, said = w.before.cutEnd(v.leadUp(q)); said == "" || q.Gap == token.NoNumber {
			return "", false
		}
	}
	if len(w.after) == 0 {
		return said, said == "" || v.endsPhrase(after) && !v.isOverTime(after)
	}
	for range mostSkipped {
		if rest, phrase := w.after.cutStart(after, v.suffixes...); phrase != "" {
			return phrase, q.Gap != token.NoNumber && !v.heads.start(rest, v.suffixes...) && !strings.HasPrefix(rest, "-")
		}
		rest, modifier := v.modifiers.cutStart(after)
		if after = rest; modifier == "" {
			break
		}
	}
	return "", false
}

// sentenceHas also reads the headings of a cell.
func (v *vocabulary) sentenceHas(q *evidence.Quantity, list phrases) bool {
	if len(list) == 0 {
		return false
	}
	place := q.Words()
	_, distance := place.Nearest(func(w words.Word) bool { return list.start(w.Text, v.suffixes...) })
	return distance < words.Far
}
