package lint

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format"
)

// A Type is a kind of document that silint reads.
type Type struct {
	Name        string
	Endings     []string          // in lower case, with the dot
	LanguageIDs map[string]string // what editors call it, each with the extension that it stands for
	InFolders   bool              // it is checked in a folder unless other types are chosen
	Packed      bool              // the file is not text: Document.Text is what the reader sees, a paragraph to a line
}

// Types returns every type.
func Types() []Type {
	var types []Type
	for _, f := range format.All {
		if len(types) == 0 || types[len(types)-1].Name != f.Type {
			types = append(types, Type{Name: f.Type, LanguageIDs: map[string]string{}, InFolders: f.InFolders, Packed: f.Packed})
		}
		t := &types[len(types)-1]
		t.Endings = slices.Concat(t.Endings, f.Extensions)
		for _, id := range f.LanguageIDs {
			t.LanguageIDs[id] = f.Extensions[0]
		}
	}
	return types
}

// TypeOf returns the name of a file's type, or "" if its extension is unknown. A file that has
// a known extension may still be no document, as CMakeLists.txt and Word's lock files are not.
func TypeOf(path string) (name string, isDocument bool) {
	f, known := format.Of(path)
	if !known {
		return "", false
	}
	base := strings.ToLower(filepath.Base(path))
	resourceFork := strings.HasPrefix(base, "._") // macOS leaves them in archives
	return f.Type, !resourceFork && (f.Skips == nil || !f.Skips(base))
}

// isKnownDocument is true of the known types, and of standard input and names like README. A Makefile is not like it.
func isKnownDocument(path string) bool {
	if filepath.Ext(path) == "" {
		return !strings.HasSuffix(strings.ToLower(path), "file")
	}
	_, isDocument := TypeOf(path)
	return isDocument
}
