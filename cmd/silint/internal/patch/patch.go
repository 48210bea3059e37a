// Package patch writes unified diffs that git apply and patch -p1 accept.
package patch

import (
	"fmt"
	"strings"

	"github.com/aymanbagabas/go-udiff"
)

// Unified returns the diff between two versions of the file at a slash-separated path.
func Unified(path, before, after string) (string, error) {
	return udiff.ToUnified(label("a/"+path), label("b/"+path), before, changedLines(before, after), udiff.DefaultContextLines)
}

// changedLines pairs the lines off if no fix joined two, which is exact and linear where a search is neither.
func changedLines(before, after string) []udiff.Edit {
	if strings.Count(before, "\n") != strings.Count(after, "\n") {
		return udiff.Lines(before, after)
	}
	var edits []udiff.Edit
	at, mended := 0, strings.SplitAfter(after, "\n")
	for i, line := range strings.SplitAfter(before, "\n") {
		if line != mended[i] {
			edits = append(edits, udiff.Edit{Start: at, End: at + len(line), New: mended[i]})
		}
		at += len(line)
	}
	return edits
}

// label writes a name as git does: in quotes with escapes if it needs them, and ended by a tab if it has a space.
func label(name string) string {
	var escaped strings.Builder
	for _, b := range []byte(name) {
		switch {
		case b == '"' || b == '\\':
			escaped.WriteString(`\` + string(rune(b)))
		case b < ' ' || b == 0x7F:
			fmt.Fprintf(&escaped, `\%03o`, b)
		default:
			escaped.WriteByte(b)
		}
	}
	switch {
	case escaped.Len() > len(name):
		return `"` + escaped.String() + `"`
	case strings.Contains(name, " "):
		return name + "\t"
	}
	return name
}
