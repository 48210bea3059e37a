package inline

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/prose"
)

// A languageScope is an open HTML element that declares a language.
type languageScope struct {
	name  string
	open  int // elements of that name, with itself
	outer string
}

const blocksWithLanguage = "div section article aside blockquote details p ul ol table"

// followLanguage keeps the builder's language that of the innermost block element which declares one.
func (s *Scanner) followLanguage(name string, tag prose.Range, opening, closing bool) {
	if opening && strings.Contains(s.Source[tag.Start:tag.End], "lang") && chars.HasField(blocksWithLanguage, name) {
		if language := s.languageOf(tag); language != "" {
			s.endBlock()
			s.languages, s.Language = append(s.languages, languageScope{name, 1, s.Language}), language
			return
		}
	}
	last := len(s.languages) - 1
	if last < 0 || s.languages[last].name != name {
		return
	}
	switch scope := &s.languages[last]; {
	case opening:
		scope.open++
	case closing && scope.open > 1:
		scope.open--
	case closing:
		s.endBlock()
		s.languages, s.Language = s.languages[:last], scope.outer
	}
}

func (s *Scanner) endBlock() { s.Begin(s.Kind(), s.Style) }

// languageOf returns the language that a start tag declares, or "".
func (s *Scanner) languageOf(tag prose.Range) string {
	for a := range tagged.Attributes(s.Source, tag) {
		if a.Name == "lang" {
			return prose.LanguageTag(s.Source[a.Value.Start:a.Value.End])
		}
	}
	return ""
}
