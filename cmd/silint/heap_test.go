package main

import (
	"runtime/debug"
	"testing"
)

func TestMakingRoomKeepsTheUsersGOGC(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(37))
	makeRoom()
	if got := debug.SetGCPercent(37); got != 37 {
		t.Errorf("GOGC is %d, want 37", got)
	}
}
