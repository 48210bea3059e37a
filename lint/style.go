package lint

import (
	"cmp"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/fix"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/superscript"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

// ClosesUp reports whether a symbol follows its number with no space. The signs of angle always do,
// and a house style may add degrees of temperature and per cent.
func (p *Pass) ClosesUp(symbol string) bool {
	switch symbol {
	case "°", "′", "″":
		return true
	case "°C", "°F":
		return p.linter.settings.Celsius == "closed"
	case "%":
		return p.linter.settings.Percent == "closed"
	}
	return false
}

// Spell returns a unit expression such as "ml/kg/d" as a fix should write it: in the house style, with the document's
// sign for micro, and with one solidus at most. All that follows the first solidus divides. A name is returned as it is.
// The result is "" if the chosen edition lacks one of the units or prefixes.
func (p *Pass) Spell(expression string) string {
	if u, ok := p.Units().Name(strings.ToLower(expression)); ok && !u.Prefix().In(p.Edition()) {
		return ""
	}
	factors, ok := p.readFactors(expression)
	if !ok {
		return expression
	}
	if slices.ContainsFunc(factors, func(f factor) bool { return !p.editionHas(f.unit) }) {
		return ""
	}
	text := p.writeFactors(factors, expression)
	if strings.Contains(text, fix.MicroSign) {
		return strings.ReplaceAll(text, fix.MicroSign, p.microSign())
	}
	return text
}

// chooseMicroSign returns the house style's character for micro, or else the one that the document's units mostly have.
// In a tie, all its text counts.
func (p *Pass) chooseMicroSign() string {
	switch p.linter.settings.Micro {
	case "sign":
		return fix.MicroSign
	case "mu":
		return fix.GreekMu
	}
	lead := 0 // of the Greek letter
	for _, q := range p.quantities {
		if symbols := q.Text(q.UnitSpan()); !q.InMath() {
			lead += strings.Count(symbols, fix.GreekMu) - strings.Count(symbols, fix.MicroSign)
		}
	}
	if count := func(s string) int { return strings.Count(p.doc.text, s) }; lead == 0 {
		lead = count(fix.GreekMu) + count("&mu;") - count(fix.MicroSign) - count("&micro;")
	}
	if lead > 0 {
		return fix.GreekMu
	}
	return fix.MicroSign
}

// polish adds the space and the spellings that other rules would give a quantity.
func (p *Pass) polish(subject fix.Subject, rewrite fix.Rewrite) fix.Rewrite {
	q, r := subject.Quantity, Rewrite{rewrite}
	if q == nil {
		return rewrite
	}
	terms := q.Terms()
	percentAsWritten := terms[0].Symbol() == "%" && p.linter.settings.Percent == ""
	takesSpace := !p.ClosesUp(terms[0].Symbol()) && !terms[0].Is(quantity.LonePrefix) && !percentAsWritten
	if gap, at := q.Gap(); gap == quantity.Attached && takesSpace && !rewrite.Touches(prose.Range(at)) && !rewrite.PutsSpaceAt(at.Start) {
		r = r.Separate(q)
	}
	for _, t := range terms {
		if !t.Sure() || !t.Is(^(quantity.Name | quantity.Qualified)) || rewrite.Touches(prose.Range(t.Span())) {
			continue
		}
		if right := p.Spell(t.Right()[0]); right != "" {
			r = r.Replace(t.Span(), right)
		}
	}
	return r.plain
}

// A factor is a unit raised to a power.
type factor struct {
	unit  unit.Unit
	power int
}

func (p *Pass) readFactors(expression string) (factors []factor, ok bool) {
	if u, ok := p.Units().Symbol(expression); ok { // which may hold a space, as fl oz does
		return []factor{{p.litreInStyle(u), 1}}, true
	}
	for solidi, product := range strings.Split(expression, "/") {
		for term := range strings.FieldsFuncSeq(product, func(r rune) bool { return strings.ContainsRune(" ·()", r) }) {
			symbol, power := superscript.Cut(term)
			u, known := p.Units().Symbol(symbol)
			if !known {
				return nil, false
			}
			if solidi > 0 {
				power = -power
			}
			factors = multiply(factors, factor{p.litreInStyle(u), power})
		}
	}
	return factors, len(factors) > 0
}

// multiply makes m/s/s into m/s², and leaves the ratio mg/mg as it is.
func multiply(factors []factor, next factor) []factor {
	if last := len(factors) - 1; last >= 0 && factors[last].unit == next.unit && factors[last].power < 0 && next.power < 0 {
		factors[last].power += next.power
		return factors
	}
	return append(factors, next)
}

// writeFactors takes from the original what the house style leaves open.
func (p *Pass) writeFactors(factors []factor, original string) string {
	var all, above, below []string
	for _, f := range factors {
		all = append(all, unit.Raise(f.unit.Symbol(), f.power))
		if f.power > 0 {
			above = append(above, unit.Raise(f.unit.Symbol(), f.power))
		} else {
			below = append(below, unit.Raise(f.unit.Symbol(), -f.power))
		}
	}
	quotient := p.linter.settings.Quotient
	solidus := len(above) > 0 && len(below) > 0 && (quotient == "solidus" || quotient == "" && strings.Contains(original, "/"))
	times := p.productSign(original, solidus)
	switch {
	case !solidus:
		return strings.Join(all, times)
	case len(below) == 1:
		return strings.Join(above, times) + "/" + below[0]
	}
	return strings.Join(above, times) + "/(" + strings.Join(below, times) + ")"
}

func (p *Pass) productSign(original string, solidus bool) string {
	switch product := p.linter.settings.Product; {
	case product == "space":
		return " "
	case product == "dot", strings.Contains(original, "·"), solidus && !strings.Contains(original, " "):
		return "·"
	}
	return " "
}

func (p *Pass) litreInStyle(u unit.Unit) unit.Unit {
	symbol := p.linter.settings.Litre
	if p.Edition() == unit.Edition1971 { // L came in 1979
		symbol = cmp.Or(symbol, "l")
	}
	if litre, ok := p.Units().Symbol(symbol); ok && u.With(nil).Name() == litre.Name() {
		return litre.With(u.Prefix())
	}
	return u
}

// editionHas counts the house's symbol for the litre as existing, whatever the edition says.
func (p *Pass) editionHas(u unit.Unit) bool {
	if binary := u.Prefix() != nil && u.Prefix().Exponent() == 0; binary {
		return p.Edition() >= unit.Edition2006
	}
	return u.Prefix().In(p.Edition()) && (u.Standing(p.Edition()) != unit.Absent || u.Root() == p.linter.settings.Litre)
}
