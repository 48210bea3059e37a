package run

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/filetype"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
)

// AllTypes stands for every type in a list of them.
const AllTypes = "all"

func typeNames(keep func(lint.Type) bool) (names []string) {
	for _, t := range lint.Types() {
		if keep(t) {
			names = append(names, t.Name)
		}
	}
	return names
}

// TypeChoices returns what a list of types may hold.
func TypeChoices() []string {
	return append(typeNames(func(lint.Type) bool { return true }), AllTypes)
}

// usualTypes are those that are checked in a folder unless others are chosen.
func usualTypes() []string { return typeNames(func(t lint.Type) bool { return t.InFolders }) }

// soleExtension returns an extension of the type, if the list has just one.
func soleExtension(types []string) string {
	for _, t := range lint.Types() {
		if slices.Equal(types, []string{t.Name}) {
			return t.Endings[0]
		}
	}
	return ""
}

// reasonToSkip says why a file is not even opened, or returns "".
func reasonToSkip(path string) string {
	if saveAs := walk.SaveAs(path); saveAs != "" {
		return "silint cannot read " + strings.ToLower(filepath.Ext(path)) + " files; save it as " + saveAs
	}
	if _, isDocument := lint.TypeOf(path); !isDocument && filetype.IsPacked(path) {
		return "a lock or side file, not a document"
	}
	return ""
}

// TypesIn returns the types of the documents that a folder holds.
func TypesIn(dir string) []string {
	found := walk.Find([]string{dir}, takesNone{}).OtherTypes
	return typeNames(func(t lint.Type) bool { return found[t.Name] > 0 })
}

// takesNone has a walk count every document.
type takesNone struct{}

func (takesNone) Excludes(string, bool) bool { return false }
func (takesNone) IsOutput(path string) bool  { return isReport(path) }
func (takesNone) Takes(string, string) bool  { return false }
