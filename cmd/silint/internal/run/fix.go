package run

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/atomicfile"
	"github.com/silint/silint/cmd/silint/internal/filetype"
	"github.com/silint/silint/cmd/silint/internal/patch"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
)

// A draft is a file with fixes that are made, but not yet written.
type draft struct {
	linter   *lint.Linter
	original []byte
	history  history
	wanted   func(lint.Finding) bool // whether the flags ask for its fix

	result   *lint.Result
	fixed    int
	withheld []lint.Finding
}

// newDraft makes the fixes that the flags ask for, but only those of new findings.
func (r *run) newDraft(linter *lint.Linter, original []byte, result *lint.Result, h history) (*draft, error) {
	d := &draft{linter: linter, original: original, history: h, wanted: r.wantsFix, result: result}
	doc, fresh := result.Document(), d.open()
	accept := func(f lint.Finding) bool { return d.wanted(f) && canHold(doc, f.Fixes[0]) == nil }
	if !slices.ContainsFunc(fresh, accept) {
		return d, nil
	}
	var err error
	if d.result, d.fixed, err = linter.FixAmong(result, fresh, accept); err != nil {
		return nil, err
	}
	d.withheld = d.result.Withheld
	return d, nil
}

func (r *run) wantsFix(f lint.Finding) bool {
	return len(f.Fixes) == 1 && (f.Fixes[0].Safe || r.UnsafeFixes)
}

// open returns the new findings that the draft still has.
func (d *draft) open() []lint.Finding {
	fresh, _ := d.history.split(d.result)
	return fresh
}

// A place tells a finding from others in a way that the fixes around it do not change.
type place struct {
	line             int
	part, rule, text string
}

func placeOf(f lint.Finding) place { return place{f.Start.Line, f.Part, f.Rule, f.Text} }

func placesOf(findings []lint.Finding) map[place]bool {
	places := map[place]bool{}
	for _, f := range findings {
		places[placeOf(f)] = true
	}
	return places
}

func canHold(doc *lint.Document, fix lint.Fix) error {
	for _, edit := range fix.Edits {
		if err := doc.CanHold(edit.Text); err != nil {
			return err
		}
	}
	return nil
}

// saveDraft writes the outcome's draft, or makes a patch of it. If it fails, the outcome still describes the file as it is.
func (r *run) saveDraft(o *outcome) (err error) {
	d := o.draft
	data, comments := d.original, 0
	if r.Comments && !filetype.IsPacked(o.Path) {
		if d.result, comments, err = d.linter.Commented(d.result, d.open()); err != nil {
			return err
		}
	}
	left, stet := d.history.split(d.result)
	switch {
	case r.Comments && filetype.IsPacked(o.Path):
		data, comments, err = d.result.Annotated(left)
	case len(d.result.Document().Edits()) > 0:
		data, err = d.result.Document().Bytes()
	}
	if err == nil {
		err = r.store(o, data)
	}
	if err != nil {
		return err
	}
	o.notices = append(o.notices, d.unmadeFixes(left)...)
	if why := d.result.Document().WhyNoComments(); r.Comments && len(left) > 0 && why != "" {
		o.notices = append(o.notices, "no comments were added: "+why)
	}
	if o.Fixed, o.comments = d.fixed, comments; !r.Diff {
		if d.fixed > 0 {
			o.Before = o.Result
		}
		o.Result, o.Findings, o.Stet = d.result, left, stet
	}
	return nil
}

// store puts a file's new contents where the flags say.
func (r *run) store(o *outcome, data []byte) (err error) {
	original := o.draft.original
	switch {
	case r.copies != nil:
		err = r.copies.write(o.file, data)
		o.copied = err == nil
	case bytes.Equal(data, original):
	case r.Diff && filetype.IsPacked(o.Path):
		o.patch = paragraphPatch(patchPath(o.file), o.Result.Document(), o.draft.result.Document())
	case r.Diff:
		o.patch = patch.Unified(patchPath(o.file), original, data)
	case o.filtered != nil:
		o.filtered = bytes.NewReader(data)
	case r.onlyStaged(o.file):
		return errors.New("it has changes that are not staged; stage or stash them, or use --diff")
	default:
		if err := cmp.Or(checkUnlocked(o.file.Real), checkUnlocked(o.Path)); err != nil {
			return err
		}
		linked := atomicfile.HardLinked(o.file.Real)
		if err = atomicfile.Replace(o.file.Real, original, data); err == nil && linked {
			o.notices = append(o.notices, "fixed under this name; its other hard links keep the old text")
		}
		if err == nil && r.Staged {
			o.notices = append(o.notices, "fixed on disk; stage it again with git add")
		}
	}
	return err
}

// unmadeFixes says why fixes that were asked for are not in the draft.
func (d *draft) unmadeFixes(left []lint.Finding) (notices []string) {
	note := func(f lint.Finding, why any) {
		notices = append(notices, fmt.Sprintf("line %d: %s is not fixed: %v", f.Start.Line, f.Text, why))
	}
	for _, f := range d.withheld {
		note(f, "the fix was withheld, since reading the result showed that more than this text would change")
	}
	for _, f := range left {
		if !d.wanted(f) {
			continue
		}
		if err := canHold(d.result.Document(), f.Fixes[0]); err != nil {
			note(f, err)
		}
	}
	return notices
}

// paragraphPatch shows the paragraphs that fixes touched. No fix splits or joins any.
func paragraphPatch(path string, before, after *lint.Document) string {
	var changed []patch.Paragraph
	for _, edit := range after.Edits() {
		p := patch.Paragraph{Number: edit.Start.Line}
		p.Before, _ = before.Line(p.Number)
		p.After, _ = after.Line(p.Number)
		changed = append(changed, p)
	}
	return patch.Paragraphs(path, slices.Compact(changed))
}

func patchPath(f walk.File) string { return strings.TrimPrefix(fromWorkingDir(f), "/") }

// fromWorkingDir returns the way down to a file without symbolic links, which git apply will not follow.
// A file elsewhere keeps its path.
func fromWorkingDir(f walk.File) string {
	if rel, err := filepath.Rel(walk.Real("."), f.Real); err == nil && filepath.IsLocal(rel) {
		return filepath.ToSlash(rel)
	}
	return f.Path
}
