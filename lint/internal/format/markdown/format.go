// Package markdown reads and edits Markdown and MDX. goldmark finds the structure, and package inline what it does not know.
package markdown

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Format is Markdown, with the extensions of the common site generators.
var Format = syntax.Format{
	Type: "markdown", Extensions: []string{".md", ".markdown", ".qmd", ".rmd"}, InFolders: true,
	LanguageIDs: []string{"markdown", "gfm", "quarto", "qmd", "rmd", "rmarkdown", "pandoc"},
	New:         New,
}

// MDX is Markdown with JavaScript.
var MDX = syntax.Format{
	Type: "markdown", Extensions: []string{".mdx"}, InFolders: true,
	LanguageIDs: []string{"mdx", "markdown.mdx"},
	New:         func(source string) syntax.Syntax { return &document{source: source, dialect: dialect{mdx: true}} },
}

type dialect struct {
	mdx      bool
	fragment bool // it is not a file, so it has no front matter
}

type document struct {
	source string
	dialect

	// What reading it has shown.
	pipeTables []*pipeTable
	labels     func() labels // only a fix needs them
}

// New returns the Syntax of a Markdown file.
func New(source string) syntax.Syntax { return &document{source: source} }

// NewFragment returns the Syntax of Markdown that stands in another kind of file.
func NewFragment(source string) syntax.Syntax {
	return &document{source: source, dialect: dialect{fragment: true}}
}

func (d dialect) frontMatter(source string) (fields prose.Range, body int) {
	if d.fragment {
		return prose.Range{}, 0
	}
	return frontMatter(source)
}
