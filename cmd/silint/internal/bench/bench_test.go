package bench

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// BenchmarkTenCopies comes first: on Linux a process's peak memory is at least that of the one that started it.
func BenchmarkTenCopies(b *testing.B) {
	documents := load(b)
	againstOld(b, save(b, documents, 10*len(documents)))
}

func BenchmarkOne20kBFile(b *testing.B) {
	againstOld(b, saveText(b, joined(load(b), 20_000, 2000)))
}

// BenchmarkTenfoldFile sets a file of 10 MB against a tenth of it.
func BenchmarkTenfoldFile(b *testing.B) {
	text := joined(load(b), 1_000_000, 1_000_000)
	large, small := saveText(b, strings.Repeat(text, 10)), saveText(b, text)
	compare(b, &job{binary: *newBinary, path: large}, &job{binary: *newBinary, path: small}, "tenth")
}

// BenchmarkHostileLine checks 1 MB of one piece, over and over.
func BenchmarkHostileLine(b *testing.B) {
	for _, piece := range []string{">", "- ", "[a](", "*a_ ", "$", "{{", "<i>", "(", "9", "1 ", "1 m/", "/s", "| 5V ", "5kg ", "Wait 5h ", "3 deg. Or "} {
		b.Run(fmt.Sprintf("%q", piece), func(b *testing.B) {
			measure(b, &job{binary: *newBinary, path: saveText(b, strings.Repeat(piece, 1_000_000/len(piece))), mayRefuse: true})
		})
	}
}

// BenchmarkSince checks a change to three files in a repository of 10 000. It needs git.
func BenchmarkSince(b *testing.B) {
	root := save(b, load(b), 10_000)
	for _, args := range [][]string{{"init"}, {"add", "."}, {"commit", "--quiet", "--message", "All"}, {"status"}} {
		settings := []string{"-C", root, "-c", "user.name=a", "-c", "user.email=a@example.org", "-c", "commit.gpgsign=false", "-c", "gc.auto=0"}
		if out, err := exec.Command("git", append(settings, args...)...).CombinedOutput(); err != nil {
			b.Fatalf("git %s: %v: %s", args[0], err, out)
		}
	}
	files, _ := filepath.Glob(filepath.Join(root, "0", "*"))
	for _, file := range files[:3] {
		text, err := os.ReadFile(file)
		if err = cmp.Or(err, os.WriteFile(file, append(text, "\nThe box weighs 10kg.\n"...), 0o644)); err != nil {
			b.Fatal(err)
		}
	}
	measure(b, &job{binary: *newBinary, path: root, flags: []string{"--since", "HEAD"}})
}

// BenchmarkManyFiles shows that memory does not follow the size of a tree. It takes over 1 GB of temporary space.
func BenchmarkManyFiles(b *testing.B) {
	measure(b, &job{binary: *newBinary, path: save(b, load(b), 100_000)})
}
