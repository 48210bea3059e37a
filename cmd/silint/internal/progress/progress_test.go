package progress

import (
	"strings"
	"testing"
	"time"
)

func TestBar(t *testing.T) {
	var screen strings.Builder
	var clock time.Time
	bar := newBar(&screen, 10, func() time.Time { return clock })
	wipe := "\r" + strings.Repeat(" ", 33) + "\r"
	for _, step := range []struct {
		name string
		wait time.Duration
		do   func()
		want string
	}{
		{"a short run shows nothing", patience - 1, bar.Step, ""},
		{"and has nothing to wipe", 0, bar.Clear, ""},
		{"a long run shows the bar", 1, bar.Step, "\r[####----------------] 2/10 files"},
		{"but not at every file", interval - 1, bar.Step, ""},
		{"other output gets an empty line", 0, bar.Clear, wipe},
		{"the bar comes back", 1, bar.Step, "\r[########------------] 4/10 files"},
		{"the end leaves an empty line", 0, bar.Done, wipe},
		{"and it stays so", time.Hour, bar.Step, ""},
	} {
		screen.Reset()
		clock = clock.Add(step.wait)
		if step.do(); screen.String() != step.want {
			t.Errorf("%s: drew %q, want %q", step.name, screen.String(), step.want)
		}
	}
}

func TestNilBar(t *testing.T) {
	defer func() {
		if cause := recover(); cause != nil {
			t.Errorf("the nil bar panics: %v", cause)
		}
	}()
	var bar *Bar
	bar.Step()
	bar.Clear()
	bar.Done()
}
