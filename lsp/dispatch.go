package lsp

import (
	"encoding/json"
	"errors"
	"fmt"

	protocol "github.com/sourcegraph/go-lsp"
	"github.com/sourcegraph/jsonrpc2"
)

// answer sends the one response that every request is owed.
func (s *server) answer(id jsonrpc2.ID, method string, params json.RawMessage) {
	var echo any = int64(id.Num)
	if id.IsString {
		echo = id.Str
	}
	if result, err := s.resultOf(id, method, params); err != nil {
		s.out.write(failure{jsonrpcVersion, echo, err})
	} else {
		s.out.write(success{jsonrpcVersion, echo, result})
	}
}

func (s *server) resultOf(id jsonrpc2.ID, method string, params json.RawMessage) (result any, failed *jsonrpc2.Error) {
	defer func() {
		if cause := recover(); cause != nil {
			result, failed = nil, refusal(jsonrpc2.CodeInternalError, internalError(cause))
		}
	}()
	wanted := s.inbox.claim(id)
	switch {
	case s.phase == uninitialized && method == "initialize":
		return call(s.initialize, params)
	case s.phase == uninitialized:
		return nil, refusal(codeServerNotInitialized, "the first request must be initialize")
	case s.phase == shutDown:
		return nil, refusal(jsonrpc2.CodeInvalidRequest, "the server has shut down")
	case method == "initialize":
		return nil, refusal(jsonrpc2.CodeInvalidRequest, "the server is already initialized")
	case !wanted:
		return nil, refusal(codeRequestCancelled, "the request was cancelled")
	}
	s.publishAll() // an answer must agree with the diagnostics that the client shows
	switch method {
	case "shutdown":
		s.shutdown()
		return nil, nil
	case "textDocument/hover":
		return call(s.hover, params)
	case "textDocument/codeAction":
		return call(s.codeActions, params)
	case "workspace/executeCommand":
		return call(s.executeCommand, params)
	}
	return nil, refusal(jsonrpc2.CodeMethodNotFound, fmt.Sprintf("unknown method %q", method))
}

// heed acts on a notification. Unknown ones are dropped, and so are all but exit unless the server is running.
func (s *server) heed(method string, params json.RawMessage) {
	if s.exited = method == "exit"; s.phase != running {
		return
	}
	var err error
	switch method {
	case "textDocument/didOpen":
		err = apply(s.didOpen, params)
	case "textDocument/didChange":
		var p protocol.DidChangeTextDocumentParams
		if err = decodeParams(params, &p); err == nil {
			s.didChange(p)
		} else if s.document(p.TextDocument.URI) != nil {
			s.loseTrack(p.TextDocument.URI, "the editor sent a change that cannot be read")
		}
	case "textDocument/didClose":
		err = apply(s.didClose, params)
	case "textDocument/didSave", "workspace/didChangeWatchedFiles", "workspace/didChangeConfiguration":
		s.refreshConfigs()
	}
	if err != nil {
		s.notify("window/logMessage", protocol.LogMessageParams{Type: protocol.MTError, Message: method + ": " + err.Error()})
	}
}

func refusal(code int64, message string) *jsonrpc2.Error {
	return &jsonrpc2.Error{Code: code, Message: message}
}

func decodeParams(raw json.RawMessage, params any) error {
	if string(raw) == "null" {
		return errors.New("params are missing")
	}
	return json.Unmarshal(raw, params)
}

func call[P any](handler func(P) (any, *jsonrpc2.Error), raw json.RawMessage) (any, *jsonrpc2.Error) {
	var params P
	if err := decodeParams(raw, &params); err != nil {
		return nil, refusal(jsonrpc2.CodeInvalidParams, err.Error())
	}
	return handler(params)
}

func apply[P any](handler func(P), raw json.RawMessage) error {
	var params P
	err := decodeParams(raw, &params)
	if err == nil {
		handler(params)
	}
	return err
}
