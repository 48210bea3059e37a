package run

import (
	"errors"
	"fmt"
	"io/fs"

	"github.com/silint/silint/cmd/silint/internal/earlier"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
)

// readBaselines reads the baseline of each file, so that a damaged one stops the run before it changes anything.
func (r *run) readBaselines() error {
	r.baselines = map[string]*earlier.Baseline{}
	names := []string{r.Baseline}
	for _, f := range r.files {
		names = append(names, r.baselineOf(f.Path))
	}
	for _, name := range names {
		if name != "" && r.baselines[name] == nil {
			b, err := readBaseline(name)
			if err != nil {
				return err
			}
			r.baselines[name] = b
		}
	}
	return nil
}

// baselineOf returns the name of the baseline that a file is checked against, or "".
func (r *run) baselineOf(path string) string {
	switch {
	case r.WriteBaseline != "" || r.NoBaseline:
		return ""
	case r.Baseline != "":
		return r.Baseline
	}
	return r.linters.folderOf(path).baseline
}

func readBaseline(name string) (*earlier.Baseline, error) {
	b, err := parseBaseline(name)
	switch shown := fromWorkingDir(walk.Named(name)); {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%s: no such baseline; make one with --write-baseline", shown)
	case errors.Is(err, earlier.ErrDamaged):
		return nil, fmt.Errorf("%s: %w; correct it, or make a new one with --write-baseline", shown, err)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", shown, err)
	}
	return b, nil
}

// LoadBaseline reads a baseline for the language server, and returns what picks a file's new findings.
func LoadBaseline(name string) (func(path string, result *lint.Result) []lint.Finding, error) {
	b, err := readBaseline(name)
	if err != nil {
		return nil, err
	}
	return func(path string, result *lint.Result) []lint.Finding {
		fresh, _ := b.Afresh().Known(walk.Real(path), result, func() {}).Split(result.Document(), result.Findings)
		return fresh
	}, nil
}
