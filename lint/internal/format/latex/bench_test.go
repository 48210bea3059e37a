package latex_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// The same section in both formats.
const (
	sectionInLaTeX = `\section{The test rig}\label{sec:rig}

The rig in Figure~\ref{fig:rig} weighs 10~kg when dry, and its \emph{main} motor draws 0.75~kW~\cite{pumps}.
We ran it for 30~min at each setting, and let the bath cool to 25~$^\circ$C in between. The flow follows
$Q = \frac{\pi r^4 \Delta p}{8 \mu L}$ closely, as earlier work on pumps of this kind would lead one to expect.
% Check this against the log book.
Only the spare, of 12kg, was \textbf{too heavy} for the bench, so it stood on the floor beside the tank.

\begin{itemize}
  \item The hose is \SI{3}{\metre} long, and was replaced after every run.
  \item The valve opens at 200~kPa and closes a little below that.
\end{itemize}

\begin{tabular}{lr}
  Part & Mass \\ \hline
  Valve & 3~kg \\
\end{tabular}

`
	sectionInMarkdown = `## The test rig

The rig in [Figure 1](#rig) weighs 10 kg when dry, and its *main* motor draws 0.75 kW [@pumps].
We ran it for 30 min at each setting, and let the bath cool to 25 °C in between. The flow follows
$Q = \frac{\pi r^4 \Delta p}{8 \mu L}$ closely, as earlier work on pumps of this kind would lead one to expect.
<!-- Check this against the log book. -->
Only the spare, of 12kg, was **too heavy** for the bench, so it stood on the floor beside the tank.

- The hose is 3 m long, and was replaced after every run.
- The valve opens at 200 kPa and closes a little below that.

| Part | Mass |
|---|---|
| Valve | 3 kg |

`
)

const megabyte = 1 << 20

func BenchmarkCheck(b *testing.B) {
	b.Run("latex", checking("paper.tex", strings.Repeat(sectionInLaTeX, 200)))
	b.Run("markdown", checking("paper.md", strings.Repeat(sectionInMarkdown, 200)))
}

func checking(name, text string) func(*testing.B) {
	return func(b *testing.B) {
		linter := newLinter(b, config.Settings{})
		b.SetBytes(int64(len(text)))
		for b.Loop() {
			if _, err := linter.Check(lint.NewDocument(name, text)); err != nil {
				b.Fatal(err)
			}
		}
	}
}

// dense is ordinary input: a head, one line many times over, and a foot.
var dense = []struct{ name, head, line, foot string }{
	{"rows", `\begin{tabular}{lll}`, "Pump & 12 & 3.5 \\\\\n", `\end{tabular}`},
	{"math-rows", `\begin{longtable}{l>{$}l<{$}}`, "\\multicolumn{1}{c}{Pump} & x^2 \\\\[2mm] \\hline\n", `\end{longtable}`},
	{"tables", "", "\\begin{tabular}{l>{$}l<{$}} a & b \\end{tabular}\n", ""},
	{"aligned", `\begin{align}`, "x_{1} &= \\frac{a}{2} + 3\\,\\mathrm{m} \\\\\n", `\end{align}`},
	{"lines", "", "A line of verse \\\\\n", ""},
	{"items", `\begin{itemize}`, "\\item[a] A pump of 12~kg.\n", `\end{itemize}`},
	{"formulas", "", `so $x = 3\,\mathrm{m}$ and `, ""},
	{"commands", "", `\emph{a} \ours{b} \cite{c} \verb|d| \hskip 2mm `, ""},
	{"siunitx", "", `\SI{3}{\metre\per\second} `, ""},
	{"macros", unMacro, `a mass of $5\un{kg}$, `, ""},
	{"definitions", "", "\\newcommand{\\ours}[1]{\\emph{#1}}\n", ""},
	{"comments", "", "% a remark\n", ""},
	{"references", `\begin{thebibliography}{9}`, "\\bibitem{a} A. Author, A title (2020).\n", `\end{thebibliography}`},
}

// BenchmarkDense shows linear time as the same MB/s at both sizes.
func BenchmarkDense(b *testing.B) {
	for _, d := range dense {
		for _, lines := range []int{4000, 40_000} {
			b.Run(fmt.Sprint(d.name, "/", lines), checking("paper.tex", d.head+strings.Repeat(d.line, lines)+d.foot))
		}
	}
}

// BenchmarkChapter is one chapter of a book of 200, whose other files are known.
func BenchmarkChapter(b *testing.B) {
	files, inputs := map[string]string{}, ""
	for i := range 200 {
		name := fmt.Sprint("chapters/", i, ".tex")
		files[name], inputs = sectionInLaTeX, inputs+`\include{`+name+"}\n"
	}
	files["main.tex"] = mainFile(unMacro, inputs)
	doc := lint.NewDocument("0.tex", chapter).At(filepath.Join(writeFiles(b, files), "chapters/0.tex"), "")
	linter := newLinter(b, config.Settings{})
	for b.Loop() {
		if result, err := linter.Check(doc); err != nil || len(result.Findings) != 1 {
			b.Fatal(result, err)
		}
	}
}

// A hostileInput is an opener many times over, and then as many closers. A # before a } is a new number each time.
type hostileInput struct{ name, opener, closer string }

var hostile = []hostileInput{
	{"braces", "{", ""},
	{"nested-braces", "{", "}"},
	{"nested-lengths", "{1mm ", "}"},
	{"arguments", `\textbf{a `, ""},
	{"nested-arguments", `\ours{a=`, "}"},
	{"options", `\item[`, ""},
	{"dollars", "$a {", ""},
	{"displays", `\[ a `, ""},
	{"nested-math", `$\text{`, "}$"},
	{"subscripts", `\ensuremath{a_{`, "}}"},
	{"fractions", `$10\frac{`, ""},
	{"environments", `\begin{equation}`, ""},
	{"nested-tables", `\begin{tabular}{l}a&`, `\end{tabular}`},
	{"verbatim", `\begin{code#}`, ""},
	{"inline-verbatim", `\url{`, ""},
	{"conditionals", `\iffalse `, ""},
	{"drawings", `\draw (`, ""},
	{"definitions", `\def\a `, ""},
	{"registers", `\ourskip =`, ""},
	{"units", `\SI{1}{\kilo `, ""},
	{"macros", `\def\a#1{#1#1}\a{`, "}"},
	{"macro-bomb", `\def\a{\b\b\b\b\b\b\b\b}\def\b{\z\z\z\z\z\z\z\z}\def\z{5kg 5kg 5kg 5kg }\a\a\a\a\a\a\a\a`, ""},
	{"nested-definitions", `\def\a{`, "}"},
	{"inputs", `\input{a#}`, ""},
	{"cells", `a&`, ""},
	{"preambles", `\begin{tabular}{*{99}{*{99}{l}}}\end{tabular}`, ""},
	{"languages", `\textfrench{a}`, ""},
	{"comments", "\\ours%\n", ""},
}

func (h hostileInput) text(size int) string {
	var text strings.Builder
	count := size / len(h.opener+h.closer)
	for i := range count {
		text.WriteString(strings.ReplaceAll(h.opener, "#}", fmt.Sprint(i, "}")))
	}
	return text.String() + strings.Repeat(h.closer, count) + "\n\nIt weighs 10kg.\n"
}

// BenchmarkHostile shows linear time as the same MB/s at both sizes.
func BenchmarkHostile(b *testing.B) {
	for _, h := range hostile {
		b.Run(h.name+"/250kB", checking("paper.tex", h.text(megabyte/4)))
		b.Run(h.name+"/1MB", checking("paper.tex", h.text(megabyte)))
	}
}

func TestHostileInputHidesNothing(t *testing.T) {
	linter := newLinter(t, config.Settings{})
	for _, h := range hostile {
		result, err := linter.Check(lint.NewDocument("paper.tex", h.text(megabyte/16)))
		if err != nil {
			t.Fatalf("%s: %v", h.name, err)
		}
		if n := len(result.Findings); n == 0 || result.Findings[n-1].Text != "10kg" {
			t.Errorf("%s: the last paragraph has no finding", h.name)
		}
	}
}
