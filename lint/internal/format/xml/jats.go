package xml

import (
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
)

// jats is the Journal Article Tag Suite, with the NLM sets before it, and BITS and NISO STS, which extend it.
var jats = vocabulary{
	namespaces: []string{"//jats.nlm.nih.gov", "//dtd.nlm.nih.gov", "ncbi.nlm.nih.gov/JATS"},
	labels:     []string{"dtd jats", "nlm//dtd journal", "dtd bits", "nlm//dtd book", "dtd niso sts", "jats-", "article-type"},
	roots:      "article pmc-articleset book book-part book-part-wrapper sec",
	telltales:  "front article-meta book-meta sec p",

	divisions: tex.ByName(map[string]tagged.Division{
		"sec app book-part": section, "fig": figure, "table-wrap": tabular, "fn": footnote, "abstract trans-abstract": abstract,
		"ack": {Kind: "acknowledgements"}, "kwd-group": {Kind: "keywords"}, "boxed-text": {Kind: "box", Numbered: true},
		"supplementary-material": {Kind: "supplement", Numbered: true}, "sub-article": {Kind: "sub-article", Numbered: true},
	}),

	superscript: "sup",
	italic:      "italic",
	elements: table(map[string]tagged.Element{
		"p term attrib kwd verse-line": paragraph,
		"alt-text long-desc":           plainParagraph,
		"title article-title subtitle alt-title trans-title trans-subtitle book-title": heading,

		"list def-list": tagged.List,

		"table array": {Role: tagged.Table},
		"thead":       {Role: tagged.TableHead},
		"tr row":      {Role: tagged.Row},
		"th":          headerCell,
		"td entry":    cell,

		"bold underline overline sans-serif sc styled-content named-content target": phrase,
		"abbrev":   plainPhrase,
		"italic":   italic,
		"roman":    {Role: tagged.Upright, Raises: true},
		"ext-link": link,
		"sup":      {Role: tagged.Superscript},
		"sub":      {Role: tagged.Subscript},

		"xref break hr label inline-graphic":                 {Role: tagged.Break},
		"index-term milestone-start milestone-end object-id": {Role: tagged.Hidden},

		"monospace uri email inline-formula tex-math chem-struct private-char":   tagged.Code,
		"element-citation mixed-citation nlm-citation citation":                  tagged.Code,
		"related-article related-object product std":                             tagged.Code,
		"code preformat disp-formula ref-list ref":                               tagged.CodeBlock,
		"journal-meta contrib-group permissions funding-group custom-meta-group": tagged.CodeBlock,
	}),
}
