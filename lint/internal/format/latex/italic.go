package latex

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Italicize leaves siunitx's arguments alone.
func (*document) Italicize(b *prose.Block, at int) []syntax.Edit {
	if b.StyleAt(at)&prose.Declared != 0 {
		return nil
	}
	return syntax.Enclose(b, at, `\textit{`, "}")
}
