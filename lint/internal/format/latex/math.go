package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

const mathStyle = prose.Math | prose.Italic

func (r *reader) inMath() bool { return r.Style&(prose.Math|prose.MathText) == prose.Math }

// math reads the formula that opens at the cursor.
func (r *reader) math() {
	open, closer := mathDelimiters(r.text, r.at)
	end, closed := r.closer(r.at)
	if !closed || end+len(closer) > len(r.text) {
		r.doubt()
		r.mark(prose.Opaque, r.at+len(open))
		return
	}
	whole, inside := prose.Range{Start: r.at, End: end + len(closer)}, prose.Range{Start: r.at + len(open), End: end}
	displayed := open == "$$" || open == `\[`
	if displayed {
		r.apart()
	}
	r.readFormula(whole, inside)
	if r.at = whole.End; displayed {
		r.apart()
	}
}

func (r *reader) readFormula(whole, inside prose.Range) {
	if sign := loneSign(r.source(inside), r.text[whole.End:]); sign != "" {
		style := r.Style
		r.Style &^= prose.Italic
		r.Shown(sign, whole.Start, whole.End)
		r.Style = style
		return
	}
	r.within(inside, mathStyle, r.readMath)
}

var loneSignSource = scan.Pattern(`^\s*(?:\{\})?(?:\^\s*\{?\s*([-+]?\d+|o|\\circ)\s*\}?|(?:\\mathrm\{)?\\([a-zA-Z]+)\}?|(-))\s*$`)

// loneSign returns the sign that is all of a formula such as $^\circ$ or $\mu$, which is then part of the text around it.
func loneSign(formula, after string) string {
	const longest = 20
	if len(formula) > longest || !strings.ContainsAny(formula, `\^-`) {
		return ""
	}
	match := loneSignSource().FindStringSubmatch(formula)
	if match == nil {
		return ""
	}
	switch exponent, name := match[1], match[2]; {
	case exponent == `\circ`:
		return "°"
	case exponent != "":
		return scan.Raise(exponent)
	case name == "circ":
		return "∘"
	case name == "mu" && (after == "" || !chars.IsASCIILetter(after[0])): // a variable
		return ""
	case name != "":
		return tex.Symbol(name)
	}
	return "−"
}

// readMath reads the rest of the scope as a formula.
func (r *reader) readMath() {
	r.Style &^= prose.MathText
	tex.Read(r.Builder, r.at, len(r.text), func(at int) int {
		r.at = at
		switch r.text[at] {
		case '%':
			r.at = afterBlanks(r.text, at)
		case '_':
			r.subscript()
		case '\\':
			r.mathCommand()
		}
		return r.at
	})
}

// subscript skips one that has a number in it, since the 3dB of f_{3dB} is a name.
func (r *reader) subscript() {
	start := r.at
	if end, ok := r.closer(start + 1); ok && r.text[start+1] == '{' && strings.ContainsAny(r.text[start:end], "0123456789") {
		r.mark(prose.Subscript, start+1)
		r.mark(prose.Opaque, end+1)
	}
}

// mathCommand reads the commands that mean more in a document than package tex knows, and leaves it the others.
func (r *reader) mathCommand() {
	start := r.at
	name, end := controlSequence(r.text, start)
	switch c := commands[name]; {
	case name == `\`:
		r.mark(prose.Break, end+len(rowSkip().FindString(r.text[end:])))
	case !isWord(name):
	case r.vocabulary.declared[name] != unknownBody:
		r.command()
	case glyphs[name] != "" && !r.vocabulary.own[name] && !tex.Knows(name):
		r.glyph(name, end)
	case c.role == unknown && !r.vocabulary.own[name] && tex.Knows(name), c.role == uprightSwitch, c.role == separate && tex.Symbol(name) != "":
	case c.role == unknown || r.vocabulary.own[name]:
		r.mark(prose.Opaque, end)
		if !isFunction[name] {
			r.skipMathArguments()
		}
	case keepsMath[name]:
		if r.at = end; name == "TextOrMath" {
			c.arguments = "kp"
		}
		r.readArguments(c.arguments, func(inside prose.Range) { r.within(inside, 0, r.readMath) })
	default:
		r.textInMath()
	}
}

// keepsMath has the commands whose prose argument is math in a formula.
var keepsMath = tex.ByName(map[string]bool{"textcolor underline ensuremath alert only uncover TextOrMath": true})

// isEitherMode has the commands whose argument is math in some formulas, and text in others.
var isEitherMode = tex.ByName(map[string]bool{"makecell thead colhead visible onslide": true})

// textInMath reads a command of text, such as \mbox or \label, in a formula.
func (r *reader) textInMath() {
	style := r.Style
	name, _ := controlSequence(r.text, r.at)
	if role := commands[name].role; role != siunitx && role != begins && role != spansColumns {
		r.Style = style&^prose.Italic | prose.MathText
	}
	if isEitherMode[name] {
		r.doubt()
	}
	r.command()
	r.Style = style
}

// isFunction has the commands of math after which braces are only brackets.
var isFunction = tex.ByName(map[string]bool{"sin cos tan arcsin arccos arctan exp log ln lg max min to rightarrow Rightarrow implies": true})

// skipMathArguments passes the arguments of an unknown macro, which may set them upright and keep their spaces.
func (r *reader) skipMathArguments() {
	for ok := true; ok; {
		_, ok = r.group()
	}
	r.skipDroppedSpace()
}
