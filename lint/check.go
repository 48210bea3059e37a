package lint

import (
	"errors"
	"fmt"
	"slices"

	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/reading"
	"github.com/silint/silint/lint/internal/suppress"
)

// Check returns what the rules find in the document. It fails if the document
// is malformed or past one of silint's limits, or if a rule panics.
func (l *Linter) Check(doc *Document) (result *Result, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			result, err = nil, fmt.Errorf("internal error, please report it with this document: %v", cause)
		}
	}()
	read := &reading.Reading{KeepsBlocks: slices.ContainsFunc(l.active, func(r activeRule) bool { return r.Wording })}
	quantities, err := l.recognize(doc, read)
	if reason, ok := errors.AsType[syntax.Skipped](err); ok {
		return &Result{PassedOver: string(reason), linter: l, doc: doc, reading: read, speller: &fix.Speller{Reading: read}}, nil
	} else if err != nil {
		return nil, err
	}
	pass := l.newPass(doc, read, quantities)
	pass.suppressions = suppress.NewSet(read.Directives)
	if pass.runRules(); pass.err != nil {
		return nil, pass.err
	}
	return newResult(pass), nil
}

// readInto returns what reads the document's blocks, and leaves the way back to its source in r.
func (l *Linter) readInto(r *reading.Reading, doc *Document) func(visit func(*prose.Block)) error {
	return func(visit func(*prose.Block)) error {
		if doc.err != nil {
			return doc.err
		}
		r.Parts = doc.parts()
		for _, part := range r.Parts {
			if s, ok := part.Syntax.(syntax.Situated); ok {
				s.Situate(doc.location, syntax.Declared(l.settings.LaTeX))
			}
		}
		return r.Read(visit)
	}
}
