// Package html reads and edits HTML and XHTML. golang.org/x/net/html finds the tags, and package tagged joins the text.
package html

import (
	"sync"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// Format is HTML, in which nothing is malformed, since browsers refuse nothing.
var Format = syntax.Format{
	Type: "html", Extensions: []string{".html", ".htm"},
	Encoding: func(data []byte) string { return encodingOf(data, false) },
	New:      func(source string) syntax.Syntax { return newDocument(source, false) },
}

// XHTML is HTML that has to be well-formed XML.
var XHTML = syntax.Format{
	Type: "html", Extensions: []string{".xhtml"},
	Encoding: func(data []byte) string { return encodingOf(data, true) },
	New:      func(source string) syntax.Syntax { return newDocument(source, true) },
}

type document struct {
	source      string
	xml         bool
	speller     tagged.Speller
	declaration func() declaration
}

func newDocument(source string, xml bool) document {
	declared := sync.OnceValue(func() declaration { return declarationOf(source, xml) })
	speller := tagged.Speller{Superscript: "sup", NoBreakSpace: "&nbsp;", OnlyASCII: sync.OnceValue(func() bool { return onlyASCII(source, xml, declared()) })}
	if xml {
		speller.NoBreakSpace = "&#xA0;" // without a DTD, the name is an error
	}
	return document{source, xml, speller, declared}
}

func (d document) Read(b *prose.Builder) error {
	flow := tagged.NewFlow(b)
	embedded := newEmbedded(flow)
	flow.Constructs = embedded.construct
	if d.xml {
		return readXHTML(flow)
	}
	return newParser(flow, embedded).read()
}

// anyScript is a character that only the encodings of Unicode hold.
const anyScript = "\U00010000"

func (d document) Edit(b *prose.Block, c syntax.Change) ([]syntax.Edit, bool) {
	// A browser has to guess at a page that declares nothing and is not Unicode, and may guess otherwise than silint did.
	if canHold := c.CanHold; canHold != nil {
		c.CanHold = func(text string) bool { return canHold(text) && (d.declaration().label != "" || canHold(anyScript)) }
	}
	return syntax.EditWith(tex.Speller{Speller: d.speller}, d.source, b, c)
}

func (d document) Suppress(at int, rule string) []syntax.Edit {
	return tagged.Suppress(func(source string) syntax.Syntax { return newDocument(source, d.xml) }, d.source, at, rule)
}
