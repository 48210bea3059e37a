// Package report writes findings in each of silint's output formats.
//
// Document text and file names are data from strangers, so every format escapes them for its own reader.
// Every format but HTML streams its findings, and none keeps a document once it is added.
package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/filetype"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// A File is what became of one checked file.
type File struct {
	Path     string         // as shown, with slashes
	Result   *lint.Result   // nil if Err is set
	Findings []lint.Finding // those of Result to report, which a baseline may have thinned
	Err      error          // why the file could not be checked
	Fixed    int            // fixes applied

	// Stet holds the findings of Result that an earlier round raised and the author let stand. They are not in Findings.
	Stet []lint.Finding
	// Before is the check that the fixes started from, if any were written. The changes are listed from it.
	Before *lint.Result

	Settings config.Settings // those that it was checked under
	Config   string          // the configuration file that they came from, as shown, or ""

	// PassedOver says what the file holds in place of prose, such as "captured output". It is empty for most.
	PassedOver string
}

// packed reports whether the file is not text, like a Word file. Its findings then count in what the reader sees.
func (f File) packed() bool { return filetype.IsPacked(f.Path) }

// A Run describes the check as a whole.
type Run struct {
	Version, Profile string
	Edition          int
	Rules            []*lint.Rule
	Color            bool
	Width            int // of the terminal, or 0
	Fixing           bool
	OtherTypes       map[string]int // how many files were left unopened for their type, by the name that --type takes
	Unread           []Unread       // in path order

	// Submissions holds the path of each submission, a file or a folder, as the paths of its files start.
	Submissions []string

	Quiet       bool // the summary is left out
	SummaryOnly bool // the findings are left out of the pretty format, since the user has just been through them
	Statistics  bool // counts take the place of the findings, in the pretty and json formats
}

// An Unread is a document of a type that silint cannot read.
type Unread struct {
	Path   string `json:"path"`   // as shown, with slashes
	SaveAs string `json:"saveAs"` // the extension of a type that it can read, such as ".docx"
}

// A Writer writes one report.
type Writer interface {
	// Add is called from one goroutine for every file, clean ones too, in path order.
	Add(File) error
	// Close ends the report. It does not close the underlying writer.
	Close() error
	// Notes returns the lines that the user should see after the report, unless it ends with a summary of its own.
	Notes() []string
}

// A format is the part of a Writer that differs. It is started with the run's tally, which is kept up for it.
type format interface {
	Add(File) error
	Close() error
}

var formats = [...]struct {
	name  string
	start func(*stream, *tally) format
}{
	{"pretty", newPretty},
	{"line", newLine},
	{"json", newJSON},
	{"sarif", newSARIF},
	{"github", newGitHub},
	{"gitlab", newGitLab},
	{"checkstyle", newCheckstyle},
	{"csv", newCSV},
	{"html", newHTML},
}

// Formats returns the names of the formats, the default first.
func Formats() []string {
	names := make([]string, len(formats))
	for i, format := range formats {
		names[i] = format.name
	}
	return names
}

// New returns a Writer for the named format. It writes nothing until the first Add or Close.
func New(name string, out io.Writer, run Run) (Writer, error) {
	for _, f := range formats {
		if f.name == name {
			t := newTally(run)
			return writer{f.start(newStream(out), t), t}, nil
		}
	}
	return nil, fmt.Errorf("unknown format %q; the formats are %s", name, strings.Join(Formats(), ", "))
}

type writer struct {
	format
	tally *tally
}

func (w writer) Add(file File) error {
	w.tally.add(file)
	return w.format.Add(file)
}

func (w writer) Notes() []string {
	if _, hasSummary := w.format.(*prettyWriter); hasSummary {
		return nil
	}
	t := w.tally
	return slices.Concat(t.ranking(), t.stetNotes(), UnreadNotes(t.run.Unread))
}
