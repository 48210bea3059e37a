// Command silint checks and fixes the SI notation of text and Markdown files.
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/silint/silint/cmd/silint/internal/report"
)

// An exitStatus is an error that has been explained already.
type exitStatus int

const (
	statusClean exitStatus = iota
	statusFindings
	statusTrouble // a usage error, or a file that could not be checked
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

func main() {
	command, err := newRootCommand().ExecuteC()
	status, explained := errors.AsType[exitStatus](err)
	if err != nil && !explained {
		status = statusTrouble
		notify("%v", err)
	}
	hintAtNamesake(command)
	if status == statusTrouble {
		hintAtTypo(command)
	}
	os.Exit(int(status))
}

func newRootCommand() *cobra.Command {
	root := newCheckCommand("silint")
	root.Version = shortVersion()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, command.CommandPath())
	})
	root.AddCommand(newCheckCommand("check"), newRulesCommand(), newExplainCommand(), newInitCommand(), newLSPCommand(), newVersionCommand(), newCompletionCommand())
	return root
}

// hintAtNamesake speaks up if the user may have meant a folder called rules, say, and not the command.
func hintAtNamesake(command *cobra.Command) {
	if name := command.Name(); command.HasParent() && name != "check" && name != "lsp" && command.Flags().NArg() == 0 {
		if info, err := os.Stat(name); err == nil && info.IsDir() {
			notify("%s is a command; to check the folder of that name, run: silint ./%[1]s", name)
		}
	}
}

// hintAtTypo speaks up if a path that does not exist is nearly the name of a command.
func hintAtTypo(command *cobra.Command) {
	word := command.Flags().Arg(0)
	if _, err := os.Lstat(word); err == nil || command.HasParent() || len(word) < len("lsp") {
		return
	}
	command.SuggestionsMinimumDistance = 2
	if near := command.SuggestionsFor(word); len(near) > 0 {
		notify("did you mean the command %q?", near[0])
	}
}

// notify writes a line on standard error. File names and document text in it cannot control the terminal.
func notify(format string, args ...any) {
	fmt.Fprintln(os.Stderr, "silint:", report.Printable(fmt.Sprintf(format, args...)))
}

// cause drops the system call and the path from an error, for messages that name the file themselves.
func cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}

func plural(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

func unknownValue(what, value string, valid []string) error {
	return fmt.Errorf("unknown %s %q (valid: %s)", what, value, strings.Join(valid, ", "))
}
