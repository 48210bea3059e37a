package report

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
)

// bufferSize bounds what a stream holds, however many findings one file has.
const bufferSize = 32 << 10

// A stream is buffered output that keeps its first failure for flush to return.
type stream struct {
	out *bufio.Writer
	err error

	encoded bytes.Buffer // the last JSON value
}

func newStream(out io.Writer) *stream { return &stream{out: bufio.NewWriterSize(out, bufferSize)} }

func (s *stream) printf(format string, args ...any) {
	_, err := fmt.Fprintf(s.out, format, args...)
	s.note(err)
}

func (s *stream) write(data []byte) {
	_, err := s.out.Write(data)
	s.note(err)
}

// line writes the parts with nothing between them, and a line break.
func (s *stream) line(parts ...string) {
	for _, part := range parts {
		_, err := s.out.WriteString(part)
		s.note(err)
	}
	s.note(s.out.WriteByte('\n'))
}

func (s *stream) note(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *stream) flush() error {
	s.note(s.out.Flush())
	return s.err
}

// json writes a value without a line break after it.
func (s *stream) json(value any) {
	s.encoded.Reset()
	encoder := json.NewEncoder(&s.encoded)
	encoder.SetEscapeHTML(false)
	s.note(encoder.Encode(value))
	s.write(escapeControls(bytes.TrimSpace(s.encoded.Bytes()), `\u%04x`))
}

// A jsonArray writes the elements of an array as they come, each on a line. Its owner writes the brackets.
type jsonArray struct {
	out   *stream
	begun bool
}

func (a *jsonArray) add(element any) {
	if a.begun {
		a.out.note(a.out.out.WriteByte(','))
	}
	a.begun = true
	a.out.line()
	a.out.json(element)
}

// A heldArray is a jsonArray whose turn comes later.
type heldArray struct {
	jsonArray
	encoded bytes.Buffer
}

func newHeldArray() *heldArray {
	a := new(heldArray)
	a.out = newStream(&a.encoded)
	return a
}

func (a *heldArray) writeTo(s *stream) {
	s.note(a.out.flush())
	s.printf("[")
	_, err := a.encoded.WriteTo(s.out)
	s.note(err)
	s.printf("]")
}
