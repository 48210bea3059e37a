package docx

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

var (
	errSigned       = errors.New("it is digitally signed, and a change would break the signature")
	errUnchangeable = errors.New("an edit reaches into a field, an equation or something else that silint does not change")
)

// Save returns the file with the edits as tracked changes.
func (d *document) Save(edits []syntax.Edit) ([]byte, error) {
	if d.signed && len(edits) > 0 {
		return nil, errSigned
	}
	stamps, err := d.newStamps()
	if err != nil {
		return nil, err
	}
	changed := map[string]string{}
	for _, s := range d.stories {
		w := newWriter(s, stamps)
		for ; len(edits) > 0 && d.storyAt(edits[0].Start) == s; edits = edits[1:] {
			if err := w.track(edits[0]); err != nil {
				return nil, err
			}
		}
		if len(w.marks) > 0 {
			changed[s.member] = w.result()
		}
	}
	if len(edits) > 0 {
		return nil, errUnchangeable
	}
	return d.archive.Save(changed)
}

// track marks the least that an edit comes to, in every copy of its paragraph.
func (w *writer) track(edit syntax.Edit) error {
	p, whole := w.story.locate(edit.Range)
	if whole.End > len(p.text) {
		return errUnchangeable
	}
	if edit.Italic {
		return w.trackItalic(p, whole, edit)
	}
	kept := whole.Start
	for _, change := range difference(p.shown(whole), edit.Text) {
		change.Range, change.Upright = shifted(change.Range, whole.Start), edit.Upright
		if !p.canChange(change.Range) {
			return errUnchangeable
		}
		if edit.Upright {
			w.setUpright(p, prose.Range{Start: kept, End: change.Start})
		}
		for _, twin := range p.withTwins() {
			w.replace(twin, change)
		}
		kept = change.End
	}
	if edit.Upright {
		w.setUpright(p, prose.Range{Start: kept, End: whole.End})
	}
	return nil
}

func (w *writer) setUpright(p *paragraph, r prose.Range) {
	for _, twin := range p.withTwins() {
		w.markPieces(twin, r, upright, func(c *piece) bool { return c.treatment == fixable && c.run.look.has(italic) })
	}
}

func (w *writer) markPieces(p *paragraph, r prose.Range, f fate, applies func(*piece) bool) {
	if r.Empty() {
		return
	}
	pieces := p.piecesIn(r)
	for i := range pieces {
		if c := &pieces[i]; applies(c) {
			w.mark(p, c, mark{Range: prose.Range{Start: max(r.Start, c.Start), End: min(r.End, c.End)}, fate: f})
		}
	}
}

// replace puts the new text after what it deletes, as Word does, in the format of the start of that.
func (w *writer) replace(p *paragraph, change syntax.Edit) {
	w.markPieces(p, change.Range, deleted, func(*piece) bool { return true })
	if change.Text == "" {
		return
	}
	host, model := p.pieceAt(change.End-1), p.pieceAt(change.Start)
	if change.Empty() {
		host = p.host(change.Start)
		model = host
	}
	runs := w.newRuns(change.Text, p.plainRunNear(model), change.Upright)
	w.mark(p, host, mark{Range: prose.At(change.End), markup: w.tracked("ins", runs)})
}

// host returns the piece beside which text is inserted at an offset, or nil if neither side can take it.
// The text continues a word or a number before it, and otherwise belongs to what follows.
func (p *paragraph) host(offset int) *piece {
	sides := [...]*piece{p.pieceAt(offset), p.pieceAt(offset - 1)}
	if last, _ := utf8.DecodeLastRuneInString(p.text[:offset]); unicode.IsLetter(last) || unicode.IsNumber(last) {
		sides[0], sides[1] = sides[1], sides[0]
	}
	for _, c := range sides {
		if c != nil && c.treatment == fixable {
			return c
		}
	}
	return nil
}

// plainRunNear returns the run of a piece or, if that is raised or in the Symbol font, the nearest that is not.
func (p *paragraph) plainRunNear(model *piece) *run {
	const reach = 8 // pieces on each side
	at := p.indexAt(model.Start)
	for distance := range reach + 1 {
		for _, i := range [...]int{at - distance, at + distance} {
			if i >= 0 && i < len(p.pieces) && p.pieces[i].treatment == fixable && p.pieces[i].run.look.isPlain() {
				return p.pieces[i].run
			}
		}
	}
	return model.run
}

// newRuns writes text in the format of a model, with each exponent as a superscript run.
func (w *writer) newRuns(text string, model *run, upright bool) string {
	var runs strings.Builder
	for text != "" {
		first, _ := utf8.DecodeRuneInString(text)
		end := strings.IndexFunc(text, func(r rune) bool { return isExponent(r) != isExponent(first) })
		if end < 0 {
			end = len(text)
		}
		typed, format := text[:end], w.plainFormat(model)
		if upright {
			format = w.withoutItalics(format, model)
		}
		if isExponent(first) {
			typed, format = strings.Map(lower, typed), format.with("vertAlign", w.element("vertAlign", "", "val", "superscript"))
		}
		runs.WriteString(w.element("r", w.runProperties(format)+w.textElement("t", typed)))
		text = text[end:]
	}
	return runs.String()
}
