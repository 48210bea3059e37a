package evidence

import (
	"slices"
	"testing"

	"github.com/silint/silint/lint/internal/language"
)

func TestALanguageNamesOnlyLocalMeanings(t *testing.T) {
	for _, l := range language.All() {
		for _, name := range l.Meanings.Items() {
			if !slices.ContainsFunc(allMeanings(), func(m *meaning) bool { return m.name == name && m.Local }) {
				t.Errorf("%s.toml names %s, which is no local entry of meanings.toml", l.Tag, name)
			}
		}
	}
}
