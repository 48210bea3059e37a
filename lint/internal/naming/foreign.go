package naming

import (
	"slices"
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/language"
)

// languageToTry returns the quantity's language if the words of another than English may name it, and else English.
// Finding the language is costly, and so is trying each.
func languageToTry(q *evidence.Quantity) *language.Language {
	before := q.Before()
	before = before[max(0, len(before)-2*longestLabel):]
	if hasForeignName(before) || hasForeignName(q.Block.Column) || hasForeignName(q.Block.Row) || fitsForeignWording(q) {
		return q.Language()
	}
	return language.English()
}

// foreignNames holds the first word of each name of a quantity in another language than English, if it is in ASCII.
var foreignNames = sync.OnceValue(func() map[string]bool {
	words := map[string]bool{}
	for _, l := range language.All()[1:] {
		for _, names := range l.Meaning.Quantities {
			for _, name := range names.Items() {
				if word, _, _ := strings.Cut(name, " "); chars.IsASCII(word) {
					words[word] = true
				}
			}
		}
	}
	return words
})

// hasForeignName is also true of any text with a letter outside ASCII, other than a Greek one or µ.
func hasForeignName(text string) bool {
	var buffer [chars.LongestWord]byte
	word := buffer[:0]
	for _, r := range text {
		switch {
		case r < 0x80 && chars.IsASCIILetter(byte(r)):
			word = append(word, byte(r)|0x20)
		case r >= 'À' && r < 0x250 && r != '×' || r >= 0x400 && r < 0x2000 || chars.IsUnspaced(r), len(word) > 2 && foreignNames()[string(word)]:
			return true
		default:
			word = word[:0]
		}
	}
	return foreignNames()[string(word)]
}

func fitsForeignWording(q *evidence.Quantity) bool {
	return slices.ContainsFunc(vocabularies(), func(v *vocabulary) bool {
		return v.language != language.English() && slices.ContainsFunc(v.wordings[q.Terms[0].Reading.Symbol], func(w *wording) bool { return w.fitsTerms(q.Terms) })
	})
}
