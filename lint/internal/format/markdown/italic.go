package markdown

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Italicize leaves front matter, raw HTML and raw LaTeX alone, where an asterisk would be shown.
func (*document) Italicize(b *prose.Block, at int) []syntax.Edit {
	if b.Verbatim || b.ContextAt(at) != 0 {
		return nil
	}
	return syntax.Enclose(b, at, "*", "*")
}
