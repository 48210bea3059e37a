package run

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"sync"

	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
)

// buffers spares a run the memory for each file's bytes, which nothing needs once they are decoded.
var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// readFile returns the file's bytes, which lie in the buffer.
func readFile(buffer *bytes.Buffer, file walk.File, limit Size) ([]byte, error) {
	if file.Err != nil {
		return nil, file.Err
	}
	opened, err := os.OpenFile(file.Real, os.O_RDONLY|withoutBlocking, 0) // a file that has turned into a pipe must not block
	if err != nil {
		return nil, err
	}
	defer func() { _ = opened.Close() }() // nothing was written
	info, err := opened.Stat()
	if err != nil {
		return nil, err
	}
	if Size(info.Size()) <= limit {
		buffer.Reset()
		buffer.Grow(int(info.Size()) + bytes.MinRead)
		return readAtMost(buffer, opened, limit)
	}
	// A large video that a hook passes is no document at all, and its start shows that.
	start := make([]byte, 8<<10)
	n, _ := io.ReadFull(opened, start) // after a failure the size is reason enough
	_, isDocument := lint.TypeOf(file.Path)
	if _, err := lint.Decode("", start[:n], ""); errors.Is(err, lint.ErrBinary) && !isDocument {
		return nil, err
	}
	return nil, tooLarge(limit)
}

// readAtMost returns what it has read even if it fails.
func readAtMost(buffer *bytes.Buffer, in io.Reader, limit Size) ([]byte, error) {
	n, err := buffer.ReadFrom(io.LimitReader(in, int64(limit)+1))
	if Size(n) > limit {
		err = tooLarge(limit)
	}
	return buffer.Bytes(), err
}

func tooLarge(limit Size) error {
	return fmt.Errorf("larger than the limit of %v; see --max-file-size", limit)
}
