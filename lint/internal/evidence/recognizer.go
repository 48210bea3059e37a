package evidence

import (
	"cmp"
	"sync"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/language"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// A Recognizer finds quantities with the units of one table. It is safe for concurrent use.
type Recognizer struct {
	lexicon   *lexicon.Lexicon
	catalogue *catalogue // nil for the standard one, which is loaded when first needed
	language  string     // the tag that the settings give for every document, or ""
}

var standardCatalogue = sync.OnceValue(func() *catalogue { return newCatalogue(standardTables, mustLoadMeanings()) })

// NewRecognizer returns a Recognizer for the units of the table.
func NewRecognizer(table *unit.Table) *Recognizer {
	return &Recognizer{lexicon: lexicon.New(table)}
}

// InLanguage returns a Recognizer that takes every passage to be in the language of a BCP 47 tag. With "", it detects the language.
func (r Recognizer) InLanguage(tag string) *Recognizer {
	r.language = tag
	return &r
}

// Blocks calls visit with each block of a document in turn.
type Blocks func(visit func(*prose.Block)) error

// Find returns the quantities in the blocks of a source.
// The error, if any, names a limit that the document is past, or is a syntax.Skipped.
func (r *Recognizer) Find(source string, read Blocks) ([]*Quantity, error) {
	d, err := r.decide(source, read, false)
	return d.quantities, err
}

// Explain decides as Find does, and returns every candidate, quantity or not, with its Trace.
func (r *Recognizer) Explain(source string, read Blocks) ([]*Quantity, error) {
	d, err := r.decide(source, read, true)
	for _, q := range d.quantities {
		q.Doubt() // for its notes
	}
	return d.seen, err
}

func (r *Recognizer) decide(source string, read Blocks, explaining bool) (*document, error) {
	d := newDocument(r, source, explaining)
	err := read(d.scanOnceLanguageIsKnown)
	d.open(language.English())
	if err = cmp.Or(err, d.scanner.Err()); err != nil {
		return &document{}, err
	}
	if shape := d.classifier.Whole(); shape != nil {
		return &document{}, syntax.Skipped(shape.Reason)
	}
	d.settle()
	return d, nil
}
