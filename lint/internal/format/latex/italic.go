package latex

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Italicize leaves siunitx's arguments alone, and what a definition prints.
func (*document) Italicize(b *prose.Block, at int) []syntax.Edit {
	if b.StyleAt(at)&prose.Declared != 0 || b.ContextAt(at) != inText {
		return nil
	}
	return syntax.Enclose(b, at, `\textit{`, "}")
}
