// Package notebook reads and edits the Markdown cells of Jupyter notebooks. A fix changes no other byte.
package notebook

import (
	"fmt"

	"github.com/silint/silint/lint/internal/format/markdown"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Format is Jupyter notebooks, of nbformat 3 and 4.
var Format = syntax.Format{Type: "notebook", Extensions: []string{".ipynb"}, Open: open}

type notebook struct {
	text  string
	cells []*cell // those of Markdown
}

func open(data []byte, _ int64) (syntax.Container, error) {
	text := string(data)
	cells, err := markdownCells(text)
	if err != nil {
		return nil, err
	}
	return &notebook{text, cells}, nil
}

func (n *notebook) Text() string { return n.text }

func (n *notebook) Parts() []syntax.Part {
	parts, quote := make([]syntax.Part, len(n.cells)), quoterFor(n.text)
	for i, c := range n.cells {
		parts[i] = syntax.Part{
			Name: fmt.Sprintf("cell %d", c.number), Source: c.source,
			Syntax: cellSyntax{markdown.NewFragment(c.source), c}, Place: c.place, Quote: quote,
		}
	}
	return parts
}

func (n *notebook) Save(edits []syntax.Edit) ([]byte, error) {
	return []byte(syntax.Apply(n.text, edits...)), nil
}

// cellSyntax is Markdown's, without the edits that would take the JSON between two strings with them.
type cellSyntax struct {
	syntax.Syntax
	cell *cell
}

func (s cellSyntax) Edit(b *prose.Block, c syntax.Change) ([]syntax.Edit, bool) {
	edits, safe := s.Syntax.Edit(b, c)
	for _, edit := range edits {
		if s.cell.pieceAt(edit.Start).literal != s.cell.pieceAt(edit.End).literal {
			return nil, false
		}
	}
	return edits, safe
}
