package lsp

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	protocol "github.com/sourcegraph/go-lsp"
	"github.com/sourcegraph/jsonrpc2"
)

// A stream is the jsonrpc2.ObjectStream. A jsonrpc2.Conn closes at the first
// message that it cannot read, so the stream refuses those and passes on the rest.
type stream struct {
	in    *bufio.Reader
	out   *frameWriter
	inbox *inbox
}

func newStream(in io.Reader, out *frameWriter, inbox *inbox) *stream {
	return &stream{bufio.NewReaderSize(in, 64<<10), out, inbox}
}

func (st *stream) WriteObject(message any) error {
	st.out.write(message)
	return st.out.err
}

func (*stream) Close() error { return nil }

func (st *stream) ReadObject(message any) error {
	for {
		ok, err := st.read(message)
		if err != nil {
			st.inbox.post((*server).endOfInput)
		}
		if ok || err != nil {
			return err
		}
	}
}

func (st *stream) read(message any) (ok bool, err error) {
	h, err := readHeader(st.in)
	switch {
	case err != nil:
		return false, err
	case h.length < 0:
		st.refuse(nil, jsonrpc2.CodeParseError, "the header has no valid Content-Length")
		return false, nil
	case h.length > maxMessageSize:
		return false, st.skip(h.length, fmt.Sprintf("a message of %d bytes is larger than the limit of %d MiB", h.length, maxMessageSize>>20))
	case h.charset != "" && h.charset != "utf-8" && h.charset != "utf8":
		return false, st.skip(h.length, fmt.Sprintf("a message is in %s, but the protocol allows only utf-8", h.charset))
	}
	content := make([]byte, h.length)
	if _, err := io.ReadFull(st.in, content); err != nil {
		return false, err
	}
	return st.decode(content, message), nil
}

// skip refuses a message before its content has arrived.
func (st *stream) skip(length int64, reason string) error {
	st.refuse(nil, jsonrpc2.CodeInvalidRequest, reason)
	uri, err := skipContent(st.in, length)
	if uri != "" {
		st.inbox.post(func(s *server) { s.loseTrack(protocol.DocumentURI(uri), reason) })
	}
	return err
}

func (st *stream) decode(content []byte, message any) bool {
	var envelope struct {
		JSONRPC               string
		ID                    any
		Method, Result, Error json.RawMessage
	}
	err := json.Unmarshal(content, &envelope)
	if _, unreadable := errors.AsType[*json.SyntaxError](err); unreadable {
		st.refuse(nil, jsonrpc2.CodeParseError, "the content is not JSON: "+err.Error())
		return false
	}
	if err == nil && envelope.JSONRPC == jsonrpcVersion && json.Unmarshal(content, message) == nil {
		return true
	}
	if envelope.Method == nil && (envelope.Result != nil || envelope.Error != nil) {
		return false // to answer a response could start an endless exchange
	}
	switch envelope.ID.(type) {
	case string, float64:
	default:
		envelope.ID = nil
	}
	st.refuse(envelope.ID, jsonrpc2.CodeInvalidRequest, "the content is not a JSON-RPC 2.0 request")
	return false
}

func (st *stream) refuse(id any, code int64, reason string) {
	st.inbox.post(func(s *server) {
		s.out.write(failure{jsonrpcVersion, id, &jsonrpc2.Error{Code: code, Message: reason}})
	})
}
