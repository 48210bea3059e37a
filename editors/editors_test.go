//go:build editors

// Package editors tests the shipped configuration in real editors.
package editors

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The scripts type "So: ", fix the first fault, ignore the second, and leave the rest to fix on save.
const (
	opened       = "😀\tThe crate weighs 10kg.\n\nThe lid weighs 20kg.\n\n😀 Keep it at 25°C, with 5 Kg of ice, 50% full.\n"
	afterActions = "So: 😀\tThe crate weighs 10 kg.\n\nThe lid weighs 20kg. <!-- silint-disable-line unit-space -->\n\n😀 Keep it at 25°C, with 5 Kg of ice, 50% full.\n"
	afterSave    = "So: 😀\tThe crate weighs 10 kg.\n\nThe lid weighs 20kg. <!-- silint-disable-line unit-space -->\n\n😀 Keep it at 25 °C, with 5 kg of ice, 50% full.\n"
)

func TestEditors(t *testing.T) {
	here, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	bin := t.TempDir()
	if output, err := exec.Command("go", "build", "-o", bin, "../cmd/silint").CombinedOutput(); err != nil {
		t.Fatalf("building silint: %v\n%s", err, output)
	}
	commands := map[string][]string{
		"neovim": {"nvim", "--headless", "-n", "-i", "NONE", "-u", filepath.Join(here, "neovim/plugin/silint.lua"),
			"crate.md", "-S", filepath.Join(here, "testdata/neovim.lua")},
		"emacs": {"emacs", "--batch", "-f", "package-initialize", "-L", filepath.Join(here, "emacs"),
			"-l", filepath.Join(here, "testdata/emacs.el")},
	}
	savedAs := map[string]func(string) string{
		"LF":           func(text string) string { return text },
		"CRLF and BOM": func(text string) string { return "\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n") },
	}
	for editor, command := range commands {
		for form, encode := range savedAs {
			t.Run(editor+"/"+form, func(t *testing.T) { drive(t, bin, command, encode) })
		}
	}
}

func drive(t *testing.T, bin string, command []string, encode func(string) string) {
	home := t.TempDir()
	project := filepath.Join(home, "my döcs") // a name that a URI has to escape
	if err := os.Mkdir(project, 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(project, "crate.md"), []byte(encode(opened)), 0o644); err != nil {
		t.Fatal(err)
	}
	editor := exec.CommandContext(t.Context(), command[0], command[1:]...)
	editor.Dir = project
	editor.Env = append(editor.Environ(), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"), "LC_ALL=C.UTF-8",
		"HOME="+home, "XDG_CONFIG_HOME="+home, "XDG_DATA_HOME="+home, "XDG_CACHE_HOME="+home, "XDG_STATE_HOME="+home)
	if output, err := editor.CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", command[0], err, output)
	}
	for name, want := range map[string]string{"after-actions": afterActions, "crate.md": afterSave} {
		if got, err := os.ReadFile(filepath.Join(project, name)); err != nil || string(got) != encode(want) {
			t.Errorf("%s holds %q (%v), want %q", name, got, err, encode(want))
		}
	}
}
