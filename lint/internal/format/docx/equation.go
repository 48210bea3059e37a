package docx

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
)

// math reads an element of an equation, as far as a quantity needs: what is raised, lowered, upright or set apart.
func (p *parser) math(e xmlscan.Element, s scope) {
	s = s.restricted(reported)
	s.equation, s.noMargin = true, true
	switch e.Name {
	case "m:oMathPara", "m:sSup", "m:sSub", "m:sSubSup", "m:box":
		p.scripts(e, s)
	case "m:oMath":
		if endsInEquation(p.open.pieces) {
			p.setApart(s)
		}
		p.children(e, s)
	default:
		if !strings.HasSuffix(e.Name, "Pr") { // properties
			p.setApart(s)
			p.children(e, s)
			p.setApart(s)
		}
	}
}

// scripts reads an element whose base stays on the line.
func (p *parser) scripts(e xmlscan.Element, s scope) {
	for child := range p.Children(e) {
		inner := s
		switch child.Name {
		case "m:e":
		case "m:sup":
			inner.script = raised
		case "m:sub":
			inner.script = lowered
		default:
			p.element(child, s)
			continue
		}
		p.children(child, inner)
	}
}

func endsInEquation(pieces []piece) bool {
	return len(pieces) > 0 && pieces[len(pieces)-1].run.equation
}

// setApart marks the edge of a fraction, a root, a bracket or the like.
func (p *parser) setApart(s scope) {
	if n := len(p.open.pieces); n > 0 && p.open.pieces[n-1].treatment != skipped {
		p.add(piece{run: &run{surroundings: s.surroundings}, treatment: skipped}, " ")
	}
}

// mathRun reads a run of an equation, which is italic unless it says otherwise.
func (p *parser) mathRun(e xmlscan.Element, r *run, s scope) {
	r.equation, r.noMargin = true, true
	r.look = look{on: italic, script: s.script, treatment: r.styled.treatment}
	for child := range p.Descendants(e) {
		switch value := child.Attr("val"); child.Name {
		case "w:del", "w:moveFrom", "w:rPrChange":
			p.Extent(child)
		case "m:nor":
			r.look.set(italic, !isOnByDefault(value))
		case "m:sty":
			r.look.set(italic, r.look.has(italic) && value != "p" && value != "b")
		case "w:vanish":
			r.look.set(hidden, isOnByDefault(value))
		case "m:t", "w:t":
			if text := p.Text(child); text != "" {
				p.add(piece{run: r, treatment: max(s.treatment, reported)}, text)
			}
		}
	}
}

// findSigns finds each equation that is only the µ of µL or the Ω of 5 kΩ, for want of a key. It is read as
// text of the same slant, so that a fix beside it is safe. A µ or an Ω that touches no text stays a variable.
func (p *paragraph) findSigns() {
	for i := range p.pieces {
		c := &p.pieces[i]
		if !c.run.equation || c.level() != baseline || endsInEquation(p.pieces[:i]) || i+1 < len(p.pieces) && p.pieces[i+1].run.equation {
			continue
		}
		if touched := p.unitTouchedBy(c); touched != nil {
			c.isSign = true
			c.run.look.set(italic, touched.run.look.has(italic))
		}
	}
}

// unitTouchedBy returns the text that a µ stands before or an Ω after, or nil.
func (p *paragraph) unitTouchedBy(c *piece) *piece {
	switch strings.TrimSpace(p.shown(c.Range)) {
	case "\u00B5", "\u03BC":
		if next, _ := utf8.DecodeRuneInString(p.text[c.End:]); unicode.IsLetter(next) {
			return p.pieceAt(c.End)
		}
	case "\u03A9", "\u2126":
		if previous, _ := utf8.DecodeLastRuneInString(p.text[:c.Start]); unicode.IsLetter(previous) || unicode.IsDigit(previous) {
			return p.pieceAt(c.Start - 1)
		}
	}
	return nil
}
