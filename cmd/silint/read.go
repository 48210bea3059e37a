package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"sync"
	"syscall"

	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
)

// readBuffers are reused, since a document has a copy of its file's bytes.
var readBuffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func recycle(buffer *bytes.Buffer) {
	const largestKept = 1 << 20
	if buffer.Reset(); buffer.Cap() <= largestKept {
		readBuffers.Put(buffer)
	}
}

// readFlags keep a file that has turned into a pipe from blocking, and save Go the calls that set and clear the flag itself.
const readFlags = os.O_RDONLY | syscall.O_NONBLOCK

func readFile(buffer *bytes.Buffer, file walk.File, limit size) error {
	if file.Err != nil {
		return file.Err
	}
	opened, err := os.OpenFile(file.Real, readFlags, 0)
	if err != nil {
		return err
	}
	defer func() { _ = opened.Close() }() // nothing was written
	info, err := opened.Stat()
	if err != nil {
		return err
	}
	if size(info.Size()) <= limit {
		buffer.Grow(int(info.Size()) + bytes.MinRead)
		return readAtMost(buffer, opened, limit)
	}
	// A large video that a hook passes is no document at all, and its start shows that.
	start := make([]byte, 8<<10)
	n, _ := io.ReadFull(opened, start) // after a failure the size is reason enough
	if _, err := lint.Decode(file.Path, start[:n], ""); errors.Is(err, lint.ErrBinary) && !walk.IsDocument(path.Base(file.Path)) {
		return err
	}
	return tooLarge(limit)
}

// readAtMost leaves what it has read in the buffer even if it fails.
func readAtMost(buffer *bytes.Buffer, in io.Reader, limit size) error {
	n, err := buffer.ReadFrom(io.LimitReader(in, int64(limit)+1))
	if size(n) > limit {
		return tooLarge(limit)
	}
	return err
}

func tooLarge(limit size) error {
	return fmt.Errorf("larger than the limit of %v; see --max-file-size", limit)
}
