package tagged

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// What the Speller needs to know of a run; see prose.Builder.Context.
const (
	mayRaise    uint8 = 1 << iota // a superscript element is allowed
	unescaped                     // references and tags would be shown as they are typed
	moreBehind                    // a space that hides another beyond a tag
	inAttribute                   // in the value of one
	unquoted                      // which a space would end
)

// A setting is how the builder is to set a run.
type setting struct {
	style   prose.Style
	depth   int
	context uint8
}

func (f *Flow) setting() setting {
	top := f.top()
	s := setting{style: top.style, depth: top.depth}
	if f.Doubt {
		s.style |= prose.Unsure
	}
	if top.Raises {
		s.context = mayRaise
	}
	return s
}

func (f *Flow) set(s setting) { f.Style, f.Depth, f.Context = s.style, s.depth, s.context }

// A gap is white space or a break, which is shown only if there is text on both sides of it.
type gap struct {
	source   prose.Range
	shown    byte // 0 if there is no gap
	endsLine bool
	setting
}

func (g *gap) breakAt(tag prose.Range) { *g = gap{source: tag, shown: prose.Break} }

// space notes white space, which collapses with any before it.
func (f *Flow) space(start, end int, s setting) {
	switch {
	case f.gap.shown != 0:
		f.gap.context |= moreBehind
	case strings.Contains(f.Source[start:end], "\n"):
		f.gap = gap{source: prose.Range{Start: start, End: end}, shown: '\n', setting: s}
	default:
		f.gap = gap{source: prose.Range{Start: start, End: end}, shown: ' ', setting: s}
	}
}

// fillGap shows the gap, now that text follows it.
func (f *Flow) fillGap() {
	f.describeBlock()
	g := f.gap
	if f.gap = (gap{}); g.shown == 0 || f.Last() == 0 || scan.IsSpace(f.Last()) && g.shown != prose.Break {
		return
	}
	f.set(g.setting)
	switch shown := string(rune(g.shown)); {
	case g.shown == prose.Break:
		f.Mark(g.shown, g.source.Start, g.source.End)
	case f.Source[g.source.Start:g.source.End] == shown:
		f.Literal(g.source.Start, g.source.End)
	default:
		f.Shown(shown, g.source.Start, g.source.End)
	}
}

// describeBlock is told that text follows. A phrase's language is that of its block only if nothing else is in it.
func (f *Flow) describeBlock() {
	if top := f.top(); f.Last() == 0 {
		f.Language, f.Place = top.language, top.place
	} else if f.Language != top.language {
		f.Language = top.blockLanguage
	}
}

func (f *Flow) mark(control byte, source prose.Range) {
	f.fillGap()
	f.set(f.setting())
	f.Mark(control, source.Start, source.End)
}

func (f *Flow) show(text string, source prose.Range) {
	if !source.Empty() {
		f.fillGap()
		f.set(f.setting())
		f.Shown(text, source.Start, source.End)
	}
}

// Skip skips source that is not prose, whichever tags it holds.
func (f *Flow) Skip(start, end int) {
	if f.top().mode == reading {
		f.mark(prose.Opaque, prose.Range{Start: start, End: end})
	}
	f.done = max(f.done, end)
}

// Text adds character data, with its references.
func (f *Flow) Text(start, end int) { f.characters(start, end, f.setting()) }

// CDATA adds a section in which every character stands for itself. Its range includes the delimiters.
func (f *Flow) CDATA(start, end int) {
	s := f.setting()
	s.context = unescaped
	f.characters(start+len("<![CDATA["), end-len("]]>"), s)
}

// Embed has read add something of another language, such as a formula, in which nothing can be escaped.
func (f *Flow) Embed(read func()) {
	if s := f.setting(); f.top().mode == reading {
		s.context = unescaped
		f.fillGap()
		f.set(s)
		read()
	}
}

func (f *Flow) characters(start, end int, s setting) {
	at, mode := max(start, f.done), f.top().mode
	if mode == raising && at < end {
		f.raised.add(f.Source[at:end], s.context&unescaped == 0)
	}
	for mode == reading && at < end {
		if next := f.afterSpace(at, end); next > at {
			f.space(at, next, s)
			at = next
			continue
		}
		f.fillGap()
		f.set(s)
		at = f.word(at, end)
		f.done = at
	}
}

func (f *Flow) afterSpace(at, end int) int {
	for at < end && (scan.IsSpace(f.Source[at]) || f.Source[at] == '\f') {
		at++
	}
	return at
}

// special marks the bytes other than controls at which text may stop being shown as it is.
var special = [256]bool{'&': true, ':': true, '\\': true, '$': true, '{': true, '<': true}

// word adds what starts at a byte that is not white space, and returns its end.
func (f *Flow) word(at, end int) int {
	if next := f.construct(at, end); next > at {
		return next
	}
	next := at + 1
	for ; next < end; next++ {
		c := f.Source[next]
		loneSpace := c == ' ' && next+1 < end && f.Source[next+1] > ' '
		if special[c] || c <= ' ' && !loneSpace {
			break
		}
	}
	f.Literal(at, next)
	return next
}

// construct reads whatever is not shown as it is typed, and returns its end, or at if there is none.
func (f *Flow) construct(at, end int) int {
	next := at
	switch c, text := f.Source[at], f.Source[at:end]; {
	case c == '&' && f.Context&unescaped == 0:
		return f.reference(at, end)
	case c < ' ':
		next++
	case strings.HasPrefix(text, "://"):
		next += addressLength(text)
	case special[c] && c != ':' && c != '&' && f.Constructs != nil:
		return f.Constructs(at, end)
	}
	if next > at {
		f.Mark(prose.Opaque, at, next)
	}
	return next
}

func addressLength(text string) int {
	if end := strings.IndexFunc(text, func(r rune) bool { return r <= ' ' || r == 0xA0 || r >= 0x2000 }); end >= 0 {
		return end
	}
	return len(text)
}

func (f *Flow) reference(at, end int) int {
	text, size := Reference(f.Source[at:end])
	switch next := chars.ByteAt(f.Source, at+size); {
	case size == 0:
	case f.Context&inAttribute != 0 && f.Source[at+1] != '#' && f.Source[at+size-1] != ';' && (next == '=' || chars.IsASCIILetter(next) || chars.IsDigit(next)):
		return at // there, the &deg of &degC is shown as it is typed
	case text != "" && scan.IsSpace(text[0]):
		f.space(at, at+size, setting{f.Style, f.Depth, f.Context})
	case text == "" || text[0] < ' ':
		f.Mark(prose.Opaque, at, at+size)
	default:
		f.Shown(text, at, at+size)
	}
	return at + size
}
