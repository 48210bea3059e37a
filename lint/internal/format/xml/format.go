// Package xml reads and edits the prose of JATS, DocBook and DITA. Any other XML is skipped.
package xml

import (
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/source"
)

// Format is JATS, DocBook and DITA.
var Format = syntax.Format{
	Type: "xml", Extensions: []string{".xml", ".nxml", ".dita"},
	Encoding: encoding,
	New:      newDocument,
}

const unknownVocabulary = syntax.Skipped("XML of an unknown vocabulary")

type document struct {
	source  string
	speller tagged.Speller
	italic  string // the element
}

func newDocument(source string) syntax.Syntax { return &document{source: source} }

func (d *document) Read(b *prose.Builder) error {
	root := readRoot(d.source)
	vocabulary := vocabularyOf(root)
	if vocabulary == nil {
		return unknownVocabulary
	}
	d.italic = root.prefix + vocabulary.italic
	d.speller = tagged.Speller{
		Superscript:  root.prefix + vocabulary.superscript,
		NoBreakSpace: "&#xA0;", // without a DTD, the name is an error
		OnlyASCII: sync.OnceValue(func() bool {
			return tagged.IsASCIIName(tagged.XMLEncoding(d.source)) || tagged.PrefersReferences(d.source)
		}),
	}
	flow := tagged.NewFlow(b)
	flow.AwaitProse()
	flow.Locate()
	return flow.ReadXML(newReader(vocabulary, root).meaning)
}

func (d *document) Edit(b *prose.Block, c syntax.Change) ([]syntax.Edit, bool) {
	return syntax.EditWith(d.speller, d.source, b, c)
}

func (d *document) Italicize(b *prose.Block, at int) []syntax.Edit {
	return tagged.Italicize(b, at, d.italic)
}

func (d *document) Suppress(at int, rule string) []syntax.Edit {
	return tagged.Suppress(newDocument, d.source, at, rule)
}

// encoding returns the declared encoding, unless that could only make an error of a file that is to be skipped.
func encoding(data []byte) string {
	const longestDeclaration = 256
	name := tagged.XMLEncoding(string(data[:min(len(data), longestDeclaration)]))
	if name == "" || tagged.IsASCIIName(name) {
		return ""
	}
	if _, _, err := source.Decode(data, name); err != nil && vocabularyOf(readRoot(strings.ToValidUTF8(string(data), "?"))) == nil {
		return ""
	}
	return name
}
