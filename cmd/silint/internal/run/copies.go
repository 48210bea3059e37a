package run

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/atomicfile"
	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/walk"
)

// copies is the folder of --output-dir.
type copies struct {
	dir, realDir string
	// overlaps says that the folder holds a path that is checked, or lies in one.
	// A file in it may then be an original as well as an earlier copy.
	overlaps bool
}

// planCopies makes the folder, once it is sure that each file has a place of its own there which is no original's.
func planCopies(o *Options, paths []string, files []walk.File) (*copies, error) {
	dir := o.OutputDir
	c := &copies{dir: dir, realDir: walk.Real(dir)}
	c.overlaps = slices.ContainsFunc(paths, func(path string) bool {
		resolved := walk.Real(path)
		return within(resolved, c.realDir) || within(c.realDir, resolved)
	})
	taken := map[string]string{}
	for _, f := range files {
		taken[f.Real] = "the original " + f.Path
	}
	for _, f := range files {
		if f.Err != nil {
			continue
		}
		target := walk.Real(c.pathOf(f))
		if other, ok := taken[target]; ok {
			return nil, fmt.Errorf("--output-dir %s: the copy of %s would overwrite %s; choose another folder", dir, f.Path, other)
		}
		if !within(c.realDir, target) {
			return nil, fmt.Errorf("--output-dir %s: a link leads the copy of %s out of that folder, to %s", dir, f.Path, target)
		}
		taken[target] = "the copy of " + f.Path
	}
	if other, ok := taken[walk.Real(o.Output)]; ok && o.Output != "" {
		return nil, fmt.Errorf("--output %s would overwrite %s; choose another name", o.Output, other)
	}
	return c, console.WriteError(dir, os.MkdirAll(dir, 0o777))
}

func within(dir, path string) bool {
	rel, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(rel)
}

// pathOf mirrors a path from the working directory. One that leads out of that loses its root or its leading "..".
func (c *copies) pathOf(f walk.File) string {
	path := f.Path
	if !filepath.IsLocal(path) {
		path = fromWorkingDir(f)
	}
	path = path[len(filepath.VolumeName(path)):]
	for strings.HasPrefix(path, "../") {
		path = strings.TrimPrefix(path, "../")
	}
	return filepath.Join(c.dir, path)
}

func (c *copies) write(f walk.File, data []byte) error {
	path := c.pathOf(f)
	original, err := os.Stat(f.Real)
	if err != nil {
		return err
	}
	if err := c.mayReplace(path, original, data); err != nil {
		return err
	}
	if err := checkUnlocked(path); err != nil && exists(path) {
		return console.WriteError(path, err)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return console.WriteError(path, err)
	}
	const ownerWrites = 0o200
	return console.WriteError(path, atomicfile.Write(walk.Real(path), data, original.Mode().Perm()|ownerWrites))
}

func (c *copies) mayReplace(path string, original fs.FileInfo, data []byte) error {
	existing, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return console.WriteError(path, err)
	case os.SameFile(existing, original): // as where the letter case of names does not count
		return fmt.Errorf("%s is the original under another name", path)
	case c.overlaps && existing.Mode().IsRegular():
		if old, err := os.ReadFile(path); err != nil || !bytes.Equal(old, data) {
			return fmt.Errorf("%s exists, and may be an original; remove it, or choose an --output-dir apart from the paths to check", path)
		}
	}
	return nil
}
