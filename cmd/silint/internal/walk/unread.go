package walk

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
)

// saveAs holds the extensions of documents that silint cannot read, each with one that their program can save.
var saveAs = map[string]string{
	".doc": ".docx", ".dot": ".docx", ".rtf": ".docx", ".odt": ".docx", ".ott": ".docx", ".fodt": ".docx",
	".pages": ".docx", ".wpd": ".docx", ".wps": ".docx", ".pdf": ".docx", ".lyx": ".tex",
}

// SaveAs returns the extension under which to save a document that silint cannot read, and "" for any other file.
func SaveAs(path string) string { return saveAs[strings.ToLower(filepath.Ext(path))] }

// isUnread knows a document in a folder that silint cannot read. A .dot file there is more likely a graph than a Word template.
func isUnread(at place) bool {
	base := filepath.Base(at.real)
	return SaveAs(base) != "" && !strings.EqualFold(filepath.Ext(base), ".dot") && !strings.HasPrefix(base, "~$") && !strings.HasPrefix(base, ".")
}

// neighbours is what one folder tree holds, as far as that says which of its unread files are documents in their own right.
type neighbours struct {
	unread     []place
	stems      map[string]bool // the readable documents' paths, less their extensions
	texFolders map[string]bool
}

func newNeighbours() *neighbours {
	return &neighbours{stems: map[string]bool{}, texFolders: map[string]bool{}}
}

func (n *neighbours) addReadable(at place, typeName string) {
	n.stems[stem(at.real)] = true
	if typeName == "latex" {
		n.texFolders[filepath.Dir(at.real)] = true
	}
}

func (w *walker) addUnread(at place, mode fs.FileMode) {
	if mode.IsRegular() && !w.filter.Excludes(at.shown, false) {
		w.near.unread = append(w.near.unread, at)
	}
}

// unreadDocuments leaves out a file that has been saved in a readable type too, and the figures and output of LaTeX.
func (n *neighbours) unreadDocuments() []place {
	return slices.DeleteFunc(n.unread, func(at place) bool {
		return n.stems[stem(at.real)] || isPDF(at.real) && n.underTeX(at.real)
	})
}

func (n *neighbours) underTeX(path string) bool {
	dir := filepath.Dir(path)
	return n.texFolders[dir] || dir != path && n.underTeX(dir)
}

func isPDF(path string) bool { return strings.EqualFold(filepath.Ext(path), ".pdf") }

func stem(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }
