package html

import (
	"sync"

	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
)

// elements says how a browser shows each element. One that is not here is tagged.Unknown.
var elements = sync.OnceValue(func() map[string]tagged.Element {
	return tex.ByName(map[string]tagged.Element{
		"html head body main article section nav aside header footer div center hgroup": {Role: tagged.Group},
		"figure details dialog form fieldset search hr":                                 {Role: tagged.Group},
		"select optgroup marquee tbody tfoot colgroup frameset":                         {Role: tagged.Group},
		"ul ol dl menu dir": tagged.List,

		"p li dt dd blockquote address caption figcaption summary legend option button": {Role: tagged.Paragraph},
		"title h1 h2 h3 h4 h5 h6": {Role: tagged.Heading},

		"table": {Role: tagged.Table},
		"thead": {Role: tagged.TableHead},
		"tr":    {Role: tagged.Row},
		"th":    {Role: tagged.HeaderCell},
		"td":    {Role: tagged.Cell},

		"span b strong u mark small big font abbr acronym dfn ins time data": {Role: tagged.Inline},
		"label output nobr blink bdi bdo ruby rb slot o:p":                   {Role: tagged.Inline},

		"a":        tagged.Link,
		"i em var": tagged.Italic,
		"cite":     tagged.Frozen, // the title of a work
		"q":        {Role: tagged.Quotation},
		"sup":      {Role: tagged.Superscript},
		"sub":      {Role: tagged.Subscript},

		"del s strike": {Role: tagged.Unknown}, // what is struck out does not join what replaces it

		"br": {Role: tagged.LineBreak},
		"img image picture input embed object applet iframe frame video audio canvas meter progress": {Role: tagged.Break},

		"script style template noscript noframes noembed datalist rt rp": {Role: tagged.Hidden},
		"meta link base basefont col area map param source track wbr":    {Role: tagged.Hidden},
		"code kbd samp tt textarea svg math mjx-container math-renderer": tagged.Code,
		"pre xmp listing plaintext":                                      tagged.CodeBlock,
	})
})

// A trait is something that the parser has to know of an element.
type trait uint8

const (
	void       trait = 1 << iota // it has no content and no end tag
	formatting                   // it goes on past the end of a block, until its end tag
	sealed                       // a tag in it closes nothing outside it
	foreign                      // its content follows the rules of XML
	textOnly                     // it holds no elements
)

var traits = sync.OnceValue(func() map[string]trait {
	return tex.ByName(map[string]trait{
		"area base basefont br col embed frame hr image img input link meta param source track wbr": void,

		"b big code em font i nobr s small strike strong tt u":      formatting,
		"table caption td th template object applet marquee button": sealed,
		"svg math":     sealed | foreign,
		"title option": textOnly,
	})
})
