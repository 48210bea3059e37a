package report

import (
	"fmt"

	"github.com/silint/silint/lint"
)

// severities counts findings by how much they matter.
type severities struct{ Errors, Warnings int }

func (s *severities) count(severity lint.Severity) {
	if severity == lint.Warning {
		s.Warnings++
	} else {
		s.Errors++
	}
}

// Findings returns the sum.
func (s *severities) Findings() int { return s.Errors + s.Warnings }

// A tally holds the totals of a run.
type tally struct {
	run Run
	severities
	Files, FilesWithFindings int // of those that could be checked
	Safe, Unsafe             int // findings that --fix fixes, and those that take --unsafe-fixes too
	Fixed, FilesFixed        int
	Stet                     int // quantities
	Failures                 []failure
	skipped                  map[string]int // files, by what they hold in place of prose
	submissions              submissions
	statistics               *statistics // nil unless they are asked for
}

func newTally(run Run) *tally {
	t := &tally{run: run, skipped: map[string]int{}, submissions: newSubmissions(run)}
	if run.Statistics {
		t.statistics = newStatistics()
	}
	return t
}

// A failure is a file that could not be checked.
type failure struct {
	Path    string `json:"path"`
	Message string `json:"message"`
}

func (t *tally) add(file File) {
	if t.submissions.add(file); file.Err != nil {
		t.Failures = append(t.Failures, failure{file.Path, file.Err.Error()})
		return
	}
	t.Files++
	t.FilesWithFindings += min(len(file.Findings), 1)
	t.Fixed, t.FilesFixed = t.Fixed+file.Fixed, t.FilesFixed+min(file.Fixed, 1)
	if file.PassedOver != "" {
		t.skipped[file.PassedOver]++
	}
	if t.statistics != nil {
		t.statistics.add(file)
	}
	for range file.stetEntries() {
		t.Stet++
	}
	for i := range file.Findings {
		f := &file.Findings[i]
		t.count(f.Severity)
		switch remedyOf(f) {
		case safeFix:
			t.Safe++
		case unsafeFix:
			t.Unsafe++
		}
	}
}

// Plural returns "1 fix" or "2 fixes".
func Plural(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// FileCount returns "1 file" or "2 files".
func FileCount(n int) string { return Plural(n, "file", "files") }
