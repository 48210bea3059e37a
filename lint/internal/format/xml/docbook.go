package xml

import (
	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
	"github.com/silint/silint/lint/internal/prose"
)

// docBook is DocBook 4 and 5.
var docBook = vocabulary{
	namespaces: []string{"//docbook.org/ns/docbook"},
	labels:     []string{"docbook"},
	roots: "set book part article chapter appendix preface section simplesect sect1 sect2 sect3 sect4 sect5 reference refentry " +
		"refsect1 refsection glossary glossdiv glossentry qandaset procedure variablelist itemizedlist orderedlist table informaltable para " +
		"abstract sidebar note example figure topic",
	telltales: "para simpara articleinfo bookinfo",

	divisions: tex.ByName(map[string]tagged.Division{
		"chapter appendix preface section simplesect sect1 sect2 sect3 sect4 sect5 refsect1 refsect2 refsection topic": section,
		"figure": figure, "table informaltable": tabular, "footnote": footnote, "abstract": abstract,
	}),

	superscript: "superscript",
	italic:      "emphasis",
	elements: table(map[string]tagged.Element{
		"para simpara term member seg segtitle attribution refpurpose revremark": paragraph,
		"caption":                               plainParagraph,
		"title subtitle titleabbrev bridgehead": heading,

		"itemizedlist orderedlist variablelist procedure": tagged.List,

		"table informaltable tgroup entrytbl": {Role: tagged.Table},
		"thead":                               {Role: tagged.TableHead},
		"tr row":                              {Role: tagged.Row},
		"th":                                  headerCell,
		"td entry":                            cell,

		"phrase": phrase,
		"abbrev acronym trademark foreignphrase firstterm": plainPhrase,
		"emphasis":         italic,
		"link ulink olink": link,
		"quote":            {Role: tagged.Quotation, Raises: true},
		"superscript":      {Role: tagged.Superscript},
		"subscript":        {Role: tagged.Subscript},

		"glossterm citetitle productname application hardware wordasword": tagged.Frozen, // names, and terms that are matched by their text
		"guibutton guilabel guimenu guimenuitem guisubmenu menuchoice":    tagged.Frozen,

		"xref footnoteref citation biblioref co sbr inlinemediaobject inlinegraphic": {Role: tagged.Break},
		"indexterm anchor remark beginpage annotation":                               {Role: tagged.Hidden},

		"code literal command option parameter replaceable computeroutput userinput prompt envar filename": tagged.Code,
		"function varname constant type classname methodname structname structfield property symbol token": tagged.Code,
		"systemitem errorname errorcode errortext returnvalue keycap keycombo keysym markup sgmltag tag":   tagged.Code,
		"revnumber date authorinitials citerefentry keycode":                                               tagged.Code,
		"uri email package database productnumber inlineequation mathphrase alt":                           tagged.Code,

		"programlisting screen literallayout synopsis cmdsynopsis funcsynopsis classsynopsis address": tagged.CodeBlock,
		"bibliography bibliolist bibliodiv biblioentry bibliomixed equation informalequation index":   tagged.CodeBlock,
	}),
	refine: func(e *tagged.Element, attribute, value string) {
		if e.Name == "emphasis" && attribute == "role" && value != "italic" {
			e.Style &^= prose.Italic // bold, strong, underline or a role of the book's own
		}
	},
}
