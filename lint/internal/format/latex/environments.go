package latex

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/tex"
)

// An environment is a row of the table of environments.
type environment struct {
	body      body
	arguments signature
}

// A body is what an environment holds.
type body uint8

const (
	unknownBody body = iota
	text
	cells
	formula
	mathCells
	drawing  // TeX, but no prose
	verbatim // not even TeX
)

// environments are named without their star.
var environments = tex.ByName(map[string]environment{
	"document abstract center flushleft flushright quote quotation verse titlepage landscape sloppypar":   {text, ""},
	"appendix appendices acknowledgments acknowledgements acknowledgement frontmatter mainmatter summary": {text, ""},
	"tiny scriptsize footnotesize small normalsize large Large singlespace onehalfspace doublespace":      {text, ""},
	"subequations widetext samepage fullwidth highlights refsection centering sideways savenotes":         {text, ""},
	"itemize enumerate description compactitem compactenum compactdesc inparaenum tablenotes":             {text, "o"},
	"figure table sidewaysfigure sidewaystable marginfigure margintable SCfigure threeparttable":          {text, "o"},
	"columns floatrow subfloatrow tcolorbox mdframed framed shaded onlyenv overprint":                     {text, "o"},
	"titlingpage coverpages cventries cvitems cvparagraph longrotatetable":                                {text, ""},
	"questions parts subparts choices oneparchoices checkboxes":                                           {text, "o"},
	"theorem lemma corollary proposition definition example remark proof note exercise problem":           {text, "t"},
	"solution answer question hint thm lem cor prop defn rem":                                             {text, "t"},
	"minipage subfigure subtable column spacing adjustbox beamercolorbox varwidth":                        {text, "k"},
	"otherlanguage " + scopeName:    {text, ""},
	"multicols":                     {text, "kto"},
	"adjustwidth list overlayarea":  {text, "kk"},
	"wrapfigure wraptable":          {text, "kk"},
	"textblock":                     {text, "kc"},
	"frame":                         {text, "ohh"},
	"block alertblock exampleblock": {text, "h"},
	"thebibliography":               {unknownBody, "k"}, // the titles of other people's work

	// Of journals: achemso, elsarticle, IEEEtran, REVTeX, acmart, llncs, Nature, Science, AGU, AASTeX, IOP, MDPI, BMC and Optica.
	"suppinfo tocentry keyword keywords graphicalabstract IEEEkeywords ruledtabular turnpage acks anonsuppress screenonly printonly":  {text, ""},
	"credits methods addendum sciabstract scilastnote keypoints plainlanguagesummary linenomath linenumbers contribution rotatetable": {text, ""},
	"indented backmatter abstractbox fmbox artnotes sidebar ack funding tableorg significance":                                        {text, ""},
	"scheme chart graph video specialtable IEEEdescription unenumerate":                                                               {text, "o"},
	"IEEEproof claim conjecture case property assumption observation":                                                                 {text, "t"},
	"IEEEbiography IEEEbiographynophoto paracol":                                                                                      {text, "k"},

	// The arguments of a table are those before its preamble.
	"tabular longtable supertabular mpsupertabular xtabular mpxtabular tblr longtblr talltblr NiceTabular deluxetable": {cells, ""},
	"tabularx tabulary xltabular ltabulary tabular* supertabular* xtabular* NiceTabular* NiceTabularX":                 {cells, "k"},
	"tabu longtabu":   {cells, "l"},
	"array NiceArray": {mathCells, ""},

	"equation align gather multline flalign eqnarray displaymath math dmath split cases dcases": {formula, ""},
	"aligned gathered matrix pmatrix bmatrix vmatrix Bmatrix Vmatrix smallmatrix":               {formula, ""},
	"subarray alignat alignedat IEEEeqnarray empheq":                                            {formula, "k"},

	"tikzpicture circuitikz pgfpicture picture pspicture axis scope tikzcd forest tikztimingtable": {drawing, ""},
	"fmffile fmfgraph feynman overpic xy bytefield ganttchart quantikz reaction reactions":         {drawing, ""},

	"verbatim Verbatim BVerbatim LVerbatim semiverbatim spverbatim alltt lstlisting minted comment": {verbatim, ""},
	"filecontents asy gnuplot Sinput Soutput Shaded Highlighting CCSXML markdown sageblock":         {verbatim, ""},
})

// Authors name their own environments for what they hold.
var (
	nameOfCode = scan.Pattern(`(?i)code|verb|^lst|minted|console|terminal|shell|bash|python|matlab`)
	nameOfText = scan.Pattern(`(?i)(?:block|figure|itemize|enumerate|abstract|solution|example|exercise)$`)
)

func isTable(name string) bool {
	holds := environments[strings.TrimSuffix(name, "*")].body
	return holds == cells || holds == mathCells
}

func environmentFor(name string) environment {
	if e, ok := environments[name]; ok {
		return e
	}
	name = strings.TrimSuffix(name, "*")
	switch e, ok := environments[name]; {
	case ok:
		return e
	case nameOfCode().MatchString(name):
		return environment{body: verbatim}
	case languageTags[name] != "": // polyglossia's
		return environment{text, "o"}
	case nameOfText().MatchString(name):
		return environment{text, "o?"}
	}
	return environment{unknownBody, "o?"}
}
