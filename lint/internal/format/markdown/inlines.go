package markdown

import (
	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

func (r *reader) inlines(parent ast.Node, depth int) {
	if depth > maxDepth {
		refuseDepth()
	}
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		at := r.body + max(node.Pos(), 0)
		switch node := node.(type) {
		case *ast.Text:
			r.textNode(node)
		case *ast.Emphasis:
			r.emphasis(node, depth)
		case *ast.Strong:
			r.nested(node, 0, depth)
		case *ast.Link:
			r.nested(node, prose.Link|labelStyle(node.Reference)|r.headingStyle(node), depth)
		case *ast.Image:
			r.Mark(prose.Break, at, at)
			r.nested(node, labelStyle(node.Reference), depth)
			r.Mark(prose.Break, at, at)
		case *ast.RawHTML:
			r.inlineHTML(node.Value.Indices())
		case *ast.CodeSpan:
			r.codeSpan(node, at)
		default:
			r.Mark(prose.Break, at, at)
		}
	}
}

func (r *reader) textNode(node *ast.Text) {
	if node.Value.IsOwned() {
		return
	}
	start, end := r.body+node.Value.Index().Start, r.body+node.Value.Index().Stop
	r.Text(start, end)
	switch {
	case end < r.Done:
	case node.HardLineBreak():
		r.Mark(prose.Break, end, end)
	case node.SoftLineBreak():
		_, next := scan.LineAt(r.Source, end)
		r.Shown("\n", end, next)
	}
}

// labelStyle freezes a label that is also the name of its link's definition.
func labelStyle(reference *ast.ReferenceLink) prose.Style {
	return prose.FrozenUnless(reference == nil || reference.ReferenceLinkKind == ast.ReferenceLinkKindFull)
}

// headingStyle freezes the label of a link within the page, which repeats a heading.
func (r *reader) headingStyle(link *ast.Link) prose.Style {
	isWithinPage := !link.Destination.IsOwned() && !link.Destination.IsEmpty() && r.Source[r.body+link.Destination.Index().Start] == '#'
	return prose.FrozenUnless(!isWithinPage)
}

func (r *reader) nested(node ast.Node, style prose.Style, depth int) {
	added := style &^ r.Style
	r.Style |= added
	r.Enter()
	r.inlines(node, depth+1)
	r.Leave()
	r.Style &^= added
}

func (r *reader) emphasis(node *ast.Emphasis, depth int) {
	if r.body+node.Pos() < r.Done { // an asterisk or underscore inside math or an address
		r.inlines(node, depth+1)
		return
	}
	// The parser keeps no position for the delimiters, but next to text they can only be one place.
	var open, closed prose.Range
	if first, ok := node.FirstChild().(*ast.Text); ok {
		open = r.delimiterAt(first.Value.Index().Start - 1)
	}
	if last, ok := node.LastChild().(*ast.Text); ok {
		closed = r.delimiterAt(last.Value.Index().Stop)
	}
	r.OpenItalic(open)
	r.nested(node, 0, depth)
	r.CloseItalic(closed)
}

func (r *reader) delimiterAt(at int) prose.Range {
	if at += r.body; at >= 0 && at < len(r.Source) && (r.Source[at] == '*' || r.Source[at] == '_') {
		return prose.Range{Start: at, End: at + 1}
	}
	return prose.Range{}
}

func (r *reader) inlineHTML(lines []text.Index) {
	if len(lines) == 0 {
		return
	}
	if start, end := r.body+lines[0].Start, r.body+lines[len(lines)-1].Stop; start >= r.Done && r.Source[start+1] != '!' && r.Source[start+1] != '?' {
		r.Done = r.Tag(start, end)
	}
}

func (r *reader) codeSpan(node *ast.CodeSpan, at int) {
	if at >= r.Done {
		r.Mark(prose.Opaque, at, at)
	}
	if lines := node.Value.Indices(); !node.Value.IsOwned() && len(lines) > 0 {
		start, end := r.body+lines[0].Start, r.body+lines[len(lines)-1].Stop
		r.Code(start, end)
		r.DoubtRawElement(start, end)
		return
	}
	// Code with an escaped pipe has lost its range, so its whole cell counts as code.
	for parent := node.Parent(); parent != nil; parent = parent.Parent() {
		if block, ok := parent.(ast.BlockNode); ok {
			source := r.sourceOf(block.Source())
			r.Code(source.Start, source.End)
			return
		}
	}
}
