package run

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/earlier"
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
	terminal    console.Terminal
	report      report.Writer     // nil if a patch or a baseline takes its place
	record      *earlier.Baseline // for --write-baseline
	bar         *progress.Bar
	status      Status
	totals      totals
	parcels     map[*submission]*parcel // those that are not closed yet
}

func newOutput(r *run) (out *output, err error) {
	if r.Writes() {
		outliveClosedPipes() // piping the report to head must not leave half the files unfixed
	}
	out = &output{run: r, parcels: r.newParcels()}
	if out.record, err = baselineToWrite(r.WriteBaseline); err != nil {
		return nil, err
	}
	if out.destination, err = r.openDestination(); err != nil {
		return nil, err
	}
	if r.Interactive {
		out.destination.holdBack() // so that the report does not come between the questions
	}
	out.terminal = console.TerminalOf(out.destination.stream).Colored(r.Color)
	if !r.Diff && (out.record == nil || r.Format != "pretty") {
		if out.report, err = report.New(r.Format, out.destination, r.describe(out.terminal)); err != nil {
			out.destination.discard()
			return nil, err
		}
	}
	if len(r.files) > 1 && !r.Interactive && !r.Quiet && console.TerminalOf(os.Stderr).Present {
		out.bar = progress.New(os.Stderr, len(r.files))
	}
	return out, nil
}

func (r *run) openDestination() (*destination, error) {
	switch {
	case r.Output != "" && r.Output != Stdin:
		if r.reads(r.Output) {
			return nil, fmt.Errorf("--output %s would overwrite a file that this check reads; choose another name", r.Output)
		}
		return createDestination(r.Output)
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
	return slices.ContainsFunc([]string{r.WriteBaseline, cmp.Or(r.Config, ConfigName)}, same) ||
		slices.ContainsFunc(slices.Collect(maps.Keys(r.baselines)), same) ||
		slices.ContainsFunc(slices.Concat(r.files, r.sent), func(f walk.File) bool { return same(f.Real) })
}

// describe gives the profile and edition of the first file, since a report's head has room for one of each.
func (r *run) describe(t console.Terminal) report.Run {
	first := ""
	if len(r.files) > 0 {
		first = r.files[0].Path
	}
	d := r.describeAs(first, t)
	d.OtherTypes, d.Unread, d.Submissions = r.otherTypes, r.unread, r.submissions.paths()
	d.Quiet, d.Statistics, d.SummaryOnly = r.Quiet, r.Statistics, r.Interactive && r.Output == ""
	return d
}

// describeAs says how the file at a path, which may be "", is checked.
func (r *run) describeAs(path string, t console.Terminal) report.Run {
	settings := r.Settings
	if path != "" {
		settings = r.linters.resolve(path).Settings
	}
	return report.Run{
		Version: r.Version, Rules: r.Rules, Color: t.Color, Width: t.Width, Fixing: r.Fix,
		Profile: cmp.Or(settings.Profile, string(lint.Recommended)), Edition: cmp.Or(settings.Edition, int(unit.Edition2019)),
	}
}

func (out *output) add(o *outcome) error {
	defer out.bar.Step()
	out.totals.add(o)
	if slices.ContainsFunc(o.Findings, out.run.fails) {
		out.status = max(out.status, Findings)
	}
	if o.fixErr != nil {
		out.status, o.notices = Trouble, append(o.notices, "not fixed: "+console.Cause(o.fixErr).Error())
	}
	if o.Err != nil {
		out.status, o.notices = Trouble, append(o.notices, o.Err.Error())
	}
	shown := out.terminal.Present && (len(o.Findings) > 0 || o.Fixed > 0)
	if shown || len(o.notices) > 0 {
		out.bar.Clear()
	}
	for _, notice := range o.notices {
		console.Notify("%s: %s", o.Path, notice)
	}
	out.addToParcel(o)
	if out.run.filters() {
		if _, err := io.Copy(forgivingPipe{os.Stdout}, o.filtered); err != nil {
			return console.WriteError("standard output", err)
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
		out.record.Record(o.file.Real, o.Result)
	}
	if out.report != nil {
		return out.report.Add(o.File)
	}
	_, err := io.WriteString(out.destination, out.terminal.ShowPatch(o.patch))
	return err
}

// close ends the report, or writes the baseline.
func (out *output) close() error {
	out.closeParcels()
	out.bar.Done()
	if out.report != nil {
		if err := out.report.Close(); err != nil {
			return err
		}
	}
	if err := out.destination.commit(); err != nil {
		return err
	}
	out.notifyTotals()
	if out.record != nil {
		return saveBaseline(out.run.WriteBaseline, out.record)
	}
	return nil
}
