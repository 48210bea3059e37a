package asciidoc

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/lightmarkup"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

var (
	attributeEntry = scan.Pattern(`^:(!?[\pL\pN_][^:]*):(?:[ \t]+(.*))?$`)
	anchorLine     = scan.Pattern(`^\[\[(?:[\pL_:{][^\s,\]]*(?:,.*)?)?\]\]$`)
	attribute      = scan.Pattern(`(?:([\w-]+) *= *)?(?:"([^"]*)"|'([^']*)'|([^,]*)) *(?:, *|$)`)
)

// metadata is what the lines above a block say about it.
type metadata struct {
	style            string
	hasID            bool
	header, noHeader bool // the options of a table
	named            map[string]string
	titles           []line
	titleMayBeCode   bool // right below an item's text, Asciidoctor looks for no title
}

func isAttributeLine(text string) bool {
	if len(text) < len("[]") || text[0] != '[' || text[len(text)-1] != ']' {
		return false
	}
	first := lightmarkup.RuneAt(text, 1)
	return isWord(first) || strings.ContainsRune(`].#%{,"'`, first) || anchorLine().MatchString(text)
}

func isBlockTitle(text string) bool {
	title, ok := strings.CutPrefix(text, ".")
	title = strings.TrimPrefix(title, ".")
	return ok && title != "" && !strings.Contains(" \t.", title[:1])
}

func (m *metadata) addAttributes(text string) {
	if strings.HasPrefix(text, "[[") {
		m.hasID = true
		return
	}
	for i, match := range attribute().FindAllStringSubmatch(text[1:len(text)-1], -1) {
		switch name, value := match[1], strings.TrimSpace(match[2]+match[3]+match[4]); {
		case name == "id":
			m.hasID = true
		case name == "options", name == "opts":
			m.addOptions(value)
		case name != "":
			if m.named == nil {
				m.named = map[string]string{}
			}
			if m.named[name] = value; name == "separator" && match[4] == "" {
				m.named[name] = match[2] + match[3] // between quotes, a space counts
			}
		case i == 0:
			m.addShorthand(value)
		}
	}
}

// addShorthand reads the first attribute, as in quote#id.role%option.
func (m *metadata) addShorthand(value string) {
	if end := strings.IndexAny(value+"#", "#.%"); end > 0 {
		m.style = value[:end]
	}
	_, options, _ := strings.Cut(value, "%")
	m.addOptions(options)
	m.hasID = m.hasID || strings.Contains(value, "#")
}

func (m *metadata) addOptions(names string) {
	for name := range strings.FieldsFuncSeq(names, func(r rune) bool { return !isWord(r) }) {
		m.header, m.noHeader = m.header || name == "header", m.noHeader || name == "noheader"
	}
}

// A content says what a block's style makes of its lines.
type content uint8

const (
	unknown content = iota
	ordinary
	verse
	citations
	code
	comment
	formula
)

var styles = lightmarkup.ByName(map[content]string{
	ordinary: "normal NOTE TIP IMPORTANT WARNING CAUTION example open quote sidebar abstract partintro tabs " +
		"horizontal qanda glossary disc circle square none no-bullet unstyled checklist " +
		"arabic decimal loweralpha upperalpha lowerroman upperroman lowergreek",
	verse:     "verse",
	citations: "bibliography",
	code: "source listing literal pass plantuml ditaa graphviz mermaid wavedrom bytefield svgbob blockdiag seqdiag " +
		"gnuplot vega vegalite tikz",
	comment: "comment",
	formula: "stem latexmath asciimath",
})

func (m *metadata) content() content {
	if m.style == "" {
		return ordinary
	}
	return styles[m.style]
}

// textStyle is the style of a block's text. With substitutions of its own, a block may show markup as it is typed.
func (m *metadata) textStyle() prose.Style {
	if _, ownSubstitutions := m.named["subs"]; ownSubstitutions || m.content() == unknown {
		return prose.Unsure
	}
	return prose.FrozenUnless(m.content() != citations)
}

// attributeEntry takes the definition of an attribute.
func (r *reader) attributeEntry(lines []line) int {
	text := r.text(lines[0])
	if text[0] != ':' {
		return 0
	}
	match := attributeEntry().FindStringSubmatch(text)
	if match == nil {
		return 0
	}
	r.define(match[1], match[2])
	isLast := func(text string) bool { return !strings.HasSuffix(text, ` \`) && !strings.HasSuffix(text, " +") }
	return min(1+r.countUntil(lines, isLast), len(lines))
}

// define notes an attribute's value. One that has had several is not known, since every branch of a conditional is read.
func (r *reader) define(name, value string) {
	const longest = 256 // bounds what attributes that refer to each other expand to
	switch name = strings.ToLower(name); name {
	case "stem":
		r.stem = stemNotation(value)
	case "lang":
		r.Language = prose.LanguageTag(value)
	}
	bare, value := strings.Trim(name, "!"), r.expand(value)
	if old, known := r.values[bare]; known && old != value || bare != name || len(value) > longest || strings.HasSuffix(value, `\`) {
		value = "{" + bare + "}"
	}
	r.values[bare] = value
}

// expand replaces the references to attributes that the file has defined so far.
func (r *reader) expand(text string) string {
	if !strings.Contains(text, "{") {
		return text
	}
	return attributeReference().ReplaceAllStringFunc(text, func(reference string) string {
		if value, ok := r.values[strings.ToLower(strings.Trim(reference, "{}"))]; ok {
			return value
		}
		return reference
	})
}

var attributeReference = scan.Pattern(`\{[\w-]+\}`)
