//go:build amd64 || arm64

package warm

import (
	"runtime"
	"unsafe"
)

// The linker defines these, at the bounds of the program's code and of its constants.
var (
	//go:linkname codeStart runtime.text
	codeStart byte
	//go:linkname codeEnd runtime.etext
	codeEnd byte
	//go:linkname constantsStart runtime.rodata
	constantsStart byte
	//go:linkname constantsEnd runtime.erodata
	constantsEnd byte
)

// mapProgram has a spare core take the program's page faults ahead of the one that runs it.
func mapProgram() {
	if runtime.GOMAXPROCS(0) > 1 {
		go func() {
			touch(&constantsStart, &constantsEnd)
			touch(&codeStart, &codeEnd)
		}()
	}
}

// touch reads a byte of each page. The sum only keeps the compiler from dropping the reads.
//
//go:noinline
//go:nocheckptr
func touch(start, end *byte) (sum byte) {
	const page = 4 << 10
	section := unsafe.Slice(start, addressOf(end)-addressOf(start))
	for i := 0; i < len(section); i += page {
		sum += section[i]
	}
	return sum
}
