// Package editors tests the shipped configuration: against the types that silint reads and, with the tag editors, in real editors.
package editors

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"

	"github.com/silint/silint/lint"
)

// editedTypes returns the types that editors attach to, which are those with a language id.
func editedTypes() []lint.Type {
	return slices.DeleteFunc(lint.Types(), func(t lint.Type) bool { return len(t.LanguageIDs) == 0 })
}

func editedExtensions() (extensions []string) {
	for _, t := range editedTypes() {
		extensions = append(extensions, t.Endings...)
	}
	return extensions
}

func editedTypeNames() (names []string) {
	for _, t := range editedTypes() {
		names = append(names, t.Name)
	}
	return names
}

// typesOf returns the type of each language id, or the id itself with a question mark if no type has it.
func typesOf(languageIDs []string) (names []string) {
	types := editedTypes()
	for _, id := range languageIDs {
		name := id + "?"
		if i := slices.IndexFunc(types, func(t lint.Type) bool { return t.LanguageIDs[strings.ToLower(id)] != "" }); i >= 0 {
			name = types[i].Name
		}
		names = append(names, name)
	}
	return names
}

func read(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// listed finds a list in a file, and returns the group of each item in it.
func listed(t *testing.T, path, list, item string) (items []string) {
	for _, match := range regexp.MustCompile(item).FindAllStringSubmatch(regexp.MustCompile(list).FindString(read(t, path)), -1) {
		items = append(items, strings.ToLower(match[1]))
	}
	return items
}

func sameSet(t *testing.T, what string, got, want []string) {
	t.Helper()
	set := func(items []string) []string { return slices.Compact(slices.Sorted(slices.Values(items))) }
	if !slices.Equal(set(got), set(want)) {
		t.Errorf("%s are %q, want %q", what, set(got), set(want))
	}
}

const (
	quoted          = `"([^"]+)"`
	quotedExtension = `"\*?(\.\w+)"`
)

func TestNeovimAgreesWithTheRegistry(t *testing.T) {
	sameSet(t, "the extensions", listed(t, "neovim/plugin/silint.lua", `pattern = .*`, quotedExtension), editedExtensions())
	sameSet(t, "the types", typesOf(listed(t, "neovim/lsp/silint.lua", `filetypes = .*`, quoted)), editedTypeNames())
}

func TestEmacsAgreesWithTheRegistry(t *testing.T) {
	sameSet(t, "the extensions", listed(t, "emacs/silint.el", `defconst silint--extensions\s+.*`, quotedExtension), editedExtensions())
	sameSet(t, "the types", typesOf(listed(t, "emacs/silint.el", `(?s)\(dolist \(modes.*`, `([\w-]+)-mode[ )]`)), editedTypeNames())
}

func TestVSCodeAgreesWithTheRegistry(t *testing.T) {
	const source = "vscode/src/extension.ts"
	languages := append(listed(t, source, `const languages = .*`, quoted), "plaintext")
	sameSet(t, "the types", typesOf(languages), editedTypeNames())
	sameSet(t, "the activation events", listed(t, "vscode/package.json", `(?s).*`, `"onLanguage:(\w+)"`), languages)

	extensions := []string{".md", ".markdown", ".tex", ".ltx"} // VS Code knows these without any add-on
	for _, extension := range listed(t, source, `\*\.\{.*?\}`, `(\w+)`) {
		extensions = append(extensions, "."+extension)
	}
	sameSet(t, "the extensions", extensions, editedExtensions())
}

func TestHelixAgreesWithTheRegistry(t *testing.T) {
	var file struct {
		Language []struct {
			Name      string
			FileTypes []string `toml:"file-types"`
			Servers   []string `toml:"language-servers"`
		}
	}
	if err := toml.Unmarshal([]byte(read(t, "helix/languages.toml")), &file); err != nil {
		t.Fatal(err)
	}
	helixOwn := map[string][]string{"markdown": {"md", "markdown", "mdx"}, "quarto": {"qmd"}, "rmarkdown": {"rmd"}, "rst": {"rst"}}
	var names, extensions []string
	for _, language := range file.Language {
		if !slices.Contains(language.Servers, "silint") {
			continue
		}
		names = append(names, language.Name)
		for _, fileType := range append(language.FileTypes, helixOwn[language.Name]...) {
			if name, _ := lint.TypeOf("a." + fileType); name != "" {
				extensions = append(extensions, "."+fileType)
			}
		}
	}
	sameSet(t, "the types", typesOf(names), editedTypeNames())
	sameSet(t, "the extensions", extensions, editedExtensions())
}

func TestSublimeAgreesWithTheRegistry(t *testing.T) {
	languageIDs := map[string]string{
		"text.html.markdown": "markdown", "text.plain": "plaintext", "text.tex.latex": "latex",
		"text.restructuredtext": "restructuredtext", "text.asciidoc": "asciidoc",
	}
	sameSet(t, "the scopes", listed(t, "sublime/LanguageServers.sublime-settings", `"selector": .*`, `(\w+\.[\w.]+)`), slices.Collect(maps.Keys(languageIDs)))
	sameSet(t, "the types", typesOf(slices.Collect(maps.Values(languageIDs))), editedTypeNames())
}
