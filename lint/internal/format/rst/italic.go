package rst

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Italicize leaves other inline markup alone, since it does not nest.
func (*document) Italicize(b *prose.Block, at int) []syntax.Edit {
	if b.DepthAt(at) > 0 {
		return nil
	}
	return syntax.Enclose(b, at, "*", "*")
}
