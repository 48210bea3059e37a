package main

import (
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/silint/silint/cmd/silint/internal/report"
)

// A terminal describes where output goes. The zero value is a file or a pipe.
type terminal struct {
	present, color bool
	width          int
}

func terminalOf(stream *os.File) terminal {
	if stream == nil || !term.IsTerminal(int(stream.Fd())) {
		return terminal{}
	}
	width, _, _ := term.GetSize(int(stream.Fd())) // 0 if it is unknown
	return terminal{true, os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && enableEscapes(stream), width}
}

// showPatch makes a patch harmless and colours it for a reader. For git it must stay as it is.
func (t terminal) showPatch(patch string) string {
	if !t.present {
		return patch
	}
	var shown strings.Builder
	for line := range strings.Lines(patch) {
		line = report.Printable(strings.ReplaceAll(strings.TrimRight(line, "\t\r\n"), "\t", "    "))
		if kind := strings.Index("-+@", line[:min(len(line), 1)]); t.color && line != "" && kind >= 0 {
			line = [...]string{"\x1b[31m", "\x1b[32m", "\x1b[36m"}[kind] + line + "\x1b[0m"
		}
		shown.WriteString(line + "\n")
	}
	return shown.String()
}
