package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/prose"
)

// unitCommand reads \unit, which three packages and many authors define, each in their own way.
func (r *reader) unitCommand(start int) {
	packages, ahead := r.vocabulary.packages, cursor{r.text, r.at, r.closers}
	option, hasOption := ahead.take('[')
	first := ahead.short('{')
	hasSecond := strings.HasPrefix(r.text[ahead.at:], "{")
	switch {
	case hasOption && option != "" && !strings.Contains(option, "="), packages["units"] && !r.hasSiunitx:
		r.unitOfUnits(start)
	case packages["SIunits"] && !r.hasSiunitx, hasSecond && strings.ContainsAny(first, "0123456789") && !r.hasSiunitx:
		r.unitOfSIunits(start)
	case r.hasSiunitx:
		r.siunitx("unit", start)
	default: // most bring a space, and their argument may be text, math or macros
		r.skipOptions()
		unit, ok := r.argument()
		r.withStyle(r.Style&^(mathStyle|prose.MathText)|prose.Unsure, func() {
			if ok {
				r.showUnit(unit, prose.Range{Start: start, End: unit.Start}, inUnknownUnit)
			} else {
				r.Mark(prose.Opaque, start, r.at)
			}
		})
	}
}

// unitOfUnits reads \unit[5]{kg}. That package sets both parts as the text or the formula around them, and the unit upright.
func (r *reader) unitOfUnits(start int) {
	number, _ := r.option()
	unit, ok := r.argument()
	if !ok {
		r.Mark(prose.Opaque, start, r.at)
		return
	}
	style, read := r.Style, r.readText
	if r.inMath() {
		read = r.readMath
	}
	if !r.vocabulary.packages["units"] {
		style |= prose.Unsure
	}
	r.withStyle(style, func() {
		if !number.Empty() {
			r.apartFromNumber(start)
			r.within(number, 0, read)
			r.showAsPrinted("\u202F", prose.Range{Start: number.End, End: unit.Start})
		}
		r.Style &^= prose.Italic
		r.within(unit, 0, read)
	})
}

// unitOfSIunits reads \unit{5}{\kilo\gram}.
func (r *reader) unitOfSIunits(start int) {
	number, _ := r.argument()
	unit, ok := r.argument()
	if !ok {
		r.Mark(prose.Opaque, start, r.at)
		return
	}
	style := r.Style&^(mathStyle|prose.MathText) | prose.Declared
	if !r.vocabulary.packages["SIunits"] {
		style = style&^prose.Declared | prose.Unsure
	}
	r.withStyle(style, func() {
		r.apartFromNumber(start)
		r.showNumber(r.source(number), number)
		r.showUnit(unit, prose.Range{Start: number.End, End: unit.Start}, inSIunits)
	})
}
