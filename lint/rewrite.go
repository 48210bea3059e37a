package lint

import (
	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/quantity"
)

// A Rewrite is a change to the visible text of a quantity or of some words. The engine turns it into edits
// of the source, so a rule need know nothing of markup. The zero Rewrite changes nothing.
type Rewrite struct{ plain fix.Rewrite }

func (r Rewrite) with(span quantity.Span, text string, kind syntax.StepKind) Rewrite {
	return Rewrite{r.plain.With(syntax.Step{Range: prose.Range(span), Text: text, Kind: kind})}
}

// Replace also puts text in the place of a span. An empty span inserts it.
func (r Rewrite) Replace(span quantity.Span, text string) Rewrite {
	return r.with(span, text, syntax.Replace)
}

// Separate also puts the configured space between the number and the unit.
func (r Rewrite) Separate(q *quantity.Quantity) Rewrite {
	_, gap := q.Gap()
	return r.with(gap, " ", syntax.Separate)
}

// Bind is Separate with a space at which no line may break.
func (r Rewrite) Bind(q *quantity.Quantity) Rewrite {
	_, gap := q.Gap()
	return r.with(gap, " ", syntax.Bind)
}

// Upright also takes the unit out of italics.
func (r Rewrite) Upright() Rewrite {
	r.plain.Upright = true
	return r
}

// Italic also sets the last letter of some words in italic; see [Pass.LacksItalic].
func (r Rewrite) Italic() Rewrite {
	r.plain.Italic = true
	return r
}

// GuessIf marks the rewrite as never safe if the condition holds.
func (r Rewrite) GuessIf(condition bool) Rewrite {
	r.plain.Guess = r.plain.Guess || condition
	return r
}
