package docx

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/prose"
)

const whiteSpace = " \t\r\n"

// characters are the children of a run that always show the same.
var characters = map[string]struct {
	text      string
	treatment treatment
}{
	"w:noBreakHyphen": {"\u2011", fixable},
	"w:tab":           {"\t", reported},
	"w:ptab":          {"\t", reported},
	"w:br":            {" ", skipped},
	"w:cr":            {" ", skipped},
	"w:footnoteRef":   {"", skipped},
	"w:endnoteRef":    {"", skipped},
}

func (p *parser) run(e xmlscan.Element, s scope) {
	r := &run{tag: e.Tag, properties: prose.At(e.Tag.End), surroundings: s.surroundings}
	r.styled = p.sheet.styledLook(s.style, "")
	r.look = r.styled
	if e.Name == "m:r" {
		p.mathRun(e, r, s)
		return
	}
	first, start := true, len(p.text)
	var reformatted *signature
	for child := range p.Children(e) {
		if child.Name == "w:rPr" && first {
			own := readRunProperties(p.Scanner, child)
			r.properties, r.styled = p.Extent(child), p.sheet.styledLook(s.style, own.style)
			r.look, reformatted = own.look.over(r.styled), own.changedBy
		} else {
			p.runContent(child, r, s)
		}
		first = false
	}
	if reformatted != nil {
		p.noteChange(*reformatted, start, string(p.text[start:]))
	}
}

func (p *parser) runContent(e xmlscan.Element, r *run, s scope) {
	c := piece{run: r, treatment: s.treatment}
	shown := ""
	if p.inDeletion && e.Name == "w:delText" {
		e.Name = "w:t"
	}
	switch e.Name {
	case "w:lastRenderedPageBreak", "w:softHyphen", "w:delText", "w:delInstrText", "w:rPr":
		return
	case "w:fldChar":
		p.fields.mark(e.Attr("fldCharType"))
		return
	case "w:instrText":
		p.fields.instruct(p.Text(e))
		return
	case "w:commentReference":
		p.markComment(e)
		return
	case "w:t":
		c.typed = p.Text(e)
		if shown = c.typed; !p.allSpaces && e.Attr("space") != "preserve" {
			shown = strings.Trim(shown, whiteSpace)
		}
		if shown == "" {
			return
		}
		c.padded, shown = len(shown) < len(c.typed), r.look.inFont(shown)
	case "w:sym":
		shown = symbolElement(e.Attr("font"), e.Attr("char"))
	case "w:footnoteReference", "w:endnoteReference":
		c.treatment, c.leadsTo = skipped, &note{strings.TrimSuffix(e.Name[len("w:"):], "Reference") + "s", e.Attr("id")}
	case "w:drawing", "w:pict", "mc:AlternateContent":
		c.treatment = skipped
		if p.shows(r) {
			p.boxes = append(p.boxes, p.textBoxes(e, s)...)
		}
	default:
		if character, ok := characters[e.Name]; ok {
			shown, c.treatment = character.text, max(c.treatment, character.treatment)
		} else {
			c.treatment = masked // an embedded object, a date, a page number
		}
	}
	if c.source = p.Extent(e); !r.isCheapToCopy() {
		c.treatment, r.noMargin = max(c.treatment, reported), true
	}
	p.add(c, shown)
}

// isCheapToCopy bounds the markup that each split of a run repeats.
func (r *run) isCheapToCopy() bool {
	const most = 8 << 10 // bytes
	return r.properties.End-r.tag.Start+r.revision.End-r.revision.Start <= most
}

func (p *parser) shows(r *run) bool { return !r.look.has(hidden) && !p.fields.hidesText() }

// add appends a piece to the open paragraph, unless it is hidden.
func (p *parser) add(c piece, shown string) {
	if !p.shows(c.run) {
		return
	}
	c.treatment = max(c.treatment, c.run.look.treatment, p.fields.treatment())
	c.Start = len(p.text)
	for _, r := range shown {
		p.text = c.run.look.appendCharacter(p.text, r)
	}
	c.End = len(p.text)
	p.open.pieces = append(p.open.pieces, c)
}
