//go:build linux && (amd64 || arm64)

package warm

import (
	"fmt"
	"os"
	"reflect"
	"runtime"
	"strings"
	"testing"
)

func TestTheLinkersBoundsHoldTheCode(t *testing.T) {
	if code := reflect.ValueOf(growStack).Pointer(); code < addressOf(&codeStart) || code >= addressOf(&codeEnd) {
		t.Errorf("a function at %#x is outside %p to %p", code, &codeStart, &codeEnd)
	}
}

func TestTheKernelTakesTheAdvice(t *testing.T) {
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil {
		t.Skip("this kernel has no transparent huge pages")
	}
	block := make([]byte, 4*hugePage)
	AskHugePages(block)
	if flags := flagsAt(t, addressOf(&block[len(block)-1])); !strings.Contains(flags, " hg") {
		t.Errorf("the block's mapping has the flags%s", flags)
	}
	runtime.KeepAlive(block)
}

func flagsAt(t *testing.T, address uintptr) string {
	t.Helper()
	mappings, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Skip(err)
	}
	inside := false
	for line := range strings.Lines(string(mappings)) {
		var start, end uintptr
		if _, err := fmt.Sscanf(line, "%x-%x", &start, &end); err == nil {
			inside = start <= address && address < end
		} else if flags, ok := strings.CutPrefix(line, "VmFlags:"); ok && inside {
			return flags
		}
	}
	t.Fatalf("no mapping holds %#x", address)
	return ""
}
