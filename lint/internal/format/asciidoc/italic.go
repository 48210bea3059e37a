package asciidoc

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Italicize writes constrained emphasis, since the letter is a word by itself.
func (*document) Italicize(b *prose.Block, at int) []syntax.Edit {
	return syntax.Enclose(b, at, "_", "_")
}
