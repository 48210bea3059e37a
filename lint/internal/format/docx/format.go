// Package docx reads Word files, and writes fixes into them as tracked changes and queries as comments.
//
// Each member with text is parsed once into a story: paragraphs of pieces, each of which knows its place in the
// visible text and in the XML. The engine sees only the text. Saving splices the XML around the pieces that change.
package docx

import (
	"strings"

	"github.com/silint/silint/lint/internal/format/syntax"
)

// Format is Word documents and templates. Macros are members that are never read, so they keep their bytes.
var Format = syntax.Format{Type: "docx", Extensions: []string{".docx", ".docm", ".dotx", ".dotm"}, Packed: true, Skips: isLockFile, Open: open}

// isLockFile knows the file that Word keeps beside a document while it is open.
func isLockFile(name string) bool { return strings.HasPrefix(name, "~$") }
