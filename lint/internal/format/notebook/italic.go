package notebook

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Italicize is Markdown's.
func (s cellSyntax) Italicize(b *prose.Block, at int) []syntax.Edit {
	if markdown, ok := s.Syntax.(syntax.Italicizer); ok {
		return markdown.Italicize(b, at)
	}
	return nil
}
