package atomicfile

import (
	"io/fs"
	"os"
	"os/signal"
	"slices"
	"sync"
	"syscall"
)

// temps lists the temporary files that exist, so that an interrupt leaves none behind.
var temps struct {
	sync.Mutex
	watch sync.Once
	names []string
}

func createTemp(name string, mode fs.FileMode) (*os.File, error) {
	temps.watch.Do(removeTempsOnInterrupt)
	temps.Lock()
	defer temps.Unlock()
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil {
		temps.names = append(temps.names, name)
	}
	return file, err
}

func removeTemp(name string) {
	temps.Lock()
	defer temps.Unlock()
	if i := slices.Index(temps.names, name); i >= 0 {
		temps.names = slices.Delete(temps.names, i, i+1)
		_ = os.Remove(name) // it is gone if it was renamed
	}
}

func removeTempsOnInterrupt() {
	signals := make(chan os.Signal, 1)
	for _, s := range interrupts {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	go func() {
		const killedBySignal = 128 // what shells add to a signal's number
		number, _ := (<-signals).(syscall.Signal)
		temps.Lock() // for good, so that no other is made
		for _, name := range temps.names {
			_ = os.Remove(name)
		}
		os.Exit(killedBySignal + int(number))
	}()
}
