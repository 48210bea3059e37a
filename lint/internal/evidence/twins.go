package evidence

import (
	"iter"
	"slices"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
)

// twins holds the quantities that prove themselves, by the groups in which they speak for others.
type twins struct {
	kinds     map[group]cue.Set // what they measure
	spellings map[spelling]bool
	measured  cue.Set         // anywhere in the document
	uses      map[string]uses // of each whole number with one letter, such as 6s
}

type uses struct{ all, proven int }

// A group is a sentence, a list, a column, or the whole document, which is the zero group.
type group struct {
	block, sentence int // of a sentence, from 1
	part, list      int
	table           int
	column          string
}

// A spelling is a symbol as written, under one reading, in one group.
type spelling struct {
	group
	written, meant string
}

func twinsAmong(quantities []*Quantity) twins {
	t := twins{kinds: map[group]cue.Set{}, spellings: map[spelling]bool{}, uses: map[string]uses{}}
	isNeeded := slices.ContainsFunc(quantities, func(q *Quantity) bool { return !q.lends })
	for _, q := range quantities {
		t.count(q)
		r := q.reading()
		if !q.lends || q.Gap == token.NoNumber || r.Dimension == 0 {
			continue
		}
		if t.measured = t.measured.Union(r.Topic); isNeeded {
			for g := range q.closeGroups() {
				t.add(g, q)
			}
			if !r.Is(lexicon.Name) { // prose of any subject has "5 minutes"
				t.add(group{}, q)
			}
		}
	}
	return t
}

// count takes no notice of a space, which a fix may have put in.
func (t twins) count(q *Quantity) {
	if number := q.Number(); q.Gap != token.NoNumber && q.Unit.End-q.Unit.Start == 1 && !number.Is(token.Fractional) {
		key := q.Text(number.Span) + q.Text(q.Unit)
		n := t.uses[key]
		if n.all++; q.isProven {
			n.proven++
		}
		t.uses[key] = n
	}
}

// recursLikeName recognises a firm called 6s. A value that is named so often proves itself more often than that.
func (c *candidate) recursLikeName() bool {
	const often, seldom = 5, 5
	if c.written != "s" {
		return false
	}
	n := c.document.twins.uses[c.digits()+c.written]
	return n.all >= often && n.proven*seldom <= n.all
}

// hasSiblingLabel is true of 1A in a document that has 1B, unless its own words prove it.
func (c *candidate) hasSiblingLabel() bool {
	return c.written == "A" && !c.isProven && c.document.twins.uses[c.digits()+"B"].all > 0
}

var circuits = cue.Of(cue.Electric, cue.Resistance, cue.Capacitance)

func (t twins) add(g group, q *Quantity) {
	r := q.reading()
	if len(q.Terms) > 1 || q.Terms[0].Exponent != 1 { // m² and m/s say nothing of m, as they did not while they were "sq m" and "mps"
		t.kinds[g] = t.kinds[g].Union(cue.Set{})
		return
	}
	kinds := r.Topic
	if kinds.Has(circuits) { // among volts, 2A is a current
		kinds = kinds.Union(cue.Electric)
	}
	t.kinds[g] = t.kinds[g].Union(kinds)
	// It speaks for its right spelling too, as it would once it is fixed.
	t.spellings[spelling{g, q.Text(q.Terms[0].Span), r.Symbol}], t.spellings[spelling{g, r.Right, r.Symbol}] = true, true
}

// closeGroups yields the quantity's sentence, and its list or its column.
func (q *Quantity) closeGroups() iter.Seq[group] {
	return func(yield func(group) bool) {
		// A block that nothing has split holds no candidate that needs a twin.
		if split := q.block.split; split != nil && !yield(group{block: q.block.index + 1, sentence: split.SentenceAt(q.Start())}) {
			return
		}
		if q.Block.Kind == prose.Cell {
			yield(group{table: q.block.table, column: q.Block.Column})
		} else if q.Block.List != 0 {
			yield(group{part: q.Block.Part, list: q.Block.List})
		}
	}
}

// mayLift reports whether a twin could change how the candidate is read.
func (t twins) mayLift(q *Quantity) bool {
	return q.block.split != nil && len(t.kinds) > 0
}

func (c *candidate) hasTwinIn(g group) bool {
	return c.document.twins.spellings[spelling{g, c.Text(c.Terms[0].Span), c.reading.Symbol}]
}

func (c *candidate) hasKindIn(g group) bool { return c.document.twins.kinds[g].Has(c.reading.Topic) }

func (c *candidate) hasAnyIn(g group) bool {
	_, found := c.document.twins.kinds[g]
	return found
}

// inCloseGroup reports whether the condition holds for the candidate's sentence, list or column.
func (c *candidate) inCloseGroup(holds func(*candidate, group) bool) bool {
	if len(c.document.twins.kinds) > 0 {
		for g := range c.closeGroups() {
			if holds(c, g) {
				return true
			}
		}
	}
	return false
}

func (c *candidate) isProvenByTwin() bool {
	switch {
	case c.isAlone():
		return false
	case c.inCloseGroup((*candidate).hasAnyIn):
		c.note(Proves, "twin-close-by", "its sentence, list or column holds a proven quantity", 0)
	case c.hasTwinIn(group{}) && (c.reading.Form == 0 || !c.isLetter()): // too far off to turn a C into °C
		c.note(Proves, "twin-in-document", "the document has a proven quantity in UNIT", 0)
	default:
		return false
	}
	return true
}

var twinWeights = table{
	only:      func(c *candidate) bool { return len(c.document.twins.kinds) > 0 && c.isInProse() },
	strongest: true,
	rows: []row{
		{
			name: "same-close-by", weight: +6, reason: "its sentence, list or column has a proven quantity in UNIT",
			example: "- 0.5M NaCl\n- 5M",
			when:    func(c *candidate) bool { return c.inCloseGroup((*candidate).hasTwinIn) },
		},
		{
			name: "kind-close-by", weight: +4, reason: "its sentence, list or column has a proven quantity of its kind",
			example: "We saw 5V, 10A there.",
			when:    func(c *candidate) bool { return c.inCloseGroup((*candidate).hasKindIn) },
		},
		{
			name: "same-in-document", weight: +3, reason: "the document has a proven quantity in UNIT",
			example: "The fuse takes 5A.\n\nWe saw 10A there.",
			when:    func(c *candidate) bool { return c.hasTwinIn(group{}) },
		},
		{
			name: "kind-in-document", weight: +2, reason: "the document has a proven quantity of its kind",
			example: "It took 40 ms.\n\nWe saw 5s there.",
			when:    func(c *candidate) bool { return c.hasKindIn(group{}) },
		},
	},
}
