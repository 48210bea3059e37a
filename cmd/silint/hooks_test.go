package main

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
)

// extract returns what the pattern's group matches in a file of the project.
func extract(t *testing.T, file, pattern string) string {
	t.Helper()
	data, err := os.ReadFile("../../" + file)
	match := regexp.MustCompile(pattern).FindSubmatch(data)
	if match == nil {
		t.Fatalf("%s has no %s; error: %v", file, pattern, err)
	}
	return string(match[1])
}

// These hooks pass files by name, so they must repeat the choice that a folder makes by default.
func TestTheMarkdownHooksPickTheFilesThatAFolderDoes(t *testing.T) {
	const hooks = ".pre-commit-hooks.yaml"
	files, exclude := regexp.MustCompile(extract(t, hooks, `files: &\S+ '(.*)'`)), regexp.MustCompile(extract(t, hooks, `exclude: &\S+ '(.*)'`))
	names := strings.Fields("a.go ._a.md requirements.md requirements-dev.txt test_requirements.txt myrequirements.txt")
	for _, word := range regexp.MustCompile(`[a-z_]+`).FindAllString(files.String()+exclude.String(), -1) {
		names = append(names, "a."+word, word+".txt")
	}
	var usual []string
	for _, typ := range lint.Types() {
		for _, ending := range typ.Endings {
			names = append(names, "a"+ending, "docs/A"+strings.ToUpper(ending))
		}
		if typ.InFolders {
			usual = append(usual, typ.Name)
		}
	}
	for _, name := range names {
		typeName, isDocument := lint.TypeOf(name)
		if hooked, inFolder := files.MatchString(name) && !exclude.MatchString(name), isDocument && slices.Contains(usual, typeName); hooked != inFolder {
			t.Errorf("%s: the hooks say %v, and a folder %v", name, hooked, inFolder)
		}
	}
}

func TestTheDocsHooksGetEveryType(t *testing.T) {
	var want []string
	for _, typ := range lint.Types() {
		want = append(want, typ.Endings...)
	}
	got := extract(t, ".pre-commit-hooks.yaml", `files: &any-type '\(\?i\)\\\.\((.*)\)\$'`)
	if want := strings.ReplaceAll(strings.Join(want, "|"), ".", ""); got != want {
		t.Errorf("the hooks get %s, want %s", got, want)
	}
}

func TestTheManualNamesTheGoThatTheHooksNeed(t *testing.T) {
	needed := extract(t, "go.mod", `(?m)^go (\S+)`)
	for _, pattern := range []string{`needs Go (\S+) or later`, `language_version: ([\d.]+)`, `go-version: "(.*)"`} {
		if named := extract(t, "docs/adoption.md", pattern); !strings.HasPrefix(needed, named) {
			t.Errorf("the manual names Go %s, and go.mod %s", named, needed)
		}
	}
}
