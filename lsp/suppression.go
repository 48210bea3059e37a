package lsp

import (
	"cmp"
	"iter"
	"strings"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
)

const (
	disableLine     = "silint-disable-line"
	disableNextLine = "silint-disable-next-line"
)

// A site is the line of a finding, seen as a place for a suppression comment.
type site struct {
	*analysis
	finding lint.Finding
	line    string
	start   int
}

// suppressionsFor yields, best first, the edits that may silence a finding without changing how the document renders.
func suppressionsFor(a *analysis, f lint.Finding) iter.Seq[splice] {
	s := site{analysis: a, finding: f}
	s.line, s.start = a.Document().Line(f.Start.Line)
	ways := []func() (splice, bool){s.joinOnLine, s.joinAbove, s.atLineEnd, s.above}
	if m, ok := mentionAt(a.Result, f.Start.Offset, f.End.Offset); ok && m.Quantity.Block().Verbatim {
		ways = []func() (splice, bool){s.joinOnLine, s.joinAbove, s.aboveField}
	}
	return func(yield func(splice) bool) {
		for _, way := range ways {
			if edit, ok := way(); ok && !yield(edit) {
				return
			}
		}
	}
}

// joinOnLine adds the rule to a comment that the line already has.
func (s site) joinOnLine() (splice, bool) { return s.join(s.line, s.start, disableLine) }

func (s site) joinAbove() (splice, bool) {
	for number := s.finding.Start.Line - 1; number > 0; number-- {
		if line, start := s.Document().Line(number); !isBlank(line) {
			return s.join(line, start, disableNextLine)
		}
	}
	return splice{}, false
}

func (s site) join(line string, start int, directive string) (splice, bool) {
	at := strings.LastIndex(line, directive+" ")
	return insertion(start+at+len(directive), " "+s.finding.Rule), at >= 0
}

// atLineEnd puts a comment after the line's text, ahead of a hard line break or a table row's last bar.
func (s site) atLineEnd() (splice, bool) {
	text := strings.TrimRight(s.line, " \t")
	if s.format == plainText {
		// Without markup only an underlined title can come to harm, and above suits that better.
		at := s.start + len(text)
		return insertion(at, " "+s.comment(disableLine)), !s.startsBlock() || isFreeProse(s.probe(at, proseSample))
	}
	if strings.HasSuffix(text, "$$") || strings.HasSuffix(text, `\]`) {
		return splice{}, false // renderers want display math to end its line
	}
	if end := s.start + len(text); s.inDisplayMath() {
		if q := s.probe(end, mathSample); q != nil && q.InMath() {
			return insertion(end, " % "+disableLine+" "+s.finding.Rule), true
		}
	}
	backslashes := len(text) - len(strings.TrimRight(text, `\`))
	if backslashes%2 == 1 || strings.HasSuffix(text, "|") && !strings.HasSuffix(text, `\|`) {
		text = strings.TrimRight(text[:len(text)-1], " \t")
	}
	at := s.start + len(text)
	endsInAttributes := strings.HasSuffix(text, "}") && s.startsBlock() // they count only at the very end
	return insertion(at, " "+s.comment(disableLine)), !endsInAttributes && isFreeProse(s.probe(at, proseSample))
}

const proseSample, mathSample = "1.5 kHz ", `1.5\,\mathrm{kHz} `

// probe asks the engine what kind of place an offset is, by writing a quantity there.
// It returns nil inside code, a tag, an address or anything else that is not prose.
func (s site) probe(at int, sample string) *quantity.Quantity {
	const lead = " = "
	result, err := check(s.linter, s.format, spliced(s.text(), insertion(at, lead+sample)))
	if err != nil {
		return nil
	}
	m, _ := mentionAt(result, at+len(lead), at+len(lead))
	return m.Quantity
}

// isFreeProse is false in a heading, a link label or a drawn table, where something depends on the exact text.
func isFreeProse(q *quantity.Quantity) bool {
	if q == nil || q.InMath() {
		return false
	}
	block := q.Block()
	_, emphasised := block.EmphasisAt(q.UnitSpan().Start)
	return block.StyleAt(q.UnitSpan().Start) == 0 || emphasised && !q.InTitle()
}

// inDisplayMath reports whether the paragraph has opened any. Inline math gets no TeX comment, since a renderer may join its lines.
func (s site) inDisplayMath() bool {
	fences := 0
	for number := s.finding.Start.Line; number > 0; number-- {
		line, _ := s.Document().Line(number)
		if isBlank(line) {
			break
		}
		if strings.Contains(line, `\[`) || strings.Contains(line, `\begin{`) {
			return true
		}
		fences += strings.Count(line, "$$")
	}
	return fences%2 == 1
}

// above puts a comment on a line of its own, inside the same quotes and list items, where that splits no block.
func (s site) above() (splice, bool) {
	prefix, continuation := containerPrefix(s.line)
	heading := s.format != plainText && isATXHeading(s.line[len(prefix):])
	text := s.comment(disableNextLine) + s.lineEnd() + continuation
	if prefix == "" {
		text += s.lineEnd() // some renderers would take the block for part of the comment's
	}
	return insertion(s.start+len(prefix), text), heading || s.startsBlock() && prefix == continuation
}

// aboveField comments on a field of front matter. Among the further lines of a value, a comment would become text.
func (s site) aboveField() (splice, bool) {
	return insertion(s.start, "# "+disableNextLine+" "+s.finding.Rule+s.lineEnd()), strings.TrimLeft(s.line, " \t") == s.line
}

func (s site) comment(directive string) string {
	directive += " " + s.finding.Rule
	switch s.format {
	case markdown:
		return "<!-- " + directive + " -->"
	case mdx:
		return "{/* " + directive + " */}"
	}
	return "# " + directive
}

func (s site) startsBlock() bool {
	if s.finding.Start.Line == 1 {
		return true
	}
	previous, _ := s.Document().Line(s.finding.Start.Line - 1)
	return isBlank(previous)
}

// lineEnd returns the one that the document starts out with.
func (s site) lineEnd() string {
	line, next := cutLine(s.text(), 0)
	return cmp.Or(s.text()[len(line):next], "\n")
}

func isBlank(line string) bool { return strings.Trim(line, " \t>") == "" }

func isATXHeading(text string) bool {
	rest := strings.TrimLeft(text, "#")
	return len(rest) < len(text) && len(text)-len(rest) <= 6 && strings.IndexAny(rest, " \t") == 0
}

// containerPrefix returns the indent, quote marks and list markers that open a line, and what stands for them on the next.
func containerPrefix(line string) (prefix, continuation string) {
	var next strings.Builder
	for rest := line; ; {
		text := strings.TrimLeft(rest, " \t>")
		next.WriteString(rest[:len(rest)-len(text)])
		rest = strings.TrimLeft(text, "0123456789")
		markers := "-+*"
		if len(rest) < len(text) {
			markers = ".)"
		}
		if len(rest) < 2 || !strings.Contains(markers, rest[:1]) || rest[1] != ' ' && rest[1] != '\t' {
			return line[:next.Len()], next.String()
		}
		rest = rest[1:]
		next.WriteString(strings.Repeat(" ", len(text)-len(rest)))
	}
}
