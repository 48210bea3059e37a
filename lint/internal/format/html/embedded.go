package html

import (
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/inline"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// embedded reads the other languages in a page's text: TeX for MathJax or KaTeX, and the tags of templates.
type embedded struct {
	flow       *tagged.Flow
	finder     *scan.Finder
	dollarMath func() bool // the page makes a single $ a delimiter
	typesets   func() bool // the page names a program that typesets math
}

func newEmbedded(flow *tagged.Flow) *embedded {
	return &embedded{
		flow: flow, finder: scan.NewFinder(flow.Source),
		dollarMath: sync.OnceValue(func() bool { return configuresDollar(flow.Source) }),
		typesets:   sync.OnceValue(func() bool { return chars.ContainsAny(strings.ToLower(flow.Source), "mathjax", "katex") }),
	}
}

func configuresDollar(source string) bool {
	hasSetting := strings.Contains(source, "inlineMath") || strings.Contains(source, "delimiters")
	return hasSetting && (strings.Contains(source, `'$'`) || strings.Contains(source, `"$"`))
}

// delimiters are those of math.
var delimiters = [...]struct{ open, closed string }{{`\(`, `\)`}, {`\[`, `\]`}, {"$$", "$$"}, {"$", "$"}, {`\begin{`, `\end{`}}

func opensMath(content string) bool {
	content = strings.TrimLeft(content, " \t\r\n")
	return strings.HasPrefix(content, `\`) || strings.HasPrefix(content, "$")
}

// construct implements tagged.Flow.Constructs.
func (m *embedded) construct(at, end int) int {
	text := m.flow.Source[at:end]
	switch {
	case strings.HasPrefix(text, "{{"):
		return m.templateTag(at, "}}", "/")
	case strings.HasPrefix(text, "{%"):
		return m.templateTag(at, "%}", "end")
	case strings.HasPrefix(text, "<%"):
		return m.skipTo("%>", at)
	case strings.HasPrefix(text, "{#"):
		return m.skipTo("#}", at)
	case strings.HasPrefix(text, `\$`):
		m.flow.Literal(at, at+2)
		return at + 2
	}
	for _, pair := range delimiters {
		if strings.HasPrefix(text, pair.open) {
			return m.math(at, end, pair.open, pair.closed)
		}
	}
	return at
}

// templateTag skips a tag of Liquid, Jinja, Hugo or Vue, and a listing up to the tag that ends it.
func (m *embedded) templateTag(at int, closer, ending string) int {
	end := m.finder.Find(closer, at)
	if end < 0 || end-at > scan.LongestInline {
		return at
	}
	if name := listingName(m.flow.Source[at:end]); name != "" && m.finder.Spend(0) {
		if last := m.finder.Find(ending+name, end); last >= 0 {
			m.flow.Skip(at, last)
			return m.skipTo(closer, last)
		}
		m.finder.Spend(len(m.flow.Source) - end)
	}
	return m.skipTo(closer, at)
}

// listingName returns the name of a template's tag whose body is code, or "".
func listingName(tag string) string {
	name, _, _ := strings.Cut(strings.TrimLeft(tag, "{%<- "), " ")
	isVariable := strings.HasPrefix(tag, "{{") && !strings.HasPrefix(tag, "{{<") && !strings.HasPrefix(tag, "{{%")
	if isVariable || inline.BodyOf(name) != inline.CodeBody {
		return ""
	}
	return name
}

// skipTo skips code that a server runs, which ends at its own mark whatever tags it holds.
func (m *embedded) skipTo(closer string, at int) int {
	end := m.finder.Find(closer, at)
	if end < 0 {
		return at
	}
	m.flow.Skip(at, end+len(closer))
	return end + len(closer)
}

// math reads the formula that starts at a delimiter, in text that ends at textEnd.
func (m *embedded) math(at, textEnd int, opener, closer string) int {
	start := at + len(opener)
	end := m.finder.Find(closer, start)
	if end < 0 || end-start > scan.LongestInline || !m.finder.Spend(min(end, textEnd)-start) {
		return at
	}
	switch {
	case opener == "$" && m.flow.Source[end-1] == '\\':
		return at
	case end >= textEnd && (opener == "$" || !m.onlyBreaksBetween(textEnd, end)):
		return at
	case end >= textEnd:
		m.flow.Skip(at, end)
	case opener == "$$" && !strings.ContainsAny(m.flow.Source[start:end], `\^`) && !m.typesets():
		m.formula(start, end, prose.Unsure) // they may be two price bands
	case opener != "$" || m.dollarMath():
		m.formula(start, end, 0)
	case looksLikeTeX(m.flow.Source[start:end]):
		m.formula(start, end, prose.Unsure) // the setting may be in another file
	default:
		return at
	}
	return end + len(closer)
}

func looksLikeTeX(inside string) bool {
	return strings.ContainsAny(inside, `\^`) && strings.TrimSpace(inside) == inside
}

// onlyBreaksBetween reports whether a stretch has no tags but those that MathJax allows in a formula.
func (m *embedded) onlyBreaksBetween(start, end int) bool {
	for at := start; at < end && m.finder.Spend(1); at++ {
		if rest := m.flow.Source[at:end]; rest[0] == '<' && !strings.HasPrefix(rest, "<br") && !strings.HasPrefix(rest, "<!--") {
			return false
		}
	}
	return m.finder.Spend(0)
}

func (m *embedded) formula(start, end int, style prose.Style) {
	b := m.flow.Builder
	b.Style |= style | prose.Math | prose.Italic
	b.Enter()
	tex.Read(b, start, end, func(at int) int {
		text, size := tagged.Reference(b.Source[at:end])
		switch {
		case size == 0:
		case text == "" || text == "&" || text[0] < ' ':
			b.Mark(prose.Break, at, at+size)
		default:
			slanted := b.Style
			b.Style &^= prose.Italic
			b.Shown(text, at, at+size)
			b.Style = slanted
		}
		return at + size
	})
}
