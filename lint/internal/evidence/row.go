package evidence

import (
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/language"
)

// A stage is one of the questions that are asked about a candidate.
type stage int

const (
	veto     stage = iota // Does its shape make it something else?
	weigh                 // Which reading is it, if any? Asked of each reading.
	prove                 // Does it prove that reading by itself?
	withhold              // Does anything speak against changing it?
	stages
)

// A catalogue holds all the evidence.
type catalogue struct {
	tables   [stages][]table
	meanings meanings
	subjects *language.Filter // for the cues that are counted across a document
}

func newCatalogue(tables [stages][]table, all meanings) *catalogue {
	subjects := cue.PrintedWork
	for _, ofSymbol := range all {
		for _, m := range ofSymbol {
			if m.Silences == wholeDocument || m.Withholds == wholeDocument {
				subjects = subjects.Union(m.cues)
			}
		}
	}
	return &catalogue{tables, all, language.NewFilter(subjects)}
}

var standardTables = [stages][]table{
	veto: {touchesBefore, touchesAfter, machineTokens, numbering, bareVetoes, oddPowers, unknownMarkup},
	weigh: {
		topicWords, leadingWords, twinWeights, numberShapes, measuredNumbers, labels, wholeNames, typedValues, pastedLines, placement, hyphens, lineBreaks,
		exponents, impossibleCompounds, compounds, bareSpellings, mismatchedUnits, declaredUnits, mathVetoes, uprightMath, italicMath,
	},
	prove: {proofs},
	withhold: {
		openReadings, doubtfulLanguage, doubtfulUnits, doubtfulNumbers, touchReservations, citations, names, valuesToType, pastedText, copiedDocuments, mathReservations,
	},
}

// A row is one kind of evidence. What it does is up to the stage of its table.
type row struct {
	name   string
	weight int    // in the stage that weighs
	reason string // what the row has seen, in a few plain words
	// example is Markdown, or LaTeX after a line "% LaTeX", that is decided differently without the row.
	example string
	when    func(*candidate) bool
}

// A table holds the rows on one subject.
type table struct {
	only func(*candidate) bool // if not nil, a condition that every row shares
	// strongest says that the rows are degrees of one fact, so that only the heaviest of those that hold counts.
	strongest bool
	rows      []row
}

func (t *table) concerns(c *candidate) bool { return t.only == nil || t.only(c) }

// anyHolds reports whether a row of the stage holds.
func (c *candidate) anyHolds(s stage) bool { return c.rowThatHolds(s, c.Trace != nil) != nil }

// rowThatHolds returns a row of the stage that holds, or nil. If it is to ask them all, the result does not depend on their order.
func (c *candidate) rowThatHolds(s stage, askAll bool) (found *row) {
	for i := range c.document.tables[s] {
		t := &c.document.tables[s][i]
		if !t.concerns(c) {
			continue
		}
		for j := range t.rows {
			r := &t.rows[j]
			if !r.when(c) {
				continue
			} else if !askAll {
				return r
			}
			if c.note(effects[s], r.name, r.reason, 0); found == nil || r.name < found.name {
				found = r
			}
		}
	}
	return found
}

// weightOfRows adds up what the rows say for the reading in hand.
func (c *candidate) weightOfRows() (sum int) {
	for i := range c.document.tables[weigh] {
		t := &c.document.tables[weigh][i]
		if !t.concerns(c) {
			continue
		}
		var heaviest *row
		for j := range t.rows {
			switch r := &t.rows[j]; {
			case !r.when(c):
			case !t.strongest:
				sum += c.count(r)
			case heaviest == nil, r.outweighs(heaviest):
				heaviest = r
			}
		}
		if heaviest != nil {
			sum += c.count(heaviest)
		}
	}
	return sum
}

func (c *candidate) count(r *row) int {
	if r.weight == ruledOut {
		c.note(RulesOut, r.name, r.reason, 0)
	} else {
		c.note(Weighs, r.name, r.reason, r.weight)
	}
	return r.weight
}

func (r *row) outweighs(other *row) bool {
	return abs(r.weight) > abs(other.weight) || abs(r.weight) == abs(other.weight) && r.name < other.name
}

func abs(n int) int { return max(n, -n) }

func always(*candidate) bool { return true }
