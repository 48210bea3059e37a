package run

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/filetype"
)

// checkUnlocked fails if Word or LibreOffice has the document open, since its next save would undo the fixes.
func checkUnlocked(path string) error {
	if !filetype.IsPacked(path) {
		return nil
	}
	dir, name := filepath.Split(path)
	locks := []string{".~lock." + name + "#", "~$" + name}
	for dropped, letters := 1, []rune(name); dropped <= 2; dropped++ { // Word's ~$ replaces the start of a long name
		if rest := string(letters[dropped:]); !exists(dir + rest) {
			locks = append(locks, "~$"+rest)
		}
	}
	for _, lock := range locks {
		if exists(dir + lock) {
			return fmt.Errorf("the lock file %s shows that it is open in Word or LibreOffice; close it, or delete the lock file if nobody has it open", lock)
		}
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func isLock(name string) bool {
	return strings.HasPrefix(name, "~$") || strings.HasPrefix(name, ".~lock.")
}
