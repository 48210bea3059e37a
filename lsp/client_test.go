package lsp

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	protocol "github.com/sourcegraph/go-lsp"
	"github.com/sourcegraph/jsonrpc2"

	"github.com/silint/silint/lint"
	"github.com/silint/silint/rules"
)

type object = map[string]any

// The capabilities of some kinds of client.
const (
	literals     = `"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}`
	modernClient = `{"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true}},
		"textDocument": {"codeAction": {"isPreferredSupport": true, ` + literals + `}, "hover": {"contentFormat": ["markdown"]}}}`
	unversionedClient = `{"workspace": {"applyEdit": true}, "textDocument": {"codeAction": {` + literals + `}}}`
	commandClient     = `{"workspace": {"applyEdit": true}}`
	literalClient     = `{"textDocument": {"codeAction": {` + literals + `}}}`
)

const untitled = "untitled:Untitled-1"

// patience only keeps a broken server from hanging the tests.
const patience = time.Minute

// tester is what testing.T and rapid.T share.
type tester interface {
	Helper()
	Fatalf(string, ...any)
	Cleanup(func())
}

type message struct {
	ID, Params, Result json.RawMessage
	Method             string
	Error              *jsonrpc2.Error
}

// A client talks to a real server through pipes.
type client struct {
	t        tester
	in       *io.PipeWriter
	messages chan message
	status   chan int
	heard    []message // all that the server has sent
	lastID   int
}

func connect(t tester, book []*lint.Rule) *client {
	return connectTo(t, Server{Rules: book, Version: "1.2.3"})
}

func connectTo(t tester, server Server) *client {
	serverIn, clientOut := io.Pipe()
	clientIn, serverOut := io.Pipe()
	c := &client{t: t, in: clientOut, messages: make(chan message, 1024), status: make(chan int, 1)}
	go func() {
		c.status <- server.Serve(context.Background(), serverIn, serverOut)
		_, _ = serverOut.Close(), serverIn.Close()
	}()
	go func() {
		defer close(c.messages)
		for in := bufio.NewReader(clientIn); ; {
			var content json.RawMessage
			var m message
			if (jsonrpc2.VSCodeObjectCodec{}).ReadObject(in, &content) != nil || json.Unmarshal(content, &m) != nil {
				return
			}
			c.messages <- m
		}
	}()
	t.Cleanup(func() {
		_ = clientOut.Close()
		for range c.messages {
		}
	})
	return c
}

func start(t tester, capabilities string) *client {
	c := connect(t, rules.All())
	c.initialize(capabilities, "")
	return c
}

func (c *client) initialize(capabilities, rootURI string) message {
	defer c.notify("initialized", object{})
	return c.request("initialize", object{"processId": nil, "rootUri": rootURI, "capabilities": json.RawMessage(capabilities)})
}

func frame(content string) string {
	return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(content), content)
}

func (c *client) write(data string) {
	if _, err := io.WriteString(c.in, data); err != nil {
		c.t.Fatalf("the server has stopped reading: %v", err)
	}
}

func (c *client) send(m object) {
	m["jsonrpc"] = "2.0"
	content, err := json.Marshal(m)
	if err != nil {
		c.t.Fatalf("%v", err)
	}
	c.write(frame(string(content)))
}

func (c *client) notify(method string, params any) {
	c.send(object{"method": method, "params": params})
}

func (c *client) await(wanted func(message) bool) message {
	c.t.Helper()
	for {
		select {
		case m, ok := <-c.messages:
			if !ok {
				c.t.Fatalf("the server has ended")
			}
			if c.heard = append(c.heard, m); wanted(m) {
				return m
			}
		case <-time.After(patience):
			c.t.Fatalf("the server is silent")
		}
	}
}

func (c *client) response() message {
	c.t.Helper()
	return c.await(func(m message) bool { return m.Method == "" })
}

func (c *client) request(method string, params any) message {
	c.t.Helper()
	c.lastID++
	c.send(object{"id": c.lastID, "method": method, "params": params})
	m := c.response()
	equal(c.t, "the id of the response", string(m.ID), fmt.Sprint(c.lastID))
	return m
}

// sent returns the params of each message of a method so far. A request first makes the server finish its work.
func sent[T any](c *client, method string) []T {
	c.t.Helper()
	c.request("$/barrier", nil)
	var all []T
	for _, m := range c.heard {
		if m.Method == method {
			all = append(all, decode[T](c.t, m.Params))
		}
	}
	return all
}

func (c *client) shown() []protocol.ShowMessageParams {
	return sent[protocol.ShowMessageParams](c, "window/showMessage")
}

func (c *client) published() []publishDiagnosticsParams {
	return sent[publishDiagnosticsParams](c, "textDocument/publishDiagnostics")
}

func (c *client) diagnostics(uri string) []protocol.Diagnostic {
	c.t.Helper()
	for _, p := range slices.Backward(c.published()) {
		if string(p.URI) == uri && p.Diagnostics != nil {
			return p.Diagnostics
		}
	}
	c.t.Fatalf("no diagnostics for %s", uri)
	return nil
}

func (c *client) open(uri, languageID, text string) {
	c.notify("textDocument/didOpen", object{"textDocument": object{"uri": uri, "languageId": languageID, "version": 1, "text": text}})
}

type change = protocol.TextDocumentContentChangeEvent

func (c *client) change(uri string, version int, changes ...change) {
	c.notify("textDocument/didChange", object{"textDocument": object{"uri": uri, "version": version}, "contentChanges": changes})
}

func (c *client) close(uri string) {
	c.notify("textDocument/didClose", object{"textDocument": object{"uri": uri}})
}

func (c *client) askActions(uri string, r protocol.Range, context object) json.RawMessage {
	c.t.Helper()
	return c.request("textDocument/codeAction", object{"textDocument": object{"uri": uri}, "range": r, "context": context}).Result
}

func (c *client) actions(uri string, r protocol.Range, only ...string) []codeAction {
	c.t.Helper()
	return decode[[]codeAction](c.t, c.askActions(uri, r, object{"diagnostics": []any{}, "only": only}))
}

func decode[T any](t tester, data json.RawMessage) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatalf("decoding %s: %v", data, err)
	}
	return value
}

func equal[T any](t tester, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%s:\n got %#v\nwant %#v", what, got, want)
	}
}

func contains(t tester, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Fatalf("%q lacks %q", text, part)
		}
	}
}

func refused(t tester, m message, code int64) {
	t.Helper()
	if m.Error == nil || m.Error.Code != code || m.Result != nil {
		t.Fatalf("got result %s and error %v, want error %d", m.Result, m.Error, code)
	}
}

func between(line, character, endLine, endCharacter int) protocol.Range {
	return protocol.Range{Start: protocol.Position{Line: line, Character: character}, End: protocol.Position{Line: endLine, Character: endCharacter}}
}

func caret(line, character int) protocol.Range { return between(line, character, line, character) }

func typed(r protocol.Range, text string) change { return change{Range: &r, Text: text} }

func fileURI(path string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// save replaces a file in one step, so that the server's poll never sees half of it.
func save(t *testing.T, path, text string) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path+"~", []byte(text), 0o644), os.Rename(path+"~", path)); err != nil {
		t.Fatal(err)
	}
}

// unitIndex is the tests' own reading of a position. Like an editor, it works on UTF-16.
func unitIndex(units []uint16, p protocol.Position) int {
	if p.Line < 0 {
		return 0
	}
	i := 0
	for line := 0; line < p.Line && i < len(units); i++ {
		if units[i] == '\n' || units[i] == '\r' && (i+1 == len(units) || units[i+1] != '\n') {
			line++
		}
	}
	for end := i + min(p.Character, len(units)); i < end && i < len(units) && units[i] != '\n' && units[i] != '\r'; {
		i++
	}
	if i < len(units) && units[i] >= 0xDC00 && units[i] <= 0xDFFF {
		i--
	}
	return i
}

func replaced(text string, r protocol.Range, with string) string {
	units := utf16.Encode([]rune(text))
	a, b := unitIndex(units, r.Start), unitIndex(units, r.End)
	return string(utf16.Decode(units[:min(a, b)])) + with + string(utf16.Decode(units[max(a, b):]))
}

func textIn(text string, r protocol.Range) string {
	units := utf16.Encode([]rune(text))
	return string(utf16.Decode(units[unitIndex(units, r.Start):unitIndex(units, r.End)]))
}

func edited(text string, edits []protocol.TextEdit) string {
	for _, edit := range slices.Backward(edits) {
		text = replaced(text, edit.Range, edit.NewText)
	}
	return text
}

func editsOf(action codeAction) []protocol.TextEdit { return action.Edit.DocumentChanges[0].Edits }

// afterFixAll returns what an editor that fixes on save would write.
func (c *client) afterFixAll(uri, text string) string {
	c.t.Helper()
	for _, action := range c.actions(uri, caret(0, 0), "source.fixAll.silint") {
		text = edited(text, editsOf(action))
	}
	return text
}
