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

	submissions submissions
	contents    map[*submission][]walk.Entry
}

// planCopies makes the folder, once it is sure that each file has a place of its own there which is no original's.
func (r *run) planCopies(paths []string, filter *filter) (*copies, error) {
	c := &copies{dir: r.OutputDir, realDir: walk.Real(r.OutputDir), submissions: r.submissions, contents: map[*submission][]walk.Entry{}}
	c.overlaps = slices.ContainsFunc(paths, func(path string) bool {
		resolved := walk.Real(path)
		return within(resolved, c.realDir) || within(c.realDir, resolved)
	})
	files, taken := slices.Clone(r.files), map[string]string{}
	for _, s := range r.submissions.list {
		c.contents[s] = contentsOf(s, filter)
		for _, e := range c.contents[s] {
			if e.Mode.IsRegular() {
				files = append(files, e.File)
			}
		}
	}
	slices.SortStableFunc(files, func(a, b walk.File) int { return strings.Compare(a.Path, b.Path) })
	files = slices.CompactFunc(files, func(a, b walk.File) bool { return a.Path == b.Path })
	for _, f := range r.sent {
		taken[f.Real] = f.Path + ", which --previous reads"
	}
	for _, f := range files {
		taken[f.Real] = "the original " + f.Path
	}
	for _, f := range files {
		if f.Err == nil {
			if err := c.reserve(taken, c.pathOf(f), "the copy of "+f.Path); err != nil {
				return nil, err
			}
		}
	}
	for _, s := range r.submissions.list {
		if err := c.reserve(taken, c.reportPath(s), "the report on "+s.Path); err != nil {
			return nil, err
		}
	}
	if other, ok := taken[walk.Real(r.Output)]; ok && r.Output != "" {
		return nil, fmt.Errorf("--output %s would overwrite %s; choose another name", r.Output, other)
	}
	return c, console.WriteError(c.dir, os.MkdirAll(c.dir, 0o777))
}

// reserve notes what is to be written at a path, unless something else is there.
func (c *copies) reserve(taken map[string]string, path, what string) error {
	target := walk.Real(path)
	if other, ok := taken[target]; ok {
		return fmt.Errorf("--output-dir %s: %s would overwrite %s; choose another folder", c.dir, what, other)
	}
	if !within(c.realDir, target) {
		return fmt.Errorf("--output-dir %s: a link leads %s out of that folder, to %s", c.dir, what, target)
	}
	taken[target] = what
	return nil
}

func within(dir, path string) bool {
	rel, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(rel)
}

// pathOf mirrors a path from the working directory. One that leads out of that loses its root or its leading "..".
// A submission has a folder of its own.
func (c *copies) pathOf(f walk.File) string {
	if s := c.submissions.of(f.Path); s != nil {
		return filepath.Join(c.dir, s.name, s.inner(f.Path))
	}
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
