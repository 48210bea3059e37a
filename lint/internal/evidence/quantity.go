package evidence

import (
	"slices"

	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/passage"
	"github.com/silint/silint/lint/internal/token"
)

// The scale of evidence. A reading starts at its prior, and each row that holds adds or takes away.
const (
	Likely  = 5 // below this, a candidate is no quantity
	Certain = 8 // below this, no fix is safe

	openWithin = 2    // a second reading stays open if it is this close to the best one
	ruledOut   = -100 // the weight of a row that no other evidence makes up for
)

// A Quantity is a candidate with what was decided about it.
type Quantity struct {
	token.Candidate
	Scores   [lexicon.MaxReadings]int // of the readings of the first term, by rank
	Vetoed   bool
	Withheld bool   // some row says that no fix is safe
	German   bool   // the text around is German; worked out only where a spelling or a hyphen makes it matter
	Trace    *Trace // nil unless explaining

	mayBeLiteral   bool // its wording makes it a name or a value to type, or may do
	followsLiteral bool // it is a later member of a list that starts with such a one

	spokenFor bool           // a word in its sentence says what it measures
	witnessed bool           // its sentence or its space shows a doubtful spelling to be a unit
	passage   *passage.Shape // nil in prose
	document  *document
	index     int // among the document's candidates; once they are settled, among its quantities
	position  int // in the document's visible text
	ownScore  int // the best that its own surroundings give it
}

// Readings returns what the first term may mean, by rank.
func (q *Quantity) Readings() []lexicon.Reading { return q.Terms[0].Spelling.Readings }

// Best returns the rank of the reading with the highest score, the lowest of a tie.
func (q *Quantity) Best() int {
	scores := q.Scores[:len(q.Readings())]
	return slices.Index(scores, slices.Max(scores))
}

func (q *Quantity) bestReading() *lexicon.Reading { return &q.Readings()[q.Best()] }

func (q *Quantity) isSpaced() bool { return q.Gap == token.Space || q.Gap == token.NoBreakSpace }

// IsQuantity reports whether the rules get to see the candidate.
func (q *Quantity) IsQuantity() bool { return !q.Vetoed && q.Scores[q.Best()] >= Likely }

// Alternatives returns the other readings that mend the spelling and that the evidence leaves open.
func (q *Quantity) Alternatives() []*lexicon.Reading {
	var open []*lexicon.Reading
	readings := q.Readings()
	for rank := range readings {
		if r := &readings[rank]; q.isOpen(rank) && r.Form != 0 && q.Terms[0].Reading.Form != 0 {
			open = append(open, r)
		}
	}
	return open
}

// competes reports whether the reading is a unit other than the best one.
func (q *Quantity) competes(rank int) bool {
	return rank != q.Best() && !q.Readings()[rank].Is(lexicon.LonePrefix)
}

func (q *Quantity) isOpen(rank int) bool {
	return q.competes(rank) && q.Scores[rank] >= q.Scores[q.Best()]-openWithin
}

// A Handle holds a Quantity without showing any of it. It is the underlying type of quantity.Quantity,
// so the engine can convert between the two while the public type has no field or method of this package.
type Handle struct{ q *Quantity }

// NewHandle returns a Handle on the quantity.
func NewHandle(q *Quantity) *Handle { return &Handle{q} }

// Quantity returns what the Handle holds.
func (h *Handle) Quantity() *Quantity { return h.q }
