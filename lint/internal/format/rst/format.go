// Package rst reads and edits reStructuredText, as docutils and Sphinx read it.
package rst

import "github.com/silint/silint/lint/internal/format/syntax"

// Format is reStructuredText.
var Format = syntax.Format{Type: "rst", Extensions: []string{".rst"}, LanguageIDs: []string{"restructuredtext", "rst"}, New: New}

type document struct {
	source string

	// What Read learns for edits and comments.
	frames []frame
	sites  []site
}

// New returns the Syntax of a reStructuredText source.
func New(source string) syntax.Syntax { return &document{source: source} }
