//go:build amd64 || arm64

package warm

import (
	"runtime"
	"unsafe"
)

// The linker defines these, at the bounds of the program's code.
var (
	//go:linkname codeStart runtime.text
	codeStart byte
	//go:linkname codeEnd runtime.etext
	codeEnd byte
)

// mapCode has a spare core take the code's page faults ahead of the one that runs it.
func mapCode() {
	if runtime.GOMAXPROCS(0) > 1 {
		go touchCode()
	}
}

// touchCode reads a byte of each page. The sum only keeps the compiler from dropping the reads.
//
//go:noinline
//go:nocheckptr
func touchCode() (sum byte) {
	const page = 4 << 10
	code := unsafe.Slice(&codeStart, addressOf(&codeEnd)-addressOf(&codeStart))
	for i := 0; i < len(code); i += page {
		sum += code[i]
	}
	return sum
}
