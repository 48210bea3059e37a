package report

import "github.com/silint/silint/lint"

// A tally holds the totals of a run.
type tally struct {
	files, filesWithFindings int // of those that could be checked
	errors, warnings         int
	safe, unsafe             int // findings that --fix mends, and those that take --unsafe-fixes too
	fixed, filesFixed        int
	failures                 []failure
}

// A failure is a file that could not be checked.
type failure struct{ path, message string }

func (t *tally) add(file File) {
	if file.Err != nil {
		t.failures = append(t.failures, failure{file.Path, file.Err.Error()})
		return
	}
	t.files++
	t.filesWithFindings += min(len(file.Findings), 1)
	t.fixed, t.filesFixed = t.fixed+file.Fixed, t.filesFixed+min(file.Fixed, 1)
	for i := range file.Findings {
		f := &file.Findings[i]
		if f.Severity == lint.Warning {
			t.warnings++
		} else {
			t.errors++
		}
		switch remedyOf(f) {
		case safeFix:
			t.safe++
		case unsafeFix:
			t.unsafe++
		}
	}
}

func (t *tally) findings() int { return t.errors + t.warnings }
