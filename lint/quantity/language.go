package quantity

import (
	"slices"

	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A Language is that of a passage, with the conventions that rules follow.
type Language struct {
	Tag              string // "en", "de"; "und" for one that silint has no file for
	CapitalNouns     bool   // a unit's name has a capital, as every noun does
	Hyphenates       bool   // a compound joins all its parts, as 12-V-Netzteil does
	AbbreviationStop bool   // a full stop may follow a unit, as in "Sek."
	DecimalComma     bool
	To, And          string // the words of "1 m to 2 m" and "between 1 m and 2 m"
}

// Language returns the language of the quantity's paragraph or cell.
func (q *Quantity) Language() Language {
	l := q.found().Language()
	language := Language{
		Tag: l.Tag, CapitalNouns: l.CapitalNouns, Hyphenates: l.Hyphenates, AbbreviationStop: l.AbbreviationStop, DecimalComma: l.DecimalComma,
		To: "to", And: "and",
	}
	if l.Units.Range != "" {
		language.To, language.And = l.Units.Range.First(), l.Cues["conjunction"].First()
	}
	return language
}

// InOwnSymbols writes international symbols as the quantity's own are written: km/h as км/ч for a quantity in Russian symbols.
// The first symbol of the quantity decides; if it has only names, its language does.
func (q *Quantity) InOwnSymbols(expression string) string {
	f := q.found()
	i := slices.IndexFunc(f.Terms, func(t token.Term) bool { return !t.Is(lexicon.Name) })
	if i >= 0 && !f.Terms[i].Reading.Own || i < 0 && !f.Terms[0].Spelling.IsLocal {
		return expression
	}
	return lexicon.InOwnSymbols(f.Language(), unit.Standard(), expression)
}

// IsOwnSymbol reports whether the term is written in its language's own symbols, as кг and Go are.
func (t Term) IsOwnSymbol() bool { return t.read().Reading.Own }
