package rst

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/lightmarkup"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// An inliner reads the inline markup of one passage, which does not nest.
type inliner struct {
	*lightmarkup.Passage
	r        *reader
	done     int             // how far the passage has been added
	unclosed map[string]bool // the end-strings of which none is left
}

// A span is inline markup, and the text inside it.
type span struct {
	start, end int
	inner      prose.Range
}

func (r *reader) inlines(p *lightmarkup.Passage) {
	in := inliner{Passage: p, r: r}
	for at := 0; at < len(p.Text); at = max(at+1, in.done) {
		switch p.Text[at] {
		case '\\':
			at++
		case '*':
			in.emphasis(at)
		case '`':
			in.backquoted(at, "")
		case ':':
			if size := roleSize(p.Text[at:]); size > 0 && strings.HasPrefix(p.Text[at+size:], "`") {
				in.backquoted(at, p.Text[at:at+size])
			}
		case '|':
			in.substitution(at)
		case '_':
			in.underscore(at)
		}
	}
	in.text(in.done, len(p.Text))
}

// find returns the markup that a start-string of some size opens at an offset, and adds the text before it.
// The suffix, if not nil, measures what may follow the end-string.
func (in *inliner) find(at, size int, endString string, suffix func(text string) int) (span, bool) {
	if !opens(in.Text, at, at+size) || in.unclosed[endString] {
		return span{}, false
	}
	for from := at + size + 1; from < len(in.Text); from++ {
		next := strings.Index(in.Text[from:], endString)
		if next < 0 {
			break
		}
		from += next
		end := from + len(endString)
		if suffix != nil {
			end += suffix(in.Text[end:])
		}
		if closes(in.Text, from, end) && (endString == "``" || !isEscaped(in.Text, from)) {
			return in.take(span{at, end, prose.Range{Start: at + size, End: from}}), true
		}
	}
	if in.unclosed == nil {
		in.unclosed = map[string]bool{}
	}
	in.unclosed[endString] = true
	return span{}, false
}

// take adds the text before some markup, and leaves the markup to the caller.
func (in *inliner) take(s span) span {
	in.text(in.done, s.start)
	in.done = s.end
	return s
}

func (in *inliner) emphasis(at int) {
	if strings.HasPrefix(in.Text[at:], "**") {
		if s, ok := in.find(at, 2, "**", nil); ok {
			in.styled(s.inner, 0)
		}
	} else if s, ok := in.find(at, 1, "*", nil); ok {
		in.italic(s)
	}
}

func (in *inliner) styled(text prose.Range, style prose.Style) {
	in.r.Inline(style, func() { in.text(text.Start, text.End) })
}

func (in *inliner) italic(s span) {
	in.r.OpenItalic(in.Range(s.start, s.inner.Start))
	in.styled(s.inner, 0)
	in.r.CloseItalic(in.Range(s.inner.End, s.end))
}

func (in *inliner) opaque(s span) { in.Mark(prose.Opaque, s.start, s.end) }

func underscores(text string) int {
	text = text[:min(len(text), len("__"))]
	return len(text) - len(strings.TrimLeft(text, "_"))
}

func (in *inliner) substitution(at int) {
	if strings.HasPrefix(in.Text[at:], "||") {
		return
	}
	if s, ok := in.find(at, 1, "|", underscores); ok {
		in.opaque(s)
	}
}

// underscore reads an inline target, or the reference that it ends: a word, or the label of a note in brackets.
func (in *inliner) underscore(at int) {
	if strings.HasPrefix(in.Text[at:], "_`") {
		if s, ok := in.find(at, 2, "`", nil); ok {
			in.styled(s.inner, prose.Frozen)
		}
		return
	}
	before, end := in.Text[in.done:at], at+underscores(in.Text[at:])
	last := lightmarkup.RuneBefore(before, len(before))
	if !mayEndAt(in.Text, end) || last != ']' && !isAlphanumeric(last) {
		return
	}
	before = strings.TrimRightFunc(strings.TrimSuffix(before, "]"), isInName)
	if last == ']' {
		before = strings.TrimSuffix(strings.TrimRight(before, "#*"), "[")
	}
	in.opaque(in.take(span{start: in.done + len(before), end: end}))
}

// backquoted reads a literal, a reference or interpreted text. The role, if any, stands at the offset.
func (in *inliner) backquoted(at int, role string) {
	if strings.HasPrefix(in.Text[at+len(role):], "``") {
		if role != "" {
			return
		}
		if s, ok := in.find(at, 2, "``", nil); ok {
			in.opaque(s)
		}
		return
	}
	s, ok := in.find(at, len(role)+1, "`", func(text string) int { return max(roleSize(text), underscores(text)) })
	if !ok {
		return
	}
	switch suffix := in.Text[s.inner.End+1 : s.end]; suffix {
	case "_": // its text is the name of a target
		in.link(s, prose.Frozen, true)
	case "__":
		in.link(s, 0, true)
	default:
		in.interpreted(s, in.r.roleNamed(strings.Trim(role+suffix, ":")))
	}
}

// link reads the title of a link, and skips the <target> after it.
func (in *inliner) link(s span, style prose.Style, titleByItself bool) {
	title, inner := s.inner, in.Text[s.inner.Start:s.inner.End]
	if open := strings.LastIndexByte(inner, '<'); open >= 0 && strings.HasSuffix(inner, ">") {
		title.End = title.Start + len(strings.TrimRight(inner[:open], " \t\n"))
	} else if !titleByItself {
		title.End = title.Start
	}
	if title.Empty() {
		in.opaque(s)
	} else {
		in.styled(title, prose.Link|style)
	}
}

func (in *inliner) interpreted(s span, role role) {
	switch role {
	case plainRole:
		in.styled(s.inner, 0)
	case italicRole:
		in.italic(s)
	case frozenRole:
		in.styled(s.inner, prose.Frozen)
	case mathRole:
		in.TeX(s.inner.Start, s.inner.End)
	case raisedRole:
		in.raised(s)
	case loweredRole:
		in.Mark(prose.Subscript, s.start, s.inner.Start)
		in.styled(s.inner, 0)
	case linkRole:
		in.link(s, 0, false)
	case unknownRole:
		in.Mark(prose.Break, s.start, s.start)
		in.link(s, prose.Unsure, true)
		in.Mark(prose.Break, s.end, s.end)
	default:
		in.opaque(s)
	}
}

// escapedSpace lets markup touch a word: it parts them in the source, and is not shown.
const escapedSpace = `\ `

// raised shows a superscript in Unicode. The escaped spaces around it count as its source, so that they go when it does.
func (in *inliner) raised(s span) {
	text := scan.Raise(in.Text[s.inner.Start:s.inner.End])
	if text == "" {
		in.opaque(s)
		return
	}
	isText := func(r rune) bool { return r == ' ' || isAlphanumeric(r) } // and no markup, which needs the space itself
	if strings.HasSuffix(in.Text[:s.start], escapedSpace) && isText(lightmarkup.RuneBefore(in.Text, s.start-len(escapedSpace))) {
		s.start -= len(escapedSpace)
	}
	for _, escape := range [...]string{escapedSpace, `\`} {
		if strings.HasPrefix(in.Text[s.end:], escape) && isAlphanumeric(lightmarkup.RuneAt(in.Text, s.end+len(escape))) {
			s.end += len(escape)
			in.done = s.end
		}
	}
	in.Shown(text, s.start, s.end)
}
