package lsp

import (
	protocol "github.com/sourcegraph/go-lsp"
	"github.com/sourcegraph/jsonrpc2"
)

// This file holds the parts of the protocol that go-lsp and jsonrpc2 lack.

const jsonrpcVersion = "2.0"

const (
	codeServerNotInitialized = -32002
	codeRequestCancelled     = -32800
	codeContentModified      = -32801
)

// The messages of jsonrpc2 cannot carry a null or negative id, and it encodes each of them four times over.
type (
	success struct {
		JSONRPC string `json:"jsonrpc"`
		ID      any    `json:"id"`
		Result  any    `json:"result"`
	}
	failure struct {
		JSONRPC string          `json:"jsonrpc"`
		ID      any             `json:"id"`
		Error   *jsonrpc2.Error `json:"error"`
	}
	notification struct {
		JSONRPC string `json:"jsonrpc"`
		Method  string `json:"method"`
		Params  any    `json:"params"`
	}
)

type initializeParams struct {
	RootPath         string
	RootURI          protocol.DocumentURI
	WorkspaceFolders []struct{ URI protocol.DocumentURI }
	Capabilities     clientCapabilities
}

// clientCapabilities has only what the server heeds. Those of go-lsp cannot tell an empty object from none.
type clientCapabilities struct {
	Workspace struct {
		ApplyEdit     bool
		WorkspaceEdit struct{ DocumentChanges bool }
	}
	TextDocument struct {
		CodeAction struct {
			CodeActionLiteralSupport *struct{}
			IsPreferredSupport       bool
		}
		Hover struct{ ContentFormat []string }
	}
}

type initializeResult struct {
	Capabilities serverCapabilities `json:"capabilities"`
	ServerInfo   serverInfo         `json:"serverInfo"`
}

type serverInfo struct {
	Name    string `json:"name"`
	Version string `json:"version,omitempty"`
}

type serverCapabilities struct {
	protocol.ServerCapabilities
	PositionEncoding   string `json:"positionEncoding"`
	CodeActionProvider any    `json:"codeActionProvider"` // a bool or codeActionOptions
}

type codeActionOptions struct {
	CodeActionKinds []protocol.CodeActionKind `json:"codeActionKinds"`
}

type publishDiagnosticsParams struct {
	protocol.PublishDiagnosticsParams
	Version *int `json:"version,omitempty"`
}

const triggeredAutomatically = 2

type codeActionParams struct {
	TextDocument protocol.TextDocumentIdentifier
	Range        protocol.Range
	Context      struct {
		// Other servers' diagnostics come too, and their numeric codes do not fit protocol.Diagnostic.
		Diagnostics []struct {
			Range  protocol.Range
			Source string
		}
		Only        []protocol.CodeActionKind
		TriggerKind int
	}
}

type codeAction struct {
	Title       string                  `json:"title"`
	Kind        protocol.CodeActionKind `json:"kind"`
	Diagnostics []protocol.Diagnostic   `json:"diagnostics,omitempty"`
	IsPreferred bool                    `json:"isPreferred,omitempty"`
	Edit        *workspaceEdit          `json:"edit,omitempty"`
	Command     *protocol.Command       `json:"command,omitempty"`
}

type workspaceEdit struct {
	Changes         map[protocol.DocumentURI][]protocol.TextEdit `json:"changes,omitempty"`
	DocumentChanges []textDocumentEdit                           `json:"documentChanges,omitempty"`
}

type textDocumentEdit struct {
	TextDocument protocol.VersionedTextDocumentIdentifier `json:"textDocument"`
	Edits        []protocol.TextEdit                      `json:"edits"`
}

type applyWorkspaceEditParams struct {
	Edit *workspaceEdit `json:"edit"`
}

type hover struct {
	Contents markupContent  `json:"contents"`
	Range    protocol.Range `json:"range"`
}

type markupContent struct {
	Kind  string `json:"kind"`
	Value string `json:"value"`
}
