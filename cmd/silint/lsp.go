package main

import (
	"errors"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/silint/silint/cmd/silint/internal/editor"
	"github.com/silint/silint/cmd/silint/internal/run"
	"github.com/silint/silint/lsp"
	"github.com/silint/silint/rules"
)

// serverMemory is where the collector starts to work harder. The server keeps each document's findings,
// and a heap that is left to grow to a multiple of them would crowd out the editor.
const serverMemory = 512 << 20

// lspFlags are those that the Language Server Protocol asks a server to take.
type lspFlags struct {
	processID int
	pipe      string
	port      uint16
	nodeIPC   bool
}

func newLSPCommand() *cobra.Command {
	var f lspFlags
	command := &cobra.Command{
		Use:               "lsp",
		Short:             "Run the language server on standard input and output",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(command *cobra.Command, _ []string) error { return f.serve(command) },
	}
	flags := command.Flags()
	flags.IntVar(&f.processID, "clientProcessId", 0, "exit when the process with this `id`, the editor, has ended")
	flags.Bool("stdio", true, "speak on standard input and output")
	flags.StringVar(&f.pipe, "pipe", "", "connect to the editor's socket file or named pipe of this `name`")
	flags.Uint16Var(&f.port, "socket", 0, "connect to the editor at this `port` of 127.0.0.1")
	flags.Uint16Var(&f.port, "port", 0, "the same as --socket `port`")
	flags.BoolVar(&f.nodeIPC, "node-ipc", false, "refused, since only a Node.js server has this channel")
	command.MarkFlagsMutuallyExclusive("stdio", "pipe", "socket", "port")
	return command
}

func (f *lspFlags) serve(command *cobra.Command) error {
	channel, err := f.connect(command)
	if err != nil {
		return err
	}
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(serverMemory)
	}
	ctx, stop := editor.WhileRunning(command.Context(), f.processID)
	defer stop()
	server := lsp.Server{Rules: rules.All(), Version: shortVersion()}
	server.LoadBaseline = func(path string) (lsp.Baseline, error) { return run.LoadBaseline(path) }
	return exitStatus(server.Serve(ctx, channel, channel))
}

func (f *lspFlags) connect(command *cobra.Command) (io.ReadWriter, error) {
	switch given := command.Flags().Changed; {
	case f.nodeIPC:
		return nil, errors.New("--node-ipc needs a server that runs in Node.js; use --stdio")
	case given("pipe"):
		return editor.DialPipe(f.pipe)
	case given("socket"), given("port"):
		return editor.DialPort(f.port)
	}
	return struct {
		io.Reader
		io.Writer
	}{os.Stdin, os.Stdout}, nil
}
