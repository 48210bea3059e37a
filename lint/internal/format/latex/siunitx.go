package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// numbersOf says how many arguments a command of siunitx has before its unit.
var numbersOf = map[string]int{"SI": 1, "qty": 1, "SIlist": 1, "qtylist": 1, "qtyproduct": 1, "SIrange": 2, "qtyrange": 2, "si": 0, "unit": 0}

// siunitx shows a command of that package as it is printed. The package sets ranges and lists
// itself, so only their last value is shown.
func (r *reader) siunitx(name string, start int) {
	var arguments []prose.Range
	for range numbersOf[name] + 1 {
		r.skipOptions()
		if inside, ok := r.argument(); ok {
			arguments = append(arguments, inside)
		}
	}
	style, last := r.Style, len(arguments)-1
	r.Style = style&^(mathStyle|prose.MathText) | prose.Declared // it is set alike in text and in math
	switch {
	case last < numbersOf[name]:
		r.Mark(prose.Opaque, start, r.at)
	case name == "num":
		r.Style = style &^ prose.Italic
		r.showNumber(r.source(arguments[0]), prose.Range{Start: start, End: r.at})
	case last == 0:
		r.showUnit(arguments[0], prose.Range{}, inUnit) // it brings no space
	default:
		r.hasSiunitx = true
		r.apartFromNumber(start)
		r.showNumber(r.source(arguments[last-1]), arguments[last-1])
		r.showUnit(arguments[last], prose.Range{Start: arguments[last-1].End, End: arguments[last].Start}, inUnit)
	}
	r.Style = style
	// What multiplies it is a variable, as the t of \si{Hz}\cdot t is, and no further unit.
	if strings.HasPrefix(r.text[afterBlanks(r.text, r.at):], `\cdot`) {
		r.mark(prose.Opaque, r.at)
	}
}

// apartFromNumber keeps a command's number from running into a digit or a macro before it.
func (r *reader) apartFromNumber(start int) {
	if last := r.Last(); last == prose.Opaque || last >= '0' && last <= '9' {
		r.Mark(prose.Break, start, start)
	}
}

var lastNumber = scan.Pattern(`(?:^|[;x])\s*([-+]?)(\d*)[.,]?(\d*)(?:\(\d+\)|\s*(?:\+-|\\pm)\s*[\d.,]+)?\s*(?:[eEdD]([-+]?\d+))?\s*$`)

// showNumber shows a number in one plain form, since the package corrects its marker, its groups and its leading zero.
func (r *reader) showNumber(typed string, source prose.Range) {
	match := lastNumber().FindStringSubmatch(typed)
	if match == nil || match[2]+match[3]+match[4] == "" {
		r.Mark(prose.Opaque, source.Start, source.End)
		return
	}
	sign, whole, decimals, exponent := match[1], match[2], match[3], match[4]
	switch {
	case whole == "" && decimals == "":
		whole = "1"
	case whole == "":
		whole = "0"
	}
	number := strings.Replace(sign, "-", "−", 1) + whole
	if decimals != "" {
		number += "." + decimals
	}
	if exponent != "" {
		number += "e" + exponent
	}
	r.showAsPrinted(number, source)
}

func (r *reader) showAsPrinted(text string, source prose.Range) {
	context := r.Context
	r.Context = setByPackage
	r.Shown(text, source.Start, source.End)
	r.Context = context
}
