package docx

import (
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Italicize leaves the text as it is, and has Save type the letter again in italic.
func (s storySyntax) Italicize(b *prose.Block, at int) []syntax.Edit {
	letter := b.Source(at, at+1)
	if p, within := s.story.locate(shifted(letter, s.story.Start)); s.document.signed || !p.canChange(within) {
		return nil
	}
	return []syntax.Edit{{Range: prose.At(letter.End), Italic: true}}
}

// trackItalic is track for an edit whose last letter, or else the letter before it, is to be italic. That letter is ASCII.
func (w *writer) trackItalic(p *paragraph, whole prose.Range, edit syntax.Edit) error {
	letter := prose.Range{Start: whole.End - 1, End: whole.End}
	if letter.Start < 0 || whole.Empty() != (edit.Text == "") || !p.canChange(letter) {
		return errUnchangeable
	}
	typed := p.shown(letter)
	if last := len(edit.Text) - 1; last >= 0 {
		typed, edit.Text, edit.End, edit.Italic = edit.Text[last:], edit.Text[:last], edit.End-1, false
		if err := w.track(edit); err != nil {
			return err
		}
	}
	for _, twin := range p.withTwins() {
		host := twin.pieceAt(letter.Start)
		format := w.plainFormat(twin.plainRunNear(host)).with("i", w.element("i", ""))
		w.replace(twin, syntax.Edit{Range: letter})
		w.mark(twin, host, mark{Range: prose.At(letter.End), markup: w.tracked("ins", w.element("r", w.runProperties(format)+w.textElement("t", typed)))})
	}
	return nil
}
