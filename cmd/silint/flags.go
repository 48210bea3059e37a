package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/silint/silint/cmd/silint/internal/report"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

const stdinArgument = "-"

// options are the flags of a check.
type options struct {
	settings                config.Settings // those that win over a configuration file's
	edition                 string
	config                  string
	noConfig                bool
	exclude                 []string
	stdinFilename           string
	maxFileSize             size
	fix, unsafeFixes, diff  bool
	baseline, writeBaseline string
	failOn, format, output  string
}

func newCheckCommand(name string) *cobra.Command {
	o := &options{maxFileSize: defaultMaxFileSize}
	command := &cobra.Command{
		Use:   name + " [PATH...]",
		Short: "Check files and folders (the default command)",
		Long: `Check the SI notation of text and Markdown files.

A PATH is a file, a folder, or - for standard input. The default is the working directory.
The exit status is 0 if nothing is left to report, 1 for findings, and 2 for a usage error
or a file that could not be checked.`,
		Example: `  silint docs/                 report the faults in a folder
  silint --diff docs/          preview the safe fixes
  silint --fix docs/           apply them
  silint explain unit-space    read about a rule`,
		Args:              cobra.ArbitraryArgs,
		RunE:              func(_ *cobra.Command, paths []string) error { return check(o, paths) },
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.StringVar(&o.settings.Profile, "profile", "", "the `NAME` of a set of rules: recommended (default), strict or nist")
	flags.StringVar(&o.edition, "edition", "", "the `YEAR` of the SI Brochure: 1971, 1998, 2006 or 2019 (default)")
	flags.Var(idList(&o.settings.Enable), "enable", "also run the rules with these comma-separated `IDS`")
	flags.Var(idList(&o.settings.Disable), "disable", "do not run the rules with these `IDS`")
	flags.Var(idList(&o.settings.Only), "only", "run only the rules with these `IDS`")
	flags.StringVar(&o.config, "config", "", "use this `FILE` in place of the nearest "+configName)
	flags.BoolVar(&o.noConfig, "no-config", false, "read no configuration file")
	flags.Var(globList(&o.exclude), "exclude", "skip the paths that match this `GLOB`; may be repeated")
	flags.StringVar(&o.settings.Encoding, "encoding", "", "the encoding `NAME` of files without a byte-order mark")
	flags.Var(&o.maxFileSize, "max-file-size", "refuse files larger than `SIZE`")
	flags.StringVar(&o.stdinFilename, "stdin-filename", "", "treat standard input as the file of this `NAME`")
	flags.BoolVar(&o.fix, "fix", false, "apply the safe fixes")
	flags.BoolVar(&o.unsafeFixes, "unsafe-fixes", false, "with --fix or --diff, also take the fixes that need review")
	flags.BoolVar(&o.diff, "diff", false, "print the fixes as a patch and change nothing")
	flags.StringVar(&o.baseline, "baseline", "", "report only the findings that are not in this `FILE`")
	flags.StringVar(&o.writeBaseline, "write-baseline", "", "record the findings in this `FILE`")
	flags.StringVar(&o.failOn, "fail-on", "warning", "the least `SEVERITY` that gives status 1: error, warning or never")
	flags.StringVar(&o.format, "format", "pretty", "the report's `FORMAT`: "+strings.Join(report.Formats(), ", "))
	flags.StringVar(&o.output, "output", "", "write the report to this `FILE`")
	completeFlags(command)
	return command
}

// choices returns the values of the flags that have a fixed set.
func choices() map[string][]string {
	return map[string][]string{
		"profile": {string(lint.Recommended), string(lint.Strict), string(lint.NIST)},
		"edition": {"1971", "1998", "2006", "2019"},
		"fail-on": {string(lint.Error), string(lint.Warning), "never"},
		"format":  report.Formats(),
	}
}

// validate refuses what lint.New will not see, before any file is touched.
func (o *options) validate(paths []string) error {
	valid := choices()
	for _, flag := range [...]struct{ name, value string }{{"edition", o.edition}, {"fail-on", o.failOn}, {"format", o.format}} {
		if !slices.Contains(valid[flag.name], flag.value) && (flag.name != "edition" || flag.value != "") {
			return unknownValue("--"+flag.name, flag.value, valid[flag.name])
		}
	}
	o.settings.Edition, _ = strconv.Atoi(o.edition) // none gives 0, the default
	if _, err := lint.Decode("", nil, o.settings.Encoding); err != nil {
		return err
	}
	switch stdin := slices.Contains(paths, stdinArgument); {
	case o.config != "" && o.noConfig:
		return conflict("--config", "--no-config")
	case o.diff && o.format != "pretty":
		return conflict("--diff", "--format")
	case o.writeBaseline != "" && (o.fix || o.diff || o.baseline != ""):
		return conflict("--write-baseline", "--fix, --diff or --baseline")
	case o.unsafeFixes && !o.fix && !o.diff:
		return errors.New("--unsafe-fixes needs --fix or --diff")
	case o.stdinFilename != "" && !stdin:
		return errors.New("--stdin-filename needs - among the paths")
	case stdin && o.writes() && len(paths) > 1:
		return errors.New("--fix prints standard input, so - must be the only path")
	}
	return nil
}

func conflict(flag, other string) error { return fmt.Errorf("%s cannot be used with %s", flag, other) }

// writes reports whether fixes are applied, and not just shown.
func (o *options) writes() bool { return o.fix && !o.diff }

// over returns a configuration file's settings with the flags laid over them.
func (o *options) over(s config.Settings) config.Settings {
	flags := o.settings
	s.Profile, s.Edition, s.Encoding = cmp.Or(flags.Profile, s.Profile), cmp.Or(flags.Edition, s.Edition), cmp.Or(flags.Encoding, s.Encoding)
	if s.Only = flags.Only; len(s.Only) > 0 {
		s.Enable, s.Disable = nil, nil
	}
	stillDisabled := slices.DeleteFunc(slices.Clone(s.Disable), func(id string) bool { return slices.Contains(flags.Enable, id) })
	s.Enable, s.Disable = slices.Concat(s.Enable, flags.Enable), slices.Concat(stillDisabled, flags.Disable)
	return s
}

func (o *options) fails(f lint.Finding) bool {
	return o.failOn == string(lint.Warning) || o.failOn == string(f.Severity)
}
