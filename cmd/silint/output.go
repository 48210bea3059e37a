package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/silint/silint/cmd/silint/internal/baseline"
	"github.com/silint/silint/cmd/silint/internal/progress"
	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/unit"
)

// An output takes the outcomes in order and tells the user.
type output struct {
	run         *run
	destination *destination
	terminal    terminal
	report      report.Writer      // nil if a patch or a baseline takes its place
	record      *baseline.Baseline // for --write-baseline
	bar         *progress.Bar
	status      exitStatus

	patched, fixes, findings int // for the last line of --diff
}

func newOutput(r *run, record *baseline.Baseline) (out *output, err error) {
	if r.writes() {
		signal.Ignore(syscall.SIGPIPE) // piping the report to head must not leave half the files unfixed
	}
	out = &output{run: r, record: record}
	if out.destination, err = r.openDestination(); err != nil {
		return nil, err
	}
	out.terminal = terminalOf(out.destination.stream)
	if !r.diff && (record == nil || r.format != "pretty") {
		if out.report, err = report.New(r.format, out.destination, r.describe(out.terminal)); err != nil {
			out.destination.discard()
			return nil, err
		}
	}
	if len(r.files) > 1 && terminalOf(os.Stderr).present {
		out.bar = progress.New(os.Stderr, len(r.files))
	}
	return out, nil
}

func (r *run) openDestination() (*destination, error) {
	switch {
	case r.output != "" && r.output != stdinArgument:
		if r.reads(r.output) {
			return nil, fmt.Errorf("--output %s would overwrite a file that this check reads; choose another name", r.output)
		}
		return createDestination(r.output)
	case r.filters():
		return streamDestination("standard error", os.Stderr), nil
	}
	return streamDestination("standard output", os.Stdout), nil
}

// reads reports whether the file, under any name, is one of the run's inputs.
func (r *run) reads(name string) bool {
	target, err := os.Stat(name)
	if err != nil || !target.Mode().IsRegular() {
		return false
	}
	same := func(path string) bool {
		info, err := os.Stat(path)
		return err == nil && os.SameFile(info, target)
	}
	if info, err := os.Stdin.Stat(); err == nil && r.stdin >= 0 && os.SameFile(info, target) {
		return true
	}
	return slices.ContainsFunc([]string{r.baseline, r.writeBaseline, cmp.Or(r.config, configName)}, same) ||
		slices.ContainsFunc(r.files, func(f walk.File) bool { return same(f.Real) })
}

// describe gives the profile and edition of the first file, since a report's head has room for one of each.
func (r *run) describe(t terminal) report.Run {
	settings := r.settings
	if len(r.files) > 0 {
		settings = r.configs.settingsFor(r.files[0].Path)
	}
	return report.Run{
		Version: shortVersion(), Rules: r.configs.rules, Color: t.color, Width: t.width, Fixing: r.fix,
		Profile: cmp.Or(settings.Profile, string(lint.Recommended)), Edition: cmp.Or(settings.Edition, int(unit.Edition2019)),
	}
}

func (out *output) add(o *outcome) error {
	defer out.bar.Step()
	if o.fails {
		out.status = max(out.status, statusFindings)
	}
	if o.fixErr != nil {
		out.status, o.notices = statusTrouble, append(o.notices, "not fixed: "+o.fixErr.Error())
	}
	if o.Err != nil {
		out.status, o.notices = statusTrouble, append(o.notices, o.Err.Error())
	}
	shown := out.terminal.present && (len(o.Findings) > 0 || o.Fixed > 0)
	if shown || len(o.notices) > 0 {
		out.bar.Clear()
	}
	for _, notice := range o.notices {
		notify("%s: %s", o.Path, notice)
	}
	if out.run.filters() {
		if _, err := io.Copy(forgivingPipe{os.Stdout}, o.filtered); err != nil {
			return writeError("standard output", err)
		}
	}
	if o.skipped {
		return nil
	}
	if err := out.write(o); err != nil || !shown {
		return err
	}
	return out.destination.flush()
}

func (out *output) write(o *outcome) error {
	if out.record != nil && o.Result != nil {
		out.record.Record(o.real, o.Result)
	}
	if out.report != nil {
		return out.report.Add(o.File)
	}
	out.findings += len(o.Findings)
	if o.patch == "" {
		return nil
	}
	out.patched, out.fixes = out.patched+1, out.fixes+o.Fixed
	_, err := io.WriteString(out.destination, out.terminal.showPatch(o.patch))
	return err
}

// close ends the report and returns the run's exit status.
func (out *output) close() error {
	out.bar.Done()
	if len(out.run.files) == 0 {
		notify("no files to check")
	}
	if out.report != nil {
		if err := out.report.Close(); err != nil {
			return err
		}
	}
	if err := out.destination.commit(); err != nil {
		return err
	}
	if out.run.diff && out.findings > 0 {
		notify("%s; the patch has %s for %s", plural(out.findings, "finding", "findings"), plural(out.fixes, "fix", "fixes"), plural(out.patched, "file", "files"))
	}
	if out.record != nil {
		if err := saveBaseline(out.run.writeBaseline, out.record); err != nil {
			return err
		}
	}
	return out.status
}
