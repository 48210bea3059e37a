package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/lint"
)

// An outcome is what became of one file.
type outcome struct {
	report.File
	real     string
	skipped  bool
	notices  []string
	fixErr   error // the file was checked, but its fixes could not be written
	fails    bool
	patch    string
	filtered io.Reader // what --fix prints for standard input
}

// checkFile also returns roughly how many bytes the outcome holds on to.
func (r *run) checkFile(i int) (o *outcome, weight int) {
	const perFinding = 1 << 10
	file := r.files[i]
	o = &outcome{File: report.File{Path: file.Path}, real: file.Real}
	defer func() {
		if failure := recover(); failure != nil {
			o.Err = fmt.Errorf("internal error, please report it with this document: %v", failure)
		}
		if o.Err != nil {
			o.File = report.File{Path: o.Path, Err: cause(o.Err)}
		}
	}()
	buffer := readBuffers.Get().(*bytes.Buffer)
	if i == r.stdin {
		o.Err = readAtMost(buffer, os.Stdin, r.maxFileSize)
		// Whatever goes wrong, an editor that pipes its buffer through must get it back.
		if o.filtered = bytes.NewReader(buffer.Bytes()); o.Err != nil {
			o.filtered = io.MultiReader(o.filtered, os.Stdin)
		}
		o.skipped = r.stdinExcluded
	} else {
		defer recycle(buffer)
		o.Err = readFile(buffer, file, r.maxFileSize)
	}
	if o.Err == nil && !o.skipped {
		o.Err = r.checkData(o, buffer.Bytes())
	}
	if errors.Is(o.Err, lint.ErrBinary) {
		o.Err, o.skipped, o.notices = nil, true, []string{"skipped: binary file"}
	}
	if o.Result != nil {
		weight = 2*buffer.Len() + perFinding*len(o.Result.Findings)
	}
	return o, weight
}

func (r *run) checkData(o *outcome, data []byte) error {
	linter, encoding, err := r.configs.linterFor(o.Path)
	if err != nil {
		return err
	}
	doc, err := lint.Decode(o.Path, data, encoding)
	if err != nil {
		return err
	}
	if notice := doc.Notice(); notice != "" {
		o.notices = append(o.notices, notice)
	}
	if o.Result, err = linter.Check(doc); err != nil {
		return err
	}
	var known []lint.Finding
	o.Findings, known = r.known.Split(o.real, o.Result)
	if r.fix || r.diff {
		o.fixErr = cause(r.mend(o, linter, data, known))
	}
	if r.writeBaseline != "" {
		o.Findings = nil
	}
	o.fails = slices.ContainsFunc(o.Findings, r.fails)
	return nil
}
