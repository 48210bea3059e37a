package evidence

import (
	"cmp"
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

// A Recognizer finds quantities with the units of one table. It is safe for concurrent use.
type Recognizer struct {
	lexicon   *lexicon.Lexicon
	catalogue *catalogue
}

// NewRecognizer returns a Recognizer for the units of the table.
func NewRecognizer(table *unit.Table) *Recognizer {
	return &Recognizer{lexicon.New(table), &standardCatalogue}
}

// Blocks calls visit with each block of a document in turn.
type Blocks func(visit func(*prose.Block)) error

// Find returns the quantities in the blocks. The source tells the document's language.
// The error, if any, names a limit that the document is past, or is a syntax.PassOver.
func (r *Recognizer) Find(source string, read Blocks) ([]*Quantity, error) {
	return r.decide(source, read, false)
}

// Explain decides as Find does, and returns every candidate, quantity or not, with its Trace.
func (r *Recognizer) Explain(source string, read Blocks) ([]*Quantity, error) {
	return r.decide(source, read, true)
}

func (r *Recognizer) decide(source string, read Blocks, explaining bool) ([]*Quantity, error) {
	d := &document{catalogue: r.catalogue, lexicon: r.lexicon, explaining: explaining, source: source, themes: map[*theme]bool{}}
	d.hasSeveralLines = strings.Contains(strings.TrimSpace(source), "\n")
	d.isGerman = sync.OnceValue(func() bool { return isGerman(source) })
	d.siblings = sync.OnceValue(func() *siblings { return findSiblings(source, d.isLaw) })
	d.isRiddled = sync.OnceValue(d.classifier.IsRiddled)
	d.saysGenerated = sync.OnceValue(func() bool { return hasGeneratedNotice(source) })
	d.templates = sync.OnceValue(func() map[template]int { return countTemplates(d.candidates) })
	d.scanner = token.NewScanner(r.lexicon, d.consider)
	if err := cmp.Or(read(d.scan), d.scanner.Err()); err != nil {
		return nil, err
	}
	if d.fileShape = d.classifier.Whole(); d.fileShape != nil && d.fileShape.Class.IsMachine() {
		return nil, syntax.PassOver(d.fileShape.Reason)
	}
	d.settle()
	if explaining {
		for _, q := range d.candidates {
			q.Proven() // for its notes
		}
		return d.seen, nil
	}
	return d.candidates, nil
}
