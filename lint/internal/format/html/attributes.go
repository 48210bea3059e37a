package html

import (
	"strconv"
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// An element is a start tag whose attributes are being read.
type element struct {
	tagged.Element
	formula bool // its class says that it holds math
}

func newElement(name string) element {
	e := element{Element: elements()[name]}
	e.Name, e.Raises = name, traits()[name]&textOnly == 0
	if name == "option" {
		e.Style = prose.Frozen // a form submits its text, unless it has a value
	}
	return e
}

func (e *element) attribute(name, value string) {
	switch name {
	case "hidden":
		if value != "until-found" {
			e.Role = tagged.Hidden
		}
	case "class":
		for class := range strings.FieldsSeq(value) {
			e.class(class)
		}
	case "style":
		for declaration := range strings.SplitSeq(strings.ToLower(value), ";") {
			property, value, _ := strings.Cut(declaration, ":")
			e.style(strings.TrimSpace(property), strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(value), "!important")))
		}
	case "alt", "title":
		e.Captioned = true
	case "lang", "xml:lang":
		e.Language = prose.LanguageTag(value)
	case "face":
		e.font(strings.ToLower(value))
	case "value":
		if e.Name == "option" {
			e.Style &^= prose.Frozen
		}
	case "colspan":
		e.Columns, _ = strconv.Atoi(value)
	case "rowspan":
		e.Rows, _ = strconv.Atoi(value)
	}
}

// A classUse is what generators and highlighters use a class for.
type classUse uint8

const (
	forCode      classUse = iota + 1
	forCodeBlock          // on a phrase, a row or an item it means something else
	forFormula
	forCitation
)

var classes = sync.OnceValue(func() map[string]classUse {
	return tex.ByName(map[string]classUse{
		"code codeblock code-block sourceCode codehilite highlighter-rouge chroma hljs shiki": forCode,
		"prettyprint syntaxhighlighter CodeMirror cm-editor blob-code mermaid verbatim":       forCode,
		"literal literal-block pre programlisting screen synopsis computeroutput userinput":   forCode,
		"sig memproto memItemLeft memItemRight":                                               forCode, // signatures from Sphinx and Doxygen
		"katex MathJax MathJax_Preview MathJax_Display MathJax_SVG mwe-math-element texhtml":  forCode, // math that is already typeset

		"highlight fragment literallayout": forCodeBlock,
		"math arithmatex":                  forFormula,

		"footnote-ref footnote-reference footnoteRef noteref": forCitation,
	})
})

func (e *element) class(name string) {
	use := classes()[name]
	if strings.HasPrefix(name, "language-") || strings.HasPrefix(name, "highlight-") && e.Name == "div" {
		use = forCode
	}
	switch {
	case e.Name == "html", e.Name == "body", e.Name == "main", e.Name == "article": // their classes describe the site
	case use == forCode, use == forCodeBlock && (e.Name == "div" || e.Name == "figure"):
		e.Code = true
	case use == forFormula:
		e.formula = true
	case use == forCitation && e.Role == tagged.Inline:
		e.Role = tagged.Break
	}
}

// phraseStyles are the declarations that give a phrase another role.
var phraseStyles = map[[2]string]tagged.Role{
	{"vertical-align", "super"}: tagged.Superscript,
	{"vertical-align", "sub"}:   tagged.Subscript,
	{"font-style", "normal"}:    tagged.Upright,
	{"display", "block"}:        tagged.Group,
}

func (e *element) style(property, value string) {
	if role, ok := phraseStyles[[2]string{property, value}]; ok && e.Role == tagged.Inline {
		e.Role = role
	}
	switch {
	case property == "display" && value == "none", property == "visibility" && value == "hidden":
		e.Role = tagged.Hidden
	case property == "font-style" && value == "italic":
		e.Style |= prose.Italic
	case property == "white-space" && value == "pre":
		e.Style |= prose.Frozen
	case property == "font-family":
		e.font(value)
	}
}

// font minds the fonts that show other letters than those typed, and those that may hold code or columns.
func (e *element) font(family string) {
	switch family = strings.TrimLeft(family, `"' `); {
	case strings.HasPrefix(family, "symbol"), strings.HasPrefix(family, "wingdings"):
		e.Code = true
	case strings.Contains(family, "mono"), strings.Contains(family, "courier"), strings.Contains(family, "consolas"):
		e.Style |= prose.Frozen
	}
}

// before returns the element as it is with the given content. A formula is read only if it is TeX between delimiters.
func (e *element) before(content string) tagged.Element {
	if e.formula && !opensMath(content) {
		e.Code = true
	}
	// The title of a link or a style element names a set of style sheets.
	e.Captioned = e.Captioned && (e.Role != tagged.Hidden || e.Name == "area")
	return e.Element
}
