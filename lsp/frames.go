package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// maxMessageSize limits a message, and a document that edits make grow.
const maxMessageSize = 64 << 20

// A header is the part of a message before its content.
type header struct {
	length  int64  // -1 if it is missing or no number
	charset string // "" if none is named
}

// readHeader finds the length anywhere in a line, so that it regains its footing after stray bytes.
func readHeader(in *bufio.Reader) (header, error) {
	h := header{length: -1}
	for started := false; ; started = true {
		line, err := readLineEnd(in)
		for err == nil && line == "" && !started {
			line, err = readLineEnd(in)
		}
		if err != nil || line == "" {
			return h, err
		}
		const lengthField = "content-length:"
		if at := strings.LastIndex(line, lengthField); at >= 0 {
			if h.length, err = strconv.ParseInt(strings.TrimSpace(line[at+len(lengthField):]), 10, 64); err != nil {
				h.length = -1
			}
		} else if _, charset, ok := strings.Cut(line, "charset="); ok && strings.HasPrefix(line, "content-type:") {
			charset, _, _ = strings.Cut(charset, ";")
			h.charset = strings.Trim(charset, `" `)
		}
	}
}

// readLineEnd returns a line trimmed and in lower case. Of an overlong line it keeps only the end.
func readLineEnd(in *bufio.Reader) (string, error) {
	const kept = 64
	var before string
	for {
		part, err := in.ReadSlice('\n')
		if !errors.Is(err, bufio.ErrBufferFull) {
			return strings.ToLower(strings.TrimSpace(before + string(part))), err
		}
		before = string(part[len(part)-kept:])
	}
}

// skipContent reads a message without keeping it, and returns the first URI that it names, if any.
func skipContent(in *bufio.Reader, length int64) (uri string, err error) {
	// A quotation mark inside a JSON string is escaped, so a document's text cannot hold this.
	const key = `"uri"`
	for length > 0 {
		window, err := in.Peek(int(min(length, int64(in.Size()))))
		if err != nil {
			return "", err
		}
		step := len(window)
		if int64(step) < length {
			step /= 2 // windows overlap, so that one of them holds the whole URI
		}
		if _, after, ok := bytes.Cut(window, []byte(key)); ok && uri == "" {
			_ = json.NewDecoder(bytes.NewReader(bytes.TrimLeft(after, ": \t\r\n"))).Decode(&uri) // or the next window will
		}
		if _, err := in.Discard(step); err != nil {
			return "", err
		}
		length -= int64(step)
	}
	return uri, nil
}

// A frameWriter sends messages. Its first failure is final.
type frameWriter struct {
	out io.Writer
	err error
}

func (w *frameWriter) write(message any) {
	if w.err != nil {
		return
	}
	content, err := json.Marshal(message)
	if err != nil {
		panic(err) // every message is plain data
	}
	if _, w.err = fmt.Fprintf(w.out, "Content-Length: %d\r\n\r\n", len(content)); w.err == nil {
		_, w.err = w.out.Write(content)
	}
}
