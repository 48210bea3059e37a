package main

import (
	"runtime"
	"runtime/debug"

	"github.com/silint/silint/cmd/silint/internal/warm"
)

// manyFiles is where makeRoom starts to save more than the collection that it costs.
const manyFiles = 20

// makeRoom lets the heap grow by a fixed amount between collections, for as long as the ballast is kept alive.
// Little stays live from file to file, so the collector would otherwise run every few megabytes and hold all
// cores up. Unlike a higher GOGC, the ballast's untouched bytes do not multiply what a large file needs.
func makeRoom() (ballast []byte) {
	const room = 24 << 20
	percent := debug.SetGCPercent(-1)
	// The runtime drops advice on memory that it has yet to map. So it maps a block now, and gets it back as free space.
	warm.AskHugePages(make([]byte, room))
	ballast = make([]byte, room)
	debug.SetGCPercent(percent)
	runtime.GC()
	return ballast
}
