package evidence

import (
	"slices"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/passage"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
)

// A document is what is known while one document is decided.
type document struct {
	catalogue       *catalogue
	lexicon         *lexicon.Lexicon
	scanner         *token.Scanner
	explaining      bool
	isGerman        func() bool
	source          string
	scanned         int // how many bytes of visible text came before the block being scanned
	hasSeveralLines bool
	isRiddled       func() bool // with output and source; not to be asked before the document is scanned
	saysGenerated   func() bool
	templates       func() map[template]int // how often each is filled; not to be asked before the document is settled
	siblings        func() *siblings
	themes          map[*theme]bool // those that were asked about
	classifier      passage.Classifier
	fileShape       *passage.Shape // nil if most of it is prose; known once it is scanned

	candidates []*Quantity // those that no passage or touch vetoed; once settled, the quantities
	seen       []*Quantity // when explaining, all of them
	subjects   cue.Set     // what the document measures; known once it is scanned
	census     census      // likewise

	keptBlock *prose.Block // a lasting copy of the block being scanned, once one is needed
	// Most candidates are dropped at once, so these two are used over again.
	current Quantity
	trial   trial
}

func (d *document) scan(block *prose.Block) {
	d.keptBlock = nil
	d.classifier.Add(block)
	d.scanner.Scan(block)
	d.scanned += len(block.Text)
}

// consider decides all that the candidate's own surroundings can. It reports whether the candidate stands.
func (d *document) consider(c token.Candidate) bool {
	d.current = Quantity{Candidate: c, passage: d.classifier.At(c.Start()), document: d, position: d.scanned + c.Start()}
	if d.explaining {
		d.current.Trace = &Trace{}
	}
	t := d.try(&d.current)
	if t.isVetoed() {
		if t.Vetoed = true; d.explaining {
			d.keep(t.Quantity)
		}
		return false
	}
	t.weigh()
	t.ownScore, t.index = t.Scores[t.Best()], len(d.candidates)
	d.candidates = append(d.candidates, d.keep(t.Quantity))
	return true
}

// keep returns a copy that shares nothing with the scanner.
func (d *document) keep(q *Quantity) *Quantity {
	if d.keptBlock == nil {
		d.keptBlock = q.Block.Clone()
	}
	kept := *q
	kept.Block, kept.Numbers, kept.Terms = d.keptBlock, slices.Clone(q.Numbers), slices.Clone(q.Terms)
	if d.explaining {
		d.seen = append(d.seen, &kept)
	}
	return &kept
}

func (t *trial) isVetoed() bool {
	if t.BesideName || t.isDeclared() {
		return false
	}
	return t.isInMachineText() || t.anyHolds(vetoByTouch)
}

// weigh scores each reading by the candidate's own surroundings.
func (t *trial) weigh() {
	t.doubted, t.Withheld = t.anyHolds(doubtByTouch), t.anyHolds(withholdByTouch)
	t.German = (t.spellingDependsOnLanguage() || t.Gap == token.Hyphen) && t.amongGermanWords()
	if t.anyHolds(acceptOutright) {
		t.start(Certain)
		return
	}
	if t.Vetoed = t.anyHolds(rejectOutright); t.Vetoed {
		return
	}
	t.setting = t.readSetting()
	for rank := range t.Readings() {
		t.take(rank)
		t.start(t.startingScore())
		t.addWeights(weighSurroundings)
		t.addWeights(weighInLightOfScore)
	}
	t.take(t.Best())
	t.spokenFor = t.isTopicIn(t.words().near)
	t.witnessed = t.needsWitness() && t.isWitnessed() || t.reading.Form == 0 && t.Gap == token.Space
	t.Vetoed = t.anyHolds(vetoByWording)
	t.mayBeLiteral = t.anyHolds(withholdByWording) || t.Vetoed
	t.Withheld = t.mayBeLiteral || t.Withheld
}

func (t *trial) start(score int) {
	if t.Scores[t.rank] = score; t.Trace != nil {
		t.Trace.Priors = append(t.Trace.Priors, score)
	}
}

// startingScore is the prior of the reading on trial, in the candidate's setting.
func (t *trial) startingScore() int {
	switch t.setting {
	case alone:
		return t.reading.Spaced
	case uprightInMath:
		return max(t.prior, t.reading.Spaced)
	case italicInMath:
		return 0 // the priors are those of prose, and say nothing of algebra
	}
	return t.prior
}

// settle adds the evidence of the rest of the document to each candidate, and chooses its reading.
func (d *document) settle() {
	d.subjects, d.census = subjectsOf(d.candidates), censusOf(d.candidates)
	neighbours := neighbourTopics(d.candidates)
	markListsOfLiterals(d.candidates)
	for i, q := range d.candidates {
		t := d.try(q)
		t.neighbours = neighbours[i]
		for rank := range q.Readings() {
			t.take(rank)
			t.addWeights(weighDocument)
		}
		t.take(q.Best())
		if q.Terms[0].Reading = t.reading; q.IsQuantity() {
			q.Withheld = t.anyHolds(withholdByChoice) || q.Withheld
		}
	}
	d.candidates = slices.DeleteFunc(d.candidates, func(q *Quantity) bool { return !q.IsQuantity() })
	for i, q := range d.candidates {
		q.index = i
	}
}

func (d *document) isLong() bool { return len(d.source) > longDocument }
