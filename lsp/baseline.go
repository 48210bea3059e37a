package lsp

import (
	"os"

	"github.com/silint/silint/lint"
)

// A Baseline returns, in order, those of a file's findings that it does not record. The path is absolute.
type Baseline func(path string, result *lint.Result) (fresh []lint.Finding)

// A baselineFile is one reading of a baseline.
type baselineFile struct {
	info  os.FileInfo // nil if it was missing
	fresh Baseline    // nil if it could not be read
	fault string
}

// baselineAt returns the same reading for as long as the file stays the same, and nil if the settings name none.
func (s *server) baselineAt(path string) *baselineFile {
	if path == "" || s.loadBaseline == nil {
		return nil
	}
	info, _ := os.Stat(path) // loading it will say what is wrong
	if last := s.baselines[path]; last != nil && unchanged(last.info, info) {
		return last
	}
	file := &baselineFile{info: info}
	if fresh, err := s.loadBaseline(path); err != nil {
		file.fault = err.Error()
	} else {
		file.fresh = fresh
	}
	s.baselines[path] = file
	return file
}

func unchanged(before, now os.FileInfo) bool {
	if before == nil || now == nil {
		return before == now
	}
	return os.SameFile(before, now) && before.Size() == now.Size() && before.ModTime().Equal(now.ModTime())
}

// freshFindings returns those that the document's baseline does not record.
func (d *document) freshFindings(result *lint.Result) []lint.Finding {
	if b := d.config.baseline; b != nil && b.fresh != nil && d.path != "" {
		return b.fresh(d.path, result)
	}
	return result.Findings
}
