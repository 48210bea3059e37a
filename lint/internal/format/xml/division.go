package xml

import (
	"html"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tagged"
)

// The kinds of division.
var (
	section  = tagged.Division{Kind: "section", Titled: true, Numbered: true}
	figure   = tagged.Division{Kind: "figure", Numbered: true}
	tabular  = tagged.Division{Kind: "table", Numbered: true}
	footnote = tagged.Division{Kind: "footnote", Numbered: true}
	abstract = tagged.Division{Kind: "abstract"}
)

var leadingLabel = scan.Pattern(`^\s*(?:<object-id[^<]*</object-id>\s*)*<label>\s*(?:<bold>)?(\pL[^<]{1,40}[^<.:\s])[.:\s]*</`)

// divisionOf returns the division that an element opens. A figure or a table of JATS starts with what the article calls it.
func (v *vocabulary) divisionOf(name, content string) tagged.Division {
	const reach = 400
	d := v.divisions[name]
	if d == figure || d == tabular {
		if match := leadingLabel().FindStringSubmatch(content[:min(len(content), reach)]); match != nil {
			d.Label = strings.Join(strings.Fields(html.UnescapeString(match[1])), " ")
		}
	}
	return d
}
