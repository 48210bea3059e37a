package run

import (
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

// ConfigName is the name of a configuration file.
const ConfigName = ".silint.toml"

// Options say what a run does. Most are the flags of the same names.
type Options struct {
	Version string
	Rules   []*lint.Rule

	Settings      config.Settings // those that win over a configuration file's
	Config        string
	NoConfig      bool
	Exclude       []string
	ForceTypes    bool
	StdinFilename string
	MaxFileSize   Size

	Fix, UnsafeFixes, Diff  bool
	Interactive, Comments   bool
	OutputDir               string
	Baseline, WriteBaseline string
	NoBaseline              bool // --baseline was given without a name
	Previous                []string
	Submissions             bool
	Since                   string
	Staged                  bool
	FailOn, Format, Output  string
	Statistics, Quiet       bool
	Color                   string
}

// Writes reports whether fixes are applied, and not just shown.
func (o *Options) Writes() bool { return o.Fix && !o.Diff }

func (o *Options) fails(f lint.Finding) bool {
	return o.FailOn == string(lint.Warning) || o.FailOn == string(f.Severity)
}

// A Status is the exit status that a run has earned.
type Status int

// The statuses, from best to worst.
const (
	Clean Status = iota
	Findings
	Trouble // a usage error, or a file that could not be checked
)
