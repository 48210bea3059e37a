package tex

import (
	"slices"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// A Speller spells for TeX inside math, and leaves the rest to the Speller of the text around it.
type Speller struct{ syntax.Speller }

// Text leaves what has no sure spelling in math for the author to approve.
func (s Speller) Text(e *syntax.Editor, text string, beside int) string {
	style := e.Block.StyleAt(beside)
	if style&prose.Math == 0 {
		return s.Speller.Text(e, text, beside)
	}
	if strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsDigit(r) && (r > unicode.MaxASCII || !unicode.IsLetter(r)) }) {
		e.Unsafe = true
	}
	if style&prose.MathText != 0 {
		return text
	}
	return Spell(text)
}

// Space writes a thin space, since math drops a plain one.
func (s Speller) Space(e *syntax.Editor, gap syntax.Gap) string {
	switch style := e.Block.StyleAt(gap.Beside); {
	case style&prose.MathText != 0:
		return " "
	case style&prose.Math != 0:
		return `\,`
	}
	return s.Speller.Space(e, gap)
}

// Upright wraps the unit in \mathrm.
func (s Speller) Upright(e *syntax.Editor) {
	block, unit := e.Block, e.Unit
	if block.StyleAt(unit.Start)&prose.Math == 0 {
		s.Speller.Upright(e)
		return
	}
	source := block.Source(unit.Start, unit.End)
	tex := strings.TrimRight(e.Source[source.Start:source.End], " ")
	leavesMath := block.StyleAt(unit.End-1)&prose.Math == 0 || strings.Contains(tex, "$") || block.StyleIn(unit.Start, unit.End)&prose.MathText != 0
	inGroup := !balanced(tex) || block.DepthAt(unit.Start) > block.DepthAt(max(unit.Start-1, 0))+1
	e.Failed = e.Failed || leavesMath || inGroup
	// The factors of \frac{J}{kg K} would still run together.
	e.Unsafe = e.Unsafe || strings.Contains(block.Text[unit.Start:unit.End], " ")
	source.End = source.Start + len(tex)
	e.Add(source, `\mathrm{`+syntax.Apply(tex, takeEditsIn(e, source)...)+`}`)
}

// Review keeps a space out of the number's braces, and refuses a second superscript on one symbol, at which TeX stops.
func (s Speller) Review(e *syntax.Editor) {
	if e.InMath() {
		moveSpaceOutOfBraces(e)
	}
	s.Speller.Review(e)
	for _, edit := range e.Edits {
		e.Failed = e.Failed || e.InMath() && raisesTwice().MatchString(edit.Text+e.Source[edit.End:min(len(e.Source), edit.End+1)])
	}
}

// moveSpaceOutOfBraces corrects \frac{3}{4\,}\text{cm}, where the space would widen the denominator.
func moveSpaceOutOfBraces(e *syntax.Editor) {
	unit := e.Block.Source(e.Unit.Start, e.Unit.End).Start
	for i, edit := range e.Edits {
		if edit.Empty() && edit.Start < unit && (edit.Text == `\,` || edit.Text == " ") && e.Source[edit.Start] == '}' {
			outside := unit - len(strings.TrimLeft(e.Source[edit.Start:unit], "}"))
			e.Edits[i] = syntax.Edit{Range: prose.At(outside), Text: `\,`}
		}
	}
}

var raisesTwice = scan.Pattern(`\^(?:[^\\{]|\{[^}]*\}|\\circ ?)[\^']`)

// takeEditsIn removes the edits of the unit's own source, and returns them as edits of that part.
func takeEditsIn(e *syntax.Editor, unit prose.Range) (inside []syntax.Edit) {
	slices.SortStableFunc(e.Edits, syntax.Compare)
	end := unit.Start
	e.Edits = slices.DeleteFunc(e.Edits, func(edit syntax.Edit) bool {
		isSpaceBefore := edit.End == unit.Start && edit.Text == `\,`
		if edit.Start < end || edit.End > unit.End || isSpaceBefore {
			return false
		}
		end = edit.End
		edit.Start, edit.End = edit.Start-unit.Start, edit.End-unit.Start
		inside = append(inside, edit)
		return true
	})
	return inside
}

func balanced(tex string) bool {
	depth := 0
	for _, r := range tex {
		switch r {
		case '{':
			depth++
		case '}':
			if depth--; depth < 0 {
				return false
			}
		}
	}
	return depth == 0
}

var forMath = strings.NewReplacer(" to ", `\textrm{ to }`, " × ", `\times `, " ", `\,`, "\u00A0", `\,`, "\u202F", `\,`, "\u2009", `\,`, "·", `\cdot `, "×", `\times `, "±", `\pm `,
	"−", "-", "%", `\%`, "°", `{}^\circ `, "\u00B5", `\mu `, "\u03BC", `\mu `, "Ω", `\Omega `)

// Spell returns the source that shows text in math.
func Spell(text string) string { return forMath.Replace(Exponents(text, Superscript)) }

// Superscript raises an exponent in math.
func Superscript(exponent string) string {
	if len(exponent) == 1 {
		return "^" + exponent
	}
	return "^{" + exponent + "}"
}

var raised = scan.Pattern(`[⁻⁺]?[⁰¹²³⁴-⁹]+|⁻`)

var lower = strings.NewReplacer("⁻", "-", "⁺", "+", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")

// Exponents has raise spell each run of superscript characters, which it gets in ASCII.
func Exponents(text string, raise func(exponent string) string) string {
	return raised().ReplaceAllStringFunc(text, func(run string) string { return raise(lower.Replace(run)) })
}
