package latex

import (
	"strconv"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// The bounds on expansion. A macro that would pass one is read as an unknown macro is.
const (
	deepestExpansion = 16
	mostForCall      = 16 << 10  // bytes that one macro of the source adds
	mostForFile      = 256 << 10 // and that all of them add, besides twice the source's length
	costOfDigit      = 16        // in bytes, since each may become a finding
)

// scopeName is the environment that stands for the group that every environment is.
const scopeName = "@group"

// An expander replaces the simple macros of a source.
type expander struct {
	vocabulary  *vocabulary
	definitions map[int]int // from the start of each in the source to its end
	outlines    map[string]*outline

	text   []byte
	pieces []prose.Piece

	left, leftForCall int // of the bounds on length
}

// A passage is text that may have macros in it: the source, a definition's body, or an argument in either.
type passage struct {
	prose.Range
	whole     string
	outline   *outline
	typed     bool      // whole is the source
	arguments []passage // what #1 and the others stand for
	reused    bool      // it is an argument that its macro uses more than once
}

// A setting is what a passage is expanded within.
type setting struct {
	call   prose.Range
	depth  int
	shared bool
}

// expand returns the source with its simple macros replaced. It returns false if it has none.
func expand(source string, o *outline, v *vocabulary) (prose.Expansion, bool) {
	if len(v.macros)+len(v.environments) == 0 {
		return prose.Expansion{}, false
	}
	e := &expander{vocabulary: v, definitions: map[int]int{}, outlines: map[string]*outline{}, left: mostForFile + 2*len(source)}
	for _, s := range o.statements {
		if s.definition != nil {
			e.definitions[s.Start] = s.End
		}
	}
	e.passage(passage{Range: prose.Range{End: len(source)}, whole: source, outline: o, typed: true}, setting{})
	return prose.Expansion{Text: string(e.text), Pieces: e.pieces}, len(e.text) != len(source) || len(e.pieces) > 1
}

// quotedNames says how many of the commands after one are only named, and not run.
var quotedNames = tex.ByName(map[string]int{"ifx": 2, "ifdefined string noexpand meaning show expandafter": 1})

// passage adds a passage to the expansion. It fails at a bound.
func (e *expander) passage(p passage, in setting) bool {
	text, from, quoted := p.whole[:p.End], p.Start, 0
	for at := p.Start; at < len(text); {
		if end, ok := e.inertAt(p, at); ok {
			at = min(end, len(text))
			continue
		}
		switch {
		case text[at] == '#' && p.arguments != nil:
			e.copy(p, from, at, in)
			argument := p.arguments[text[at+1]-'1']
			if e.leftForCall < 0 || !e.passage(argument, setting{in.call, in.depth, in.shared || argument.reused}) {
				return false
			}
			at += 2
			from = at
		case text[at] == '\\':
			name, end := controlSequence(text, at)
			c, isCall := e.callAt(p, name, at, end)
			if quoted > 0 || !isCall {
				at, quoted = end, max(quoted-1, quotedNames[name])
				continue
			}
			e.copy(p, from, at, in)
			switch from = at; {
			case e.call(c, p, in):
				from, at = c.next, c.next
			case in.depth > 0:
				return false
			default:
				at = c.next
			}
		default:
			at++
		}
	}
	e.copy(p, from, len(text), in)
	return in.depth == 0 || e.leftForCall >= 0
}

// inertAt returns the end of the comment, the verbatim text or the definition that starts at an offset.
func (e *expander) inertAt(p passage, at int) (end int, ok bool) {
	if c := p.whole[at]; !p.typed || !special[c] || c == ' ' {
		return 0, false
	} else if c == '%' {
		return lineEnd(p.whole, at), true
	}
	if end, ok = p.outline.verbatim[at]; !ok {
		end, ok = e.definitions[at]
	}
	return end, ok
}

// A call is the use of a simple macro, or either end of a shorthand for environments.
type call struct {
	prose.Range
	next          int // where the text goes on, after the spaces that TeX drops
	before, after string
	body          string
	arguments     []passage
}

func (e *expander) callAt(p passage, name string, start, end int) (c call, ok bool) {
	text := p.whole[:p.End]
	d := e.vocabulary.macro(name)
	if name == "begin" || name == "end" {
		var environment string
		environment, end = environmentName(text, end)
		d = e.vocabulary.shorthand(environment)
	}
	if d == nil {
		return c, false
	}
	c = call{Range: prose.Range{Start: start, End: end}, next: end, body: d.body}
	switch name {
	case "begin":
		c.before = `\begin{` + scopeName + `}`
	case "end":
		c.body, c.after = d.closing, `\end{`+scopeName+`}`
		return c, true
	}
	taken := cursor{text, end, p.outline.closers}
	for i := range d.arguments {
		argument, ok := e.argument(p, &taken, d, i)
		if !ok {
			return c, false
		}
		argument.reused = uses(d.body, i) > 1
		c.arguments = append(c.arguments, argument)
	}
	if c.End, c.next = taken.at, taken.at; taken.at == end && name != "begin" {
		c.next = afterBlanks(text, end)
	}
	return c, true
}

// uses counts how often a body uses an argument. Of the branches of \TextOrMath, only one is taken.
func uses(body string, argument int) (count int) {
	parameter := "#" + strconv.Itoa(argument+1)
	for {
		before, branches, found := strings.Cut(body, `\TextOrMath`)
		if count += strings.Count(before, parameter); !found {
			return count
		}
		inText, rest := cutArgument(branches)
		inMath, rest := cutArgument(rest)
		count, body = count+max(strings.Count(inText, parameter), strings.Count(inMath, parameter)), rest
	}
}

// argument takes the next argument of a call. Only one in braces or brackets will do: a fix would lengthen a bare letter past its end.
func (e *expander) argument(p passage, taken *cursor, d *definition, index int) (argument passage, ok bool) {
	if index > 0 || !d.hasOption {
		p.Range, ok = taken.enclosed('{')
	} else if p.Range, ok = taken.enclosed('['); !ok {
		return e.supplied(d.fallback, nil), true
	}
	return p, ok
}

func (e *expander) supplied(text string, arguments []passage) passage {
	if e.outlines[text] == nil {
		e.outlines[text] = outlineOf(text, 0, quoting{})
	}
	return passage{Range: prose.Range{End: len(text)}, whole: text, outline: e.outlines[text], arguments: arguments}
}

// call adds what a call stands for, or nothing if that would pass a bound.
func (e *expander) call(c call, p passage, in setting) bool {
	if in.depth == 0 {
		e.leftForCall = min(e.left, mostForCall+2*(c.End-c.Start))
	}
	if e.spend(1); in.depth == deepestExpansion || e.leftForCall < 0 {
		return false
	}
	if in.depth++; p.typed {
		in.call = c.Range
	}
	length, pieces := len(e.text), len(e.pieces)
	e.add(c.before, prose.Supplied, in)
	if !e.passage(e.supplied(c.body, c.arguments), in) {
		e.text, e.pieces = e.text[:length], e.pieces[:pieces]
		return false
	}
	e.add(c.after, prose.Supplied, in)
	return true
}

func (e *expander) spend(bytes int) { e.left, e.leftForCall = e.left-bytes, e.leftForCall-bytes }

func (e *expander) copy(p passage, start, end int, in setting) {
	if !p.typed || in.shared {
		e.spend(costOf(p.whole[start:end]))
	}
	if p.typed {
		e.add(p.whole[start:end], start, in)
	} else {
		e.add(p.whole[start:end], prose.Supplied, in)
	}
}

func costOf(text string) int {
	cost := len(text) + 1
	for i := range len(text) {
		if chars.IsDigit(text[i]) {
			cost += costOfDigit
		}
	}
	return cost
}

// add appends text, and keeps it from running into the name of a command before it.
func (e *expander) add(text string, typed int, in setting) {
	const longestName = 64
	if text == "" {
		return
	}
	piece := prose.Piece{At: len(e.text), Typed: typed, Call: in.call, Shared: in.shared}
	if n := len(e.pieces); n > 0 {
		last := e.pieces[n-1]
		switch afterName := endsInCommand(string(e.text[max(last.At, len(e.text)-longestName):])); {
		case typed != prose.Supplied && last.Typed != prose.Supplied && last.Typed+piece.At-last.At == typed && last.Call == in.call:
			e.text = append(e.text, text...) // it only goes on
			return
		case afterName && startsWithLetter(text):
			e.join(" ", last, in)
		case afterName && (text[0] == ' ' || text[0] == '\n' || text[0] == '\r'): // TeX keeps this space
			e.join("{}", last, in)
		}
	}
	piece.At = len(e.text)
	e.text, e.pieces = append(e.text, text...), append(e.pieces, piece)
}

func (e *expander) join(joint string, last prose.Piece, in setting) {
	piece := prose.Piece{At: len(e.text), Typed: prose.Supplied, Call: last.Call}
	if piece.Call.Empty() {
		piece.Call = in.call
	}
	e.text, e.pieces = append(e.text, joint...), append(e.pieces, piece)
}
