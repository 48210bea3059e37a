package run

import (
	"github.com/silint/silint/cmd/silint/internal/earlier"
	"github.com/silint/silint/lint"
)

// A history says which findings of a file are not new.
type history struct {
	silent earlier.Known // in the baseline, or on lines that did not change
	stet   earlier.Known // raised before, and let stand
}

// split returns the findings to report and to fix, and those to list apart.
func (h history) split(result *lint.Result) (fresh, stet []lint.Finding) {
	fresh, _ = h.silent.Split(result.Document(), result.Findings)
	return h.stet.Split(result.Document(), fresh)
}

// historyOf asks each source about the check of file i.
func (r *run) historyOf(i int, data []byte, linter *lint.Linter, result *lint.Result) (h history, err error) {
	f := r.files[i]
	if len(r.baselines) > 0 {
		if b := r.baselines[r.baselineOf(f.Path)]; b != nil {
			h.silent = b.Known(f.Real, result, func() { r.turns.Await(i) })
		}
	}
	if r.changes != nil {
		untouched := earlier.Everything // as is a file that a changed link leads to
		if changes := r.changes[f.Real]; changes != nil {
			reader := earlier.Reader{Limit: int64(r.MaxFileSize), Check: func(old []byte) (*lint.Result, error) {
				_, doc, err := r.decode(f, old)
				if err != nil {
					return nil, err
				}
				return linter.Check(doc)
			}}
			if untouched, err = changes.Known(f.Real, data, result, reader); err != nil {
				return h, err
			}
		}
		h.silent = earlier.Any(h.silent, untouched)
	}
	answered, err := earlier.Answered(result)
	h.stet = earlier.Any(r.stet[f.Path], answered)
	return h, err
}
