// Package asciidoc reads and edits AsciiDoc, as Asciidoctor reads it.
package asciidoc

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Format is AsciiDoc.
var Format = syntax.Format{Type: "asciidoc", Extensions: []string{".adoc", ".asciidoc"}, LanguageIDs: []string{"asciidoc", "adoc"}, New: New}

type document struct {
	source string

	// What Read learns for comments.
	verbatim  []prose.Range // where a comment would be shown
	itemLines []int         // where each item of a list starts
}

// New returns the Syntax of an AsciiDoc source.
func New(source string) syntax.Syntax { return &document{source: source} }
