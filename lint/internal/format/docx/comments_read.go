package docx

import (
	"cmp"
	"strings"

	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/prose"
)

// A comment is one that the file has, by anyone.
type comment struct {
	prose.Range            // what it is anchored on, in the document's text
	paragraph   *paragraph // where that ends; nil if it has no anchor
	author      string
	text        string // a line for each paragraph
	resolved    bool
	hasReply    bool
	isReply     bool
}

// A commentMark is the start or the end of a comment's range, or its reference.
type commentMark struct {
	id string
	at int // in the paragraph's text
}

func (p *parser) markComment(e xmlscan.Element) {
	p.open.comments = append(p.open.comments, commentMark{e.Attr("id"), len(p.text)})
}

// readComments returns the XML of the comments, if there is any, and the comments in its order.
func (d *document) readComments() (source string, comments []*comment, err error) {
	byID, byParagraphID := map[string]*comment{}, map[string]*comment{}
	source, err = d.scan("comments", func(s *xmlscan.Scanner, root xmlscan.Element) {
		for e := range s.Children(root) {
			c := &comment{author: e.Attr("author")}
			var text strings.Builder
			for inner := range s.Descendants(e) {
				switch inner.Name {
				case "w:p":
					text.WriteByte('\n')
					byParagraphID[strings.ToUpper(inner.Attr("paraId"))] = c
				case "w:t":
					text.WriteString(s.Text(inner))
				}
			}
			c.text = strings.TrimSpace(text.String())
			comments, byID[e.Attr("id")] = append(comments, c), c
		}
	})
	if err != nil {
		return "", nil, err
	}
	d.anchorComments(byID)
	delete(byParagraphID, "")
	return source, comments, d.readThreads(byParagraphID)
}

// anchorComments gives each comment the text between its first mark and its last.
func (d *document) anchorComments(byID map[string]*comment) {
	for p := range d.paragraphs() {
		for _, mark := range p.comments {
			if c := byID[mark.id]; c != nil {
				if c.paragraph == nil {
					c.Start = p.start + mark.at
				}
				c.End, c.paragraph = p.start+mark.at, p
			}
		}
	}
}

// readThreads learns which comments are resolved and which are replies. Word names each by one of its paragraphs.
func (d *document) readThreads(byParagraphID map[string]*comment) error {
	_, err := d.scan("commentsExtended", func(s *xmlscan.Scanner, root xmlscan.Element) {
		for e := range s.Children(root) {
			c := cmp.Or(byParagraphID[strings.ToUpper(e.Attr("paraId"))], &comment{})
			c.resolved = isOn(e.Attr("done"))
			if parent := byParagraphID[strings.ToUpper(e.Attr("paraIdParent"))]; parent != nil {
				c.isReply, parent.hasReply = true, true
			}
		}
	})
	return err
}
