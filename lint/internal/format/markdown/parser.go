package markdown

import (
	"strings"
	"sync"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/extension"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"
)

var (
	markdownParser = sync.OnceValue(func() parser.Parser { return newParser(false) })
	mdxParser      = sync.OnceValue(func() parser.Parser { return newParser(true) })
)

// goldmark overlooks an empty list item whose line ends in CRLF. A space in the place of the CR moves no byte.
var spaceForCR = strings.NewReplacer("-\r", "- ", "+\r", "+ ", "*\r", "* ", ".\r", ". ", ")\r", ") ")

// parse returns the tree of a source, and its link definitions.
func parse(source string, mdx bool) (ast.Node, []parser.LinkDefinition) {
	if strings.Contains(source, "\r") {
		source = spaceForCR.Replace(source)
	}
	p, context := markdownParser, parser.NewContext()
	if mdx {
		p = mdxParser
	}
	return p().ParseStringSource(source, parser.WithContext(context)), context.LinkDefinitions()
}

// newParser leaves out GFM's autolinks, strikethrough and task lists: the first the builder
// finds itself, the second would take "1~3 s, or 4~5 s" for markup, and the third hides no prose.
func newParser(mdx bool) parser.Parser {
	blocks := []util.PrioritizedValue[parser.BlockParser]{
		util.Prioritized[parser.BlockParser](yamlParser{}, 50),
		util.Prioritized(parser.NewSetextHeadingParser(), 100),
		util.Prioritized(parser.NewThematicBreakParser(), 200),
		util.Prioritized[parser.BlockParser](depthGuard{}, 250),
		util.Prioritized(parser.NewListParser(), 300),
		util.Prioritized(parser.NewListItemParser(), 400),
		util.Prioritized(parser.NewATXHeadingParser(), 600),
		util.Prioritized[parser.BlockParser](codeFenceDirectives{}, 650),
		util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
		util.Prioritized(parser.NewBlockquoteParser(), 800),
		util.Prioritized[parser.BlockParser](admonitionParser{}, 850),
		util.Prioritized[parser.BlockParser](colonDirectives{}, 860),
		util.Prioritized[parser.BlockParser](definitionParser{}, 870),
		util.Prioritized[parser.BlockParser](markupLineParser{}, 880),
		util.Prioritized(parser.NewParagraphParser(), 1000),
	}
	if mdx { // MDX has neither indented code nor HTML blocks
		blocks = append(blocks, util.Prioritized[parser.BlockParser](indentParser{}, 500))
	} else {
		blocks = append(blocks, util.Prioritized(parser.NewCodeBlockParser(), 500), util.Prioritized(parser.NewHTMLBlockParser(), 900))
	}
	return parser.New(
		parser.WithDefaultParsers(false),
		parser.WithBlockParsers(blocks...),
		parser.WithInlineParsers(
			util.Prioritized[parser.InlineParser](codeSpanParser{parser.NewCodeSpanParser()}, 100),
			util.Prioritized[parser.InlineParser](linkParser{parser.NewLinkParser()}, 200),
			util.Prioritized(parser.NewAutoLinkParser(), 300),
			util.Prioritized(parser.NewRawHTMLParser(), 400),
			util.Prioritized(parser.NewEmphasisParser(), 500),
		),
		parser.WithParagraphTransformers(
			util.Prioritized[parser.ParagraphTransformer](linkDefinitions{}, 100),
			util.Prioritized[parser.ParagraphTransformer](sparseTableGuard{}, 150),
		),
		parser.WithExtensions(extension.NewTableParser(), extension.NewFootnoteParser()),
	)
}
