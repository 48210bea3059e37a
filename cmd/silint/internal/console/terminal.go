package console

import (
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/silint/silint/cmd/silint/internal/report"
)

// A Terminal describes where output goes. The zero value is a file or a pipe.
type Terminal struct {
	Present, Color bool
	Width          int // 0 if it is unknown
}

// TerminalOf describes a stream, which may be nil.
func TerminalOf(stream *os.File) Terminal {
	if stream == nil || !term.IsTerminal(int(stream.Fd())) {
		return Terminal{}
	}
	width, _, _ := term.GetSize(int(stream.Fd()))
	return Terminal{true, os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && enableEscapes(stream), width}
}

// Colored applies the choice of --color.
func (t Terminal) Colored(when string) Terminal {
	t.Color = when == "always" || t.Color && when != "never"
	return t
}

// A Style is the parameter of an escape sequence that changes how text looks.
type Style string

// The styles.
const (
	Bold  Style = "1"
	Faint Style = "2"
	Red   Style = "31"
	Green Style = "32"
	Cyan  Style = "36"
)

// Paint returns the text in a style, if the terminal shows styles.
func (t Terminal) Paint(style Style, text string) string {
	if !t.Color || style == "" || text == "" {
		return text
	}
	return "\x1b[" + string(style) + "m" + text + "\x1b[0m"
}

var patchStyles = map[byte]Style{'-': Red, '+': Green, '@': Cyan}

// ShowPatch makes a patch harmless and colours it for a reader. For git it must stay as it is.
func (t Terminal) ShowPatch(patch string) string {
	if !t.Present && !t.Color {
		return patch
	}
	var shown strings.Builder
	for line := range strings.Lines(patch) {
		printable := report.Printable(strings.ReplaceAll(strings.TrimRight(line, "\t\r\n"), "\t", "    "))
		shown.WriteString(t.Paint(patchStyles[line[0]], printable) + "\n")
	}
	return shown.String()
}
