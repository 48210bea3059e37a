package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/silint/silint/lsp"
	"github.com/silint/silint/rules"
)

func newLSPCommand() *cobra.Command {
	command := &cobra.Command{
		Use:               "lsp",
		Short:             "Run the language server on standard input and output",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(command *cobra.Command, _ []string) error {
			return exitStatus(lsp.Serve(command.Context(), os.Stdin, os.Stdout, rules.All(), shortVersion()))
		},
	}
	command.Flags().Bool("stdio", true, "accepted because editors pass it; there is no other transport")
	return command
}
