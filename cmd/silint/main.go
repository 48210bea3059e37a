// Command silint checks and fixes the SI notation of documents.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/run"
)

// An exitStatus is an error that has been explained already.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

func main() {
	tuneCollector()
	root := newRootCommand()
	root.SetArgs(markPaths(root, os.Args[1:]))
	command, err := root.ExecuteC()
	status, explained := errors.AsType[exitStatus](err)
	if err != nil && !explained {
		status = exitStatus(run.Trouble)
		console.Notify("%v", err)
	}
	hintAtNamesake(command)
	if run.Status(status) == run.Trouble {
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
	offerManualPage(root)
	return root
}

// hintAtNamesake speaks up if the user may have meant a folder called rules, say, and not the command.
func hintAtNamesake(command *cobra.Command) {
	if name := command.Name(); command.HasParent() && name != "check" && name != "lsp" && command.Flags().NArg() == 0 {
		if info, err := os.Stat(name); err == nil && info.IsDir() {
			console.Notify("%s is a command; to check the folder of that name, run: silint ./%[1]s", name)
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
		console.Notify("did you mean the command %q?", near[0])
	}
}
