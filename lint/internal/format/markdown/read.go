package markdown

import (
	"strings"
	"sync"

	"github.com/yuin/goldmark/v2/ast"
	extast "github.com/yuin/goldmark/v2/extension/ast"
	"github.com/yuin/goldmark/v2/text"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/inline"
	"github.com/silint/silint/lint/internal/prose"
)

// A reader walks goldmark's tree.
type reader struct {
	*inline.Scanner
	body         int // where the Markdown that the parser sees starts in the source
	pipeTables   []*pipeTable
	languageDivs []languageDiv
}

func (d *document) Read(builder *prose.Builder) (err error) {
	defer catchRefusal(&err)
	fields, body := d.frontMatter(builder.Source)
	r := &reader{Scanner: inline.NewScanner(builder, inline.Dialect{Markdown: true, JSX: d.mdx, MathJax: d.fragment}), body: body}
	r.Language = languageIn(r.Source[fields.Start:fields.End])
	r.fields(fields.Start, fields.End)
	tree, definitions := parse(r.Source[body:], d.mdx)
	r.blocks(tree, 0)
	r.CommentsWhere(func(lineSoFar string, at int) bool { return opensComment(lineSoFar, r.Source[at:], at < fields.End) })
	source := r.Source
	d.pipeTables, d.labels = r.pipeTables, sync.OnceValue(func() labels { return labelsOf(definitions, source) })
	return nil
}

func (r *reader) blocks(parent ast.Node, depth int) {
	if depth > maxDepth {
		refuseDepth()
	}
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Paragraph:
			r.paragraph(node)
		case *ast.Heading:
			source := r.sourceOf(node.Source())
			r.leaf(node, prose.Heading, prose.FrozenUnless(hasExplicitID(r.Source[source.Start:source.End])))
		case *extast.Table:
			r.gfmTable(node)
		case *ast.HTMLBlock:
			r.htmlBlock(node.Value.Segments())
		case *ast.CodeBlock:
			source := r.sourceOf(node.Value.Segments())
			r.Code(source.Start, source.End)
		case *directiveNode:
			r.directive(node)
			r.blocks(node, depth+1)
		case *ast.List:
			r.EnterList()
			r.blocks(node, depth)
			r.LeaveList()
		default:
			r.blocks(node, depth+1)
		}
	}
}

func (r *reader) directive(node *directiveNode) {
	r.leaveLanguages(r.body + node.extent.Start)
	r.enterLanguage(node)
	switch node.body {
	case inline.CodeBody:
		r.Code(r.body+node.extent.Start, r.body+node.extent.End)
	case inline.UnknownBody:
		r.DoubtUntil(r.body + node.extent.End)
	}
}

func (r *reader) sourceOf(lines []text.Segment) prose.Range {
	if len(lines) == 0 {
		return prose.Range{}
	}
	return prose.Range{Start: r.body + lines[0].Start, End: r.body + lines[len(lines)-1].Stop}
}

func hasExplicitID(heading string) bool {
	open := strings.LastIndexByte(heading, '{')
	return open >= 0 && strings.HasSuffix(heading, "}") && strings.HasPrefix(strings.TrimLeft(heading[open:], "{: "), "#")
}

func (r *reader) paragraph(node *ast.Paragraph) {
	extent := r.sourceOf(node.Source())
	source := r.Source[extent.Start:extent.End]
	r.Footing = footingOf(node, source)
	defer func() { r.Footing = prose.Marked }()
	switch {
	case source == "":
	case r.isStatement(source):
		r.statement(extent)
	case inline.IsDrawnRow(source): // a grid table, or one that GFM does not take for a table
		r.leaf(node, prose.Paragraph, prose.Frozen)
	default:
		r.leaf(node, prose.Paragraph, 0)
	}
}

// footingOf takes a block quote that starts with an alert, a bold word or "Note" for the author's own note.
func footingOf(paragraph *ast.Paragraph, source string) prose.Footing {
	switch paragraph.Parent().(type) {
	case *ast.Document:
		return prose.Loose
	case *ast.Blockquote:
		if chars.StartsWithAny(source, "[!", "**", "Note", "NOTE", "Tip", "TIP", "注意") {
			return prose.Loose
		}
		return prose.Quoted
	}
	return prose.Marked
}

func (r *reader) leaf(node ast.Node, kind prose.Kind, style prose.Style) {
	if block, ok := node.(ast.BlockNode); ok {
		r.BlockEnd, r.Cell = r.sourceOf(block.Source()).End, kind == prose.Cell || kind == prose.HeaderCell
	}
	r.Begin(kind, style)
	r.inlines(node, 0)
	r.Flush()
	r.BlockEnd, r.Cell = 0, false
}

func (r *reader) gfmTable(node *extast.Table) {
	r.BeginTable()
	table := &pipeTable{}
	r.pipeTables = append(r.pipeTables, table)
	row := func(row ast.Node, kind prose.Kind) {
		table.rows = append(table.rows, r.body+row.Pos())
		r.BeginRow()
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			r.leaf(cell, kind, 0)
		}
	}
	row(node.FirstChild(), prose.HeaderCell)
	if body := node.FirstChild().NextSibling(); body != nil {
		for cells := body.FirstChild(); cells != nil; cells = cells.NextSibling() {
			row(cells, prose.Cell)
		}
	}
}

func (r *reader) htmlBlock(lines []text.Segment) {
	r.RawHTML = true
	for _, line := range lines {
		r.Text(r.body+line.Start, r.body+line.Stop)
	}
	r.RawHTML = false
	r.Flush()
}
