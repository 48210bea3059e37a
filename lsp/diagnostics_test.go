package lsp

import (
	"strings"
	"testing"

	protocol "github.com/sourcegraph/go-lsp"
)

func TestDiagnosticsFollowTheDocument(t *testing.T) {
	c := start(t, modernClient)
	c.open(untitled, "markdown", "It weighs 10kg.")
	got := c.diagnostics(untitled)
	equal(t, "diagnostics", got, []protocol.Diagnostic{{
		Range: between(0, 10, 0, 14), Severity: protocol.Error, Code: "unit-space", Source: "silint", Message: got[0].Message,
	}})
	contains(t, got[0].Message, "10 kg", "SI Brochure, 9th edition, 5.4.3")

	c.change(untitled, 5, typed(caret(0, 12), " "))
	equal(t, "after the fix", len(c.diagnostics(untitled)), 0)
	equal(t, "version", *c.published()[1].Version, 5)

	c.change(untitled, 6, typed(between(0, 12, 0, 13), ""))
	equal(t, "after undo", c.diagnostics(untitled), got)
	c.close(untitled)
	c.change(untitled, 7, change{Text: "It weighs 10kg."})
	equal(t, "after close", len(c.diagnostics(untitled)), 0)
}

func TestRangesCountUTF16(t *testing.T) {
	for before, want := range map[string]protocol.Range{
		"😀😀 ":           between(0, 5, 0, 9),
		"é\t日本 ":        between(0, 5, 0, 9),
		"\uFEFF":        between(0, 1, 0, 5),
		"\uFEFFa\n":     between(1, 0, 1, 4),
		"a\r\n\r\n😀 ":   between(2, 3, 2, 7),
		"a\rb\r\r":      between(3, 0, 3, 4),
		"a\u2028b\n\r ": between(2, 1, 2, 5),
	} {
		c := start(t, modernClient)
		c.open(untitled, "markdown", before+"10kg of flour\r\n")
		equal(t, before, c.diagnostics(untitled)[0].Range, want)
	}
}

func TestManyFindingsOnOneLine(t *testing.T) {
	const count = 20_000
	c := start(t, modernClient)
	c.open(untitled, "markdown", "😀 "+strings.Repeat("5kg ", count))
	got := c.diagnostics(untitled)
	equal(t, "count", len(got), count)
	equal(t, "the last range", got[count-1].Range, between(0, 4*count-1, 0, 4*count+2))
	equal(t, "actions on all of it", len(c.actions(untitled, between(0, 0, 1, 0), "quickfix")), maxFindingsFixed+1)
}

func TestPaths(t *testing.T) {
	for _, test := range []struct{ goos, uri, want string }{
		{"linux", "file:///my%20d%C3%B6cs/a+b.md", "/my döcs/a+b.md"},
		{"linux", "file://localhost/a.md", "/a.md"},
		{"linux", "file:/a.md", "/a.md"},
		{"linux", "file:///C#/100%.md", "/C#/100%.md"},
		{"linux", "file://server/a.md", ""},
		{"linux", untitled, ""},
		{"linux", "vscode-notebook-cell:/my%20docs/a.ipynb#W0sZmlsZQ%3D%3D", "/my docs/a.ipynb"},
		{"linux", "vscode-notebook-cell://ssh-remote%2Bhost/a.ipynb#W0", "/a.ipynb"},
		{"linux", "vscode-notebook-cell:Untitled-1.ipynb?jupyter-notebook#W0", ""},
		{"windows", "vscode-notebook-cell:/c%3A/a.ipynb#W0", `c:\a.ipynb`},
		{"windows", "file:///c%3A/My%20Docs/a.md", `c:\My Docs\a.md`},
		{"windows", "file:///C:/a.md", `C:\a.md`},
		{"windows", "file://C:/a.md", `C:\a.md`},
		{"windows", "file://server/share/a.md", `\\server\share\a.md`},
	} {
		equal(t, test.uri+" on "+test.goos, pathOn(test.goos, protocol.DocumentURI(test.uri)), test.want)
	}
}

func TestTwoSpellingsOfOneURI(t *testing.T) {
	const opened = "file:///c%3A/My%20Docs/a.md"
	c := start(t, modernClient)
	c.open(opened, "markdown", "Nothing.")
	c.change("file:///C:/My Docs/a.md", 2, change{Text: "It weighs 10kg."})
	equal(t, "diagnostics", len(c.diagnostics(opened)), 1)
}

func TestAQuantityHasOneDiagnosticAndOneQuickFix(t *testing.T) {
	c := start(t, modernClient)
	c.open(untitled, "markdown", "The capacitor has 10uf, and the file 4KB.")
	got := c.diagnostics(untitled)
	equal(t, "count", len(got), 2)
	equal(t, "range", got[0].Range, between(0, 18, 0, 22))
	contains(t, got[0].Message, "Write 10 µF. ", "(unit-space)", "(symbol-case)", "(ascii-micro)")
	contains(t, got[1].Message, "Write 4 kB or 4 KiB. ", "No safe fix: there is more than one way to read it")
	equal(t, "titles", titles(c.actions(untitled, caret(0, 19), "quickfix")), "Write 10 µF; Ignore unit-space, symbol-case, ascii-micro on this line")
}
