package xml

import (
	"sync"

	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// A vocabulary is a set of elements for documents.
type vocabulary struct {
	namespaces []string // parts of their names
	labels     []string // parts of a document type or of a root's attributes, in lower case
	roots      string   // in a file that has neither, the root is one of these
	telltales  string   // and holds one of these

	superscript, italic string
	// elements has every element that holds prose, and those that may stand in prose. An element that
	// only holds others needs no row: text outside prose is not read, and an unknown element parts its neighbours.
	elements func() map[string]tagged.Element
	// divisions has the elements that say where a finding is.
	divisions map[string]tagged.Division
	// refine, if not nil, lets an attribute change an element's meaning.
	refine func(e *tagged.Element, attribute, value string)
}

// vocabularies has DocBook ahead of JATS, as both have a root called article.
var vocabularies = []*vocabulary{&docBook, &jats, &dita}

// table makes the elements of a vocabulary from rows whose keys are lists of names.
func table(rows map[string]tagged.Element) func() map[string]tagged.Element {
	return sync.OnceValue(func() map[string]tagged.Element { return tex.ByName(rows) })
}

// The kinds of element. One that is plain allows no superscript, at least in some version of its vocabulary.
var (
	paragraph      = tagged.Element{Role: tagged.Paragraph, Raises: true}
	plainParagraph = tagged.Element{Role: tagged.Paragraph}
	heading        = tagged.Element{Role: tagged.Heading, Raises: true}
	cell           = tagged.Element{Role: tagged.Cell, Raises: true}
	headerCell     = tagged.Element{Role: tagged.HeaderCell, Raises: true}
	phrase         = tagged.Element{Role: tagged.Inline, Raises: true}
	plainPhrase    = tagged.Element{Role: tagged.Inline}
	italic         = tagged.Element{Role: tagged.Inline, Style: prose.Italic, Raises: true}
	link           = tagged.Element{Role: tagged.Inline, Style: prose.Link, Raises: true}
	verse          = tagged.Element{Role: tagged.Paragraph, Style: prose.Frozen}
)
