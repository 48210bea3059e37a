package atomicfile

import "os"

// interrupts is empty, since a browser sends no signals.
var interrupts []os.Signal
