package evidence

import (
	"cmp"
	"regexp"
	"slices"
	"sync"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/passage"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/internal/words"
)

// A document is what is known while one document is decided.
type document struct {
	*catalogue
	lexicon    *lexicon.Lexicon
	language   string
	explaining bool
	scanner    *token.Scanner
	classifier passage.Classifier

	blocks     []*block
	headings   map[headingKey]*words.Text
	quantities []*Quantity // until they are settled, every candidate that was not vetoed
	seen       []*Quantity // when explaining, the vetoed ones too

	opening *language.Language // of the blocks before any that shows one; nil while they wait
	waiting []*prose.Block

	// Known once every block is scanned:
	shown       []*language.Language // see languagesByWords
	twins       twins
	mentions    func() *[cue.Capacity]int
	codes       func() []string
	alike       map[*regexp.Regexp]bool // whether a code matches each pattern that was tried
	isGenerated func() bool

	// Most candidates are dropped at once, so these two are used over again.
	offered Quantity
	inHand  candidate
}

func newDocument(r *Recognizer, source string, explaining bool) *document {
	d := &document{catalogue: cmp.Or(r.catalogue, standardCatalogue()), lexicon: r.lexicon, language: r.language, explaining: explaining}
	d.scanner = token.NewScanner(r.lexicon, d.consider)
	d.scanner.Language = d.languageInScan
	d.mentions, d.codes, d.alike = sync.OnceValue(d.countMentions), sync.OnceValue(d.findCodes), map[*regexp.Regexp]bool{}
	d.isGenerated = sync.OnceValue(func() bool { return hasGeneratedNotice(source) })
	return d
}

func (d *document) scan(b *prose.Block) {
	d.addBlock(b)
	d.classifier.Add(b)
	d.scanner.Scan(b)
}

// consider keeps a candidate unless its shape vetoes it, and reports whether it stands.
func (d *document) consider(offered token.Candidate) bool {
	q := &d.offered
	*q = Quantity{Candidate: offered, block: d.blocks[len(d.blocks)-1], passage: d.classifier.At(offered.Start())}
	if d.explaining {
		q.Trace = &Trace{}
	}
	if q.vetoed = d.take(q).isVetoed(); q.vetoed && !d.explaining {
		return false
	}
	kept := *q // the scanner uses its own over again
	kept.Block, kept.Numbers, kept.Terms = q.block.keep(q.Block), slices.Clone(q.Numbers), slices.Clone(q.Terms)
	if d.explaining {
		d.seen = append(d.seen, &kept)
	}
	if !q.vetoed {
		kept.index, d.quantities = len(d.quantities), append(d.quantities, &kept)
	}
	return !q.vetoed
}

func (c *candidate) isVetoed() bool {
	if c.BesideName || c.isDeclared() {
		return false
	}
	if c.passage != nil && c.passage.Class.IsMachine() {
		c.note(Vetoes, c.passage.Name, c.passage.Reason, 0)
		return true
	}
	return c.anyHolds(veto)
}

// settle reads each candidate by its own surroundings. Those that prove themselves then speak for the others, which are read again.
func (d *document) settle() {
	for _, q := range d.quantities {
		c := d.take(q)
		c.chooseReading()
		q.isProven = q.IsQuantity() && c.anyHolds(prove)
		q.lends = q.isProven && !c.hasOpenReadingOfAnotherKind() && !c.hasOtherMeaning(withholdsQuietly)
	}
	d.twins = twinsAmong(d.quantities)
	for _, q := range d.quantities {
		if !q.lends && d.twins.mayLift(q) {
			d.take(q).chooseReading()
		}
	}
	d.quantities = slices.DeleteFunc(d.quantities, func(q *Quantity) bool { return !q.IsQuantity() })
	for i, q := range d.quantities {
		q.index, q.Terms[0].Reading = i, q.reading()
	}
}
