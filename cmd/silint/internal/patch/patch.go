// Package patch writes unified diffs that git apply and patch -p1 accept.
package patch

import (
	"fmt"
	"strings"

	"github.com/rogpeppe/go-internal/diff"
)

// Unified returns the diff between two versions of the file at a slash-separated path.
// It is the Go toolchain's diff, which stays near linear however many lines change, and costs nothing at start-up.
func Unified(path string, before, after []byte) string {
	_, patch, _ := strings.Cut(string(diff.Diff(label("a/"+path), before, label("b/"+path), after)), "\n") // less its "diff" line
	return patch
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

// A Paragraph is one that changed in a file which is not text.
type Paragraph struct {
	Number        int
	Before, After string
}

// Paragraphs shows changes to a reader. Its hunks have no line ranges, so git apply and patch skip them.
func Paragraphs(path string, changed []Paragraph) string {
	var text strings.Builder
	fmt.Fprintf(&text, "--- %s\n+++ %s\n", label("a/"+path), label("b/"+path))
	for _, p := range changed {
		if p.Before == p.After {
			fmt.Fprintf(&text, "@@ paragraph %d, formatting only @@\n %s\n", p.Number, p.Before)
		} else {
			fmt.Fprintf(&text, "@@ paragraph %d @@\n-%s\n+%s\n", p.Number, p.Before, p.After)
		}
	}
	return text.String()
}
