package run

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/silint/silint/cmd/silint/internal/atomicfile"
	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/cmd/silint/internal/walk"
)

// reportName is the name of a submission's own report.
const reportName = "silint-report.html"

// A parcel is what becomes of one submission: under --output-dir, a complete folder with a report.
type parcel struct {
	*submission
	waiting  int    // how many of its files have no outcome yet
	first    string // the path of its first file
	readable bool
	copied   map[string]bool

	page   bytes.Buffer
	report report.Writer // nil until it is first needed
}

func (r *run) newParcels() map[*submission]*parcel {
	parcels := map[*submission]*parcel{}
	for _, s := range r.submissions.list {
		parcels[s] = &parcel{submission: s, copied: map[string]bool{}}
	}
	for _, f := range r.files {
		if p := parcels[r.submissions.of(f.Path)]; p != nil {
			p.waiting, p.first = p.waiting+1, cmp.Or(p.first, f.Path)
		}
	}
	return parcels
}

// contentsOf returns all that a submission's copy needs. It leaves out lock files and the report of an earlier round.
func contentsOf(s *submission, filter *filter) []walk.Entry {
	if !s.isFolder {
		return []walk.Entry{{File: s.File}}
	}
	return walk.Everything(s.Path, func(at string) bool { return filter.IsOutput(at) || isLock(filepath.Base(at)) })
}

// addToParcel takes a file's outcome, and closes its submission's parcel after the last.
func (out *output) addToParcel(o *outcome) {
	p := out.parcels[out.run.submissions.of(o.Path)]
	if p == nil {
		return
	}
	p.readable = p.readable || !o.skipped && o.Err == nil && o.PassedOver == ""
	p.copied[o.Path] = o.copied
	if out.run.copies != nil && !o.skipped {
		own := o.File
		_, own.Config = path.Split(o.Config)
		own.Path = p.inner(o.Path)
		out.complain(p.Path, out.reportOf(p).Add(own))
	}
	if p.waiting--; p.waiting == 0 {
		out.closeParcel(p)
	}
}

// closeParcels closes those of the submissions that had no file to check.
func (out *output) closeParcels() {
	for _, s := range out.run.submissions.list {
		if p := out.parcels[s]; p != nil {
			out.closeParcel(p)
		}
	}
}

func (out *output) closeParcel(p *parcel) {
	delete(out.parcels, p.submission)
	if !p.readable {
		out.complain(p.Path, errors.New("nothing readable in this submission; "+remedyFor(p.submission)))
	}
	c := out.run.copies
	if c == nil {
		return
	}
	for _, e := range c.contents[p.submission] {
		if !p.copied[e.Path] {
			out.complain(e.Path, c.carry(p.submission, e))
		}
	}
	out.complain(p.Path, cmp.Or(out.reportOf(p).Close(), c.writeReport(p.submission, p.page.Bytes())))
}

func remedyFor(s *submission) string {
	switch path.Ext(s.Path) {
	case ".zip", ".gz", ".tgz", ".tar", ".rar", ".7z":
		return "unpack it"
	}
	return "ask for a Word or LaTeX file"
}

// complain names a failure that does not end the run.
func (out *output) complain(name string, err error) {
	if err != nil {
		out.bar.Clear()
		console.Notify("%s: %v", name, console.Cause(err))
		out.status = Trouble
	}
}

// reportOf returns the report that goes to a submission's authors, and so tells nothing of the others.
func (out *output) reportOf(p *parcel) report.Writer {
	if p.report == nil {
		own := out.run.describeAs(cmp.Or(p.first, p.Path), console.Terminal{})
		for _, unread := range out.run.unread {
			if out.run.submissions.of(unread.Path) == p.submission {
				own.Unread = append(own.Unread, report.Unread{Path: p.inner(unread.Path), SaveAs: unread.SaveAs})
			}
		}
		p.report, _ = report.New("html", &p.page, own) // the format exists
	}
	return p.report
}

// carry copies a part of a submission as it is.
func (c *copies) carry(s *submission, e walk.Entry) error {
	switch target := c.pathOf(e.File); {
	case e.Err != nil:
		return e.Err
	case e.Mode.IsDir():
		return console.WriteError(target, os.MkdirAll(target, 0o777))
	case e.Mode&fs.ModeSymlink != 0:
		return c.carryLink(s, e, target)
	case !e.Mode.IsRegular():
		return nil
	}
	data, err := os.ReadFile(e.Real)
	if err != nil {
		return err
	}
	return c.write(e.File, data)
}

// carryLink makes a link lead to the same place within the copy.
func (c *copies) carryLink(s *submission, e walk.Entry, target string) error {
	destination := walk.Real(e.Real)
	way, err := filepath.Rel(filepath.Dir(e.Real), destination)
	if err != nil || !within(s.Real, destination) || destination == e.Real {
		console.Notify("%s: not copied: this link does not lead to a file of its submission", e.Path)
		return nil
	}
	if old, err := os.Readlink(target); err == nil && old == way {
		return nil
	}
	return console.WriteError(target, cmp.Or(os.MkdirAll(filepath.Dir(target), 0o777), os.Symlink(way, target)))
}

func (c *copies) reportPath(s *submission) string { return filepath.Join(c.dir, s.name, reportName) }

func (c *copies) writeReport(s *submission, page []byte) error {
	target := c.reportPath(s)
	if exists(target) && !isReport(target) {
		return console.WriteError(target, errors.New("a file that is no report has this name"))
	}
	return console.WriteError(target, cmp.Or(os.MkdirAll(filepath.Dir(target), 0o777), atomicfile.Write(walk.Real(target), page, 0o666)))
}
