package lsp

import (
	"net/url"
	"path"
	"runtime"
	"strings"

	protocol "github.com/sourcegraph/go-lsp"
)

// localPath returns the file that a URI names, or "" if it names none on this machine.
func localPath(uri protocol.DocumentURI) string { return pathOn(runtime.GOOS, uri) }

func pathOn(goos string, uri protocol.DocumentURI) string {
	host, name, ok := splitFileURI(uri)
	switch {
	case !ok, goos != "windows" && host != "":
		return ""
	case goos != "windows":
		return name
	case host != "":
		name = "//" + host + name
	case hasDrive(name):
		name = name[1:]
	}
	return strings.ReplaceAll(name, "/", `\`)
}

// splitFileURI does without url.Parse, since clients leave characters such as # and % in a name unescaped.
func splitFileURI(uri protocol.DocumentURI) (host, name string, ok bool) {
	scheme, name, _ := strings.Cut(string(uri), ":")
	if !strings.EqualFold(scheme, "file") {
		return "", "", false
	}
	name = unescape(name)
	if rest, ok := strings.CutPrefix(name, "//"); ok {
		if host, name, _ = strings.Cut(rest, "/"); hasDrive("/" + host) {
			host, name = "", rest
		}
		name = "/" + name
	}
	if strings.EqualFold(host, "localhost") {
		host = ""
	}
	return host, name, strings.HasPrefix(name, "/")
}

func unescape(text string) string {
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}

func hasDrive(name string) bool {
	return len(name) >= 3 && name[0] == '/' && name[1]|0x20 >= 'a' && name[1]|0x20 <= 'z' && name[2] == ':'
}

// documentKey is the same for every spelling of a URI: clients differ in escapes and in the case of a drive letter.
func documentKey(uri protocol.DocumentURI) string {
	host, name, ok := splitFileURI(uri)
	if !ok {
		return string(uri)
	}
	if hasDrive(name) {
		name = strings.ToLower(name[:2]) + name[2:]
	}
	return "file://" + host + name
}

// The endings that tell the engine a document's format.
const (
	plainText = ".txt"
	markdown  = ".md"
	mdx       = ".mdx"
)

// formatOf goes by the ending, as the command does, and asks the editor only if that says nothing.
func formatOf(uri protocol.DocumentURI, languageID string) string {
	for _, hint := range [...]string{path.Ext(unescape(string(uri))), languageID} {
		switch strings.ToLower(hint) {
		case ".md", ".markdown", ".qmd", ".rmd", "markdown", "gfm", "quarto", "rmd", "rmarkdown", "pandoc":
			return markdown
		case ".mdx", "mdx", "markdown.mdx":
			return mdx
		case ".txt":
			return plainText
		}
	}
	return plainText
}
