package latex

import (
	"maps"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// An outline says where things end. It is made in one pass before any text is read, so that
// what is never closed is known as such at once, and hides nothing.
type outline struct {
	closers  map[int]int // from a brace, a bracket, a \begin or the start of math to its counterpart
	verbatim map[int]int // from the start of verbatim text, with its markup, to its end
	body     int         // where \begin{document} is, or -1

	statements []statement
	looseRows  []int // where each paragraph starts that has an & outside any environment or group

	code, directives []prose.Range
}

// tell tells a builder of the code, and of the comments that may suppress findings.
func (o *outline) tell(b *prose.Builder) {
	for _, code := range o.code {
		b.Code(code.Start, code.End)
	}
	for _, comment := range o.directives {
		b.Comment(comment.Start, comment.End)
	}
}

// An opener waits for its counterpart, which must be in the same group and paragraph.
type opener struct {
	at    int
	group int // the offset of the brace or the table around it, or -1
}

type outliner struct {
	outline
	source string
	budget *scan.Finder // for looking ahead in vain

	braces       []int
	tables       []int // whose cells may have formulas of their own, even within a formula
	brackets     []opener
	mathShifts   []opener // every $, \(, \), \[ and \]
	environments map[string][]int

	open         int // environments, but for the document
	conditionals int
	paragraph    int // where the current one starts

	quoting quoting
}

// outlineOf makes the outline of a source from an offset on.
func outlineOf(source string, start int, known quoting) *outline {
	o := &outliner{
		outline: outline{closers: map[int]int{}, verbatim: map[int]int{}, body: -1},
		source:  source, budget: scan.NewFinder(source), environments: map[string][]int{}, paragraph: start,
		quoting: quoting{maps.Clone(known.environments), known.shortVerb},
	}
	for at := start; at < len(source); {
		if c := o.source[at]; structural[c] || c == o.quoting.shortVerb && c != 0 {
			at = o.next(at)
		} else {
			at++
		}
	}
	o.settle(-1)
	o.parseStatements()
	return &o.outline
}

var structural = [256]bool{'\\': true, '%': true, '{': true, '}': true, '[': true, ']': true, '$': true, '&': true, '\n': true}

func (o *outliner) next(at int) int {
	switch o.source[at] {
	case '\\':
		return o.command(at)
	case '%':
		end := lineEnd(o.source, at)
		if comment := strings.TrimLeft(o.source[at:end], "%"); strings.Contains(comment, prose.DirectivePrefix) {
			o.directives = append(o.directives, prose.Range{Start: end - len(comment), End: end})
		}
		return end
	case '{':
		o.braces = append(o.braces, at)
	case '}':
		if last := len(o.braces) - 1; last >= 0 {
			o.leave(o.braces[last])
			o.closers[o.braces[last]], o.braces = at, o.braces[:last]
		}
	case '[':
		o.brackets = append(o.brackets, o.opener(at))
	case ']':
		if last := len(o.brackets) - 1; last >= 0 && o.brackets[last].group == o.opener(at).group {
			o.closers[o.brackets[last].at], o.brackets = at, o.brackets[:last]
		}
	case '$':
		o.mathShifts = append(o.mathShifts, o.opener(at))
	case '\n':
		if endsParagraph(o.source, at) {
			o.settle(-1)
			o.paragraph = at
		}
	case '&':
		if last := len(o.looseRows) - 1; o.open == 0 && len(o.braces) == 0 && (last < 0 || o.looseRows[last] != o.paragraph) {
			o.looseRows = append(o.looseRows, o.paragraph)
		}
	default:
		return o.noteVerbatim(at, at+1, o.afterDelimited(at))
	}
	return at + 1
}

func (o *outliner) opener(at int) opener {
	group := -1
	for _, open := range [...][]int{o.braces, o.tables} {
		if len(open) > 0 {
			group = max(group, open[len(open)-1])
		}
	}
	return opener{at, group}
}

// leave settles what is open in the group or the table that starts at an offset.
func (o *outliner) leave(start int) {
	o.settle(start)
	for len(o.tables) > 0 && o.tables[len(o.tables)-1] >= start {
		o.tables = o.tables[:len(o.tables)-1]
	}
}

func (o *outliner) command(at int) int {
	name, end := controlSequence(o.source, at)
	switch name {
	case "\n":
		return at + 1
	case "(", ")", "[", "]":
		o.mathShifts = append(o.mathShifts, o.opener(at))
	case "begin":
		return o.begin(at, end)
	case "end":
		name, end = environmentName(o.source, end)
		if open := o.environments[name]; len(open) > 0 {
			if isTable(name) {
				o.leave(open[len(open)-1])
			}
			o.closers[open[len(open)-1]], o.environments[name] = at, open[:len(open)-1]
			o.open = max(o.open-1, 0)
		}
	case "newif": // the name that follows opens nothing
		if next := afterIndent(o.source, end); strings.HasPrefix(o.source[next:], `\if`) {
			_, end = controlSequence(o.source, next)
		}
	case "fi":
		o.conditionals = max(o.conditionals-1, 0)
	default:
		if _, ok := statementForms[name]; ok {
			o.state(at, 0, "")
		} else if name != "iffalse" && opensConditional(name, o.source[end:]) {
			o.conditionals++
		}
		return o.verbatimCommand(name, at, end)
	}
	return end
}

// state notes a statement. One of no kind is parsed later.
func (o *outliner) state(at int, kind statementKind, name string) {
	certain := len(o.braces) == 0 && o.conditionals == 0 && o.open == 0
	o.statements = append(o.statements, statement{Range: prose.At(at), kind: kind, name: name, certain: certain})
}

func (o *outliner) begin(at, next int) int {
	name, end := environmentName(o.source, next)
	switch {
	case name == "":
	case o.quoting.isVerbatim(name):
		return o.noteVerbatim(at, end, o.after(`\end{`+name+`}`, end))
	default:
		if name == "document" && o.body < 0 && len(o.braces) == 0 {
			o.body = at
			o.state(at, beginsBody, name)
		} else {
			o.open++
		}
		if isTable(name) {
			o.tables = append(o.tables, at)
		}
		o.environments[name] = append(o.environments[name], at)
	}
	return end
}

// settle gives up on the brackets after an offset, and pairs the math there a group at a time.
func (o *outliner) settle(after int) {
	for len(o.brackets) > 0 && o.brackets[len(o.brackets)-1].at > after {
		o.brackets = o.brackets[:len(o.brackets)-1]
	}
	for last := len(o.mathShifts) - 1; last >= 0 && o.mathShifts[last].at > after; last = len(o.mathShifts) - 1 {
		first := last
		for first > 0 && o.mathShifts[first-1].group == o.mathShifts[last].group {
			first--
		}
		o.pairMath(o.mathShifts[first:])
		o.mathShifts = o.mathShifts[:first]
	}
}

// pairMath pairs all the shifts or none: with one too many, there is no telling which text is the math.
func (o *outliner) pairMath(shifts []opener) {
	for rest := shifts; len(rest) > 0; {
		open, closer := mathDelimiters(o.source, rest[0].at)
		each := max(strings.Count(open, "$"), 1) // $$ is two shifts
		if closer == "" || len(rest) < 2*each || !strings.HasPrefix(o.source[rest[each].at:], closer) {
			for _, shift := range shifts {
				delete(o.closers, shift.at)
			}
			return
		}
		o.closers[rest[0].at], rest = rest[each].at, rest[2*each:]
	}
}

// mathDelimiters returns the mark that opens math at the offset and the one that closes it, or "".
func mathDelimiters(source string, at int) (open, closer string) {
	for _, pair := range [...][2]string{{"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}, {`\[`, `\]`}} {
		if strings.HasPrefix(source[at:], pair[0]) {
			return pair[0], pair[1]
		}
	}
	return "", ""
}
