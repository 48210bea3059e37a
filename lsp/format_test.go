package lsp

import (
	"path/filepath"
	"testing"

	protocol "github.com/sourcegraph/go-lsp"

	"github.com/silint/silint/lint"
)

func TestNameToReadAs(t *testing.T) {
	for _, test := range []struct{ uri, languageID, want string }{
		{"untitled:a", "markdown", "untitled.md"},
		{"untitled:a", "mdx", "untitled.mdx"},
		{"untitled:a", "LaTeX", "untitled.tex"},
		{"untitled:a.b", "plaintext", "untitled.txt"},
		{"file:///a/B.MD", "plaintext", "B.MD"},
		{"file:///a/b%2Emdx", "markdown", "b.mdx"},
		{"file:///a/b.txt", "markdown", "b.txt"},
		{"file:///a.md/README", "", "README"},
		{"file:///a/README", "plaintext", "README"},
		{"file:///a/README", "markdown", "untitled.md"},
		{"file:///a/b.rest", "restructuredtext", "untitled.rst"},
		// The engine gives an unknown extension no safe fix, so it must see these two.
		{"file:///a/b.cfg", "plaintext", "b.cfg"},
		{"file:///a/b.py", "python", "b.py"},
	} {
		equal(t, test.uri+" as "+test.languageID, nameToReadAs(protocol.DocumentURI(test.uri), test.languageID), test.want)
	}
}

func TestLanguageDecidesTheReading(t *testing.T) {
	c := start(t, modernClient)
	for languageID, want := range map[string]int{"markdown": 0, "plaintext": 1} {
		c.open(untitled, languageID, "    It weighs 10kg.\n")
		equal(t, "findings in an indented line of "+languageID, len(c.diagnostics(untitled)), want)
	}
}

func TestEveryLanguageIsFixed(t *testing.T) {
	c := start(t, modernClient)
	for _, kind := range lint.Types() {
		for languageID := range kind.LanguageIDs {
			c.open(untitled, languageID, "The crate weighs 10 Kg.\n")
			equal(t, languageID, c.afterFixAll(untitled, "The crate weighs 10 Kg.\n"), "The crate weighs 10 kg.\n")
		}
	}
}

func TestAnUnknownEndingIsCheckedButNotFixed(t *testing.T) {
	const text = "The crate weighs 10kg.\n"
	c := start(t, modernClient)
	uri := fileURI(filepath.Join(t.TempDir(), "notes.cfg"))
	c.open(uri, "plaintext", text)
	equal(t, "findings", len(c.diagnostics(uri)), 1)
	equal(t, "after fix-all", c.afterFixAll(uri, text), text)
}

func TestFilesForMachinesAreLeftAlone(t *testing.T) {
	const text = "It weighs 10kg."
	c, root := start(t, modernClient), t.TempDir()
	for name, checked := range map[string]bool{"CMakeLists.txt": false, "dev-requirements.txt": false, "._a.md": false, "notes.txt": true, "README": true} {
		uri := fileURI(filepath.Join(root, name))
		c.open(uri, "plaintext", text)
		equal(t, name+" is checked", len(c.diagnostics(uri)) > 0, checked)
		equal(t, name+" is fixed", c.afterFixAll(uri, text) != text, checked)
	}
}
