//go:build !js

package run

import (
	"os/signal"
	"syscall"
)

// withoutBlocking is the flag that opens a named pipe although nothing writes to it.
const withoutBlocking = syscall.O_NONBLOCK

func outliveClosedPipes() { signal.Ignore(syscall.SIGPIPE) }
