package config

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/source"
)

const maxFileSize = 1 << 20

// Load reads a configuration file and those that it extends. The valid rule ids are ruleIDs.
// A fault is reported as "path:line: cause".
func Load(path string, ruleIDs []string) (*File, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return load([]string{path}, data, ruleIDs)
}

// load reads the last file of a chain in which each extends the next.
func load(chain []string, data []byte, ruleIDs []string) (*File, error) {
	path, root := chain[len(chain)-1], parseTOML(data)
	base, err := loadBase(chain, root.key("extends"), ruleIDs)
	if err != nil {
		return nil, err
	}
	f := parse(root, base, ruleIDs)
	if fault := root.doc.fault; fault != nil {
		return nil, fmt.Errorf("%s:%d: %w", path, fault.line, fault.cause)
	}
	if f.dir, err = filepath.Abs(filepath.Dir(path)); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	f.realDir = resolve(f.dir)
	if f.settings.Baseline != "" {
		f.settings.Baseline = beside(f.dir, f.settings.Baseline)
	}
	return f, nil
}

// loadBase returns the file that the last of the chain extends, or nil. Its error is a fault inside that file;
// one that is missing or closes a circle is a fault of the key.
func loadBase(chain []string, extends value, ruleIDs []string) (*File, error) {
	name := extends.path()
	if name == "" {
		return nil, nil
	}
	path := beside(filepath.Dir(chain[len(chain)-1]), name)
	longer := append(slices.Clip(chain), path)
	if slices.ContainsFunc(chain, func(earlier string) bool { return resolve(absolute(earlier)) == resolve(absolute(path)) }) {
		extends.fail(fmt.Errorf("extends goes in a circle: %s", strings.Join(longer, " → ")))
		return nil, nil
	}
	data, err := readFile(path)
	if err != nil {
		extends.fail(fmt.Errorf("extends %s: %w", path, err))
		return nil, nil
	}
	return load(longer, data, ruleIDs)
}

// beside returns the path that a configuration file in dir means.
func beside(dir, path string) string {
	switch path = filepath.FromSlash(path); {
	case filepath.IsAbs(path):
		return path
	case !filepath.IsLocal(path) && resolve(absolute(filepath.Join(dir, path))) != resolve(filepath.Join(resolve(absolute(dir)), path)):
		dir = resolve(absolute(dir)) // ".." leaves the real folder, not the link to it
	}
	return filepath.Join(dir, path)
}

func readFile(path string) ([]byte, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, withoutPath(err)
	case !info.Mode().IsRegular():
		return nil, errors.New("not a regular file")
	case info.Size() > maxFileSize:
		return nil, errors.New("larger than the limit of 1 MiB for a configuration file")
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	// Windows editors and shells add a byte-order mark or save UTF-16.
	text, _, err := source.Decode(data, "utf-8")
	return []byte(strings.TrimPrefix(text, "\uFEFF")), err
}

func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
