package lsp

import (
	"path"
	"strings"

	protocol "github.com/sourcegraph/go-lsp"

	"github.com/silint/silint/lint"
)

const (
	plainTextExtension = ".txt"
	untitledName       = "untitled"
)

// nameToReadAs returns a file name that tells the engine the document's type, or "" if it is not to be checked.
// The extension decides, as it does for the command. The editor's language is asked only if that says nothing.
func nameToReadAs(uri protocol.DocumentURI, languageID string) string {
	extension, hasLanguage := extensionFor(languageID)
	if isCell(uri) {
		if !hasLanguage {
			return "" // code
		}
		return untitledName + extension
	}
	name := path.Base(unescape(string(uri)))
	switch typeName, isDocument := lint.TypeOf(name); {
	case typeName != "" && !isDocument:
		return ""
	case typeName != "", !hasLanguage:
		return name
	case extension == plainTextExtension && isFile(uri):
		return name // editors call any file that they do not know plain text
	}
	return untitledName + extension
}

func extensionFor(languageID string) (extension string, ok bool) {
	for _, t := range lint.Types() {
		if extension, ok := t.LanguageIDs[strings.ToLower(languageID)]; ok {
			return extension, true
		}
	}
	return "", false
}
