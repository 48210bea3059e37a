package lsp

import (
	"cmp"

	protocol "github.com/sourcegraph/go-lsp"
	"github.com/sourcegraph/jsonrpc2"
)

const serverName = "silint"

func (s *server) initialize(p initializeParams) (any, *jsonrpc2.Error) {
	if len(p.WorkspaceFolders) > 0 {
		p.RootURI = p.WorkspaceFolders[0].URI
	}
	s.phase, s.client, s.root = running, p.Capabilities, cmp.Or(localPath(p.RootURI), p.RootPath)

	capabilities := serverCapabilities{PositionEncoding: "utf-16", CodeActionProvider: s.client.Workspace.ApplyEdit}
	capabilities.HoverProvider = true
	capabilities.TextDocumentSync = &protocol.TextDocumentSyncOptionsOrKind{
		Options: &protocol.TextDocumentSyncOptions{OpenClose: true, Change: protocol.TDSKIncremental, Save: &protocol.SaveOptions{}},
	}
	if s.client.takesLiterals() {
		capabilities.CodeActionProvider = codeActionOptions{[]protocol.CodeActionKind{protocol.CAKQuickFix, kindFixAll}}
	}
	// VS Code refuses a command that is registered twice, so it is named only to a client that needs it.
	if s.client.needsCommands() {
		capabilities.ExecuteCommandProvider = &protocol.ExecuteCommandOptions{Commands: []string{applyCommand}}
	}
	return initializeResult{capabilities, serverInfo{serverName, s.version}}, nil
}

func (s *server) shutdown() {
	s.phase = shutDown
	clear(s.documents)
}

// endOfInput finishes the work in hand, for a client that has sent all it has and still reads.
func (s *server) endOfInput() {
	s.exited = true
	s.publishAll()
}
