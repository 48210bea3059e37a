package prose

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
)

// A skipParser takes fenced code and unwanted headings, paragraphs, lists and quotes at the top level
// of a document for one empty block, which spares the other parsers most of the source.
type skipParser struct{ trigger []byte }

func (p skipParser) Trigger() []byte { return p.trigger }

func (skipParser) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	if parent.Parent() != nil {
		return nil, parser.NoChildren
	}
	b := pc.Get(builderKey).(*builder)
	_, line := reader.Position()
	end := b.endOfUnwanted(b.body+line.Start) - b.body
	if end == line.Start {
		return nil, parser.NoChildren
	}
	for ; line.Stop < end; _, line = reader.Position() {
		reader.AdvanceLine()
	}
	reader.AdvanceToEOL()
	return ast.NewThematicBreak(), parser.NoChildren
}

func (skipParser) Continue(ast.Node, text.Reader, parser.Context) parser.State { return parser.Close }
func (skipParser) Close(ast.Node, text.Reader, parser.Context)                 {}
func (skipParser) CanInterruptParagraph() bool                                 { return false }
func (skipParser) CanAcceptIndentedLine() bool                                 { return false }

// endOfUnwanted returns the end of the passages from a line's start on that need not be parsed.
func (b *builder) endOfUnwanted(start int) int {
	for b.reader.Wanted != nil && start >= b.sifted && start < len(b.src) {
		if end := endOfFence(b.src, start); end > start {
			start = end
			continue
		}
		end, shallow := passageAt(b.src, start)
		if b.sifted = end; !shallow || mayReachBeyond(b.src[start:end]) || b.wanted(start, end) {
			break
		}
		start = end
	}
	return start
}

// endOfFence returns the end of the code that an unindented fence of backticks opens, or start if none does.
func endOfFence(src string, start int) int {
	if !strings.HasPrefix(src[start:], "```") {
		return start
	}
	opener, next := lineAt(src, start)
	info := strings.TrimLeft(opener, "`")
	if strings.Contains(info, "`") {
		return start
	}
	for fence := opener[:len(opener)-len(info)]; next < len(src); {
		var line string
		line, next = lineAt(src, next)
		if text := strings.TrimLeft(line, " "); len(line)-len(text) < 4 && strings.HasPrefix(text, fence) && isBlank(strings.TrimLeft(text, "`")) {
			break
		}
	}
	return next
}

func isBlank(line string) bool {
	return line == "" || line[0] <= ' ' && strings.TrimLeft(line, " \t") == ""
}

// passageAt finds the next line that follows a blank one and is not indented, where every block but
// a fence or HTML has ended. A passage is shallow if it has no line that could be past the depth limit.
func passageAt(src string, start int) (end int, shallow bool) {
	shallow = true
	for blank := false; start < len(src) && (!blank || src[start] <= ' '); {
		line, next := lineAt(src, start)
		blank = isBlank(line)
		if len(line) >= maxDepth && !isLetter(line[0]) && strings.TrimLeft(line[:maxDepth], " \t>-+*.)0123456789") == "" {
			shallow = false
		}
		start = next
	}
	return start, shallow
}

// mayReachBeyond looks for HTML, a fence and the definition of a link or a footnote, which change how the rest is parsed.
func mayReachBeyond(passage string) bool {
	return strings.IndexByte(passage, '<') >= 0 || strings.Contains(passage, "~~~") || strings.Contains(passage, "```") || strings.Contains(passage, "]:")
}
