package latex

import (
	"io"
	"os"
	"path/filepath"
	"sync"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/source"
)

const (
	largestNeighbour = 4 << 20 // bytes
	mostRemembered   = 200_000 // statements and files
)

// neighbours spares each chapter, and each keystroke in an editor, from reading the whole project again.
var neighbours fileCache

// A fileCache remembers the statements of files until they change. It is safe for concurrent use.
type fileCache struct {
	mutex sync.Mutex
	files map[string]cachedFile
	size  int
}

type cachedFile struct {
	info       os.FileInfo
	statements []statement
}

// statementsOf returns false unless the path leads to a readable text that lies within the root.
func (c *fileCache) statementsOf(root *os.Root, path string) ([]statement, bool) {
	name, err := filepath.Rel(root.Name(), path)
	if err != nil {
		return nil, false
	}
	info, err := root.Stat(name)
	if err != nil || !info.Mode().IsRegular() || info.Size() > largestNeighbour {
		return nil, false
	}
	if known, ok := c.recall(path); ok && os.SameFile(known.info, info) && known.info.Size() == info.Size() && known.info.ModTime().Equal(info.ModTime()) {
		return known.statements, true
	}
	text, err := readText(root, name)
	if err != nil {
		return nil, false
	}
	statements := outlineOf(prose.NewBuilder(text, nil).Source, 0, quoting{}).statements
	c.remember(path, cachedFile{info, statements})
	return statements, true
}

func readText(root *os.Root, name string) (string, error) {
	file, err := root.Open(name)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }() // nothing was written
	data, err := io.ReadAll(io.LimitReader(file, largestNeighbour))
	if err != nil {
		return "", err
	}
	text, _, err := source.Decode(data, "")
	return text, err
}

func (c *fileCache) recall(path string) (cachedFile, bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	file, ok := c.files[path]
	return file, ok
}

func (c *fileCache) remember(path string, file cachedFile) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.files == nil || c.size > mostRemembered {
		c.files, c.size = map[string]cachedFile{}, 0
	}
	c.files[path], c.size = file, c.size+1+len(file.statements)
}
