package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/words"
)

// A Trace records how a candidate was decided.
type Trace struct {
	Notes  []Note
	Priors []int // the score at which each reading started; none for a candidate that was never weighed
}

// A Note is a piece of evidence that held.
type Note struct {
	Name, Reason string
	Effect       Effect
	Reading      int // for Weighs and RulesOut, the rank of the reading
	Weight       int
}

// Effect is what a piece of evidence does.
type Effect uint8

// The effects.
const (
	Vetoes Effect = iota
	Weighs
	RulesOut // a weight that nothing makes up for
	Proves
	Withholds
)

var effects = [stages]Effect{veto: Vetoes, weigh: Weighs, prove: Proves, withhold: Withholds}

func (c *candidate) note(effect Effect, name, reason string, weight int) {
	if c.Trace != nil {
		c.Trace.Notes = append(c.Trace.Notes, Note{name, c.inWords(reason), effect, c.rank, weight})
	}
}

// inWords puts the unit as it is written in place of a reason's UNIT.
func (c *candidate) inWords(reason string) string {
	return strings.Replace(reason, "UNIT", strings.Join(strings.FieldsFunc(c.Text(c.Unit), func(r rune) bool { return r <= ' ' }), " "), 1)
}

// WordFor returns the nearest word of the sentence that speaks for a reading, or "".
func (q *Quantity) WordFor(r *lexicon.Reading) string {
	place := q.Words()
	w, _ := place.Nearest(func(w words.Word) bool { return w.Says.Has(r.Topic) })
	return w.Text
}
