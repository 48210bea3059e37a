package lsp

import (
	"context"
	"encoding/json"
	"sync"

	"github.com/sourcegraph/jsonrpc2"
)

// inboxSize is how many messages may wait before the server stops reading.
const inboxSize = 4096

// An inbox carries work from the goroutine that reads to the server's own.
// Cancellations jump its queue, or they would always come too late.
type inbox struct {
	tasks chan func(*server)
	done  <-chan struct{}

	mu        sync.Mutex
	cancelled map[jsonrpc2.ID]bool // an entry for each request that waits
}

func newInbox(ctx context.Context) *inbox {
	return &inbox{tasks: make(chan func(*server), inboxSize), done: ctx.Done(), cancelled: map[jsonrpc2.ID]bool{}}
}

func (in *inbox) post(task func(*server)) {
	select {
	case in.tasks <- task:
	case <-in.done:
	}
}

// Handle implements jsonrpc2.Handler.
func (in *inbox) Handle(_ context.Context, _ *jsonrpc2.Conn, message *jsonrpc2.Request) {
	params := json.RawMessage("null")
	if message.Params != nil {
		params = *message.Params
	}
	switch {
	case !message.Notif:
		in.admit(message.ID)
		in.post(func(s *server) { s.answer(message.ID, message.Method, params) })
	case message.Method == "$/cancelRequest":
		in.cancel(params)
	default:
		in.post(func(s *server) { s.heed(message.Method, params) })
	}
}

func (in *inbox) admit(id jsonrpc2.ID) {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.cancelled[id] = false
}

func (in *inbox) cancel(params json.RawMessage) {
	var p struct{ ID *jsonrpc2.ID }
	if json.Unmarshal(params, &p) != nil || p.ID == nil {
		return
	}
	in.mu.Lock()
	defer in.mu.Unlock()
	if _, waiting := in.cancelled[*p.ID]; waiting {
		in.cancelled[*p.ID] = true
	}
}

// claim ends a request's wait and reports whether the client still wants the answer.
func (in *inbox) claim(id jsonrpc2.ID) bool {
	in.mu.Lock()
	defer in.mu.Unlock()
	defer delete(in.cancelled, id)
	return !in.cancelled[id]
}
