// Package text reads and edits plain text.
package text

import (
	"slices"
	"strings"
	"sync"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/inline"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// Format is plain text.
var Format = syntax.Format{
	Type: "text", Extensions: []string{".txt"}, LanguageIDs: []string{"plaintext", "text"}, InFolders: true,
	Skips: isForMachines, New: New,
}

// isForMachines knows the .txt files that only look like prose.
func isForMachines(name string) bool {
	stem := strings.TrimSuffix(name, ".txt")
	switch stem {
	case "cmakelists", "cmakecache", "conanfile", "constraints", "meson_options", "robots", "runtime", "compile_flags", "vocab", "merges":
		return true
	}
	return slices.Contains(strings.FieldsFunc(stem, func(r rune) bool { return r == '-' || r == '_' || r == '.' }), "requirements")
}

type document struct {
	source string
	// declaresASCII is true of many of Project Gutenberg's texts. Their "deg." is meant, and ° would be misread.
	declaresASCII func() bool
}

var asciiDeclaration = scan.Pattern(`(?i)(coding|charset) ?[:=] *(us-)?ascii\b`)

// New returns the Syntax of a plain text.
func New(source string) syntax.Syntax {
	const longestHeader = 4000
	header := source[:min(len(source), longestHeader)]
	return document{source, sync.OnceValue(func() bool { return asciiDeclaration().MatchString(header) })}
}

func (d document) Edit(b *prose.Block, c syntax.Change) ([]syntax.Edit, bool) {
	edits, safe := inline.Edit(syntax.Unicode{}, d.source, b, c)
	leavesASCII := slices.ContainsFunc(edits, func(e syntax.Edit) bool { return !chars.IsASCII(e.Text) })
	return edits, safe && (!leavesASCII || !d.declaresASCII())
}
