package lsp

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/rules"
)

// loadWords reads a baseline that lists the text of each known finding.
func loadWords(path string) (Baseline, error) {
	data, err := os.ReadFile(path)
	return func(_ string, result *lint.Result) []lint.Finding {
		return slices.DeleteFunc(slices.Clone(result.Findings), func(f lint.Finding) bool { return slices.Contains(strings.Fields(string(data)), f.Text) })
	}, err
}

func TestTheBaselineHidesAndSparesItsFindings(t *testing.T) {
	const text = "It weighs 10kg and is 5mm long."
	root := t.TempDir()
	save(t, filepath.Join(root, ".silint.toml"), "baseline = 'known'")
	c, uri := connectTo(t, Server{Rules: rules.All(), LoadBaseline: loadWords}), fileURI(filepath.Join(root, "a.md"))
	c.initialize(modernClient, "")
	c.open(uri, "markdown", text)
	equal(t, "diagnostics while it is missing", len(c.diagnostics(uri)), 2)
	equal(t, "fix on save while it is missing", len(c.actions(uri, caret(0, 0), "source.fixAll")), 0)
	equal(t, "messages", len(c.shown()), 1)
	contains(t, c.shown()[0].Message, "known")

	save(t, filepath.Join(root, "known"), "10kg")
	equal(t, "fix on save", c.afterFixAll(uri, text), "It weighs 10kg and is 5 mm long.")
	equal(t, "diagnostics", len(c.diagnostics(uri)), 1)

	save(t, filepath.Join(root, "known"), "10kg 5mm")
	c.await(func(m message) bool {
		return m.Method == "textDocument/publishDiagnostics" && len(decode[publishDiagnosticsParams](t, m.Params).Diagnostics) == 0
	})
}
