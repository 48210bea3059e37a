package tagged

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Italicize implements syntax.Italicizer with an element of that name. It is allowed wherever a superscript is.
func Italicize(b *prose.Block, at int, element string) []syntax.Edit {
	if b.ContextAt(at)&(mayRaise|unescaped) != mayRaise {
		return nil
	}
	return syntax.Enclose(b, at, "<"+element+">", "</"+element+">")
}
