// Package warm gets the process's memory ready in a few large steps. A short run otherwise
// spends most of its time in page faults, above all on a virtual machine.
//
// It imports no package that needs initialising, so that its own init runs before all others.
// Nothing depends on it but speed.
package warm

func init() {
	mapCode()
	startHeapOnHugePage()
	growStack(0)
}

// growStack makes the stack as large as a check needs, at once and while there is little on it to copy.
//
//go:noinline
func growStack(index int) byte {
	var frame [20 << 10]byte
	frame[index] = 1 // an index that the compiler cannot know keeps the whole array
	return frame[index/2]
}
