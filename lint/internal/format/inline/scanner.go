// Package inline finds, in text and Markdown alike, what a Markdown parser does not know: math, template tags,
// bare addresses and raw HTML.
package inline

import (
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/latex"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// A Dialect says which constructs a text has besides those that all share.
type Dialect struct {
	Markdown bool // backslash escapes, attribute lists, roles and hashtags; fences are the parser's business
	JSX      bool // tags and expressions anywhere
	MathJax  bool // it finds the math, as in a notebook, and allows spaces just inside the dollar signs
}

// A Scanner adds stretches of source to a builder.
type Scanner struct {
	*prose.Builder
	*scan.Finder
	Dialect Dialect
	RawHTML bool // tags are for the Scanner to find, as the parser does not look inside an HTML block

	BlockEnd int  // of the block that the parser found, or 0
	Cell     bool // that block is a cell of a pipe table

	// Done is how far the source is dealt with. Math, comments and template tags are
	// read ahead of the parser, which then offers the same bytes again.
	Done int

	latex              *latex.Raw
	unsureUntil        int
	doubtfulDisplayEnd int           // where $$ would close math that has a blank line in it
	tables             []prose.Range // those held by position that do not lie behind
	email              prose.Range   // the next address
	languages          []languageScope

	// These are made when first needed.
	escapesBrackets func() bool
	lowerCase       *scan.Finder
	closingTags     map[int]int // where those of templates start, by where the opening tag does
}

// NewScanner returns a Scanner for the builder's source.
func NewScanner(b *prose.Builder, dialect Dialect) *Scanner {
	return &Scanner{
		Builder: b, Finder: scan.NewFinder(b.Source), Dialect: dialect, latex: latex.NewRaw(b), doubtfulDisplayEnd: -1, tables: columnTables(b.Source),
		escapesBrackets: sync.OnceValue(func() bool { return escapesBrackets(b.Source) }),
	}
}

// DoubtUntil says that the text up to an offset stands in markup that is not known.
func (s *Scanner) DoubtUntil(end int) { s.unsureUntil = max(s.unsureUntil, end) }

// Text adds a stretch of source in which the parser found no markup.
func (s *Scanner) Text(start, end int) {
	for {
		if start = max(start, s.Done); start >= end {
			return
		}
		email := s.emailAfter(start)
		s.constructs(start, min(end, email.Start))
		if email.Start >= end {
			return
		}
		if email.End > s.Done {
			s.skip(max(start, s.Done, email.Start), email.End)
		}
	}
}

// special marks the bytes at which text may stop being shown as it is.
var special = [256]bool{
	'\\': true, '&': true, '$': true, '{': true, '[': true, ']': true, '<': true, '`': true, ':': true, '#': true, '%': true, '\r': true,
	prose.Opaque: true, prose.Subscript: true, prose.Break: true, prose.Dropped: true,
}

func (s *Scanner) constructs(start, end int) {
	s.restrict(start)
	for at := s.nextSpecial(start, end); at < end; {
		s.Literal(start, at)
		start = at
		if next := s.construct(at); next > at {
			s.Done = max(s.Done, next)
			s.restrict(next)
			start, at = next, next
		} else {
			at++
		}
		at = s.nextSpecial(at, end)
	}
	s.Literal(start, end)
}

func (s *Scanner) nextSpecial(at, end int) int {
	for source := s.Source; at < end && !special[source[at]]; {
		at++
	}
	return at
}

// restrict sets the styles that the markup around an offset calls for.
func (s *Scanner) restrict(at int) {
	if s.Style &^= prose.Unsure; at < s.unsureUntil {
		s.Style |= prose.Unsure
	}
	for len(s.tables) > 0 && s.tables[0].End <= at {
		s.tables = s.tables[1:]
	}
	if len(s.tables) > 0 && s.tables[0].Start <= at {
		s.Style |= prose.Frozen
	}
}

// construct reads whatever starts at a special byte and returns its end, or at if it is only text.
func (s *Scanner) construct(at int) int {
	switch s.Source[at] {
	case '\\':
		return s.escape(at)
	case '&':
		return s.entity(at)
	case '$':
		return s.dollarMath(at)
	case '{':
		return s.braces(at)
	case '[', ']':
		return s.target(at)
	case '<':
		return s.angle(at)
	case '`':
		return s.backticks(at)
	case ':':
		return s.url(at)
	case '#':
		return s.hashtag(at)
	case '%':
		return s.percentComment(at)
	case '\r':
		return at + 1
	}
	return s.skip(at, at+1)
}

// skip skips source that is not prose and returns its end.
func (s *Scanner) skip(start, end int) int {
	s.Mark(prose.Opaque, start, end)
	s.Done = max(s.Done, end)
	return end
}

// closer returns the first offset of a mark at or after from, or -1 if the paragraph has none.
func (s *Scanner) closer(mark string, from int) int {
	if at := s.Find(mark, from); at >= 0 && at <= s.BlankLineAfter(from) {
		return at
	}
	return -1
}

// pastLimit returns the end of a construct that is too costly to read. It takes the rest of its paragraph.
func (s *Scanner) pastLimit(at int) int { return s.BlankLineAfter(at) }

func (s *Scanner) escape(at int) int {
	if end := s.rawLaTeX(at); end > at {
		return end
	}
	if end := s.backslashMath(at); end > at {
		return end
	}
	s.restrict(at)
	if !s.Dialect.Markdown || at+1 == len(s.Source) || !strings.Contains("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~", s.Source[at+1:at+2]) {
		return at
	}
	s.Shown(s.Source[at+1:at+2], at, at+2)
	return at + 2
}

func (s *Scanner) entity(at int) int {
	text, end := scan.Entity(s.Source, at)
	switch {
	case end == at:
	case text[0] < ' ':
		s.skip(at, end)
	default:
		s.Shown(text, at, end)
	}
	return end
}

// backticks skips code in plain text and in HTML, where the parser does not look for it.
func (s *Scanner) backticks(at int) int {
	const longest = 8
	open := s.after(at, func(c byte) bool { return c == '`' })
	end := -1
	switch fence := s.Source[at:open]; {
	case len(fence) > longest:
	case len(fence) >= 3 && !s.Dialect.Markdown:
		end = s.Find(fence, open)
	default:
		end = s.closer(fence, open)
		if end < 0 && len(fence) >= 3 {
			end = s.endOfIndentedFence(at, open)
		}
	}
	if end < 0 {
		return s.skip(at, open)
	}
	end += open - at
	s.Code(at, end)
	return s.skip(at, end)
}

// after returns the end of the run of bytes of one class that starts at an offset.
func (s *Scanner) after(at int, inClass func(c byte) bool) int {
	for at < len(s.Source) && inClass(s.Source[at]) {
		at++
	}
	return at
}

// startsLine reports whether only a short indent and quotation marks stand before an offset on its line.
func (s *Scanner) startsLine(at int) bool {
	const longestIndent = 64
	before := strings.TrimRight(s.Source[max(at-longestIndent, 0):at], " \t>\uFEFF")
	return before == "" || strings.HasSuffix(before, "\n")
}

// endsLine reports whether only spaces follow an offset on its line.
func (s *Scanner) endsLine(at int) bool {
	rest := strings.TrimLeft(s.Source[at:], " \t\r")
	return rest == "" || rest[0] == '\n'
}

// alphanumericOr returns the class of ASCII letters, digits and some others.
func alphanumericOr(others string) func(c byte) bool {
	return func(c byte) bool {
		return chars.IsASCIILetter(c) || chars.IsDigit(c) || strings.IndexByte(others, c) >= 0
	}
}
