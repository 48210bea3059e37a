package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"slices"
	"syscall"

	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/walk"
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
	var data []byte
	if i == r.stdin {
		data, o.Err = readAtMost(os.Stdin, 0, r.maxFileSize)
		// Whatever goes wrong, an editor that pipes its buffer through must get it back.
		if o.filtered = bytes.NewReader(data); o.Err != nil {
			o.filtered = io.MultiReader(o.filtered, os.Stdin)
		}
		o.skipped = r.stdinExcluded
	} else {
		data, o.Err = readFile(file, r.maxFileSize)
	}
	if o.Err == nil && !o.skipped {
		o.Err = r.checkData(o, data)
	}
	if errors.Is(o.Err, lint.ErrBinary) {
		o.Err, o.skipped, o.notices = nil, true, []string{"skipped: binary file"}
	}
	if o.Result != nil {
		weight = 2*len(data) + perFinding*len(o.Result.Findings)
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

// readFlags keep a file that has turned into a pipe from blocking, and save Go the calls that set and clear the flag itself.
const readFlags = os.O_RDONLY | syscall.O_NONBLOCK

func readFile(file walk.File, limit size) ([]byte, error) {
	if file.Err != nil {
		return nil, file.Err
	}
	opened, err := os.OpenFile(file.Real, readFlags, 0)
	if err != nil {
		return nil, err
	}
	defer func() { _ = opened.Close() }() // nothing was written
	info, err := opened.Stat()
	if err != nil {
		return nil, err
	}
	if size(info.Size()) <= limit {
		return readAtMost(opened, info.Size(), limit)
	}
	// A large video that a hook passes is no document at all, and its start shows that.
	start := make([]byte, 8<<10)
	n, _ := io.ReadFull(opened, start) // after a failure the size is reason enough
	if _, err := lint.Decode(file.Path, start[:n], ""); errors.Is(err, lint.ErrBinary) && !walk.IsDocument(path.Base(file.Path)) {
		return nil, err
	}
	return nil, tooLarge(limit)
}

// readAtMost returns what it has read even if it fails.
func readAtMost(in io.Reader, expected int64, limit size) ([]byte, error) {
	buffer := bytes.NewBuffer(make([]byte, 0, expected+bytes.MinRead))
	n, err := buffer.ReadFrom(io.LimitReader(in, int64(limit)+1))
	if size(n) > limit {
		err = tooLarge(limit)
	}
	return buffer.Bytes(), err
}

func tooLarge(limit size) error {
	return fmt.Errorf("larger than the limit of %v; see --max-file-size", limit)
}
