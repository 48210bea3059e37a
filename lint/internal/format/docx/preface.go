package docx

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/prose"
)

// storyPhrases say where a finding is whose comment stands elsewhere. Files that were sent out hold them, so they stay.
var storyPhrases = map[string]string{
	"body": "Near here", "footnotes": "In this footnote", "endnotes": "In this endnote", "header": "In the page header", "footer": "In the page footer",
}

// preface says what a comment is about that cannot stand beside it. With it, that is the comment's first quotation.
func preface(s *story, p *paragraph, r prose.Range, comment string) string {
	where := storyPhrases[s.name]
	if c := p.pieceAt(r.Start); p.boxed {
		where += ", in a text box"
	} else if c != nil && c.run.equation {
		where += ", in an equation"
	}
	if forms := quotations(comment); len(forms) == 0 || forms[0] != p.shown(r) {
		where += ", “" + p.shown(r) + "”"
	}
	return where + ": "
}

// storyInPreface returns the name of the story that a comment's preface points to, if it has one.
func storyInPreface(comment string) (name string, ok bool) {
	for name, phrase := range storyPhrases {
		if rest, ok := strings.CutPrefix(comment, phrase); ok && strings.IndexAny(rest, ",:") == 0 {
			return name, true
		}
	}
	return "", false
}

// subjects finds the text that a comment with a preface is about.
type subjects struct {
	paragraphs map[origin][]*paragraph
	searched   map[search]cursor
}

// An origin is what the comments have in common that stand in one paragraph for text of one kind of story.
type origin struct {
	anchoredIn *paragraph
	story      string
}

type search struct {
	origin
	form string
}

// A cursor is where a search goes on, so that like comments find one copy each.
type cursor struct{ paragraph, offset int }

func newSubjects(m *margin) subjects {
	found := subjects{map[origin][]*paragraph{}, map[search]cursor{}}
	for _, s := range m.document.stories {
		for _, p := range s.paragraphs {
			standIn := origin{m.standIn(p).paragraph, s.name}
			found.paragraphs[standIn] = append(found.paragraphs[standIn], p)
			if own := (origin{p, s.name}); own != standIn {
				found.paragraphs[own] = append(found.paragraphs[own], p)
			}
		}
	}
	return found
}

// find returns what a comment is about, or an empty range at its anchor if that is gone. It is false without a preface.
func (s subjects) find(c *comment) (prose.Range, bool) {
	story, ok := storyInPreface(c.text)
	if !ok {
		return prose.Range{}, false
	}
	if forms := quotations(c.text); len(forms) > 0 && forms[0] != "" {
		if subject, ok := s.next(search{origin{c.paragraph, story}, forms[0]}); ok {
			return subject, true
		}
	}
	return prose.At(c.End), true
}

// next returns the next copy of some text that can have no comment of its own.
func (s subjects) next(wanted search) (prose.Range, bool) {
	paragraphs, at := s.paragraphs[wanted.origin], s.searched[wanted]
	defer func() { s.searched[wanted] = at }()
	for at.paragraph < len(paragraphs) {
		p := paragraphs[at.paragraph]
		i := strings.Index(p.text[at.offset:], wanted.form)
		if i < 0 {
			at = cursor{paragraph: at.paragraph + 1}
			continue
		}
		r := prose.Range{Start: at.offset + i, End: at.offset + i + len(wanted.form)}
		if at.offset = r.End; !endsInDigit(p.text[:r.Start]) && (wanted.story != "body" || !p.takesComment(r)) {
			return shifted(r, p.start), true
		}
	}
	return prose.Range{}, false
}

func endsInDigit(text string) bool { return text != "" && chars.IsDigit(text[len(text)-1]) }
