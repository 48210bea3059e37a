package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	// gcPercent replaces Go's 100. Little stays live from file to file, so the collector would run every few megabytes.
	gcPercent = 200

	// A file with very many findings keeps much alive, which gcPercent would treble. So garbage may take
	// only so many bytes, until that would be less than leastGCPercent.
	mostGarbage    = 128 << 20
	leastGCPercent = 35
)

func tuneCollector() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(gcPercent)
		retuneAfterCollection(gcPercent)
	}
}

// retuneAfterCollection has each collection set the pace of the next.
func retuneAfterCollection(percent int) {
	runtime.AddCleanup(new(*byte), func(was int) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		now := int(min(max(100*mostGarbage/(live[0].Value.Uint64()+1), leastGCPercent), gcPercent))
		if now != was {
			debug.SetGCPercent(now)
		}
		retuneAfterCollection(now)
	}, percent)
}
