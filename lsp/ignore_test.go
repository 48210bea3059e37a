package lsp

import (
	"slices"
	"strings"
	"testing"
)

// In each case « and » enclose what the action inserts for the fault 10kg. Without them no action may be offered.
func TestIgnoreOnThisLine(t *testing.T) {
	const (
		here  = "« <!-- silint-disable-line unit-space -->»"
		above = "<!-- silint-disable-next-line unit-space -->"
	)
	for _, test := range []struct{ name, language, text string }{
		{"paragraph", "markdown", "It weighs 10kg, or 20kg." + here + "\nOr 30kg.\n"},
		{"other rules stay", "markdown", "It weighs 10kg, or 5 Kg." + here},
		{"break by spaces", "markdown", "It weighs 10kg" + here + "  \nor so.\n"},
		{"break by backslash", "markdown", "It weighs 10kg" + here + "\\\r\nor so.\r\n"},
		{"list in a quote", "markdown", "> 1. It weighs 10kg" + here + "\n> 2. More\n"},
		{"emphasis", "markdown", "*It weighs 10kg" + here + "\nor so.*\n"},
		{"table", "markdown", "| Part | Mass |\n|---|---|\n| lid | 10kg" + here + " |\n| box | 20kg |\n"},
		{"table heading", "markdown", "| Crate of 10kg | Price" + here + " |\n|---|---|\n| a | b |\n"},
		{"open table", "markdown", "Part | Mass\n---|---\nlid | 10kg" + here + "\n"},
		{"grid table", "markdown", "+------+\n| 10kg |\n+------+\n"},
		{"heading", "markdown", "Text.\n«" + above + "\n\n»## The crate of 10kg ##\n"},
		{"heading after a mark", "markdown", "\uFEFF«" + above + "\r\n\r\n»# The crate of 10kg\r\n"},
		{"heading with an id", "markdown", "«" + above + "\n\n»# The crate of 10kg {#crate}\n"},
		{"heading in a list", "markdown", "> 1. «" + above + "\n>    »# The crate of 10kg\n"},
		{"underlined heading", "markdown", "Text.\n\n«" + above + "\n\n»The crate of 10kg\n---\n"},
		{"heading of two lines", "markdown", "The crate\nof 10kg\n===\n"},
		{"admonition title", "markdown", "«" + above + "\n\n»!!! note \"It weighs 10kg\"\n    Text.\n"},
		{"code goes on", "markdown", "So.\nIt weighs 10kg, see `a\nb` here.\n"},
		{"link title goes on", "markdown", "«" + above + "\n\n»It weighs 10kg, see [a](b \"c\nd\").\n"},
		{"inline math", "markdown", "So $m = 10\\mathrm{kg}$ here." + here + "\n"},
		{"inline math goes on", "markdown", "So.\nIt weighs 10kg if $m =\n\\alpha$ here.\n"},
		{"display math", "markdown", "$$\nm = 10\\mathrm{kg} \\\\« % silint-disable-line unit-space»\nn = 2\n$$\n"},
		{"after display math", "markdown", "\\[ m = 2 \\]\nIt weighs 10kg." + here + "\n"},
		{"display math on a line", "markdown", "So:\n\n«" + above + "\n\n»$$m = 10\\mathrm{kg}$$\n"},
		{"front matter", "markdown", "---\na: b\n«# silint-disable-next-line unit-space\n»description: \"It weighs 10kg\"\n---\n"},
		{"folded front matter", "markdown", "---\ndescription: >\n  It weighs 10kg\n---\n"},
		{"comment on the line", "markdown", "It weighs 10kg or 5 Kg. <!-- silint-disable-line« unit-space» symbol-case -- quoted -->\n"},
		{"comment above", "markdown", "<!-- silint-disable-next-line« unit-space» symbol-case -->\n\n# It weighs 10kg or 5 Kg\n"},
		{"comment in code", "markdown", "It weighs 10kg, see `<!-- silint-disable-line x -->`." + here + "\n"},
		{"MDX", "mdx", "It weighs 10kg.« {/* silint-disable-line unit-space */}»\n"},
		{"MDX heading", "mdx", "«{/* silint-disable-next-line unit-space */}\n\n»# The crate of 10kg\n"},
		{"plain text", "plaintext", "It weighs 10kg.« # silint-disable-line unit-space»\nOr 20kg.\n"},
		{"plain title", "plaintext", "«# silint-disable-next-line unit-space\n\n»The crate of 10kg\n=================\n"},
	} {
		t.Run(test.name, func(t *testing.T) {
			before, rest, offered := strings.Cut(test.text, "«")
			inserted, after, _ := strings.Cut(rest, "»")
			c := start(t, modernClient)
			c.open(untitled, test.language, before+after)
			diagnostics := c.diagnostics(untitled)
			if len(diagnostics) == 0 {
				t.Fatal("nothing was found")
			}
			actions := c.actions(untitled, diagnostics[0].Range)
			i := slices.IndexFunc(actions, func(a codeAction) bool { return a.Title == "Ignore unit-space on this line" })
			equal(t, "offered", i >= 0, offered)
			if offered {
				equal(t, "text", edited(before+after, editsOf(actions[i])), before+inserted+after)
			}
		})
	}
}

func TestIgnoreNamesTheLinesOfASelection(t *testing.T) {
	c := start(t, modernClient)
	c.open(untitled, "markdown", "It weighs 10kg or 20kg.\nOr 30kg.\n")
	equal(t, "titles", titles(c.actions(untitled, between(0, 0, 2, 0), "quickfix")),
		"Write 10 kg; Write 20 kg; Write 30 kg; Ignore unit-space on line 1; Ignore unit-space on line 2")
}
