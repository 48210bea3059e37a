package lsp

import (
	"context"
	"fmt"
	"io"
	"log"
	"time"

	protocol "github.com/sourcegraph/go-lsp"
	"github.com/sourcegraph/jsonrpc2"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/config"
)

// pollInterval is how often configuration files are read again. Many clients
// watch no files, and none watches the folders above its workspace.
const pollInterval = time.Second

type phase uint8

const (
	uninitialized phase = iota
	running
	shutDown
)

// A server belongs to the goroutine that calls Serve, which alone writes to the client.
// So messages take effect in order, and newer diagnostics always follow older ones.
type server struct {
	rules   []*lint.Rule
	version string
	inbox   *inbox
	out     *frameWriter
	conn    *jsonrpc2.Conn

	phase     phase
	exited    bool
	client    clientCapabilities
	root      string               // the folder whose configuration unsaved buffers take, or ""
	documents map[string]*document // by documentKey
	revisions int

	resolver    *config.Resolver
	linters     map[string]*lint.Linter // by configuration.settings
	faultsShown map[string]bool

	loadBaseline func(path string) (Baseline, error)
	baselines    map[string]*baselineFile // by path
}

// A Server says what a language server checks with.
type Server struct {
	Rules   []*lint.Rule
	Version string
	// LoadBaseline, if not nil, reads the file that the baseline key names. It is called again when that file changes.
	LoadBaseline func(path string) (Baseline, error)
}

// Serve is [Server.Serve] without baselines.
func Serve(ctx context.Context, in io.Reader, out io.Writer, rules []*lint.Rule, version string) (exitStatus int) {
	return Server{Rules: rules, Version: version}.Serve(ctx, in, out)
}

// Serve answers one client until it sends exit, in ends, out fails or ctx is done.
// The status is 0 if the client had asked for shutdown, and otherwise 1.
// A read of in that is under way is left to finish, and nothing is written after Serve returns.
func (setup Server) Serve(ctx context.Context, in io.Reader, out io.Writer) (exitStatus int) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s := newServer(setup.Rules, setup.Version, out)
	s.loadBaseline = setup.LoadBaseline
	s.inbox = newInbox(ctx)
	s.conn = jsonrpc2.NewConn(ctx, newStream(in, s.out, s.inbox), s.inbox, jsonrpc2.SetLogger(log.New(io.Discard, "", 0)))
	s.run(ctx)
	if s.phase == shutDown {
		return 0
	}
	return 1
}

func newServer(rules []*lint.Rule, version string, out io.Writer) *server {
	return &server{
		rules: rules, version: version, out: &frameWriter{out: out},
		documents: map[string]*document{},
		resolver:  newResolver(rules), linters: map[string]*lint.Linter{}, faultsShown: map[string]bool{},
		baselines: map[string]*baselineFile{},
	}
}

// run checks a document only when no message is waiting, so a burst of edits costs one check.
func (s *server) run(ctx context.Context) {
	poll := time.NewTicker(pollInterval)
	defer poll.Stop()
	for !s.exited && s.out.err == nil && ctx.Err() == nil {
		if len(s.inbox.tasks) == 0 && s.publishNext() {
			continue
		}
		select {
		case task := <-s.inbox.tasks:
			s.survive(func() { task(s) })
		case <-poll.C:
			s.survive(s.refreshConfigs)
		case <-ctx.Done():
		}
	}
}

// survive turns a panic into a message to the user.
func (s *server) survive(work func()) {
	defer func() {
		if cause := recover(); cause != nil {
			s.show(protocol.MTError, internalError(cause))
		}
	}()
	work()
}

func internalError(cause any) string {
	return fmt.Sprintf("internal error, please report it: %v", cause)
}

func (s *server) notify(method string, params any) {
	s.out.write(notification{jsonrpcVersion, method, params})
}

func (s *server) show(level protocol.MessageType, message string) {
	s.notify("window/showMessage", protocol.ShowMessageParams{Type: level, Message: "silint: " + message})
}
