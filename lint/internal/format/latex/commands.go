package latex

import "github.com/silint/silint/lint/internal/format/tex"

// A command is a row of the table of commands.
type command struct {
	role      role
	arguments signature
}

// A role says what a command puts on the page.
type role uint8

const (
	unknown   role = iota
	inline         // only its prose, if it has any
	opaque         // something that is not checked
	separate       // a gap, a break or a box, which no quantity crosses
	paragraph      // a new block
	heading        // the same, and may stand in the preamble
	italic
	upright
	link
	doubtful // prose that may be a name or a quotation
	raised
	lowered
	mathArgument

	italicSwitch
	uprightSwitch
	typewriterSwitch
	changesSyntax
	opensUnknown // math or code whose end is not known
	endsLine
	spansColumns
	begins
	ends
	defines
	loads
	selectsLanguage
	foreign
	siunitx
	notLaTeX // a mark of plain TeX or ConTeXt
)

var commands = tex.ByName(map[string]command{
	// Structure
	"begin": {begins, ""},
	"end":   {ends, ""},
	"part chapter section subsection subsubsection paragraph subparagraph addchap addsec minisec": {heading, "th"},
	"title subtitle frametitle framesubtitle":                                                     {heading, "th"},
	"abstract significancestatement":                                                              {heading, "p"},
	"bmhead bmsection":                                                                            {heading, "h"},
	"keywords acknow matmethods tablefoot figurecaption codeavailability dataavailability":        {paragraph, "p"},
	"tablenotetext tablefoottext":                                                                 {paragraph, "kp"},
	"caption subcaption tablecaption tablecomments figcaption":                                    {paragraph, "tp"},
	"captionof": {paragraph, "ktp"},
	"item":      {paragraph, "t"},
	"bibitem":   {paragraph, "k"},
	"par newpage clearpage cleardoublepage maketitle tableofcontents appendix titlepage": {paragraph, ""},
	"question choice CorrectChoice correctchoice":                                        {paragraph, "o"},
	"footnote footnotetext thanks marginpar sidenote endnote tnote note":                 {separate, "p"},
	"marginnote":                     {separate, "po"},
	"subfloat subfigure subtable":    {separate, "ttp"},
	"subcaptionbox":                  {separate, "pp"},
	"ffigbox ttabbox fcapside":       {separate, "pp"},
	"cvitem cvline cvlistdoubleitem": {separate, "pp"},
	"cvlistitem":                     {separate, "p"},
	"cventry":                        {separate, "pppppp"},

	// Type
	"textbf textrm textsf textmd text mbox underline uline hl alert structure": {inline, "p"},
	"hbox":                         {inline, "lp"},
	"only uncover visible onslide": {inline, "p"},
	"textcolor colorbox":           {inline, "kp"},
	"foreignlanguage textlang":     {foreign, ""},
	"selectlanguage":               {selectsLanguage, ""},
	"TextOrMath":                   {inline, "pk"},
	"texorpdfstring":               {inline, "pk"},
	"textit textsl emph":           {italic, "p"},
	"textup textnormal":            {upright, "p"},
	"textsc MakeUppercase uppercase MakeLowercase sout st enquote": {doubtful, "p"},
	"textsuperscript":             {raised, "p"},
	"textsubscript":               {lowered, "p"},
	"ensuremath":                  {mathArgument, "p"},
	"it em sl itshape slshape":    {italicSwitch, ""},
	"rm bf sf upshape normalfont": {uprightSwitch, ""},
	"tt ttfamily":                 {typewriterSwitch, ""},
	"tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge": {inline, ""},
	"bfseries mdseries rmfamily sffamily selectfont boldmath unboldmath":        {inline, ""},
	"centering raggedright raggedleft noindent indent sloppy protect relax":     {inline, ""},
	"allowbreak nobreak unskip ignorespaces leavevmode strut - / @ !":           {inline, ""},
	"nonumber notag": {inline, ""},
	"pause":          {inline, "o"},
	"color fontfamily pagestyle thispagestyle": {inline, "k"},
	"fontsize": {inline, "kk"},

	// Boxes and space
	`\ tabularnewline cr crcr`: {endsLine, ""},
	"newline hfill vfill hfil hss dotfill hrulefill quad qquad smallskip medskip bigskip and xspace > =": {separate, ""},
	"linebreak pagebreak nopagebreak":                                                     {separate, "o"},
	"hspace vspace addvspace enlargethispage phantom hphantom vphantom mspace":            {separate, "k"},
	"hskip vskip kern mkern mskip raise lower moveleft moveright hglue vglue hrule vrule": {separate, "l"},
	"vbox vtop": {separate, "lp"},
	"rule":      {separate, "kk"},
	"fbox makebox framebox centerline shortstack makecell thead colhead intertext shortintertext": {separate, "p"},
	"parbox raisebox scalebox rotatebox adjustbox":                                                {separate, "kp"},
	"resizebox fcolorbox": {separate, "kkp"},
	"column":              {paragraph, "k"},
	"put":                 {separate, "c?"},

	// Tables
	"multicolumn": {spansColumns, ""},
	"multirow":    {inline, "kkp"},
	"hline hdashline endhead endfirsthead endfoot endlastfoot startdata enddata": {inline, ""},
	"toprule midrule bottomrule addlinespace":                                    {inline, "o"},
	"cline hhline noalign rowcolor cellcolor":                                    {inline, "k"},
	"cmidrule":    {inline, "ock"},
	"specialrule": {inline, "kkk"},

	// Keys, paths, code, chemistry and drawings
	"label index glossary nocite": {inline, "k"},
	"href hyperlink hypertarget":  {link, "kp"},
	"hyperref":                    {link, "p"},
	"ref eqref pageref autoref nameref cref Cref vref Vref subref cpageref labelcref": {opaque, "k"},
	"crefrange Crefrange": {opaque, "kk"},
	"cite citep citet citealt citealp citeauthor citeyear citenum onlinecite Cite Citet":        {opaque, "k"},
	"textcite Textcite parencite autocite footcite fullcite supercite":                          {opaque, "k"},
	"gls Gls glspl Glspl acrshort acrlong acrfull ac acs acl acf acp":                           {opaque, "k"},
	"input include subfile includeonly includegraphics includepdf includesvg includestandalone": {opaque, "k"},
	"lstinputlisting verbatiminput VerbatimInput bibliography bibliographystyle addbibresource": {opaque, "k"},
	"graphicspath epsfig psfig epsfbox plotone url doi email":                                   {opaque, "k"},
	"inputminted import subimport plottwo":                                                      {opaque, "kk"},
	"texttt code lstinline file filename cmd":                                                   {opaque, "k"},
	"ce ch cee chem chemfig isotope pu ang numlist tablenum":                                    {opaque, "k"},
	"unitfrac numrange nicefrac sfrac acro acrodef":                                             {opaque, "kk"},
	"author date": {opaque, "k"},
	"tikz path fill draw filldraw shade shadedraw node coordinate addplot clip": {opaque, ";"},
	"xymatrix Qcircuit": {opaque, "uk"},
	"SI qty SIrange qtyrange SIlist qtylist qtyproduct si unit num": {siunitx, ""},

	// Settings and definitions
	"documentclass documentstyle usepackage RequirePackage ProvidesFile":                      {loads, "k"},
	"geometry newgeometry hypersetup captionsetup lstset tikzset pgfplotsset sisetup setlist": {inline, "k"},
	"ctikzset setmainfont": {inline, "k"},
	"tcbset floatsetup setbeamersize usetheme usetikzlibrary newlength linespread setstretch": {inline, "k"},
	"special typeout hyphenation patterns pgfkeys psset":                                      {inline, "k"},
	"newtheorem": {inline, "kko"},
	"stepcounter refstepcounter arabic roman Roman alph Alph":                              {opaque, "k"},
	"setlength addtolength settowidth setcounter addtocounter newcolumntype setbeamerfont": {inline, "kk"},
	"lstdefinestyle setbeamercolor setkeys pgfmathsetmacro newglossaryentry":               {inline, "kk"},
	"definecolor newacronym newenvironment renewenvironment addcontentsline":               {inline, "kkk"},
	"titlespacing NewDocumentEnvironment":                                                  {inline, "kkkko"},
	"tikzstyle":                                                                            {inline, "k=o"},
	"let":                                                                                  {inline, "k=k"},
	"ifdim font":                                                                           {inline, "."},
	"setmainlanguage setdefaultlanguage setotherlanguage setotherlanguages":                {inline, "k"},
	"newcommand renewcommand providecommand DeclareRobustCommand DeclareSIUnit DeclareMathOperator": {defines, "kk"},
	"NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand":                                {defines, "kkk"},
	"def gdef edef xdef":                         {defines, "kuk"},
	"catcode ExplSyntaxOn obeyspaces":            {changesSyntax, ""},
	"be beq bea beqa beqn ba bal":                {opensUnknown, ""}, // by custom, \begin{equation}
	"verb":                                       {opensUnknown, ""}, // the outline has those that are closed
	"bye magnification starttext startcomponent": {notLaTeX, ""},
})

// glyphs are the commands that stand for a character in text.
var glyphs = func() map[string]string {
	table := tex.ByName(map[string]string{
		", thinspace":                 "\u202F",
		"; : enspace enskip space":    " ",
		"nobreakspace":                "\u00A0",
		"textmu micro textmugreek":    "\u03BC",
		"textdegree degree":           "°",
		"textcelsius celsius":         "°C",
		"textohm ohm textOmega":       "Ω",
		"textordmasculine":            "º",
		"textperiodcentered":          "·",
		"texttimes":                   "×",
		"textpm":                      "±",
		"textminus":                   "−",
		"textendash":                  "–",
		"textemdash":                  "—",
		"texttwosuperior":             "²",
		"textthreesuperior":           "³",
		"textless":                    "<",
		"textgreater":                 ">",
		"textasciitilde texttildelow": "~",
		"textbackslash":               `\`,
		"slash":                       "/",
		"ldots dots textellipsis":     "…",
		"euro texteuro":               "€",
		"pounds textsterling":         "£",
		"S textsection":               "§",
		"$ textdollar":                "$",
		"_ textunderscore":            "_",
		"%":                           "%", "&": "&", "#": "#", "{": "{", "}": "}",
		"AA": "Å", "aa": "å", "ss": "ß", "o": "ø", "O": "Ø", "ae": "æ", "oe": "œ", "l": "ł", "i": "ı",
	})
	for _, space := range [...]string{" ", "\t", "\r", "\n"} {
		table[space] = " "
	}
	return table
}()

// accents are the combining marks that commands put on a letter.
var accents = map[string]string{
	"`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "u": "\u0306", ".": "\u0307",
	`"`: "\u0308", "r": "\u030A", "H": "\u030B", "v": "\u030C", "c": "\u0327", "k": "\u0328",
}

// precomposed are the accented letters that are a unit, or tell that a text is German.
var precomposed = map[string]string{"rA": "Å", `"a`: "ä", `"o`: "ö", `"u`: "ü"}
