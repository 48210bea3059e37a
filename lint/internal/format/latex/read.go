package latex

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// The marks that runs carry for the speller. They are high, to leave room for those of a format that holds raw LaTeX.
const (
	inText        uint8 = 0x80 + iota
	inUnit              // siunitx's argument, in letters
	inUnitMacros        // the argument of siunitx or SIunits, in macros alone
	inSIunits           // that package's argument, in letters
	inUnknownUnit       // the argument of a \unit whose package is not known
	setByPackage        // what a package or a definition prints, which no fix may touch
)

// deepest bounds recursion. A group below it is read like one that is not closed.
const deepest = 100

// A reader turns LaTeX into what the page shows.
type reader struct {
	*prose.Builder
	*outline
	scope
	at int

	habits     habits
	vocabulary *vocabulary
	hasSiunitx bool
	isSettings bool // it loads packages, and its body has not begun
}

// A scope is the group, argument, formula or environment that is being read.
type scope struct {
	text     string // the source up to its end
	nesting  int
	unsure   prose.Style // what is left of Unsure when a paragraph ends
	slanted  bool        // an italic passage is open
	inCell   bool
	language string
}

func newReader(b *prose.Builder, o *outline, v *vocabulary, part prose.Range) *reader {
	b.Context = inText
	return &reader{
		Builder: b, outline: o, vocabulary: v, at: part.Start, hasSiunitx: v.packages["siunitx"],
		scope: scope{text: b.Source[:part.End], unsure: b.Style & prose.Unsure, slanted: b.Style&prose.Italic != 0},
	}
}

func (r *reader) readFile() {
	r.language, r.Language = r.vocabulary.language, r.vocabulary.language
	if r.body >= 0 {
		r.readPreamble()
		if end, closed := r.closers[r.body]; closed {
			r.text = r.text[:end]
		}
		r.isSettings = false
	}
	r.doubtLooseRows(r.at, r.at+1)
	r.readText()
}

// doubtLooseRows marks a paragraph that starts between two offsets, if it is rows of a table whose preamble is elsewhere.
func (r *reader) doubtLooseRows(from, to int) {
	if i, _ := slices.BinarySearch(r.looseRows, from); i < len(r.looseRows) && r.looseRows[i] < to {
		r.doubt()
	}
}

// readPreamble skips all but the title and its like.
func (r *reader) readPreamble() {
	r.isSettings = true
	r.within(prose.Range{Start: r.at, End: r.body}, 0, func() {
		for r.at < len(r.text) {
			switch r.text[r.at] {
			case '\\':
				r.preambleCommand()
			case '%':
				r.at = lineEnd(r.text, r.at)
			default:
				if _, closed := r.group(); !closed {
					r.at++
				}
			}
		}
	})
	r.at = r.body
}

func (r *reader) preambleCommand() {
	name, end := controlSequence(r.text, r.at)
	_, isVerbatim := r.verbatim[r.at]
	switch commands[name].role {
	case heading, defines, loads, begins:
		r.command()
	default:
		if isVerbatim {
			end = min(r.verbatim[r.at], len(r.text))
		}
		r.at = end
	}
}

// within calls read for a part of the source, with more style, and then goes on where it was.
func (r *reader) within(part prose.Range, more prose.Style, read func()) {
	outer, at, style, depth, context := r.scope, r.at, r.Style, r.Depth, r.Context
	r.Style |= more
	r.at, r.text, r.unsure = part.Start, r.text[:part.End], r.Style&prose.Unsure
	r.nesting++
	r.Enter()
	read()
	if !outer.slanted {
		r.endSlant(prose.At(part.End))
	}
	r.scope, r.at, r.Style, r.Depth, r.Context = outer, at, style, depth, context
	r.leaveLanguage(part.End)
}

// withStyle calls read with another style.
func (r *reader) withStyle(style prose.Style, read func()) {
	outer := r.Style
	r.Style = style
	read()
	r.Style = outer
}

// closer returns where the counterpart of an opener is, if that is in reach.
func (r *reader) closer(opener int) (at int, ok bool) {
	at, ok = r.closers[opener]
	return at, ok && at < len(r.text) && r.nesting < deepest
}

// doubt marks the rest of the paragraph, after something that TeX would not accept as we read it.
func (r *reader) doubt() { r.Style |= prose.Unsure }

var special = [256]bool{
	'\\': true, '{': true, '}': true, '$': true, '%': true, '&': true, '~': true, '^': true, '_': true, '#': true,
	' ': true, '\t': true, '\r': true, '\n': true, '-': true, '`': true, '\'': true, '|': true, '!': true, '"': true, '+': true, '@': true,
}

// readText reads the rest of the scope as running text.
func (r *reader) readText() {
	for r.at < len(r.text) {
		end := r.afterWords()
		if end == r.at {
			r.token()
			continue
		}
		r.Literal(r.at, end)
		r.at = end
	}
}

// afterWords returns the end of the text that is shown just as it is typed.
func (r *reader) afterWords() int {
	at := r.at
	for at < len(r.text) {
		loneSpace := r.text[at] == ' ' && at > r.at && at+1 < len(r.text) && !special[r.text[at+1]]
		if special[r.text[at]] && !loneSpace {
			break
		}
		at++
	}
	return at
}

func (r *reader) token() {
	switch r.text[r.at] {
	case '\\':
		r.command()
	case '{':
		r.bareGroup()
	case '}':
		r.at++
	case '$':
		r.math()
	case '%':
		r.at = afterBlanks(r.text, r.at)
	case ' ', '\t', '\r', '\n':
		r.space()
	case '~':
		r.noteSpace(&r.habits.ties, r.at+1)
		r.show("\u00A0", r.at+1)
	case '&':
		r.at++
		r.apart()
	case '^', '_', '#': // math or a definition that some macro began
		r.doubt()
		r.punctuation()
	default:
		r.punctuation()
	}
}

// show adds what the source up to end stands for.
func (r *reader) show(text string, end int) {
	r.Shown(text, r.at, end)
	r.at = end
}

func (r *reader) mark(control byte, end int) {
	if control != prose.Break || r.Last() != 0 {
		r.Mark(control, r.at, end)
	}
	r.at = end
}

// apart keeps what came before from touching what comes next.
func (r *reader) apart() { r.mark(prose.Break, r.at) }

var ligatures = [...][2]string{{"---", "—"}, {"--", "–"}, {"``", "“"}, {"''", "”"}, {"`", "‘"}}

func (r *reader) punctuation() {
	if r.skipVerbatim() {
		return
	}
	for _, ligature := range ligatures {
		if strings.HasPrefix(r.text[r.at:], ligature[0]) {
			r.show(ligature[1], r.at+len(ligature[0]))
			return
		}
	}
	r.Literal(r.at, r.at+1)
	r.at++
}

func (r *reader) skipVerbatim() bool {
	end, ok := r.verbatim[r.at]
	if ok {
		r.mark(prose.Opaque, min(end, len(r.text)))
	}
	return ok
}

// space shows a run of spaces and line ends as one, or ends the paragraph.
func (r *reader) space() {
	end := r.at
	for end < len(r.text) && scan.IsSpace(r.text[end]) {
		end++
	}
	run := r.text[r.at:end]
	switch lineEnds := strings.Count(run, "\n"); {
	case lineEnds > 1:
		start := r.at
		r.at = end
		r.newBlock(prose.Paragraph)
		r.Style = r.Style&^prose.Unsure | r.unsure
		r.doubtLooseRows(start, end)
	case r.Last() == 0 || r.Last() == ' ' || r.Last() == '\n':
		r.at = end
	case run == " " || run == "\n":
		r.Literal(r.at, end)
		r.at = end
	case lineEnds == 1:
		r.show("\n", end)
	default:
		r.show(" ", end)
	}
}

// newBlock starts a block, unless that would tear a cell or a formula apart.
func (r *reader) newBlock(kind prose.Kind) {
	if r.inCell || r.Style&prose.Math != 0 {
		r.apart()
		return
	}
	r.keepingStyle(func() { r.Begin(kind, 0) })
}

// keepingStyle carries what is open over the end of a block.
func (r *reader) keepingStyle(endBlock func()) {
	style, depth, context := r.Style, r.Depth, r.Context
	if r.slanted {
		r.CloseItalic(prose.Range{})
	}
	endBlock()
	r.Language = r.language
	if r.slanted {
		r.OpenItalic(prose.Range{})
	}
	r.Style, r.Depth, r.Context = style, depth, context
}

// bareGroup reads braces that are no known command's argument.
func (r *reader) bareGroup() {
	start := r.at
	inside, closed := r.group()
	switch {
	case !closed:
		r.doubt()
		r.at++
	case isLengths(r.source(inside)) || r.startsWithTypewriter(inside):
		r.Mark(prose.Opaque, start, r.at)
	default:
		r.within(inside, 0, r.readText)
	}
}

func (r *reader) startsWithTypewriter(part prose.Range) bool {
	if !strings.HasPrefix(r.source(part), `\`) {
		return false
	}
	name, _ := controlSequence(r.text, part.Start)
	return commands[name].role == typewriterSwitch
}

func (r *reader) source(part prose.Range) string { return r.Source[part.Start:part.End] }

// beginSlant starts an italic passage, which lasts until the scope ends. The markup is what a fix would remove.
func (r *reader) beginSlant(markup prose.Range) {
	if !r.slanted {
		r.OpenItalic(markup)
	}
	r.slanted = true
}

func (r *reader) endSlant(markup prose.Range) {
	if r.slanted {
		r.CloseItalic(markup)
	}
	r.slanted = false
}
