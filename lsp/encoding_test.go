package lsp

import (
	"path/filepath"
	"testing"
)

const (
	resistor      = "It weighs 10kg at 25°C.\n\nThe resistor has 10 kOhm.\n"
	resistorNoOhm = "It weighs 10 kg at 25 °C.\n\nThe resistor has 10 kOhm.\n"
	resistorOhm   = "It weighs 10 kg at 25 °C.\n\nThe resistor has 10 kΩ.\n"
	windows1252   = "Caf\xE9 au lait"
)

// openSaved opens a text whose file holds other bytes, or does not exist if there are none.
func openSaved(t *testing.T, onDisk, settings, text string) (c *client, uri string) {
	root := t.TempDir()
	save(t, filepath.Join(root, ".silint.toml"), settings)
	if onDisk != "" {
		save(t, filepath.Join(root, "a.md"), onDisk)
	}
	c, uri = start(t, modernClient), fileURI(filepath.Join(root, "a.md"))
	c.open(uri, "markdown", text)
	return c, uri
}

func TestFixAllHeedsTheEncoding(t *testing.T) {
	for _, test := range []struct{ name, onDisk, settings, want, warning string }{
		{"UTF-8", "Café", "", resistorOhm, ""},
		{"UTF-16", "\xFF\xFEa\x00", "encoding = 'windows-1252'", resistorOhm, ""},
		{"unsaved", "", "", resistorOhm, ""},
		{"guessed", windows1252, "", resistorNoOhm, `line 3: 10 kOhm is not fixed: windows-1252 cannot hold "Ω"`},
		{"named", "ASCII", "encoding = 'windows-1252'", resistorNoOhm, "cannot hold"},
		{"named and unsaved", "", "encoding = 'windows-1252'", resistorNoOhm, "cannot hold"},
		{"in doubt", "Café, thé, caf\xE9", "", resistorNoOhm, "in doubt"},
	} {
		t.Run(test.name, func(t *testing.T) {
			c, uri := openSaved(t, test.onDisk, test.settings, resistor)
			equal(t, "text", c.afterFixAll(uri, resistor), test.want)
			equal(t, "text at the next save", c.afterFixAll(uri, resistor), test.want)
			if test.warning == "" {
				equal(t, "messages", len(c.shown()), 0)
				return
			}
			equal(t, "messages", len(c.shown()), 1)
			contains(t, c.shown()[0].Message, "a.md", test.warning)
		})
	}
}

func TestQuickFixesHeedTheEncoding(t *testing.T) {
	c, uri := openSaved(t, windows1252, "", resistor)
	equal(t, "titles", titles(c.actions(uri, caret(2, 21))), "Ignore name-symbol-mix on this line; Apply all safe silint fixes (1 withheld)")
	contains(t, c.shown()[0].Message, `windows-1252 cannot hold "Ω"`)

	c, uri = openSaved(t, windows1252, "", "The capacitor has 10uF, the resistor 10kOhm.")
	equal(t, "a sign that it holds", c.actions(uri, caret(0, 19))[0].Title, "Write 10 µF")
	equal(t, "the part that it holds", c.actions(uri, caret(0, 38))[0].Title, "One step toward 10 kΩ")
}
