package markdown

import (
	"bytes"
	"slices"
	"sort"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
)

// The parsers here wrap those of goldmark that take quadratic time in a long paragraph.

// manyLines is the length of a paragraph from which that starts to show.
const manyLines = 64

// linkDefinitions gives goldmark a few definitions at a time, since it moves all the lines below each that it takes.
type linkDefinitions struct{}

func (linkDefinitions) Transform(node *ast.Paragraph, reader text.Reader, pc parser.Context) {
	opensLabel := func(line text.Segment) bool {
		return bytes.HasPrefix(bytes.TrimLeft(reader.Source()[line.Start:line.Stop], " "), []byte("["))
	}
	for lines := node.Source(); len(lines) > 0 && opensLabel(lines[0]); lines = node.Source() {
		next := slices.IndexFunc(lines[min(len(lines), manyLines):], opensLabel)
		if next < 0 {
			parser.LinkReferenceParagraphTransformer.Transform(node, reader, pc)
			return
		}
		batch, rest := ast.NewParagraph(), lines[manyLines+next:]
		batch.SetSource(slices.Clone(lines[:manyLines+next]))
		node.Parent().InsertBefore(node, batch)
		if parser.LinkReferenceParagraphTransformer.Transform(batch, reader, pc); batch.Parent() != nil { // text is left
			node.SetSource(slices.Concat(batch.Source(), rest))
			node.Parent().RemoveChild(batch)
			return
		}
		node.SetSource(rest)
	}
}

// linkParser finds a label's lines by bisection, where goldmark goes through the paragraph from its start.
type linkParser struct{ parser.InlineParser }

func (p linkParser) Parse(parent ast.Node, reader text.Reader, pc parser.Context) ast.Node {
	if block, ok := parent.(ast.BlockNode); ok && len(block.Source()) > manyLines {
		reader = bisectingReader{reader, block.Source()}
	}
	return p.InlineParser.Parse(parent, reader, pc)
}

func (p linkParser) CloseBlock(parent ast.Node, reader text.Reader, pc parser.Context) {
	p.InlineParser.(parser.CloseBlocker).CloseBlock(parent, reader, pc)
}

type bisectingReader struct {
	text.Reader
	lines []text.Segment
}

func (r bisectingReader) ValueBetween(start, stop int) text.MultiLineValue {
	first := sort.Search(len(r.lines)-1, func(i int) bool { return r.lines[i].Stop > start })
	return text.NewBlockReader(r.Source(), r.lines[first:], r.Decoder()).ValueBetween(start, stop)
}

// codeSpanParser remembers the runs of backticks that nothing in a block closes, and does not search for them again.
type codeSpanParser struct{ parser.InlineParser }

type unclosedRun struct {
	block  ast.Node
	length int
}

// unclosedRuns holds a set of them.
var unclosedRuns = parser.NewContextKey()

func (p codeSpanParser) Parse(parent ast.Node, reader text.Reader, pc parser.Context) ast.Node {
	line, segment := reader.PeekLine()
	run := unclosedRun{parent, len(line) - len(bytes.TrimLeft(line, "`"))}
	unclosed, _ := pc.Get(unclosedRuns).(map[unclosedRun]bool)
	if unclosed[run] {
		reader.Advance(run.length)
		return ast.NewText(text.NewSingleLineValueFromSegment(segment.WithStop(segment.Start+run.length), reader.Decoder()))
	}
	node := p.InlineParser.Parse(parent, reader, pc)
	if _, isText := node.(*ast.Text); isText {
		if unclosed == nil {
			unclosed = map[unclosedRun]bool{}
			pc.Set(unclosedRuns, unclosed)
		}
		unclosed[run] = true
	}
	return node
}
