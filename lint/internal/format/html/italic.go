package html

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/prose"
)

// Italicize writes the element i.
func (document) Italicize(b *prose.Block, at int) []syntax.Edit {
	return tagged.Italicize(b, at, "i")
}
