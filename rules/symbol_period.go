package rules

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

var symbolPeriod = &lint.Rule{
	ID:       "symbol-period",
	Profile:  lint.Recommended,
	Severity: lint.Error,
	Summary:  "No full stop follows a unit symbol inside a sentence.",
	Why: "A symbol is not an abbreviation. A stop that may end the sentence is never reported, nor is one after a " +
		"customary unit such as in. or oz.",
	Safety: safeWithProof + " A comma must follow, or a word that cannot start a sentence.",
	Examples: []lint.Example{
		{Wrong: "The bar is 75 cm. long.", Right: "The bar is 75 cm long."},
	},
	Sources: lint.Sources{In2019: "5.2", In2006: "5.1 and summary", In1998: "5.2", In1971: "II.1.2"},
	Run: func(p *lint.Pass) {
		for _, q := range p.Quantities() {
			rest, stopped := strings.CutPrefix(q.After(), ".")
			last := q.Terms()[len(q.Terms())-1]
			if standing := last.Unit().Standing(unit.Edition2019); !stopped || len(q.Numbers()) == 0 || last.Is(quantity.Name|quantity.LonePrefix) ||
				standing != unit.SI && standing != unit.Accepted || last.Unit().Root() == "%" || isAngleSign(q) || q.InMath() || q.Language().AbbreviationStop || mayBeShortForWord(q, last) {
				continue
			}
			next := wordAfterStop(q)
			isSmall := unicode.IsLower(firstRune(next.Text))
			sure := strings.HasPrefix(rest, ",") || isSmall && next.Gap == ". " && continuesPhrase(q, next)
			if sure || isSmall && next.Gap == ". " && (next.Says("seldom-starts-sentence") && writesCapitals(q.Before()) || adjacent(q, -1).Says("article")) {
				p.Report(q, "Put no full stop after a symbol inside a sentence", lint.Rewrite{}.Replace(stopAfter(q), "").GuessIf(!sure))
			}
		}
	},
}

func stopAfter(q *quantity.Quantity) quantity.Span {
	return quantity.Span{Start: q.Span().End, End: q.Span().End + 1}
}

// wordAfterStop returns the word that follows the quantity and its full stop, or the zero Word.
func wordAfterStop(q *quantity.Quantity) quantity.Word {
	if next := q.Word(1); strings.TrimRight(next.Gap, " \n") == "." {
		return next
	}
	return quantity.Word{}
}

// continuesPhrase is true of "5 cm. high", and false of "2 h. high risk".
func continuesPhrase(q *quantity.Quantity, next quantity.Word) bool {
	return next.Says("never-starts-sentence") || q.Dimension() == unit.Length && next.Says("extent")
}

// writesCapitals reports whether the author starts sentences with a capital, so that a small letter shows that one goes on.
func writesCapitals(before string) bool {
	first := strings.TrimLeft(before, " (\"0123456789.")
	return unicode.IsUpper(firstRune(first))
}

// mayBeShortForWord is true of the Russian с. and г., which with their stop are as often pages and a year.
func mayBeShortForWord(q *quantity.Quantity, t quantity.Term) bool {
	return t.IsOwnSymbol() && len(q.Terms()) == 1 && utf8.RuneCountInString(q.Text(t.Span())) == 1
}
