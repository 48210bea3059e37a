package report

import (
	"errors"
	"io"
	"strings"
	"testing"
)

// BenchmarkDenseLine writes each format for one line of 25 000 findings. The check itself is not measured.
func BenchmarkDenseLine(b *testing.B) {
	file := checked(b, "a.md", strings.Repeat("5kg ", 25_000))
	for _, format := range Formats() {
		b.Run(format, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				w, _ := New(format, io.Discard, testRun())
				if err := errors.Join(w.Add(file), w.Close()); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
