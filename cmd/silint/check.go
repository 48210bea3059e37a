package main

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"github.com/silint/silint/cmd/silint/internal/run"
)

func newCheckCommand(name string) *cobra.Command {
	f := new(flags)
	command := &cobra.Command{
		Use:   name + " [PATH...]",
		Short: "Check files and folders (the default command)",
		Long: `Check the SI notation of documents.

A PATH is a file, a folder, or - for standard input. The default is the working directory.
In a folder, the Markdown and text files are checked, unless --type chooses others.
The exit status is 0 if nothing is left to report, 1 for findings, and 2 for a usage error
or a file that could not be checked.`,
		Example: `  silint docs/                 report the faults in a folder
  silint --diff docs/          preview the safe fixes
  silint --fix docs/           apply them
  silint --fix --interactive   also decide on the others, one by one
  silint --since main          report only the lines that this branch changed
  silint explain unit-space    read about a rule`,
		Args:              cobra.ArbitraryArgs,
		RunE:              f.check,
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),
	}
	f.addSettings(command)
	f.addCheck(command)
	completeFlags(command)
	return command
}

func (f *flags) check(command *cobra.Command, paths []string) error {
	if command.Flags().Changed("output-dir") && f.OutputDir == "" { // an unset variable must not have the originals fixed
		return errors.New("--output-dir needs the name of a folder")
	}
	if command.Flags().Changed("since") && f.Since == "" { // nor every line
		return errors.New("--since needs a revision")
	}
	f.NoBaseline = command.Flags().Changed("baseline") && f.Baseline == ""
	if err := cmp.Or(f.parseSettings(), f.parseCheck(), f.checkCombination(paths)); err != nil {
		return err
	}
	status, err := run.Check(&f.Options, paths)
	if err != nil {
		return err
	}
	return exitStatus(status)
}
