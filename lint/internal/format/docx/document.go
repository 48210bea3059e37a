package docx

import (
	"cmp"
	"errors"
	"iter"
	"slices"
	"sort"
	"strings"

	"github.com/silint/silint/lint/internal/format/docx/opc"
	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/format/syntax"
)

// A document is an opened Word file.
type document struct {
	archive *opc.Archive
	main    opc.Relationship
	related []opc.Relationship // of the main member
	stories []*story           // the body first
	text    string
	author  string // who signs changes and comments

	protected bool // its author allows no changes, not even tracked ones
	signed    bool // any change would break its digital signature
}

// sideStories are the kinds of member that have text beside the body, in reading order.
var sideStories = []string{"footnotes", "endnotes", "header", "footer"}

func open(data []byte, limit int64) (syntax.Container, error) {
	archive, err := opc.Open(data, limit)
	if err != nil {
		return nil, err
	}
	d := &document{archive: archive, author: defaultAuthor}
	for _, step := range []func() error{d.findMembers, d.readProtection, d.readStories} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	d.layOut()
	return d, nil
}

func (d *document) findMembers() error {
	top, err := d.archive.Relationships("")
	if err != nil {
		return err
	}
	for _, r := range top {
		switch r.Kind() {
		case "officeDocument":
			d.main = r
		case "origin":
			d.signed = true
		}
	}
	switch {
	case d.main.Member == "" && d.archive.Has("content.xml"):
		return opc.Renamed("an OpenDocument file (.odt)")
	case d.main.Member == "":
		return errors.New("it is a zip archive with no Word document in it")
	}
	d.related, err = d.archive.Relationships(d.main.Member)
	return err
}

// members returns the names of the members of a kind, header2 before header10.
func (d *document) members(kind string) (names []string) {
	for _, r := range d.related {
		if r.Kind() == kind && d.archive.Has(r.Member) {
			names = append(names, r.Member)
		}
	}
	slices.SortFunc(names, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	return names
}

// scan lets read walk the member of a kind, if there is one.
func (d *document) scan(kind string, read func(*xmlscan.Scanner, xmlscan.Element)) (source string, err error) {
	if names := d.members(kind); len(names) > 0 {
		return d.archive.Scan(names[0], read)
	}
	return "", nil
}

func (d *document) readProtection() error {
	_, err := d.scan("settings", func(s *xmlscan.Scanner, root xmlscan.Element) {
		for e := range s.Children(root) {
			if e.Name == "w:documentProtection" && isOn(e.Attr("enforcement")) {
				d.protected = slices.Contains([]string{"readOnly", "comments", "forms"}, e.Attr("edit"))
			}
		}
	})
	return err
}

func (d *document) readStories() error {
	sheet := newStyleSheet()
	if _, err := d.scan("styles", sheet.read); err != nil {
		return err
	}
	body, err := readStory(d.archive, "body", d.main.Member, sheet)
	if err != nil {
		return err
	}
	if body.root.Name != "w:document" {
		return errors.New("it is another kind of Office file, such as a workbook or a presentation, not a Word document")
	}
	skipReferenceLists(body.paragraphs)
	d.stories = []*story{body}
	seen := map[string]bool{strings.ToLower(body.member): true}
	for _, kind := range sideStories {
		for _, member := range d.members(kind) {
			if seen[strings.ToLower(member)] {
				continue
			}
			seen[strings.ToLower(member)] = true
			s, err := readStory(d.archive, kind, member, sheet)
			if err != nil {
				return err
			}
			d.stories = append(d.stories, s)
		}
	}
	return nil
}

// layOut gives each paragraph its line of the text.
func (d *document) layOut() {
	var text strings.Builder
	for _, s := range d.stories {
		s.Start = text.Len()
		for _, p := range s.paragraphs {
			p.start = text.Len()
			text.WriteString(p.text)
			text.WriteByte('\n')
		}
		s.End = text.Len()
	}
	d.text = text.String()
}

// SignedBy returns the same file, which signs its changes and comments with a name.
func (d *document) SignedBy(author string) syntax.Container {
	signed := *d
	signed.author = cmp.Or(author, defaultAuthor)
	return &signed
}

// paragraphs yields those of every story, in the order of the text.
func (d *document) paragraphs() iter.Seq[*paragraph] {
	return func(yield func(*paragraph) bool) {
		for _, s := range d.stories {
			for _, p := range s.paragraphs {
				if !yield(p) {
					return
				}
			}
		}
	}
}

// Text is what the reader sees with all changes accepted, a paragraph to a line.
func (d *document) Text() string { return d.text }

// Parts returns the body, the notes, and each header and footer.
func (d *document) Parts() []syntax.Part {
	parts := make([]syntax.Part, len(d.stories))
	for i, s := range d.stories {
		parts[i] = syntax.Part{
			Name: s.name, Source: d.text[s.Start:s.End], Syntax: storySyntax{d, s},
			Place: func(offset int) int { return s.Start + offset },
		}
	}
	return parts
}

// storyAt returns the story that holds an offset of the text, or nil.
func (d *document) storyAt(offset int) *story {
	if i := sort.Search(len(d.stories), func(i int) bool { return d.stories[i].End > offset }); offset >= 0 && i < len(d.stories) {
		return d.stories[i]
	}
	return nil
}
