//go:build amd64 || arm64

package warm

import (
	"runtime"
	"unsafe"
)

// Advice for madvise(2). The kernel refuses or ignores what it does not know or has turned off.
const (
	wantHugePages = 14
	populate      = 22
)

// Importing syscall would put its init, and that of all it needs, before this package's.
// Go keeps the name linkable for golang.org/x/sys.
//
//go:linkname rawSyscall syscall.RawSyscall
func rawSyscall(trap, a1, a2, a3 uintptr) (r1, r2, errno uintptr)

func advise(start, end, advice uintptr) {
	madvise := uintptr(28)
	if runtime.GOARCH == "arm64" {
		madvise = 233
	}
	rawSyscall(madvise, start, end-start, advice)
}

func addressOf(p *byte) uintptr { return uintptr(unsafe.Pointer(p)) }
