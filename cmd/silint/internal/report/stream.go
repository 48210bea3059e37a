package report

import (
	"io"
	"strconv"
)

// spillSize bounds what a stream holds, however many findings one file has.
const spillSize = 32 << 10

// A stream gathers small pieces of output and remembers the first failure to write them.
// Reports are written while every other core waits its turn, so they append by hand and do without fmt.
type stream struct {
	out io.Writer
	buf []byte
	err error
}

func (s *stream) raw(pieces ...string) *stream {
	for _, piece := range pieces {
		s.buf = append(s.buf, piece...)
	}
	return s
}

func (s *stream) int(n int) *stream {
	s.buf = strconv.AppendInt(s.buf, int64(n), 10)
	return s
}

func (s *stream) repeat(c byte, n int) *stream {
	for range n {
		s.buf = append(s.buf, c)
	}
	return s
}

// count writes "1 file" or "2 files".
func (s *stream) count(n int, one, many string) *stream {
	if n == 1 {
		return s.raw("1 ", one)
	}
	return s.int(n).raw(" ", many)
}

// spill flushes if much has gathered.
func (s *stream) spill() {
	if len(s.buf) >= spillSize {
		_ = s.flush() // the next flush returns the error again
	}
}

func (s *stream) flush() error {
	if s.err == nil && len(s.buf) > 0 {
		_, s.err = s.out.Write(s.buf)
	}
	s.buf = s.buf[:0]
	return s.err
}

// A list puts commas between the items of a JSON array.
type list struct{ begun bool }

func (l *list) separator() string {
	if l.begun {
		return ","
	}
	l.begun = true
	return ""
}
