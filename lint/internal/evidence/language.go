package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
)

// spellingDependsOnLanguage reports whether some reading is a fault in English that German may excuse.
func (t *trial) spellingDependsOnLanguage() bool {
	return slices.ContainsFunc(t.Readings(), func(r lexicon.Reading) bool {
		return r.Is(lexicon.CapitalName | lexicon.Miscased | lexicon.Abbreviated | lexicon.ASCIIMicro)
	}) || slices.ContainsFunc(t.Terms[1:], func(term token.Term) bool { return term.Is(lexicon.CapitalName) })
}

// amongGermanWords reports whether the candidate's paragraph or its whole document is German.
func (t *trial) amongGermanWords() bool {
	return t.words().wide.Has(cue.German) && strings.ContainsAny(t.Block.Text, "äöüß") || t.isGerman()
}

// isGerman samples the start and the middle of a document for German function words.
func isGerman(source string) bool {
	const sample, enough = 1500, 4
	hasUmlaut := strings.ContainsAny(source[:min(len(source), sample)], "äöüß")
	if !hasUmlaut && !strings.Contains(source, " und ") && !strings.Contains(source, " der ") {
		return false
	}
	german, english := 0, 0
	for _, start := range [...]int{0, len(source) / 2} {
		for word := range strings.FieldsSeq(source[start:min(len(source), start+sample)]) {
			if word == "the" || word == "and" {
				english++
			} else if cue.OfWord(word).Has(cue.German) {
				german++
			}
		}
	}
	return german >= enough && german > english || hasUmlaut && german > 0 && english == 0
}
