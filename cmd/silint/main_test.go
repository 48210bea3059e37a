package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

func writeFile(t *testing.T, path, contents string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(contents), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestSizes(t *testing.T) {
	for text, want := range map[string]size{
		"100": 100, "2kB": 2000, "2k": 2000, "1.5 MiB": 3 << 19, "64mib": 64 << 20, "9GB": largestMaxFileSize,
		"": 0, "0": 0, "-1": 0, "NaN": 0, "5 parsecs": 0, "5iB": 0,
	} {
		var got size
		if err := got.Set(text); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q gives %d and error %v", text, got, err)
		}
	}
}

func TestStarterConfigIsValidWithEverySettingUncommented(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, configName, regexp.MustCompile(`(?m)^# (\[|\S+ = )`).ReplaceAllString(starterConfig, "$1"))
	file, err := config.Load(configName, ruleIDs(rules.All()))
	if err != nil || file.For("papers/a.md").Profile != "strict" {
		t.Errorf("the override is not in force; error: %v", err)
	}
}

func TestFilesWithTheSameSettingsShareALinter(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, configName, "[[overrides]]\nfiles = ['papers']\nprofile = 'nist'")
	c, err := newConfigs(&options{}, rules.All())
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{"a.md", "docs/b.md", "papers/a.md", "papers/old/b.md"} {
		if _, _, err := c.linterFor(path); err != nil {
			t.Fatal(err)
		}
	}
	if len(c.linters) != 2 {
		t.Errorf("made %d linters", len(c.linters))
	}
}

func TestAPanicIsThatFilesError(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "a.md", "The box is 10kg.")
	withoutConfigs := &run{options: &options{maxFileSize: defaultMaxFileSize}, files: []walk.File{{Path: "a.md", Real: "a.md"}}, stdin: -1}
	if o, _ := withoutConfigs.checkFile(0); o.Path != "a.md" || o.Err == nil || !strings.Contains(o.Err.Error(), "internal error") {
		t.Errorf("got %+v", o.File)
	}
}

func TestAPatchCannotControlTheTerminal(t *testing.T) {
	const patch = "+10 kg\x1b[2J\r\n"
	if got := (terminal{}).showPatch(patch); got != patch {
		t.Errorf("a pipe got %q", got)
	}
	if got := (terminal{present: true}).showPatch(patch); strings.ContainsAny(got, "\x1b\r") || !strings.HasPrefix(got, "+10 kg") {
		t.Errorf("a terminal got %q", got)
	}
}

// The hooks pass files by name, so they must repeat the choice that a walk makes.
func TestHooksPickTheFilesThatAFolderYields(t *testing.T) {
	hooks, err := os.ReadFile("../../.pre-commit-hooks.yaml")
	if err != nil {
		t.Fatal(err)
	}
	pattern := func(key string) *regexp.Regexp {
		return regexp.MustCompile(string(regexp.MustCompile(key + `: &\S+ '(.*)'`).FindSubmatch(hooks)[1]))
	}
	t.Chdir(t.TempDir())
	names := strings.Fields("a.md a.Rmd b.MDX a.qmd a.markdown a.txt a.go CMakeLists.txt robots.txt requirements.txt requirements-dev.txt test_requirements.txt myrequirements.txt")
	for _, name := range names {
		writeFile(t, name, "")
	}
	walked := map[string]bool{}
	for _, f := range walk.Files([]string{"."}, func(string, bool) bool { return false }) {
		walked[f.Path] = true
	}
	for _, name := range names {
		if hooked := pattern("files").MatchString(name) && !pattern("exclude").MatchString(name); hooked != walked[name] {
			t.Errorf("%s: hook %v, walk %v", name, hooked, walked[name])
		}
	}
}
