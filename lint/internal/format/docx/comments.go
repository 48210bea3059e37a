package docx

import (
	"fmt"
	"path"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint/internal/format/docx/opc"
	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

const commentsType = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"

// Annotate returns the file with a comment for each of the notes, which are in order, that it does not have yet.
func (d *document) Annotate(notes []syntax.Note) (data []byte, added int, err error) {
	if d.signed {
		return nil, 0, errSigned
	}
	stamps, err := d.newStamps()
	if err != nil {
		return nil, 0, err
	}
	source, existing, err := d.readComments()
	if err != nil {
		return nil, 0, err
	}
	w, margin := newWriter(d.stories[0], stamps), newMargin(d)
	standing := newStandingQueries(margin.queries(existing))
	var ids, texts []string
	for _, n := range notes {
		if a, text, ok := margin.place(n); ok && !standing.has(n, a.paragraph, d.text[n.Start:n.End], text) {
			ids, texts = append(ids, w.anchorComment(a)), append(texts, text)
		}
	}
	changed := map[string]string{}
	if len(ids) > 0 {
		changed[w.story.member] = w.result()
		if err := d.addComments(changed, source, func(v vocabulary) string { return v.comments(ids, texts, stamps, initials(d.author)) }); err != nil {
			return nil, 0, err
		}
	}
	data, err = d.archive.Save(changed)
	return data, len(ids), err
}

// anchorComment marks the range of a new comment, and returns its id.
func (w *writer) anchorComment(a anchor) (id string) {
	id = w.newID()
	start := w.element("commentRangeStart", "", "id", id)
	end := w.element("commentRangeEnd", "", "id", id) + w.element("r", w.element("commentReference", "", "id", id))
	switch {
	case a.first != nil:
		w.mark(a.paragraph, a.first, mark{Range: prose.At(a.Start), markup: start})
		w.mark(a.paragraph, a.last, mark{Range: prose.At(a.End), markup: end})
	case !a.around.Empty():
		w.outside = append(w.outside, syntax.Insertion(a.around.Start, start), syntax.Insertion(a.around.End, end))
	default:
		w.appendTo(a.paragraph, start+end)
	}
	return id
}

func (v vocabulary) comments(ids, texts []string, stamps *stamps, initials string) string {
	small := v.element("rPr", v.element("sz", "", "val", "20")) // as in Word's style for comments, which the file may lack
	var markup strings.Builder
	for i, id := range ids {
		runs := v.element("r", v.element("annotationRef", "")) + v.element("r", small+v.textElement("t", texts[i]))
		markup.WriteString(v.element("comment", v.element("p", runs), append(stamps.attributes(id), "initials", xmlscan.Escape(initials))...))
	}
	return markup.String()
}

// initials returns what Word shows for a name in a narrow margin.
func initials(author string) string {
	if author == defaultAuthor {
		return "SI"
	}
	var letters []rune
	for word := range strings.FieldsSeq(author) {
		if first, _ := utf8.DecodeRuneInString(word); unicode.IsLetter(first) {
			letters = append(letters, unicode.ToUpper(first))
		}
	}
	const most = 9 // Word's limit
	return string(letters[:min(len(letters), most)])
}

// addComments puts among the changed members the comments, and what makes them known if they are the first.
func (d *document) addComments(changed map[string]string, source string, write func(vocabulary) string) error {
	namespace := d.stories[0].root.Namespace
	to, related := d.commentsRelationship()
	if !related {
		if err := d.archive.Relate(changed, d.main.Member, to); err != nil {
			return err
		}
	}
	if source == "" {
		source = opc.Declaration + `<w:comments xmlns:w="` + namespace + `"/>`
		if err := d.archive.Declare(changed, to.Member, commentsType); err != nil {
			return err
		}
	}
	var err error
	changed[to.Member], err = xmlscan.AppendToRoot(source, func(prefix string) string { return write(vocabulary{prefix, namespace}) })
	return err
}

// commentsRelationship returns the one that the document has, or else a new one to a name that is free.
func (d *document) commentsRelationship() (to opc.Relationship, exists bool) {
	if names := d.members("comments"); len(names) > 0 {
		return opc.Relationship{Member: names[0]}, true
	}
	for _, r := range d.related {
		if r.Kind() == "comments" {
			return r, true // its member is missing
		}
	}
	folder := path.Dir(d.main.Member)
	to = opc.Relationship{Type: strings.TrimSuffix(d.main.Type, d.main.Kind()) + "comments", Member: path.Join(folder, "comments.xml")}
	for n := 2; d.archive.Has(to.Member); n++ {
		to.Member = path.Join(folder, fmt.Sprintf("comments%d.xml", n))
	}
	return to, false
}
