// Package filetype says what a file's name tells about its contents.
package filetype

import (
	"slices"
	"sync"

	"github.com/silint/silint/lint"
)

var types = sync.OnceValue(lint.Types)

// IsPacked reports whether a file's bytes are something other than its text.
func IsPacked(path string) bool {
	name, _ := lint.TypeOf(path)
	return slices.ContainsFunc(types(), func(t lint.Type) bool { return t.Name == name && t.Packed })
}
