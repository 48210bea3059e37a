//go:build judges

package latex_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// sampleChanges is how the sample's PDF is to change, apart from its spaces.
var sampleChanges = strings.NewReplacer(
	"0.75KW", "0.75kW", "20uL", "20µL", "22kOhm", "22kΩ", "12N.m", "12N·m", "30uL", "30µL",
	"2Kg", "2kg", "40uL", "40µL",
)

func TestJudgeFixedSampleBuildsWithPdflatex(t *testing.T) {
	source := readSample(t)
	result, _, err := newLinter(t, config.Settings{}).Fix(lint.NewDocument("sample.tex", source), nil)
	if err != nil {
		t.Fatal(err)
	}
	before, after := typeset(t, source), typeset(t, result.Document().Text())

	if want := sampleChanges.Replace(withoutSpaces(before)); withoutSpaces(after) != want {
		t.Errorf("the PDF has\n%s\nwant\n%s", withoutSpaces(after), want)
	}
	for _, spaced := range []string{"10 kg rig", "weighs 10 kg", "14 kg", ") kHz", "16 kg", "5 kV", "3 kg"} {
		if strings.Contains(before, spaced) || !strings.Contains(after, spaced) {
			t.Errorf("%q is not new in\n%s", spaced, after)
		}
	}
}

// casesAsDocument sets each case in a group of its own.
func casesAsDocument(preamble string, cases []string) string {
	return `\documentclass{article}` + preamble + "\n\\begin{document}\n{" + strings.Join(cases, "\n}\\par\n{") + "\n}\n\\end{document}\n"
}

// printsAlikeOnceFixed judges every fix of a document, safe or not. The replacer says what is to change apart from spaces.
func printsAlikeOnceFixed(t *testing.T, source string, changes *strings.Replacer) {
	t.Helper()
	text, _ := fixed(t, config.Settings{}, lint.NewDocument("sample.tex", source), true)
	before, after := withoutSpaces(typeset(t, source)), withoutSpaces(typeset(t, text))
	if want := changes.Replace(before); text == source || after != want {
		t.Errorf("the PDF of\n%s\nhas\n%s\nwant\n%s", text, after, want)
	}
}

func TestJudgeFixedColumns(t *testing.T) {
	var tables []string
	for _, c := range columnCases {
		before, _ := c.sides()
		tables = append(tables, before, strings.ReplaceAll(before, "12kg", "4.7kOhm"))
	}
	tables = append(tables, tabular(`l>{$}l<{$}`, "A capacitor of 10uF", `10\,\mathrm{uF}`))
	const packages = `\usepackage{array,dcolumn,longtable,tabularx,tabulary,tabularray}`
	source := casesAsDocument(packages, tables)
	text, _ := fixed(t, config.Settings{}, lint.NewDocument("sample.tex", source), true)
	asSymbols := strings.NewReplacer("kOhm", "kΩ", "uF", "µF")
	if before, after := withoutSpaces(typeset(t, source)), withoutSpaces(typeset(t, text)); asSymbols.Replace(after) != asSymbols.Replace(before) || strings.Count(after, "µF") != 2 {
		t.Errorf("the PDF has\n%s\nand had\n%s", after, before)
	}
}

func TestJudgeFixedMacros(t *testing.T) {
	for _, c := range macroCases {
		if before, after := c.sides(); before != after {
			printsAlikeOnceFixed(t, casesAsDocument("", []string{before}), strings.NewReplacer("Kg", "kg"))
		}
	}
}

func TestJudgeFixedUnitCommands(t *testing.T) {
	for _, c := range unitCases {
		if before, after := c.sides(); before != after {
			printsAlikeOnceFixed(t, before, strings.NewReplacer("Kg", "kg", "uF", "µF"))
		}
	}
}

func TestJudgeCommentsPrintNothing(t *testing.T) {
	const preamble = `\usepackage{verbatim}\newenvironment{shown}{\verbatim}{\endverbatim}\newcommand{\ours}[1]{\fbox{#1}}`
	source := casesAsDocument(preamble, []string{
		"A rig of%\n12kg, a rig\\\nof 13kg, and a rig of \\ours{a mass of\n14kg}.",
		"\\begin{shown}\nA mass of 15kg.\n\\end{shown}",
		"\\begin{verbatim}\na\n\\end{verbatim}\nA mass of 16kg.",
		"\\obeylines\\obeyspaces A rig\n  with a mass of 17kg.",
	})
	for _, text := range []string{source, strings.ReplaceAll(source, "\n", "\r\n"), readSample(t)} {
		doc, added := commented(t, config.Settings{}, lint.NewDocument("sample.tex", text))
		if before, after := typeset(t, text), typeset(t, doc.Text()); added == 0 || before != after {
			t.Errorf("with %d comments the PDF has\n%s\nand had\n%s", added, after, before)
		}
	}
}

func withoutSpaces(text string) string { return strings.ReplaceAll(text, " ", "") }

// sameSigns merges the characters that the fonts use for one sign.
var sameSigns = strings.NewReplacer("\u03BC", "µ", "\u2126", "Ω")

// typeset returns the text of the PDF, with single spaces.
func typeset(t *testing.T, source string) string {
	t.Helper()
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "sample.tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	run := func(name string, arguments ...string) string {
		command := exec.CommandContext(t.Context(), name, arguments...)
		command.Dir = folder
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", name, err, output)
		}
		return string(output)
	}
	if log := run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "sample.tex"); strings.Contains(log, "invalid in math mode") {
		t.Errorf("a command of text stands in math:\n%s", log)
	}
	return sameSigns.Replace(strings.Join(strings.Fields(run("pdftotext", "-raw", "sample.pdf", "-")), " "))
}
