package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Raw reads the LaTeX that stands in a source of another format.
type Raw struct {
	builder *prose.Builder
	budget  *scan.Finder // keeps the search for ends linear

	vocabulary *vocabulary // which is empty
}

// NewRaw returns a Raw for one source.
func NewRaw(b *prose.Builder) *Raw {
	return &Raw{b, scan.NewFinder(b.Source), newVocabulary(syntax.Declared{})}
}

// End returns the end of the environment, or the known command with its arguments, whose backslash is at the offset.
// It returns at for anything else: math, an unknown command, or what is not closed before limit.
func (raw *Raw) End(at, limit int) int {
	source := raw.builder.Source[:limit]
	name, next := controlSequence(source, at)
	if name == "begin" {
		name, _ = environmentName(source, next)
		if name == "" || environmentFor(name).body == formula || environmentFor(name).body == mathCells {
			return at
		}
		return raw.afterPair(source, at, `\begin{`+name+`}`, `\end{`+name+`}`)
	}
	if c := commands[name]; c.arguments == "" && c.role != siunitx && c.role != spansColumns && c.role != foreign && c.role != selectsLanguage {
		return at
	}
	first := next + countPrefix(source[next:], "*")
	for next = first; next < limit && closers[source[next]] != ""; {
		end := raw.afterPair(source, next, source[next:next+1], closers[source[next]])
		if end == next {
			return at
		}
		next = end
	}
	if next == first {
		return at
	}
	return next
}

var closers = map[byte]string{'{': "}", '[': "]"}

// afterPair returns the end of the closer that matches the opener at the offset, or the offset if none does.
func (raw *Raw) afterPair(source string, start int, opener, closer string) int {
	depth := 0
	for at := start; at < len(source) && raw.budget.Spend(1); at++ {
		switch rest := source[at:]; {
		case strings.HasPrefix(rest, opener):
			depth++
		case strings.HasPrefix(rest, closer):
			if depth--; depth == 0 {
				return at + len(closer)
			}
		case rest[0] == '\\':
			at++
		}
	}
	return start
}

// Read adds the LaTeX from start to end to the builder's block. Paragraphs, items and cells in it start new blocks.
func (raw *Raw) Read(start, end int) {
	b := raw.builder
	kind, style, context := b.Kind(), b.Style, b.Context
	language, o := b.Language, outlineOf(b.Source[:end], start, quoting{})
	o.tell(b)
	r := newReader(b, o, raw.vocabulary, prose.Range{Start: start, End: end})
	r.language = language
	r.readText()
	if b.Last() == 0 {
		b.Begin(kind, style)
	}
	b.Style, b.Context, b.Language = style, context, language
}

// EditRaw is Syntax.Edit for a quantity whose unit Raw has read. For any other, ok is false.
func EditRaw(source string, b *prose.Block, c syntax.Change) (edits []syntax.Edit, safe, ok bool) {
	if b.ContextAt(c.Unit.Start) < inText {
		return nil, false, false
	}
	edits, safe = edit(source, habits{}, b, c)
	// A space at the edge of the LaTeX would fall outside it.
	return edits, safe && b.ContextAt(c.Start) >= inText, true
}
