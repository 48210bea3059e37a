package bench

import (
	"fmt"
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

// BenchmarkManyFiles shows that memory does not follow the size of a tree. It takes over 1 GB of temporary space.
func BenchmarkManyFiles(b *testing.B) {
	measure(b, &job{binary: *newBinary, path: save(b, load(b), 100_000)})
}
