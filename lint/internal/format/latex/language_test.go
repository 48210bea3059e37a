package latex

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

func TestBlocksKnowTheirLanguage(t *testing.T) {
	for source, want := range map[string]string{
		"a": "",
		`\usepackage[english,french]{babel}\begin{document}a\end{document}`:                          "fr",
		`\usepackage[main=ngerman, english]{babel}\begin{document}a\end{document}`:                   "de",
		`\documentclass[a4paper,spanish]{book}\usepackage{babel}\begin{document}a\end{document}`:     "es",
		`\setmainlanguage[variant=brazilian]{portuguese}\begin{document}a\end{document}`:             "pt",
		`a \selectlanguage{russian} b \par c \selectlanguage{english}\section{d}`:                    " ru ru en",
		`a \begin{otherlanguage*}{french}b \par c\end{otherlanguage*} d \begin{german}e\end{german}`: " fr fr  de",
		`\foreignlanguage{french}{a}. \par \section{\textgerman{b}} c`:                               "fr de ",
		`\foreignlanguage{french}{a} b \par c \foreignlanguage{french}{d}`:                           " ",
		`{\selectlanguage{italian}a \par b}` + "\n\nc":                                               "it it ",
		`\begin{tabular}{ll}\foreignlanguage{french}{a} & b \end{tabular}`:                           "fr ",
	} {
		var got []string
		for _, b := range blocksOf(t, source) {
			got = append(got, b.Language)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %q", source, got, want)
		}
	}
}

func TestChapterStartsInTheLanguageAtItsInput(t *testing.T) {
	const main = `\documentclass{book}\usepackage[french,english]{babel}\begin{document}\input{one}\selectlanguage{french}\input{two}\end{document}`
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "main.tex"), []byte(main), 0o600); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"one.tex": "en", "two.tex": "fr"} {
		got, chapter := "", &document{source: "a", location: syntax.Location{Path: filepath.Join(folder, name)}}
		if err := chapter.Read(prose.NewBuilder("a", func(b *prose.Block) { got = b.Language })); err != nil || got != want {
			t.Errorf("%s: got %q, %v; want %q", name, got, err, want)
		}
	}
}
