//go:build !windows

package main

import "os"

// enableEscapes has nothing to ask for: only Windows consoles ignore colour codes by default.
func enableEscapes(*os.File) bool { return true }
