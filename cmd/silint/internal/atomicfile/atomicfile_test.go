package atomicfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func oldFile(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "a.md")
	if err := os.WriteFile(path, []byte("old"), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func expect(t *testing.T, path, contents string, filesInFolder int) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != contents {
		t.Errorf("the file holds %q, want %q; error: %v", got, contents, err)
	}
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != filesInFolder {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestReplaceKeepsTheMode(t *testing.T) {
	path := oldFile(t)
	if err := os.Chmod(path, 0o776); err != nil {
		t.Fatal(err)
	}
	before, _ := os.Stat(path)
	if err := Replace(path, []byte("old"), []byte("new")); err != nil {
		t.Fatal(err)
	}
	expect(t, path, "new", 1)
	if after, _ := os.Stat(path); after.Mode() != before.Mode() {
		t.Errorf("the mode went from %v to %v", before.Mode(), after.Mode())
	}
}

func TestReplaceRefusesAFileThatChanged(t *testing.T) {
	path := oldFile(t)
	if err := Replace(path, []byte("odd"), []byte("new")); err == nil || !strings.Contains(err.Error(), "changed") {
		t.Errorf("got %v", err)
	}
	expect(t, path, "old", 1)
}

func TestTheFileIsOldUntilCommit(t *testing.T) {
	path := oldFile(t)
	f, err := Create(path)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := f.Write([]byte("half")); err != nil {
		t.Fatal(err)
	}
	expect(t, path, "old", 2)
	f.Discard()
	expect(t, path, "old", 1)
}
