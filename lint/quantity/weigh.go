package quantity

import (
	"slices"
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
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

// expressionEvidence weighs what follows the first term: "g/L" and "m²" are units where "g" and "m" may not be.
func (q *Quantity) expressionEvidence(r *reading) int {
	first := q.terms[0]
	if int(first.end) > first.span.End && r.dimension != unit.Length && !(first.exponent < 0 && r.form&^(Abbreviated|ASCIIMicro) == 0) && q.priorOf(r) < certain ||
		first.exponent < 0 && r.form&Plural != 0 {
		return impossible
	}
	if len(q.terms) == 1 {
		if first.exponent != 1 {
			return 3
		}
		return 0
	}
	second := q.terms[1]
	switch {
	case r.form&LonePrefix != 0:
		if d := second.reading.dimension * unit.Dimension(second.exponent); second.link == Solidus && (d == unit.Volume || d == unit.Area) {
			return certain + 4
		}
		return impossible
	case r.form&LooseDegree != 0 && q.priorOf(r) < likely && second.reading.dimension != unit.Time && second.reading.dimension != unit.Power:
		return impossible // C/mol is a charge, where C/min and C/W are about heat
	case r.form&Abbreviated != 0 && r.dimension == unit.Time && r.guess, r.unit.Symbol() == "M" && second.reading.dimension != unit.Time:
		return impossible
	case second.link == Per:
		return 1
	case r.unit.Root() == "b" && second.reading.dimension == unit.Time && r.form == 0:
		return 8 // Gb/s is a rate in bits
	case second.reading.spaced >= 6 || second.link == Dot || second.exponent != 1 || second.link == StrayDot:
		if r.form == 0 && r.unit.Root() == "S" && second.reading.dimension == unit.Length {
			return 8 // mS/cm is a conductivity
		}
		return 4
	}
	return 1
}

// placeEvidence weighs the typography: what touches the candidate, its gap, and italics.
func (q *Quantity) placeEvidence(r *reading, c *context) int {
	score := 0
	weak := q.priorOf(r) < certain && len(q.terms) == 1
	letter := q.unit.End-q.unit.Start == 1
	if q.doubt&suspect != 0 && q.priorOf(r) < certain {
		score -= 4
	}
	_, gap := q.Gap()
	switch text := q.Text(gap); {
	case q.gap == Hyphen && r.form&Name == 0:
		// A hyphen belongs to "a 10-kg mass". Without the noun, 5-A and 2-L are more often labels.
		if next, _ := wordAfter(q.block.Text, q.unit.End); next == "" && weak && !strings.HasPrefix(q.After(), "-") {
			score -= 5
		} else if article, _ := wordBefore(q.block.Text, q.start()); weak && !hasField("a an A An", article) {
			score -= 3
		}
		if r.form&(Miscased|LooseDegree|LonePrefix|Obsolete) != 0 {
			score -= 3
		}
	case strings.Contains(text, "\n") || strings.Contains(text, "  "):
		if upper := isUpper(q.block.Text[q.unit.Start]); upper && (weak || r.form != 0) {
			score -= 4 // the start of a line or a column
		} else if weak {
			score -= 2
		}
		if q.terms[0].flat && len(q.terms) == 1 {
			score -= 3
		}
	}
	if next, _ := wordAfter(q.block.Text, q.unit.End); weak && q.gap != Attached && next != "" && isUpper(q.block.Text[q.unit.Start]) && isUpper(next[0]) && c.next&r.topic == 0 {
		score -= 3 // Chapter 3 A New Start, 2 ML Engineers
	}
	if next, _ := wordAfter(q.block.Text, q.unit.End); r.unit.Root() == "in" && q.gap != Attached && q.gap != Hyphen &&
		(hasField("long wide tall high deep thick x by", next) || next == "" && !strings.HasPrefix(q.After(), " ")) {
		score += 7 // a preposition would have an object
	}
	if q.block.Kind == prose.Cell && q.Before() == "" && q.After() == "" && r.topic&c.direct != 0 {
		score++ // the heading speaks of this cell and nothing else
	}
	if letter && q.Slant() == UnitSlanted {
		score -= 4 // a letter in italic is a variable until shown otherwise
		if r.topic&c.direct == 0 && r.form == 0 {
			q.doubt |= unfixable
		}
	}
	if q.terms[0].flat && c.near&cueFastener != 0 && len(q.terms) == 1 && q.terms[0].span.End-q.unit.Start == 1 {
		score += impossible
	}
	return score
}

// spellingMayMatter finds the quantities that are also names, or values to be typed as they stand.
func (q *Quantity) spellingMayMatter(c *context) doubt {
	if q.gap != Attached {
		return 0
	}
	if next, _ := wordAfter(q.block.Text, q.unit.End); hasField("pin pins pad header net", next) && q.Dimension() == unit.Voltage || q.followsProperName(c) {
		return unfixable
	}
	if next, _ := wordAfter(q.block.Text, q.unit.End); q.block.StyleAt(q.unit.Start)&prose.Link != 0 && (isTitleCase(next)) {
		return unfixable // the title of a product or a page
	}
	first := &q.readings()[q.best()]
	if first.form&Miscased != 0 && c.near&cueSetting != 0 && isAllCaps(q.Text(q.unit)) {
		return unfixable // one of the choices of a setting
	}
	if first.dimension != unit.Time && first.dimension != unit.Information && q.Text(q.unit) != "m" || len(q.terms) > 1 || first.form&Name != 0 {
		return 0
	}
	if q.block.Kind == prose.Cell && q.Before() == "" && q.After() == "" && cuesIn(q.block.Column)&cueSetting != 0 && !strings.EqualFold(q.block.Column, "value") {
		return vetoed
	}
	before := q.Before()
	before = before[max(0, len(before)-longestWord):]
	// What stands after a setting's name, or as its default, is there to be typed.
	if endsWithAny(strings.ToLower(before), "\x1a: ", "\x1a = ", "\x1a=", "(default ", "default: ", "default is: ", "defaults to ") && first.form == 0 {
		return vetoed
	}
	if c.near&cueSetting != 0 && cuesIn(before)&cueSetting != 0 || strings.HasSuffix(strings.TrimRight(before, " :=to"), string(rune(prose.Opaque))) {
		return unfixable
	}
	return 0
}

// followsProperName reports whether the word before is a name or a model: Jetson Nano 2GB, RTX4090 24GB.
func (q *Quantity) followsProperName(c *context) bool {
	word, at := wordBefore(q.block.Text, q.start())
	if word == "" || at+len(word) == q.start() || q.doubt&listed != 0 || c.previous&(cueTopics|cueMeasure|cueApproximate|cueDuration|cueDeterminer) != 0 {
		return false
	}
	if isDigit(word[0]) {
		if strings.ContainsFunc(word, isWordLetter) {
			return false
		}
		word, at = wordBefore(q.block.Text, at) // Raspberry Pi 4 8GB
		return word != "" && isUpper(word[0]) && !startsSentence(q.block.Text, at)
	}
	return word[1:] != strings.ToLower(word[1:]) || isUpper(word[0]) && (!startsSentence(q.block.Text, at) || strings.ContainsAny(word, "0123456789"))
}
