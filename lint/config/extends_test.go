package config

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

func loadTree(t *testing.T, path string, files map[string]string) (*File, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, contents := range files {
		write(t, name, contents)
	}
	return Load(filepath.FromSlash(path), testRules)
}

func TestAFileBuildsOnTheOneItExtends(t *testing.T) {
	f, err := loadTree(t, "journal/.silint.toml", map[string]string{
		"styles/base.toml": "profile = 'strict'\nbaseline = 'known.json'\ntypes = ['latex']",
		"styles/publisher.toml": `extends = "base.toml"
			litre = "l"
			disable = ["unit-space", "symbol-case"]
			exclude = ["/drafts"]
			units = [{ symbol = "smoot", value = "1.7018 m" }]
			overrides = [{ files = ["papers/**"], litre = "l", space = "nbsp" }]`,
		"journal/.silint.toml": `extends = "../styles/publisher.toml"
			litre = "L"
			enable = ["unit-space"]
			units = [{ symbol = "bridge", value = "364.4 smoot" }]`,
	})
	if err != nil {
		t.Fatal(err)
	}
	want := Settings{
		Profile: "strict", Baseline: absolute("styles/known.json"), Types: []string{"latex"}, Litre: "L", Space: "nbsp",
		Enable: []string{"unit-space"}, Disable: []string{"symbol-case"}, Severity: map[string]string{},
		Units: []Unit{{Symbol: "smoot", Value: "1.7018 m"}, {Symbol: "bridge", Value: "364.4 smoot"}},
	}
	if got := f.For("journal/papers/a.tex"); !reflect.DeepEqual(got, want) {
		t.Errorf("\n got %+v\nwant %+v", got, want)
	}
	if !f.Excludes("journal/drafts/a.tex") || f.Excludes("journal/papers/drafts/a.tex") {
		t.Error("the inherited exclusion does not count from the journal's folder")
	}
}

func TestInheritedPatternsKeepTheirFolderForTheDocumentsInIt(t *testing.T) {
	f, err := loadTree(t, "a/.silint.toml", map[string]string{fileName: "exclude = ['a/old', '/README.md']", "a/.silint.toml": "extends = '../.silint.toml'"})
	if err != nil || !f.Excludes("a/old/x.md") || f.Excludes("a/README.md") {
		t.Errorf("a/old is not the one exclusion; error: %v", err)
	}
}

func TestExtendsLeavesALinkedFolderAsTheSystemDoes(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "real/base.toml", "litre = 'L'")
	write(t, "real/journal/.silint.toml", "extends = '../base.toml'")
	if err := os.Symlink(filepath.Join("real", "journal"), "link"); err != nil {
		t.Skip(err)
	}
	if f, err := Load(filepath.Join("link", fileName), nil); err != nil || f.For("link/a.md").Litre != "L" {
		t.Errorf("base.toml was not read: %v", err)
	}
}

func TestAFaultNamesTheFileThatHasIt(t *testing.T) {
	for base, want := range map[string]string{
		"\nlitre = 'x'":          `b.toml:2: unknown litre "x"`,
		"\nextends = './a.toml'": "b.toml:2: extends goes in a circle: a.toml → b.toml → a.toml",
	} {
		if _, err := loadTree(t, "a.toml", map[string]string{"a.toml": "extends = 'b.toml'", "b.toml": base}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
