// Package format is the registry of the kinds of file that silint reads. Each has a folder below this one.
package format

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/asciidoc"
	"github.com/silint/silint/lint/internal/format/docx"
	"github.com/silint/silint/lint/internal/format/html"
	"github.com/silint/silint/lint/internal/format/latex"
	"github.com/silint/silint/lint/internal/format/markdown"
	"github.com/silint/silint/lint/internal/format/notebook"
	"github.com/silint/silint/lint/internal/format/rst"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/text"
	"github.com/silint/silint/lint/internal/format/xml"
	"github.com/silint/silint/lint/internal/prose"
)

// All is every format.
var All = []*syntax.Format{
	&markdown.Format,
	&markdown.MDX,
	&text.Format,
	&latex.Format,
	&rst.Format,
	&asciidoc.Format,
	&html.Format,
	&html.XHTML,
	&xml.Format,
	&notebook.Format,
	&docx.Format,
}

// Of chooses a format by the extension of a file's name. An unknown one is read as plain text.
func Of(name string) (f *syntax.Format, known bool) {
	extension := strings.ToLower(filepath.Ext(name))
	for _, f := range All {
		if slices.Contains(f.Extensions, extension) {
			return f, true
		}
	}
	return &text.Format, false
}

// Numbered returns the format that a released value stands for.
func Numbered(f prose.Format) *syntax.Format {
	switch f {
	case prose.Plain:
		return &text.Format
	case prose.MDX:
		return &markdown.MDX
	}
	return &markdown.Format
}
