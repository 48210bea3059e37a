package xml

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/tagged"
	"github.com/silint/silint/lint/internal/format/tex"
)

// dita is the Darwin Information Typing Architecture, with its technical content types.
var dita = vocabulary{
	labels:    []string{" dita", "/dita", "ditaarchversion", " topic/topic", "topic.dtd", "concept.dtd", "task.dtd", "reference.dtd"},
	roots:     "dita topic concept task reference glossentry glossgroup troubleshooting",
	telltales: "body conbody taskbody refbody troublebody glossdef shortdesc",

	divisions: tex.ByName(map[string]tagged.Division{
		"topic concept task reference troubleshooting": section, "fig": figure, "table simpletable": tabular, "fn": footnote,
	}),

	superscript: "sup",
	italic:      "i",
	elements:    ditaElements,
	refine:      refineDITA,
}

var ditaElements = table(map[string]tagged.Element{
	"p li sli dt dd dthd ddhd note lq fn desc shortdesc abstract section sectiondiv bodydiv div example itemgroup": paragraph,
	"cmd info stepxmp stepresult stepsection steptroubleshooting tutorialinfo choice steps-informal":               paragraph,
	"prereq context result postreq tasktroubleshooting refsyn pd glossdef glossUsage glossScopeNote":               paragraph,
	"condition cause typeofhazard consequence howtoavoid":                                                          paragraph,

	"alt navtitle searchtitle linktext": plainParagraph,
	"lines":                             verse,
	"title glossterm":                   heading,

	"ul ol sl dl steps steps-unordered choices": tagged.List,

	"tgroup simpletable choicetable properties": {Role: tagged.Table},
	"thead":                    {Role: tagged.TableHead},
	"row strow chrow property": {Role: tagged.Row},
	"sthead chhead prophead":   {Role: tagged.HeadRow},

	"entry stentry choption chdesc proptype propvalue propdesc": cell,
	"choptionhd chdeschd proptypehd propvaluehd propdeschd":     headerCell,

	"ph b strong u overline": phrase,
	"text term tm":           plainPhrase,
	"i em":                   italic,
	"xref":                   link,
	"q":                      {Role: tagged.Quotation, Raises: true},
	"sup":                    {Role: tagged.Superscript},
	"sub":                    {Role: tagged.Subscript},

	"keyword cite uicontrol wintitle menucascade": tagged.Frozen,

	"image imagemap object": {Role: tagged.Break},
	"indexterm draft-comment required-cleanup data data-about sort-as prolog metadata": {Role: tagged.Hidden},

	"codeph tt filepath cmdname varname userinput systemoutput msgph msgnum apiname parmname option synph pt":  tagged.Code,
	"xmlelement xmlatt xmlpi markupname equation-inline mathml svg-container foreign unknown abbreviated-form": tagged.Code,
	"codeblock pre screen msgblock syntaxdiagram equation-block":                                               tagged.CodeBlock,
})

func refineDITA(e *tagged.Element, attribute, value string) {
	switch {
	case attribute == "conref", attribute == "conkeyref":
		e.Code = true // its content is replaced
	case attribute == "class" && e.Role == tagged.Unknown:
		// A specialized element lists its ancestry, as in "+ topic/ph pr-d/codeph my-d/register ".
		for _, ancestor := range slices.Backward(strings.Fields(value)) {
			_, name, _ := strings.Cut(ancestor, "/")
			if known, ok := ditaElements()[name]; ok {
				e.Role, e.Style, e.Code = known.Role, known.Style, e.Code || known.Code
				return
			}
		}
	}
}
