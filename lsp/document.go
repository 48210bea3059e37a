package lsp

import (
	"cmp"
	"fmt"
	"slices"

	protocol "github.com/sourcegraph/go-lsp"
)

// A document is a text that the client has open.
type document struct {
	uri      protocol.DocumentURI // as the client spelled it
	path     string               // "" for an unsaved buffer
	format   string               // plainText, markdown or mdx
	text     string
	version  int
	revision int  // unlike the version, it is not used again when the file is reopened
	lost     bool // a change was refused, so the text is unknown until all of it is sent

	config   *configuration
	dirty    bool      // its diagnostics are yet to be published
	analysis *analysis // of the text as last published; nil if it was not checked
	trouble  string    // why it could not be checked, once the user has been told
}

func (d *document) name() string { return cmp.Or(d.path, string(d.uri)) }

func (s *server) document(uri protocol.DocumentURI) *document { return s.documents[documentKey(uri)] }

func (s *server) didOpen(p protocol.DidOpenTextDocumentParams) {
	item := p.TextDocument
	if item.URI == "" {
		return
	}
	d := &document{uri: item.URI, path: localPath(item.URI), format: formatOf(item.URI, item.LanguageID), version: item.Version}
	s.documents[documentKey(item.URI)] = d
	s.setText(d, item.Text)
}

func (s *server) didChange(p protocol.DidChangeTextDocumentParams) {
	d := s.document(p.TextDocument.URI)
	if d == nil {
		return
	}
	d.version = p.TextDocument.Version
	if d.lost && !slices.ContainsFunc(p.ContentChanges, func(c protocol.TextDocumentContentChangeEvent) bool { return c.Range == nil }) {
		return
	}
	text := applyChanges(d.text, p.ContentChanges)
	if len(text) > maxMessageSize {
		s.loseTrack(d.uri, fmt.Sprintf("it is larger than the limit of %d MiB", maxMessageSize>>20))
		return
	}
	d.lost = false
	s.setText(d, text)
}

func (s *server) didClose(p protocol.DidCloseTextDocumentParams) {
	if d := s.document(p.TextDocument.URI); d != nil {
		delete(s.documents, documentKey(d.uri))
		s.sendDiagnostics(d.uri, nil, nil)
	}
}

func (s *server) setText(d *document, text string) {
	s.revisions++
	d.text, d.revision, d.dirty = text, s.revisions, true
}

// loseTrack stops checking a document whose change was refused, since any edit would now land in the wrong place.
func (s *server) loseTrack(uri protocol.DocumentURI, reason string) {
	if s.phase != running {
		return
	}
	if d := s.document(uri); d != nil {
		d.lost = true
		s.setText(d, "")
	}
	s.show(protocol.MTWarning, fmt.Sprintf("%s is not checked until it is opened again: %s", cmp.Or(localPath(uri), string(uri)), reason))
}
