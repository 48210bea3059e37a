package run

import (
	"os"
	"strings"
	"testing"

	"github.com/silint/silint/cmd/silint/internal/ordered"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/rules"
)

func writeFile(t *testing.T, path, contents string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(contents), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestSizes(t *testing.T) {
	for text, want := range map[string]Size{
		"100": 100, "2kB": 2000, "2k": 2000, "1.5 MiB": 3 << 19, "64mib": 64 << 20, "9GB": largestMaxFileSize,
		"": 0, "0": 0, "-1": 0, "NaN": 0, "5 parsecs": 0, "5iB": 0,
	} {
		if got, err := ParseSize(text); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q gives %d and error %v", text, got, err)
		}
	}
}

func TestFilesWithTheSameSettingsShareALinter(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, ".silint.toml", "[[overrides]]\nfiles = ['papers']\nprofile = 'nist'")
	l, err := newLinters(&Options{Rules: rules.All()})
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{"a.md", "docs/b.md", "papers/a.md", "papers/old/b.md"} {
		if _, _, err := l.decode(path, path, nil); err != nil {
			t.Fatal(err)
		}
	}
	if len(l.bySettings) != 2 {
		t.Errorf("made %d linters", len(l.bySettings))
	}
}

func TestAPanicIsThatFilesError(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "a.md", "The box is 10kg.")
	withoutLinters := &run{Options: &Options{MaxFileSize: DefaultMaxFileSize}, files: []walk.File{walk.Named("a.md")}, stdin: -1, turns: ordered.NewTurns()}
	if o, _ := withoutLinters.checkFile(0); o.Path != "a.md" || o.Err == nil || !strings.Contains(o.Err.Error(), "internal error") {
		t.Errorf("got %+v", o.File)
	}
}

func TestOpenGivesAFileItsSettings(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, ".silint.toml", "exclude = ['a.md']\ndisable = ['unit-space']")
	writeFile(t, "a.md", "The box is 10kg, and the crate weighs 5 Kg.")
	o := &Options{Rules: rules.All(), MaxFileSize: DefaultMaxFileSize}
	linter, doc, err := Open(o, "a.md")
	if err != nil {
		t.Fatal(err)
	}
	if result, err := linter.Check(doc); err != nil || len(result.Findings) != 1 || result.Findings[0].Rule != "symbol-case" {
		t.Errorf("got %+v and error %v", result, err)
	}
	if _, _, err := Open(o, "missing.md"); err == nil || !strings.HasPrefix(err.Error(), "missing.md: ") {
		t.Errorf("got %v", err)
	}
}
