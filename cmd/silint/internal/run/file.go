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
	defer r.turns.End(i)
	defer func() {
		if failure := recover(); failure != nil {
			o.Err, o.draft = internalError(failure), nil
		}
		if o.Err != nil {
			o.File = report.File{Path: o.Path, Err: console.Cause(o.Err)}
		}
	}()
	buffer := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(buffer)
	data := r.read(o, buffer, i == r.stdin)
	if o.Err == nil && !o.skipped {
		o.Err = r.checkData(i, o, data)
	}
	if errors.Is(o.Err, lint.ErrBinary) {
		o.Err = nil
		o.skip("binary file")
	}
	if r.dialogue == nil { // else the questions come first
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
	case o.skipped:
	case r.onlyStaged(o.file):
		data, o.Err = r.readStaged(o.file)
	default:
		data, o.Err = readFile(buffer, o.file, r.MaxFileSize)
	}
	return data
}

func (r *run) decode(f walk.File, data []byte) (*lint.Linter, *lint.Document, error) {
	return r.decodeAs(f, f, data)
}

// decodeAs decodes a file under the settings of another.
func (r *run) decodeAs(f, as walk.File, data []byte) (*lint.Linter, *lint.Document, error) {
	linter, doc, err := r.linters.decode(f.Path, as.Path, data)
	if err != nil || r.stdin >= 0 && r.StdinFilename == "" && f == r.files[r.stdin] {
		return linter, doc, err
	}
	project := "" // the format finds it
	if s := r.submissions.of(f.Path); s != nil {
		project = s.Real
	}
	return linter, doc.At(f.Real, project), nil
}

func (r *run) checkData(i int, o *outcome, data []byte) error {
	linter, doc, err := r.decode(o.file, data)
	if err != nil {
		return err
	}
	o.Settings, o.Config = r.linters.resolve(o.Path).Settings, r.linters.folderOf(o.Path).config
	if notice := doc.Notice(); notice != "" {
		o.notices = append(o.notices, notice)
	}
	if o.Result, err = linter.Check(doc); err != nil {
		return err
	}
	o.PassedOver = o.Result.PassedOver
	if r.WriteBaseline != "" {
		return nil
	}
	history, err := r.historyOf(i, data, linter, o.Result)
	if err != nil {
		return err
	}
	o.Findings, o.Stet = history.split(o.Result)
	if r.Fix || r.Diff {
		o.draft, o.fixErr = r.newDraft(linter, bytes.Clone(data), o.Result, history)
	}
	return nil
}

func internalError(failure any) error {
	return fmt.Errorf("internal error, please report it with this document: %v", failure)
}

// finishFixing saves the outcome's draft, if it has one.
func (r *run) finishFixing(o *outcome) {
	if o.draft == nil {
		return
	}
	if o.fixErr == nil {
		o.fixErr = r.saveDraft(o)
	}
	o.draft = nil
}
