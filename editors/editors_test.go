//go:build editors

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

// editors returns the command that runs one of the scripts in testdata, for each editor.
func editors(t *testing.T, script string) map[string][]string {
	here, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	script = filepath.Join(here, "testdata", script)
	return map[string][]string{
		"neovim": {"nvim", "--headless", "-n", "-i", "NONE", "-u", filepath.Join(here, "neovim/plugin/silint.lua"), "-S", script + ".lua"},
		"emacs":  {"emacs", "--batch", "-f", "package-initialize", "-L", filepath.Join(here, "emacs"), "-l", script + ".el"},
	}
}

func buildSilint(t *testing.T) (bin string) {
	bin = t.TempDir()
	if output, err := exec.Command("go", "build", "-o", bin, "../cmd/silint").CombinedOutput(); err != nil {
		t.Fatalf("building silint: %v\n%s", err, output)
	}
	return bin
}

func TestActions(t *testing.T) {
	bin := buildSilint(t)
	savedAs := map[string]func(string) string{
		"LF":           func(text string) string { return text },
		"CRLF and BOM": func(text string) string { return "\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n") },
	}
	for editor, command := range editors(t, "actions") {
		for form, encode := range savedAs {
			t.Run(editor+"/"+form, func(t *testing.T) {
				drive(t, bin, command, files{"crate.md": encode(opened)}, files{"after-actions": encode(afterActions), "crate.md": encode(afterSave)})
			})
		}
	}
}

func TestFixOnSave(t *testing.T) {
	const wrong, right, loneCR = "The crate weighs 10 Kg.\n", "The crate weighs 10 kg.\n", "One\rtwo.\n\nThe crate weighs 10 Kg.\nThe lid is made of steel.\n"
	before := files{"CMakeLists.txt": wrong, "lone-cr.md": loneCR, "latin.md": "Caf\xE9: 10uF and 10 kOhm.\n"}
	after := files{"CMakeLists.txt": wrong, "lone-cr.md": loneCR, "latin.md": "Caf\xE9: 10 \xB5F and 10 kOhm.\n"}
	for _, extension := range editedExtensions() {
		before["crate"+extension], after["crate"+extension] = wrong, right
	}
	bin := buildSilint(t)
	for editor, command := range editors(t, "save") {
		t.Run(editor, func(t *testing.T) { drive(t, bin, command, before, after) })
	}
}

func TestOneDiagnosticForAQuantityAndNoneFromTheBaseline(t *testing.T) {
	before := files{".silint.toml": `baseline = "known.json"`, "parts.md": "The crate weighs 10kg.\n"}
	after := files{"parts.md": "The crate weighs 10kg.\n\nThe capacitor has 10 µF.\n\nThe lid weighs 20kg.\n"}
	drive(t, buildSilint(t), editors(t, "baseline")["neovim"], before, after)
}

// files holds contents by name.
type files map[string]string

// drive runs an editor in a new project, and compares the files that it leaves.
func drive(t *testing.T, bin string, command []string, before, after files) {
	home := t.TempDir()
	project := filepath.Join(home, "my döcs") // a name that a URI has to escape
	if err := os.Mkdir(project, 0o755); err != nil {
		t.Fatal(err)
	}
	for name, text := range before {
		if err := os.WriteFile(filepath.Join(project, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	editor := exec.CommandContext(t.Context(), command[0], command[1:]...)
	editor.Dir = project
	editor.Env = append(editor.Environ(), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"), "LC_ALL=C.UTF-8",
		"HOME="+home, "XDG_CONFIG_HOME="+home, "XDG_DATA_HOME="+home, "XDG_CACHE_HOME="+home, "XDG_STATE_HOME="+home)
	if output, err := editor.CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", command[0], err, output)
	}
	for name, want := range after {
		if got, err := os.ReadFile(filepath.Join(project, name)); err != nil || string(got) != want {
			t.Errorf("%s holds %q (%v), want %q", name, got, err, want)
		}
	}
}
