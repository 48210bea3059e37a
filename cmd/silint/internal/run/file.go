package run

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
)

// An outcome is what became of one file.
type outcome struct {
	report.File
	file    walk.File
	skipped bool
	notices []string

	draft    *draft // until it is saved
	fixErr   error  // the file was checked, but its fixes could not be written
	patch    string
	filtered io.Reader // what --fix prints for standard input
	copied   bool
	comments int
}

// checkFile also returns roughly how many bytes the outcome holds on to.
func (r *run) checkFile(i int) (o *outcome, weight int) {
	const perFinding = 1 << 10
	o = &outcome{File: report.File{Path: r.files[i].Path}, file: r.files[i]}
	defer func() {
		if failure := recover(); failure != nil {
			o.Err, o.draft = fmt.Errorf("internal error, please report it with this document: %v", failure), nil
		}
		if o.Err != nil {
			o.File = report.File{Path: o.Path, Err: console.Cause(o.Err)}
		}
	}()
	buffer := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(buffer)
	data := r.read(o, buffer, i == r.stdin)
	if o.Err == nil && !o.skipped {
		o.Err = r.checkData(o, data)
	}
	if errors.Is(o.Err, lint.ErrBinary) {
		o.Err = nil
		o.skip("binary file")
	}
	if r.dialogue == nil { // questions wait for the file's turn
		r.finishFixing(o)
	}
	if o.Result != nil {
		weight = len(data) + len(o.Result.Document().Text()) + perFinding*len(o.Result.Findings)
	}
	return o, weight
}

func (o *outcome) skip(reason string) { o.skipped, o.notices = true, []string{"skipped: " + reason} }

// read returns a file's bytes, unless it leaves an error in the outcome or skips the file.
func (r *run) read(o *outcome, buffer *bytes.Buffer, isStdin bool) (data []byte) {
	if reason := reasonToSkip(o.Path); reason != "" && o.file.Err == nil {
		o.skip(reason)
	}
	switch {
	case isStdin:
		data, o.Err = readAtMost(new(bytes.Buffer), os.Stdin, r.MaxFileSize)
		// Whatever goes wrong, an editor that pipes its buffer through must get it back.
		if o.filtered = bytes.NewReader(data); o.Err != nil {
			o.filtered = io.MultiReader(o.filtered, os.Stdin)
		}
		o.skipped = o.skipped || r.stdinExcluded
	case !o.skipped:
		data, o.Err = readFile(buffer, o.file, r.MaxFileSize)
	}
	return data
}

func (r *run) checkData(o *outcome, data []byte) error {
	linter, doc, err := r.linters.decode(o.Path, data)
	if err != nil {
		return err
	}
	o.Settings, o.Config = r.linters.resolve(o.Path).Settings, r.linters.configOf(o.Path)
	if notice := doc.Notice(); notice != "" {
		o.notices = append(o.notices, notice)
	}
	if o.Result, err = linter.Check(doc); err != nil {
		return err
	}
	o.PassedOver = o.Result.PassedOver
	var known []lint.Finding
	if r.WriteBaseline == "" {
		o.Findings, known = r.known.Split(o.file.Real, o.Result)
	}
	if r.Fix || r.Diff {
		o.draft, o.fixErr = r.newDraft(linter, bytes.Clone(data), o.Result, known)
	}
	return nil
}

// finishFixing has the user review the outcome's draft if the run is interactive, and saves it.
func (r *run) finishFixing(o *outcome) {
	if o.draft == nil {
		return
	}
	if r.dialogue != nil {
		o.fixErr = r.review(o)
	}
	if o.fixErr == nil {
		o.fixErr = r.saveDraft(o)
	}
	o.draft = nil
}
