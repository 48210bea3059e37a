package evidence

import (
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/passage"
	"github.com/silint/silint/lint/internal/token"
)

// The scale of evidence. A reading starts at its prior, and each row that holds adds or takes away.
const (
	Likely = 5 // below this, a candidate is no quantity

	sure       = 8    // a prior from this on needs no word to speak for it
	openWithin = 2    // a second reading stays open if it is this close to the best one
	ruledOut   = -100 // the weight of a row that no other evidence makes up for
)

// A Quantity is a candidate with what was decided about it.
type Quantity struct {
	token.Candidate
	Scores [lexicon.MaxReadings]int16 // of the readings of the first term, by rank
	Chosen int                        // the rank of the one that the rules work from
	Trace  *Trace                     // nil unless explaining

	block    *block
	passage  *passage.Shape // nil in prose
	index    int            // among the document's quantities
	vetoed   bool
	isProven bool // by its own symbol or clause
	lends    bool // its proof to its twins, since it has no other meaning here

	knowsDoubt bool
	doubt      string
}

// Readings returns what the first term may mean, by rank.
func (q *Quantity) Readings() []lexicon.Reading { return q.Terms[0].Spelling.Readings }

func (q *Quantity) reading() *lexicon.Reading { return &q.Readings()[q.Chosen] }

// IsQuantity reports whether the rules get to see the candidate.
func (q *Quantity) IsQuantity() bool { return !q.vetoed && q.Scores[q.Chosen] >= Likely }

// IsOpen reports whether a reading other than the chosen one is almost as likely.
func (q *Quantity) IsOpen(rank int) bool {
	score := q.Scores[rank]
	return rank != q.Chosen && !q.Readings()[rank].Is(lexicon.LonePrefix) && score >= Likely && score >= q.Scores[q.Chosen]-openWithin
}

// Alternatives returns the open readings that would be written otherwise than the chosen one, and than the text has them.
func (q *Quantity) Alternatives() (open []*lexicon.Reading) {
	for rank := range q.Readings() {
		if r := &q.Readings()[rank]; q.IsOpen(rank) && r.Form != 0 && r.Right != q.reading().Right {
			open = append(open, r)
		}
	}
	return open
}

// A Handle holds a Quantity without showing any of it. It is the underlying type of quantity.Quantity,
// so the engine can convert between the two while the public type has no field or method of this package.
type Handle struct{ q *Quantity }

// NewHandle returns a Handle on the quantity.
func NewHandle(q *Quantity) *Handle { return &Handle{q} }

// Quantity returns what the Handle holds.
func (h *Handle) Quantity() *Quantity { return h.q }
