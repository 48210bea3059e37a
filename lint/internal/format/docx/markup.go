package docx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/silint/silint/lint/internal/format/docx/xmlscan"
	"github.com/silint/silint/lint/internal/format/scan"
)

const defaultAuthor = "silint"

// A vocabulary writes elements in the namespace of a member, with the prefix that it has there.
type vocabulary struct{ prefix, namespace string }

// element writes an element. The attributes are pairs of a name and a value that needs no escaping.
func (v vocabulary) element(name, content string, attributes ...string) string {
	tag := "<" + v.prefix + name
	if v.prefix == "" && len(attributes) > 0 {
		tag += ` xmlns:w="` + v.namespace + `"` // an attribute is never in the default namespace
	}
	for pair := range slices.Chunk(attributes, 2) {
		tag += " " + cmp.Or(v.prefix, "w:") + pair[0] + `="` + pair[1] + `"`
	}
	if content == "" {
		return tag + "/>"
	}
	return tag + ">" + content + "</" + v.prefix + name + ">"
}

func (v vocabulary) textElement(name, text string) string {
	return "<" + v.prefix + name + ` xml:space="preserve">` + xmlscan.Escape(text) + "</" + v.prefix + name + ">"
}

// stamps gives the changes and comments of one saving their signature, and ids that nothing else in the document has.
type stamps struct {
	signature // as it is written in XML
	taken     map[int]bool
	last      int
}

// idPattern matches from the colon of an id's name to the end of its value.
const idPattern = `:id\s*=\s*["']([^"']*)`

var idAttribute = scan.Pattern(idPattern)

func (d *document) newStamps() (*stamps, error) {
	s := &stamps{signature: signature{xmlscan.Escape(d.author), time.Now().UTC().Format(time.RFC3339)}, taken: map[int]bool{}}
	for _, story := range d.stories {
		s.avoid(story.xml)
	}
	for _, member := range slices.Concat(d.members("comments"), d.members("styles"), d.members("numbering")) {
		source, err := d.archive.Read(member)
		if err != nil {
			return nil, err
		}
		s.avoid(source)
	}
	return s, nil
}

func (s *stamps) avoid(source string) {
	for _, match := range idAttribute().FindAllStringSubmatch(source, -1) {
		id, _ := strconv.Atoi(match[1])
		s.taken[id] = true
	}
}

func (s *stamps) newID() string {
	for s.last++; s.taken[s.last]; s.last++ {
	}
	return strconv.Itoa(s.last)
}

// attributes returns those of a change or a comment.
func (s *stamps) attributes(id string) []string {
	return []string{"id", id, "author", s.author, "date", s.date}
}

// changeID matches the start tag of a tracked change up to the end of its id. Other ids, as of w:fitText, tie runs together.
var changeID = scan.Pattern(`<(?:[^\s:>]+:)?(?:ins|del|moveTo|moveFrom|rPrChange)\s[^>]*?` + idPattern)

// renumbered returns a copy of some of the author's markup in which the tracked changes have new ids.
func (s *stamps) renumbered(markup string) string {
	return changeID().ReplaceAllStringFunc(markup, func(id string) string {
		return id[:strings.LastIndexAny(id, `"'`)+1] + s.newID()
	})
}
