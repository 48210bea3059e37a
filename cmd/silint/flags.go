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
	"github.com/silint/silint/cmd/silint/internal/run"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/rules"
)

// flags are a run's options, and beside them the values that are parsed into those.
type flags struct {
	run.Options
	edition, maxFileSize string
}

// addSettings adds the flags that say how one file is read and judged.
func (f *flags) addSettings(command *cobra.Command) {
	set := command.Flags()
	set.SortFlags = false
	set.StringVar(&f.Settings.Profile, "profile", "", "the `NAME` of a set of rules: recommended (default), strict or nist")
	set.StringVar(&f.edition, "edition", "", "the `YEAR` of the SI Brochure: 1971, 1998, 2006 or 2019 (default)")
	set.StringArrayVar(&f.Settings.Enable, "enable", nil, "also run the rules with these comma-separated `IDS`")
	set.StringArrayVar(&f.Settings.Disable, "disable", nil, "do not run the rules with these `IDS`")
	set.StringArrayVar(&f.Settings.Only, "only", nil, "run only the rules with these `IDS`")
	set.StringVar(&f.Config, "config", "", "use this `FILE` in place of the nearest "+configName)
	set.BoolVar(&f.NoConfig, "no-config", false, "read no configuration file")
	set.StringVar(&f.Settings.Encoding, "encoding", "", "the encoding `NAME` of files without a byte-order mark")
	set.StringVar(&f.maxFileSize, "max-file-size", run.DefaultMaxFileSize.String(), "refuse files larger than `SIZE`")
}

// addCheck adds the flags that say which files are checked, and what is done about the findings.
func (f *flags) addCheck(command *cobra.Command) {
	set := command.Flags()
	set.StringArrayVar(&f.Settings.Types, "type", nil, "check these comma-separated `TYPES` in folders: "+strings.Join(run.TypeChoices(), ", "))
	set.BoolVar(&f.ForceTypes, "force-types", false, "skip a named file unless it would be checked in a folder")
	set.StringArrayVar(&f.Exclude, "exclude", nil, "skip the paths that match this `GLOB`; may be repeated")
	set.StringVar(&f.StdinFilename, "stdin-filename", "", "treat standard input as the file of this `NAME`")
	set.BoolVar(&f.Fix, "fix", false, "apply the safe fixes")
	set.BoolVar(&f.UnsafeFixes, "unsafe-fixes", false, "with --fix or --diff, also take the fixes that need review")
	set.BoolVar(&f.Interactive, "interactive", false, "with --fix, ask about each fix that needs review")
	set.BoolVar(&f.Comments, "comments", false, "with --fix, put each finding that is left in a comment, in Word and LaTeX files")
	set.StringVar(&f.Settings.Author, "author", "", "the `NAME` that signs tracked changes and comments (default silint)")
	set.StringVar(&f.OutputDir, "output-dir", "", "with --fix, write copies to this `FOLDER` and leave the originals")
	set.BoolVar(&f.Diff, "diff", false, "print the fixes as a patch and change nothing")
	set.BoolVar(&f.Submissions, "submissions", false, "take each file or folder directly in PATH as one submission")
	set.StringArrayVar(&f.Previous, "previous", nil, "do not raise again what the copies sent out at this `PATH` raised; may be repeated")
	set.StringVar(&f.Since, "since", "", "check only the lines changed since the merge base with this git `REV`")
	set.BoolVar(&f.Staged, "staged", false, "check the text that is staged in git, and only its changed lines")
	set.StringVar(&f.Baseline, "baseline", "", "report only the findings that are not in this `FILE`")
	set.StringVar(&f.WriteBaseline, "write-baseline", "", "record the findings in this `FILE`")
	set.StringVar(&f.FailOn, "fail-on", "warning", "the least `SEVERITY` that gives status 1: error, warning or never")
	set.StringVar(&f.Format, "format", "pretty", "the report's `FORMAT`: "+strings.Join(report.Formats(), ", "))
	set.StringVar(&f.Output, "output", "", "write the report to this `FILE`")
	set.BoolVar(&f.Statistics, "statistics", false, "print counts by rule, spelling and file in place of the findings")
	set.BoolVar(&f.Quiet, "quiet", false, "print only findings and errors, without a summary")
	set.StringVar(&f.Color, "color", "auto", "`WHEN` to use colour: auto, always or never")
}

// choices returns the values of the flags that have a fixed set.
func choices() map[string][]string {
	return map[string][]string{
		"profile": {string(lint.Recommended), string(lint.Strict), string(lint.NIST)},
		"edition": {"1971", "1998", "2006", "2019"},
		"fail-on": {string(lint.Error), string(lint.Warning), "never"},
		"format":  report.Formats(),
		"color":   {"auto", "always", "never"},
		"type":    run.TypeChoices(),
	}
}

func checkChoice(flag, value string) error {
	if valid := choices()[flag]; !slices.Contains(valid, value) {
		return unknownValue("--"+flag, value, valid)
	}
	return nil
}

// parseSettings completes the options from the flags of addSettings. Profiles and rule ids are left for the linter to judge.
func (f *flags) parseSettings() (err error) {
	f.Version, f.Rules = shortVersion(), rules.All()
	s := &f.Settings
	s.Enable, s.Disable, s.Only = splitAtCommas(s.Enable), splitAtCommas(s.Disable), splitAtCommas(s.Only)
	if f.edition != "" {
		if err := checkChoice("edition", f.edition); err != nil {
			return err
		}
		s.Edition, _ = strconv.Atoi(f.edition) // each choice is a number
	}
	if f.MaxFileSize, err = run.ParseSize(f.maxFileSize); err != nil {
		return fmt.Errorf("--max-file-size %s: %w", f.maxFileSize, err)
	}
	if f.Config != "" && f.NoConfig {
		return conflict("--config", "--no-config")
	}
	_, err = lint.Decode("", nil, s.Encoding)
	return err
}

// parseCheck completes the options from the flags of addCheck.
func (f *flags) parseCheck() error {
	f.Settings.Types = splitAtCommas(f.Settings.Types)
	for _, name := range f.Settings.Types {
		if err := checkChoice("type", name); err != nil {
			return err
		}
	}
	return cmp.Or(checkChoice("fail-on", f.FailOn), checkChoice("format", f.Format), checkChoice("color", f.Color))
}

// splitAtCommas allows for the line ends of a list that is folded in YAML, at which pflag's StringSlice would stop reading.
func splitAtCommas(lists []string) (items []string) {
	for _, list := range lists {
		if list == "" {
			continue
		}
		for item := range strings.SplitSeq(list, ",") {
			items = append(items, strings.Trim(item, "\" \t\r\n"))
		}
	}
	return items
}

// checkCombination refuses flags that contradict each other or the paths, before any file is touched.
func (f *flags) checkCombination(paths []string) error {
	stdin := slices.Contains(paths, run.Stdin)
	for _, flag := range []struct {
		name            string
		set, needsFiles bool
	}{{"--interactive", f.Interactive, true}, {"--comments", f.Comments, false}, {"--output-dir", f.OutputDir != "", true}} {
		switch {
		case !flag.set:
		case f.Diff:
			return conflict(flag.name, "--diff")
		case !f.Fix:
			return fmt.Errorf("%s needs --fix", flag.name)
		case stdin && flag.needsFiles:
			return conflict(flag.name, "standard input")
		}
	}
	for _, flag := range []struct {
		name string
		set  bool
	}{{"--since", f.Since != ""}, {"--staged", f.Staged}, {"--previous", len(f.Previous) > 0}, {"--submissions", f.Submissions}} {
		switch {
		case flag.set && stdin:
			return conflict(flag.name, "standard input")
		case flag.set && f.WriteBaseline != "":
			return conflict(flag.name, "--write-baseline")
		}
	}
	switch {
	case f.Since != "" && f.Staged:
		return conflict("--since", "--staged")
	case (f.Since != "" || f.Staged) && (f.Submissions || len(f.Previous) > 0):
		return conflict("--since or --staged", "--submissions or --previous")
	case f.Diff && f.Format != "pretty":
		return conflict("--diff", "--format")
	case f.Statistics && (f.Diff || f.WriteBaseline != ""):
		return conflict("--statistics", "--diff or --write-baseline")
	case f.Statistics && f.Format != "pretty" && f.Format != "json":
		return errors.New("--statistics cannot be used with this --format; its formats are pretty and json")
	case f.WriteBaseline != "" && (f.Fix || f.Diff || f.Baseline != ""):
		return conflict("--write-baseline", "--fix, --diff or --baseline")
	case f.UnsafeFixes && !f.Fix && !f.Diff:
		return errors.New("--unsafe-fixes needs --fix or --diff")
	case f.StdinFilename != "" && !stdin:
		return errors.New("--stdin-filename needs - among the paths")
	case stdin && f.Writes() && len(paths) > 1:
		return errors.New("--fix prints standard input, so - must be the only path")
	}
	return nil
}

func conflict(flag, other string) error { return fmt.Errorf("%s cannot be used with %s", flag, other) }

func unknownValue(what, value string, valid []string) error {
	return fmt.Errorf("unknown %s %q (valid: %s)", what, value, strings.Join(valid, ", "))
}
