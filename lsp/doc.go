// Package lsp is silint's language server. It speaks version 3.17 of the Language Server Protocol.
//
// [Serve] answers one editor over a pair of streams. It publishes one diagnostic for each faulty quantity,
// explains them on hover, and offers code actions: quick fixes, suppression comments, and all safe fixes at once.
//
// The server knows no markup. The engine reads a document, spells its edits and places its comments, and package
// config says which settings it gets. What is left here is the protocol: framing (frames.go, stream.go), the order
// of messages (inbox.go, dispatch.go), positions in UTF-16 (cursor.go), and whether an edit will arrive intact in
// an editor that may have changed the text (deliver.go), count lines otherwise (document.go) or save it in
// another encoding (encoding.go).
package lsp
