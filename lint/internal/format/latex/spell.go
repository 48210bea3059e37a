package latex

import (
	"slices"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// habits are what reading learns for the fixes.
type habits struct {
	ties, thinSpaces int  // after a number, in text
	notLaTeX         bool // so \textmu and its like are not there
	hasMacros        bool // some of the text is an expansion
}

// noteSpace counts a space that ends at the offset, if it stands between a number and what may be a unit.
func (r *reader) noteSpace(count *int, end int) {
	if chars.IsDigit(r.Last()) && end < len(r.text) && !chars.IsDigit(r.text[end]) {
		*count++
	}
}

func edit(source string, h habits, b *prose.Block, c syntax.Change) ([]syntax.Edit, bool) {
	if slices.ContainsFunc(c.Steps, func(step syntax.Step) bool { return isSetByPackage(b, step.Range) }) {
		return nil, false
	}
	if b.ContextAt(c.Unit.Start) == inUnitMacros && len(c.Steps) == 1 && c.Steps[0].Kind == syntax.Replace {
		return editMacros(source, b, c.Steps[0])
	}
	return syntax.EditWith(speller{Speller: tex.Speller{Speller: syntax.Unicode{}}, habits: h}, source, b, c)
}

// editMacros replaces a whole symbol that is written in siunitx's macros.
func editMacros(source string, b *prose.Block, step syntax.Step) ([]syntax.Edit, bool) {
	macros, ok := macrosFor(step.Text)
	if !ok || step.Empty() || !b.Replaceable(step.Start, step.End) {
		return nil, false
	}
	old := b.Source(step.Start, step.End)
	if typed := source[old.Start:old.End]; typed == macros || strings.ContainsAny(typed, "%\n") {
		return nil, false
	}
	return []syntax.Edit{{Range: old, Text: macros}}, true
}

// A speller writes only what the LaTeX kernel has, and siunitx's macros inside that package's arguments.
type speller struct {
	syntax.Speller
	habits habits
}

var (
	forText = strings.NewReplacer(
		"\u00B5", `\textmu{}`, "\u03BC", `\textmu{}`, "°", `\textdegree{}`, "Ω", `$\Omega$`, "Å", `\AA{}`,
		"·", `$\cdot$`, "×", `$\times$`, "±", `$\pm$`, "−", `$-$`, "–", "--", "%", `\%`, " to ", " to ", " ", "~", "\u00A0", "~", "\u202F", `\,`, "\u2009", `\,`)
	betweenDollars = scan.Pattern(`\$([^$]*)\$`)
	forEitherMode  = strings.NewReplacer(`\textmu{}`, `\ensuremath{\mu}`, `\textdegree{}`, `\ensuremath{^\circ}`)
	forUnit        = strings.NewReplacer(
		"\u00B5", `\micro `, "\u03BC", `\micro `, "°C", `\degreeCelsius `, "°", `\degree `, "Ω", `\ohm `,
		"·", ".", " ", ".", "%", `\percent `)
	forSIunits = strings.NewReplacer("\u00B5", `\micro `, "\u03BC", `\micro `, "Ω", `\ohm `, "·", ".")
	forAnyUnit = strings.NewReplacer("\u00B5", `\ensuremath{\mu}`, "\u03BC", `\ensuremath{\mu}`, "Ω", `\ensuremath{\Omega}`)
)

func (s speller) Text(e *syntax.Editor, text string, beside int) string {
	context, style := e.Block.ContextAt(beside), e.Block.StyleAt(beside)
	// A command shows one of the two micro signs, and cannot be made to show the other.
	swapsMicro := startsWithMicro(text) && startsWithMicro(e.Block.Text[beside:])
	e.Failed = e.Failed || context == inUnitMacros || context == setByPackage || swapsMicro
	switch {
	case context == inUnit:
		text = forUnit.Replace(tex.Exponents(text, tex.Superscript))
	case context == inSIunits, context == inUnknownUnit: // either may be set as text or as math
		e.Failed = e.Failed || strings.ContainsAny(text, " %")
		if context == inSIunits {
			text = forSIunits.Replace(text)
		} else {
			text = forAnyUnit.Replace(text)
		}
	case style&(prose.Math|prose.MathText) == prose.Math:
		text = tex.Spell(text)
		e.Failed = e.Failed || strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
	case text == " " && beside > 0 && chars.IsDigit(e.Block.Text[beside-1]):
		text = `\,` // between groups of digits
	case e.IsOfWords():
		text = spellWords(text)
		e.Unsafe = e.Unsafe || s.habits.notLaTeX && strings.Contains(text, `\text`)
	default:
		text = forText.Replace(tex.Exponents(text, func(exponent string) string { return `\textsuperscript{` + exponent + `}` }))
		if style&prose.Unsure != 0 { // it may be math already
			text = forEitherMode.Replace(betweenDollars().ReplaceAllString(text, `\ensuremath{$1}`))
		}
		e.Unsafe = e.Unsafe || s.habits.notLaTeX && strings.Contains(text, `\text`)
	}
	// pdfLaTeX stops at a character that it has no command for.
	e.Failed = e.Failed || strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII && !unicode.Is(unicode.Latin, r) })
	return text
}

func (s speller) Space(e *syntax.Editor, gap syntax.Gap) string {
	// Inside its arguments, the space is siunitx's to choose.
	e.Failed = e.Failed || e.Block.StyleAt(gap.Beside)&prose.Declared != 0 || s.habits.hasMacros && macroOwns(e, gap)
	switch {
	case e.Block.StyleAt(gap.Beside)&prose.Math != 0, e.Space == "narrow-nbsp":
		return `\,`
	case e.Space == "nbsp", e.Space == "entity":
		return "~"
	case s.habits.thinSpaces > s.habits.ties:
		return `\,`
	}
	return "~"
}

var betweenArguments = scan.Pattern(`^[}\]]+\s*[{\[]`)

// macroOwns reports whether a missing space belongs in a definition, and not where its macro is used.
func macroOwns(e *syntax.Editor, gap syntax.Gap) bool {
	number, symbol := gap.Visible.Start-1, gap.Visible.End
	afterNumber, atSymbol := e.Source[e.Block.Source(number, number+1).End:], e.Source[e.Block.Source(symbol, symbol+1).Start:]
	return e.Block.ContextAt(number) == setByPackage || betweenArguments().MatchString(afterNumber) ||
		e.Block.ContextAt(symbol) == setByPackage && (!strings.HasPrefix(atSymbol, `\`) || len(atSymbol) > len(afterNumber))
}

// Upright leaves a unit alone if a definition supplies some of it.
func (s speller) Upright(e *syntax.Editor) {
	if isSetByPackage(e.Block, e.Unit) {
		e.Failed = true
		return
	}
	s.Speller.Upright(e)
}

func isSetByPackage(b *prose.Block, text prose.Range) bool {
	for at := text.Start; at < text.End; at++ {
		if b.ContextAt(at) == setByPackage {
			return true
		}
	}
	return false
}

// takesOneToken ends source whose next character is a whole argument, as the K of \mathrm K is.
var takesOneToken = scan.Pattern(`(?:[_^]|\\(?:math[a-z]+|text(?:rm|bf|it|sf)?|mbox|emph|sqrt|[dt]?frac\s*\w?))\s*$`)

// Review keeps each edit from running into the source around it.
func (s speller) Review(e *syntax.Editor) {
	const reach = 16
	s.Speller.Review(e)
	for i := range e.Edits {
		edit := &e.Edits[i]
		before, after := e.Source[max(0, edit.Start-reach):edit.Start], e.Source[edit.End:]
		if i > 0 && e.Edits[i-1].End == edit.Start {
			before = e.Edits[i-1].Text
		}
		if strings.HasSuffix(edit.Text, " ") && endsInCommand(edit.Text[:len(edit.Text)-1]) && !startsWithLetter(after) {
			edit.Text = edit.Text[:len(edit.Text)-1]
		}
		next := edit.Text + after[:min(len(after), 1)]
		if endsInCommand(before) && startsWithLetter(next) {
			edit.Text = " " + edit.Text
		}
		e.Failed = e.Failed || disturbs(before, e.Source[edit.Start:edit.End], edit.Text, after, e.InMath())
	}
}

// disturbs reports whether writing text in the place of old would change more than the quantity, or nothing.
func disturbs(before, old, text, after string, inMath bool) bool {
	switch {
	case text == old:
	case inMath && text == "" && strings.HasSuffix(before, "$") && strings.HasPrefix(after, "$"): // $$ opens a display
	case strings.Contains(strings.ReplaceAll(old, `\%`, ""), "%"): // a comment
	case strings.ContainsAny(before, `\^_`) && takesOneToken().MatchString(before):
	default:
		return false
	}
	return true
}

func startsWithMicro(text string) bool {
	return strings.HasPrefix(text, "\u00B5") || strings.HasPrefix(text, "\u03BC")
}

func startsWithLetter(text string) bool { return text != "" && chars.IsASCIILetter(text[0]) }
