package latex_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

const chapter = `It has a mass of $5\un{Kg}$.`

func writeFiles(tb testing.TB, files map[string]string) (folder string) {
	tb.Helper()
	folder = tb.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
			tb.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			tb.Fatal(err)
		}
	}
	return folder
}

func mainFile(preamble, body string) string {
	return "\\documentclass{book}\n" + preamble + "\n\\begin{document}\n" + body + "\n\\end{document}\n"
}

// knowsMacro reports whether the chapter, as the file at a path, is read with its macro.
func knowsMacro(t *testing.T, head, path, project string) bool {
	t.Helper()
	text, _ := fixed(t, config.Settings{}, lint.NewDocument("one.tex", head+chapter).At(path, project), false)
	return strings.Contains(text, `\un{kg}`)
}

func TestChapterFindsItsMacros(t *testing.T) {
	const input = `\include{parts/one}`
	for name, c := range map[string]struct {
		files map[string]string
		head  string
		want  bool
	}{
		"in the main file":   {map[string]string{"p/main.tex": mainFile(unMacro, input)}, "", true},
		"in what it inputs":  {map[string]string{"p/main.tex": mainFile(`\input setup/all`, input), "p/setup/all.tex": `\input{setup/units.def}`, "p/setup/units.def": unMacro}, "", true},
		"in its own package": {map[string]string{"p/main.tex": mainFile(`\usepackage{array, ours}`, input), "p/ours.sty": unMacro}, "", true},
		"through a part":     {map[string]string{"p/main.tex": mainFile(unMacro, `\import{parts}{all}`), "p/parts/all.tex": `\input{one.tex}\input{main}`}, "", true},
		"through a macro":    {map[string]string{"p/main.tex": mainFile(unMacro+`\def\use#1{\input{parts/#1}}`, `\use{one}`)}, "", true},
		"named for editors":  {map[string]string{"p/book/main.tex": mainFile(unMacro, ""), "p/.silint.toml": ""}, "% !TEX root = ../book/main.tex\n", true},
		"named for subfiles": {map[string]string{"p/main.tex": mainFile(unMacro, "")}, "\\documentclass[../main]{subfiles}\n", true},
		"in its own input":   {map[string]string{"p/parts/units.tex": unMacro}, "\\input{units}\n", true},
		"in Latin-1":         {map[string]string{"p/main.tex": mainFile(unMacro, "Caf\xe9 "+input)}, "", true},
		"in the repository":  {map[string]string{"p/main.tex": mainFile(`\input{../units}`, input), "units.tex": unMacro, ".git/HEAD": ""}, "", true},

		"not outside the project":    {map[string]string{"p/main.tex": mainFile(`\input{../units}`, input), "units.tex": unMacro}, "", false},
		"not above the repository":   {map[string]string{"main.tex": mainFile(unMacro, `\input{p/parts/one}`), "p/.git/HEAD": ""}, "", false},
		"not in another document":    {map[string]string{"p/letter.tex": mainFile(unMacro, "% "+input)}, "", false},
		"not where mains disagree":   {map[string]string{"p/a.tex": mainFile(unMacro, input), "p/b.tex": mainFile(`\def\un#1{\texttt{#1}}`, input)}, "", false},
		"not if redefined elsewhere": {map[string]string{"p/main.tex": mainFile(unMacro, `\input{two}`+input), "p/two.tex": `\renewcommand{\un}[1]{#1}`}, "", false},
	} {
		c.files["p/parts/one.tex"] = "as it was saved"
		if got := knowsMacro(t, c.head, filepath.Join(writeFiles(t, c.files), "p/parts/one.tex"), ""); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestNothingIsReadOutsideTheProject(t *testing.T) {
	folder := writeFiles(t, map[string]string{
		".git/HEAD": "", "units.tex": unMacro, "a/one.tex": "", "a/main.tex": mainFile(`\input{../units}`, `\input{one}`),
		"b/one.tex": "", "b/main.tex": mainFile(`\input{link}`, `\input{one}`),
	})
	submissions := []string{"a"}
	if os.Symlink("../units.tex", filepath.Join(folder, "b/link.tex")) == nil { // Windows may refuse
		submissions = append(submissions, "b")
	}
	for _, name := range submissions {
		path := filepath.Join(folder, name, "one.tex")
		if !knowsMacro(t, "", path, "") || knowsMacro(t, "", path, filepath.Dir(path)) || knowsMacro(t, "", path, path) {
			t.Errorf("%s: the macro should be known in the repository, and not in the submission", name)
		}
	}
	if t.Chdir(filepath.Join(folder, "a")); knowsMacro(t, "", "", "") {
		t.Error("a string has neighbours")
	}
}

func TestChangedMainFileIsReadAgain(t *testing.T) {
	folder := writeFiles(t, map[string]string{"main.tex": mainFile("", `\input{one}`)})
	path := filepath.Join(folder, "one.tex")
	before := knowsMacro(t, "", path, "")
	if err := os.WriteFile(filepath.Join(folder, "main.tex"), []byte(mainFile(unMacro, `\input{one}`)), 0o600); err != nil {
		t.Fatal(err)
	}
	if after := knowsMacro(t, "", path, ""); before || !after {
		t.Errorf("the macro is known before: %v, and after: %v", before, after)
	}
}

func TestClassDoesNotHideWhatIsKnown(t *testing.T) {
	folder := writeFiles(t, map[string]string{
		"ours.cls":    `\newenvironment{figure}{\begin{our@float}}{\end{our@float}}\newcommand{\caption}[1]{\our@caption{#1}}`,
		"siunitx.sty": `\newcommand{\SI}[2]{\our@quantity}`,
	})
	before, want := markupCase{source: `\documentclass{ours}\usepackage{siunitx}\begin{document}\begin{figure}\caption{` + asText + `, or \SI{5}{⟦K→k⟧g}}\end{figure}\end{document}`}.sides()
	if got, _ := fixed(t, config.Settings{}, lint.NewDocument("main.tex", before).At(filepath.Join(folder, "main.tex"), ""), false); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMainFileDeclaresColumnsAndVerbatimText(t *testing.T) {
	folder := writeFiles(t, map[string]string{"main.tex": mainFile(`\newcolumntype{L}{>{$}l<{$}}\lstnewenvironment{example}{}{}\MakeShortVerb{\|}`, `\input{one}`)})
	before, want := markupCase{source: tabular("L", asMath) + `\begin{example}a mass of 12kg\end{example} |a mass of 12kg|`}.sides()
	if got, left := fixed(t, config.Settings{}, lint.NewDocument("one.tex", before).At(filepath.Join(folder, "one.tex"), ""), true); got != want || left > 0 {
		t.Errorf("got %s with %d findings, want %s", got, left, want)
	}
}
