//go:build !linux || !(amd64 || arm64)

package warm

func startHeapOnHugePage() {}

func mapCode() {}

// AskHugePages does nothing on this system.
func AskHugePages([]byte) {}
