package walk

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestIgnoredFilesAreThoseThatGitIgnores(t *testing.T) {
	t.Chdir(t.TempDir())
	files := map[string]string{
		".gitignore": "\uFEFF# comment.md\r\n*.gen.md\r\n!keep.gen.md\n/top.md\nout/\n!out/back.md\ndocs/*.txt\ndeep/**\n!deep/back.md\n" +
			"**/x/y.md\nspaces.md  \n\\#hash.md\n{a,b}.md\n[!k]1.md\nfolder.md/\n[unclosed\n",
		"sub/.gitignore": "!sub.gen.md\n/local.md\n",
	}
	kept := []string{"# comment.md", "a.md", "deep/back.md", "docs/more/a.txt", "folder.md", "k1.md", "keep.gen.md", "local.md", "sub/sub.gen.md", "sub/top.md"}
	ignored := []string{"a.gen.md", "sub/a.gen.md", "top.md", "out/back.md", "sub/out/a.md", "docs/a.txt", "deep/a.md", "deep/more/a.md",
		"x/y.md", "sub/x/y.md", "spaces.md", "#hash.md", "{a,b}.md", "j1.md", "sub/local.md"}
	for _, path := range slices.Concat(kept, ignored, []string{".gitignore", "sub/.gitignore"}) {
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(files[path]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	found := func(root string) (paths []string) {
		for _, f := range Files([]string{root}, func(string, bool) bool { return false }) {
			paths = append(paths, f.Path)
		}
		return paths
	}
	for root, want := range map[string][]string{".": kept, "sub": {"sub/sub.gen.md", "sub/top.md"}, "out": {"out/back.md"}} {
		if got := found(root); !slices.Equal(got, want) {
			t.Errorf("in %s:\n got %q\nwant %q", root, got, want)
		}
	}

	if exec.Command("git", "init", "-q").Run() != nil {
		return // git is only a second opinion
	}
	listed, err := exec.Command("git", "ls-files", "--others", "--exclude-per-directory=.gitignore", "*.md", "*.txt").Output()
	if got := strings.Split(strings.TrimSpace(string(listed)), "\n"); err != nil || !slices.Equal(got, kept) {
		t.Errorf("git keeps %q; error: %v", got, err)
	}
}

func TestDocumentsAreKnownByName(t *testing.T) {
	for name, want := range map[string]bool{
		"a.md": true, "A.MARKDOWN": true, "a.mdx": true, "a.qmd": true, "a.Rmd": true, "notes.txt": true, "requirements.md": true,
		"a.go": false, "md": false, "._a.md": false, "CMakeLists.txt": false, "requirements.txt": false, "dev-requirements.txt": false,
	} {
		if IsDocument(name) != want {
			t.Errorf("IsDocument(%q) = %v", name, !want)
		}
	}
}
