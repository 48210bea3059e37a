package lint_test

import (
	"runtime"
	"strings"
	"testing"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
	"github.com/silint/silint/rules"
)

// BenchmarkLineOfFaults checks and fixes a line of 100 kB that is nothing but faults, and reports the memory that a result keeps.
func BenchmarkLineOfFaults(b *testing.B) {
	linter, err := lint.New(rules.All(), config.Settings{})
	if err != nil {
		b.Fatal(err)
	}
	for _, fault := range []string{"5kg ", "4KB "} {
		doc := lint.NewDocument("a.md", strings.Repeat(fault, 100_000/len(fault)))
		for name, run := range map[string]func() (*lint.Result, error){
			"check": func() (*lint.Result, error) { return linter.Check(doc) },
			"fix": func() (*lint.Result, error) {
				result, _, err := linter.Fix(doc, func(lint.Finding) bool { return true })
				return result, err
			},
		} {
			b.Run(name+"/"+strings.TrimSpace(fault), func(b *testing.B) {
				b.ReportAllocs()
				var result *lint.Result
				before := liveBytes()
				for b.Loop() {
					if result, err = run(); err != nil {
						b.Fatal(err)
					}
				}
				if kept := liveBytes() - before; len(result.Findings) > 0 {
					b.ReportMetric(kept/float64(len(result.Findings)), "B/finding")
				}
			})
		}
	}
}

func liveBytes() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}
