package quantity

import (
	"slices"
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/prose"
)

// The scale of evidence. A reading starts at its prior, and each kind of evidence adds or takes away.
const (
	likely  = 5
	certain = 8
	// A second reading stays open if it is this close to the best one.
	openWithin = 2
	hopeless   = -9 // a prior that no evidence makes up for
	impossible = -50
)

// decide weighs each candidate, first by itself and then among the others, and returns those that are quantities.
func decide(candidates []*Quantity, source string) []*Quantity {
	german := sync.OnceValue(func() bool { return isGerman(source) })
	// The document's subjects are what it measures once for certain, or three times in all likelihood.
	var subjects, once, twice cues
	for _, q := range candidates {
		q.weigh(german)
		switch topic := q.vouchesFor(); {
		case q.gap == NoNumber:
		case q.scores[q.best()] >= certain:
			subjects |= topic
		default:
			subjects, twice, once = subjects|twice&topic, twice|once&topic, once|topic
		}
	}
	neighbours := make([]cues, len(candidates))
	for i := 1; i < len(candidates); i++ {
		const adjacentWithin = 12
		a, b := candidates[i-1], candidates[i]
		if between, ok := a.Between(b); ok && len(between) <= adjacentWithin && !strings.Contains(between, ". ") {
			neighbours[i] |= a.vouchesFor()
			neighbours[i-1] |= b.vouchesFor()
		}
	}
	for i, q := range candidates {
		q.settle(subjects, neighbours[i])
	}
	return slices.DeleteFunc(candidates, func(q *Quantity) bool { return q.doubt&vetoed != 0 })
}

// kinOf widens a topic to those that come with it: among volts, 2A is a current.
func kinOf(topic cues) cues {
	if topic&(cueElectric|cueResistance|cueCapacitance) != 0 {
		topic |= cueElectric
	}
	return topic
}

func (q *Quantity) vouchesFor() cues {
	if best := q.best(); q.scores[best] >= likely {
		return kinOf(q.readings()[best].topic)
	}
	return 0
}

func (q *Quantity) readings() []reading { return q.terms[0].spelling.readings }

func (q *Quantity) best() int {
	best := 0
	for i := range q.readings() {
		if q.scores[i] > q.scores[best] {
			best = i
		}
	}
	return best
}

func (q *Quantity) priorOf(r *reading) int {
	if q.gap == Attached {
		return int(r.attached)
	}
	return int(r.spaced)
}

// weigh scores each reading by the candidate's own surroundings.
func (q *Quantity) weigh(german func() bool) {
	readings := q.readings()
	if q.isPlainlyRight() || q.doubt&named != 0 {
		q.scores[0] = certain
		return
	}
	if len(readings) == 1 && len(q.terms) == 1 && q.priorOf(&readings[0]) <= hopeless {
		q.scores[0] = impossible
		return
	}
	c := contextOf(q)
	if slices.ContainsFunc(readings, func(r reading) bool { return r.form&(CapitalName|Miscased|Abbreviated|ASCIIMicro) != 0 }) {
		if q.german = c.wide&cueGerman != 0 && strings.ContainsAny(q.block.Text, "äöüß") || german(); q.german {
			c.near |= cueGerman
		}
	}
	var spokenFor cues // the topics of the readings that the nearest words speak for
	for i := range readings {
		spokenFor |= readings[i].topic & c.direct
	}
	for i := range readings {
		r := &readings[i]
		score := q.priorOf(r) + q.expressionEvidence(r)
		switch {
		case q.gap == NoNumber:
			score = q.bareScore(r, &c)
		case q.block.StyleIn(q.unit.Start, q.terms[0].span.End)&prose.Math != 0:
			score = q.mathScore(r, &c)
		default:
			score += q.numberEvidence(r, &c) + q.wordEvidence(r, &c) + q.placeEvidence(r, &c)
			if spokenFor != 0 && r.topic&c.direct == 0 && len(q.terms) == 1 {
				score -= 3
			}
		}
		q.scores[i] = int8(max(score, impossible))
	}
	q.doubt |= q.spellingMayMatter(&c)
}

// isUnmistakable reports whether the spelling is so surely a unit that only the nearest words can matter.
func (q *Quantity) isUnmistakable() bool {
	readings := q.readings()
	r := &readings[0]
	return len(readings) == 1 && r.prior == strong && r.form&^Name == 0 && r.rivals == 0 && q.gap != NoNumber && !q.InMath()
}

// isPlainlyRight reports whether the candidate is a well-known unit, spelled and spaced in the
// usual way. Its surroundings could change nothing, so they are not read.
func (q *Quantity) isPlainlyRight() bool {
	r := &q.readings()[0]
	return q.isUnmistakable() && q.doubt&^listed == 0 &&
		(q.gap == Space || q.gap == NoBreakSpace || r.unit.Root() == "%" || r.unit.Root() == "°" && r.form == 0 || q.gap == Hyphen && r.form == Name) &&
		q.Number().shape&zeroPadded == 0
}

// settle adds the evidence of the rest of the document, and chooses a reading or none.
func (q *Quantity) settle(subjects, neighbours cues) {
	readings := q.readings()
	for i := range readings {
		topic := readings[i].topic
		if q.gap == NoNumber || q.InMath() {
			if topic&subjects != 0 {
				q.scores[i]++
			}
			continue
		}
		if topic&subjects != 0 {
			q.scores[i] += 2
		}
		if topic&neighbours != 0 {
			q.scores[i] += 2
		}
	}
	best, t := q.best(), &q.terms[0]
	t.reading = &readings[best]
	if q.scores[best] < likely {
		q.doubt |= vetoed
		return
	}
	q.certain = q.scores[best] >= certain && q.doubt&unfixable == 0
	for i := range readings {
		r := &readings[i]
		sameKind := r.dimension == t.reading.dimension
		if i == best || r.form&LonePrefix != 0 {
			continue
		}
		open := q.scores[i] >= q.scores[best]-openWithin
		if open && r.form != 0 && t.reading.form != 0 {
			t.standing |= 1 << i
		}
		// Metres are never certain where minutes are likely too.
		if !sameKind && r.form&Miscased == 0 && (open || q.scores[i] >= likely && r.form&Abbreviated != 0) {
			q.certain = false
		}
	}
	if t.reading.guess && t.Is(Abbreviated|Obsolete) && !t.Is(Name) {
		q.certain = false // a space alone would turn five minutes into five metres
	}
}
