package walk

import (
	"io/fs"
	"path/filepath"
	"slices"
)

// An Entry is a file, a link or a folder. Its Real is that of the link itself.
type Entry struct {
	File
	Mode fs.FileMode
}

// Everything returns all that a folder holds, whether or not git ignores it, less the folders of tools and what skips chooses by its real path.
func Everything(dir string, skips func(path string) bool) (entries []Entry) {
	root := place{filepath.Clean(dir), Real(dir)}
	_ = filepath.WalkDir(root.real, func(path string, entry fs.DirEntry, err error) error { // each error is an entry
		rel, _ := filepath.Rel(root.real, path)
		switch skipped := rel != "." && (slices.Contains(toolFolders, filepath.Base(path)) || skips(path)); {
		case err != nil:
			entries = append(entries, Entry{File: root.join(rel).file(err)})
		case skipped && entry.IsDir():
			return fs.SkipDir
		case !skipped && rel != ".":
			entries = append(entries, Entry{root.join(rel).file(nil), entry.Type()})
		}
		return nil
	})
	return entries
}
