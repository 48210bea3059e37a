package latex_test

import (
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// fixed returns a document's text after its safe fixes, or after all of them, and how many findings are left.
func fixed(t *testing.T, settings config.Settings, doc *lint.Document, unsafe bool) (text string, left int) {
	t.Helper()
	result, _, err := newLinter(t, settings).Fix(doc, func(f lint.Finding) bool { return unsafe || f.Fixes[0].Safe })
	if err != nil {
		t.Fatalf("%q: %v", doc.Text(), err)
	}
	if len(result.Withheld) > 0 {
		t.Errorf("in %q a fix was offered that does not read as intended", doc.Text())
	}
	return result.Document().Text(), len(result.Findings)
}

// A markupCase has ⟦old→new⟧ where a fix is made. Left counts the findings that remain.
type markupCase struct {
	source string
	left   int
}

func (c markupCase) sides() (before, after string) {
	for i, part := range strings.Split(strings.ReplaceAll(c.source, "⟧", "⟦"), "⟦") {
		old, changed := part, part
		if i%2 == 1 {
			old, changed, _ = strings.Cut(part, "→")
		}
		before, after = before+old, after+changed
	}
	return before, after
}

func checkCases(t *testing.T, settings config.Settings, unsafe bool, cases []markupCase) {
	t.Helper()
	for _, c := range cases {
		before, want := c.sides()
		if got, left := fixed(t, settings, lint.NewDocument("paper.tex", before), unsafe); got != want || left != c.left {
			t.Errorf("%s\nbecame, with %d findings left,\n%s\nwant, with %d,\n%s", before, left, got, c.left, want)
		}
	}
}

// The cell "a mass of 12kg" shows how a column is read.
const (
	asText   = `a mass of 12⟦→~⟧kg`
	asMath   = `12⟦kg→\,\mathrm{kg}⟧`
	asUnsure = `a mass of 12kg`
)

func tabular(preamble string, cells ...string) string {
	return `\begin{tabular}{` + preamble + "}\n" + strings.Join(cells, " & ") + " \\\\\n" + `\end{tabular}`
}

var columnCases = []markupCase{
	{tabular(`l>{$}l<{$}l`, asText, asMath, asText), 0},
	{tabular(`|>{\(\displaystyle}c<{\)}|@{}p{3cm}|`, asMath, asText), 0},
	{tabular(`*{2}{>{$}r<{$}l}`, asMath, asText, asMath, asText), 0},
	{tabular("l % names\n >{$}p{2cm}<{$}", asText, asMath), 0},
	{tabular(`>{\raggedright\arraybackslash}p{4cm}D{.}{.}{2}`, asText, asMath), 0},
	{`\newcolumntype{L}{>{$}l<{$}}\newcolumntype{K}[1]{*{#1}{L}}` + tabular(`K{2}l`, asMath, asMath, asText), 0},
	{`\newcolumntype{P}[1]{>{\centering\arraybackslash}p{#1}}` + tabular(`P{4cm}l`, asText, asText), 0},
	{tabular(`ll`, asText, `\multicolumn{1}{>{$}c<{$}}{`+asMath+`}`), 0},
	{tabular(`>{$}l<{$}l>{$}l<{$}`, `\hline\multicolumn{2}{c}{`+asText+`}`, asMath), 0},
	{tabular(`l>{$}l<{$}`, tabular(`ll`, "a", asText), asMath), 0},
	{tabular(`l>{$}l<{$}`, `\verb|&| {\&} % &`+"\n", asMath), 0},
	{`\begin{tabularx}{\linewidth}{X>{$}X<{$}}` + asText + "&" + asMath + `\end{tabularx}`, 0},
	{`\begin{tabular*}{\linewidth}[t]{@{\extracolsep{\fill}}l>{$}l<{$}}` + asText + "&" + asMath + `\end{tabular*}`, 0},
	{`\begin{longtable}[c]{>{$}l<{$}l}\caption{a mass of 12⟦→\,⟧kg}\\ \hline\endhead ` + asMath + "&" + asText + `\end{longtable}`, 0},
	{`\begin{tabulary}{\linewidth}{LC}` + asText + "&" + asText + `\end{tabulary}`, 0},
	{`\begin{tblr}{colspec={lX},hlines}` + asText + "&" + asText + `\end{tblr}`, 0},
	{`\[\begin{array}{l>{$}l<{$}p{4cm}}` + asMath + `& a mass of 12⟦→\,⟧kg & a mass of 12⟦→\,⟧kg\end{array}\]`, 0},
	{`\[\begin{array}{ll}\multicolumn{2}{c}{` + asMath + `}\end{array}\]`, 0},
	{`\[` + tabular(`ll`, `$x$`, `a mass of 12⟦→\,⟧kg`) + `\]`, 0},
}

func TestCellsAreFixedInTheModeOfTheirColumn(t *testing.T) {
	checkCases(t, config.Settings{}, true, columnCases)
}

func TestColumnsThatAreNotUnderstoodGetNoSafeFix(t *testing.T) {
	checkCases(t, config.Settings{}, false, []markupCase{
		{tabular(`lZl`, asText, asUnsure, asUnsure), 2},
		{tabular(`P{2cm}l`, asUnsure, asText), 1},
		{tabular(`>{\ours}ll`, asUnsure, asText), 1},
		{tabular(`>{\ttfamily}lS`, asUnsure, asUnsure), 2},
		{tabular(`\ourColumns`, asUnsure), 1},
		{tabular(`l@{$}l@{$}l`, "a", asUnsure, "b"), 1},
		{tabular(`*{\n}{l}`, asUnsure), 1},
		{tabular(`>{$}l<{$}`, `$`+asUnsure+`$`), 1},
		{`\def\next{\ours &}` + tabular(`ll>{$}l<{$}`, `a \next b`, asUnsure), 1},
		{tabular(`ll>{$}l<{$}`, `\multicolumn{\value{n}}{c}{a}`, asUnsure), 1},
		{tabular(`ll>{$}l<{$}`, `\multispan2 a`, asUnsure), 1},
		{`\let\tn\tabularnewline` + tabular(`>{$}l<{$}l`, "a", `b \tn `+asUnsure), 1},
		{`\def\tabularxcolumn#1{>{$}m{#1}<{$}}\begin{tabularx}{5cm}{X}` + asUnsure + `\end{tabularx}`, 1},
		{tabular(`l`, `a volume \multicolumn1l{`+asText+`}`), 0},
		{`\newcolumntype{Z}{Z}` + tabular(`Z`, asUnsure), 1},
		{`\begin{tblr}{colspec={ll},column{2}={mode=math}}a&` + asUnsure + `\end{tblr}`, 1},
		{`\begin{tblr}{lQ[mode=math]}` + asText + `&` + asUnsure + `\end{tblr}`, 1},
		{`\begin{tabu} to 5cm {X[$]}` + asUnsure + `\end{tabu}`, 1},
		{`\begin{ourtabular}{l}` + asUnsure + `\end{ourtabular}`, 1},
		{"It has " + asText + ".\n\n" + asUnsure + ` & a \\`, 1}, // rows for another file's table
	})
}

func TestFixInAnUnknownColumnPrintsInEitherMode(t *testing.T) {
	checkCases(t, config.Settings{}, true, []markupCase{
		{tabular(`ZZ`, `a capacitance of 10⟦u→~\ensuremath{\mu}⟧F`, `a temperature of 25 ⟦deg→\ensuremath{^\circ}⟧C`), 0},
	})
}

const unMacro = `\newcommand{\un}[1]{\ensuremath{\,\mathrm{#1}}}`

var macroCases = []markupCase{
	{unMacro + `It has a mass of $5\un{⟦K→k⟧g}$, or 6\un{kg}.`, 0},
	{`\def\un#1{~\mathrm{#1}}It has a mass of $5\un {⟦K→k⟧g}$.`, 0},
	{`\providecommand*\un[1]{\,#1}It has a mass of 5\un{⟦K→k⟧g}.`, 0},
	{`\NewDocumentCommand{\val}{m m}{#1\,#2}It has a mass of \val{5}{⟦K→k⟧g}.`, 0},
	{`\newcommand{\val}[2][1]{#1\,#2}It has a mass of \val[5]{⟦K→k⟧g}, or \val{⟦K→k⟧g}.`, 0},
	{"\\newcommand{\\new}[1]{%\n  \\textbf{#1}% #2\n}\\new{It has " + asText + ".}", 0},
	{`\newcommand{\inner}[1]{\emph{#1}}\newcommand{\wrapper}[1]{(\inner{#1})}\wrapper{It has \wrapper{` + asText + `}}`, 0},
	{`\def\un#1{\ifmmode\,\mathrm{#1}\else$\,\mathrm{#1}$\fi}It has a mass of $5\un{⟦K→k⟧g}$, or 6\un{⟦K→k⟧g}.`, 0},
	{`\newcommand{\kg}{kg}It has a mass of 12⟦→~⟧\kg.`, 0},
	{`\newcommand{\kg}{\,kg}It has a mass of 12\kg.`, 0},
	{`\newcommand{\val}[1]{#1}It has a mass of \val{12}⟦→~⟧kg.`, 0},
	{`\newcommand{\be}{\begin{equation}}\def\ee{\end{equation}}\be F = 2mg \ee It has ` + asText + ".", 0},
	{`\newenvironment{aside}[1]{\begin{quote}\textbf{#1}. }{\end{quote}}\begin{aside}{Note}It has ` + asText + `.\end{aside}`, 0},
	{`\newenvironment{law}{\begin{equation}}{\end{equation}}\begin{law}F = 2mg\end{law}`, 0},
	{`\newtheorem{fact}{Fact}\begin{fact}It has ` + asText + `.\end{fact}`, 0},
	{`\newcommand{\new}[1]{\texttt{#1}}\renewcommand{\new}[1]{#1}\new{It has ` + asText + `.}`, 0},

	// What does not print as prose.
	{`\newcommand{\gap}[1]{\vspace{#1}}\newcommand{\wide}{12mm}\gap{5mm}\hspace\wide`, 0},
	{`\newcommand{\hide}[1]{}\newcommand{\prog}[1]{\texttt{#1}}\hide{It has a mass of 12kg.}\prog{a mass of 12kg}`, 0},
	{`\newcommand{\NormalTok}[1]{#1}\VERB|\NormalTok{a mass of 12kg}|`, 0},
	{`\newcommand{\ourcode}[1]{\textbf{#1}}\ourcode{a mass of 12kg}`, 0},
	{`\newcommand{\mass}{a mass of 12kg}\let\weight\mass \ifx\mass\weight\fi \verb|\mass|`, 0},

	// The fault is in the definition.
	{`\newcommand{\mass}{a mass of 12kg}It has \mass.`, 1},
	{`\newcommand{\mass}[1]{#1kg}It has a mass of \mass{12}.`, 1},
	{`\newcommand{\val}[2]{#1#2}It has a mass of \val{12}{kg}.`, 1},
	{`\newcommand{\val}[2]{$#1\mathrm{#2}$}It has a mass of \val{12}{kg}.`, 1},
	{`\newcommand{\val}[2]{#2\,#1}It has a mass of \val{Kg}{12}.`, 1},
	{`\newcommand{\kg}{Kg}It has a mass of 12~\kg.`, 1},

	// A fix may do more than it seems to.
	{`\newcommand{\term}[1]{#1\label{#1}}\term{a mass of 12kg}`, 1},
	{`\newcommand{\new}[1]{{\ourfont #1}}\new{It has a mass of 12kg.}`, 1},
	{`\newcommand{\new}[1]{\new{#1}}\new{It has a mass of 12kg.}`, 1},
	{`\ifdraft\newcommand{\new}[1]{#1}\else\newcommand{\new}[1]{$#1$}\fi\new{It has a mass of 12kg.}`, 1},
	{`\newcommand{\be}{\ours\begin{equation}}\be a mass of 12kg \end{equation}`, 1},
	{`\def\new#1.{#1}\new{It has a mass of 12kg}.`, 1},
	{`\newenvironment{out}{\verbatim}{\endverbatim}\begin{out}It has a mass of 12kg.\end{out}`, 1},
}

func TestSimpleMacrosAreExpanded(t *testing.T) { checkCases(t, config.Settings{}, false, macroCases) }

func TestExpansionIsBounded(t *testing.T) {
	source, name := `\def\a{ha}`, "a"
	for range 12 {
		source, name = source+`\def\a`+name+"{"+strings.Repeat(`\`+name+" ", 9)+"}", "a"+name
	}
	checkCases(t, config.Settings{}, false, []markupCase{
		{unMacro + source + `\` + name + "\n\nIt has a mass of $5\\un{⟦K→k⟧g}$.", 0},
		{`\def\two#1{#1#1}` + strings.Repeat(`\two{`, 60) + "a" + strings.Repeat("}", 60) + "\n\nIt has " + asText + ".", 0},
	})
}

func TestSettingsDeclareMarkup(t *testing.T) {
	settings := config.Settings{LaTeX: config.LaTeX{Text: []string{"added", "codenote"}, Math: []string{"law"}, Ignore: []string{"raw", "quote"}}}
	checkCases(t, settings, true, []markupCase{
		{`\law{F = 2mg} \begin{law}m = ` + asMath + `\end{law}`, 0},
		{`\raw{a mass of 12kg} \begin{raw}a mass of 12kg $\end{raw} \begin{quote}a mass of 12kg\end{quote}`, 0},
	})
	checkCases(t, settings, false, []markupCase{
		{`\added[id=5mm]{3cm}{It has ` + asText + `.} \begin{codenote}It has ` + asText + `.\end{codenote}`, 0},
		{`\newcommand{\raw}[1]{#1}\newcommand{\wrap}[1]{\added{#1}}\raw{a mass of 12kg} \wrap{It has ` + asText + `.}`, 0},
	})
}

func document(packages, body string) string {
	return `\documentclass{article}\usepackage{` + packages + `}\begin{document}` + body + `\end{document}`
}

var unitCases = []markupCase{
	{document("SIunits", `A mass of \unit{5}{kg}, \unit{5}{\kilo\gram} or \unit{5}{⟦K→k⟧g}, at \unit{3}{\metre\per\second}.`), 0},
	{document("SIunits", `A capacitance of \unit{10}{⟦u→\micro ⟧F}.`), 0},
	{document("units", `A capacitance of \unit[10]{⟦u→\textmu{}⟧F}, or $\unit[10]{⟦u→\mu ⟧F}$.`), 0},
	{document("units", `A mass of \unit[5]{kg}, $\unit[5]{kg}$ or 5⟦→~⟧\unit{kg}.`), 0},
	{document("siunitx", `A capacitance of 10~\unit{⟦u→\micro ⟧F}.`), 0},
}

func TestEachPackageHasItsOwnUnitCommand(t *testing.T) {
	checkCases(t, config.Settings{}, true, unitCases)
	checkCases(t, config.Settings{}, true, []markupCase{
		{`A mass of \unit{5}{kg}, and a capacitance of $10\unit{⟦u→\ensuremath{\mu}⟧F}$.`, 0},
	})
}

func TestSpacedDegreeSignInMathIsATemperature(t *testing.T) {
	for _, sign := range []string{`\degree \, C`, `^\circ ~ C`, `^{\circ} \; \mathrm{C}`} {
		result, err := newLinter(t, config.Settings{}).Check(lint.NewDocument("paper.tex", `The air fell to 13 $`+sign+`$.`))
		if err != nil || len(result.Findings) == 0 || result.Findings[0].Rule != "celsius-form" {
			t.Errorf("%s: got %+v, %v", sign, result.Findings, err)
		}
	}
}
