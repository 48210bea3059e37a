//go:build precommit

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// TestHooks has the real pre-commit build the hooks from this checkout, with the changes to its tracked files.
func TestHooks(t *testing.T) {
	checkout, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	// pre-commit sets its own GOPATH, which would fetch every module again.
	modules, err := exec.Command("go", "env", "GOMODCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("GOMODCACHE", strings.TrimSpace(string(modules)))
	t.Setenv("PRE_COMMIT_HOME", t.TempDir())
	t.Chdir(t.TempDir())

	const faulty, fixed = "The box is 10kg.\n", "The box is 10 kg.\n"
	names := []string{"rules.md", "-notes.md", "CHANGELOG.md", "requirements.txt", "guide.rst", "paper.tex", "notes.txt"}
	for _, name := range names {
		writeFile(t, name, faulty)
	}
	writeFile(t, "image.md", "\x00\x01"+faulty)
	writeFile(t, configName, "exclude = ['CHANGELOG.md']\ntypes = ['rst', 'text']")
	for _, args := range [][]string{{"init", "-q"}, {"add", "."}} {
		if out, err := exec.Command("git", args...).CombinedOutput(); err != nil {
			t.Fatalf("git %v: %v\n%s", args, err, out)
		}
	}

	const modified, listed = "files were modified by this hook", "guide.rst notes.txt"
	for _, step := range []struct {
		hook, says, hasFixed string
		passes               bool
	}{
		{"silint-docs", "guide.rst:1:12", "", false},
		{"silint-docs-fix", modified, listed, false},
		{"silint-docs", "Passed", listed, true},
		{"silint", "unit-space", listed, false},
		{"silint-fix", modified, listed + " rules.md -notes.md", false},
		{"silint", "Passed", listed + " rules.md -notes.md", true},
	} {
		out, err := exec.Command("pre-commit", "try-repo", checkout, step.hook, "--all-files").CombinedOutput()
		if (err == nil) != step.passes || !strings.Contains(string(out), step.says) {
			t.Fatalf("%+v: %v\n%s", step, err, out)
		}
		for _, name := range names {
			want := faulty
			if slices.Contains(strings.Fields(step.hasFixed), name) {
				want = fixed
			}
			if got, _ := os.ReadFile(name); string(got) != want {
				t.Errorf("after %s, %s holds %q", step.hook, name, got)
			}
		}
	}
}
