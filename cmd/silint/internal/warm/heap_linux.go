//go:build amd64 || arm64

package warm

import (
	"runtime"
	"unsafe"
)

const hugePage = 2 << 20

func hugePageOf(address uintptr) uintptr { return address &^ (hugePage - 1) }

// skipped holds on to pages that stay untouched.
var skipped [16][]byte

// startHeapOnHugePage skips the rest of the stretch that the runtime has begun
// with small pages, since only an untouched one can become a huge page.
func startHeapOnHugePage() {
	// The runtime keeps a few pages at hand, which it gives to the small size but not to the large.
	const small, large = 40 << 10, 128 << 10
	skipped[0] = make([]byte, large)
	end := addressOf(&skipped[0][0]) + large
	start := hugePageOf(end) + hugePage
	skipped[1] = make([]byte, max(large, start-end+1)) // one byte over, so that the runtime maps what follows
	adviseHugePages(start, start+hugePage)
	for i := 2; i < len(skipped); i++ {
		if skipped[i] = make([]byte, small); addressOf(&skipped[i][0]) >= start {
			break
		}
	}
}

// AskHugePages asks that an untouched block of the heap be given huge pages.
func AskHugePages(block []byte) {
	adviseHugePages(hugePageOf(addressOf(&block[0])), hugePageOf(addressOf(&block[len(block)-1]))+hugePage)
}

// adviseHugePages calls madvise(2). A kernel without huge pages, or with them turned off, takes no notice.
func adviseHugePages(start, end uintptr) {
	const wantHugePages = 14
	madvise := uintptr(28)
	if runtime.GOARCH == "arm64" {
		madvise = 233
	}
	rawSyscall(madvise, start, end-start, wantHugePages)
}

// Importing syscall would put its init, and that of all it needs, before this package's.
// Go keeps the name linkable for golang.org/x/sys.
//
//go:linkname rawSyscall syscall.RawSyscall
func rawSyscall(trap, a1, a2, a3 uintptr) (r1, r2, errno uintptr)

func addressOf(p *byte) uintptr { return uintptr(unsafe.Pointer(p)) }
