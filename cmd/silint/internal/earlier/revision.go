package earlier

import (
	"bytes"
	"errors"
	"fmt"
	"iter"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/filetype"
	"github.com/silint/silint/cmd/silint/internal/git"
	"github.com/silint/silint/lint"
)

// Changes are what git sees changed in one repository. Paths passed to it are absolute, with symbolic links resolved.
type Changes struct {
	repository git.Repository
	staged     bool
	files      map[string]change
	deleted    []blob
	unstaged   map[string]bool // if staged: the files that differ on disk
	merged     *Changes        // during a merge: the changes from the other branch's head
}

// A change has no blob before it if the file is new, and one without an id after it if that is the file on disk.
type change struct{ before, after blob }

type blob struct{ id, path string }

// Since returns how the files on disk differ from the merge base of HEAD and a revision. Untracked files are new.
func Since(repository git.Repository, revision string) (*Changes, error) {
	base, err := repository.MergeBase(revision)
	if err != nil {
		return nil, err
	}
	c := &Changes{repository: repository}
	if err := c.list(base); err != nil {
		return nil, err
	}
	untracked, err := repository.Fields("ls-files", "-z", "--others", "--exclude-standard")
	for _, path := range untracked {
		c.files[repository.Path(path)] = change{after: blob{path: path}}
	}
	return c, err
}

// Staged returns the changes that the next commit would make.
func Staged(repository git.Repository) (*Changes, error) {
	if _, err := repository.Output("rev-parse", "--git-dir"); err != nil { // where git diff would only print its usage
		return nil, err
	}
	c := &Changes{repository: repository, staged: true, unstaged: map[string]bool{}}
	if err := c.list("--cached"); err != nil {
		return nil, err
	}
	if other, ok := repository.Commit("MERGE_HEAD"); ok {
		c.merged = &Changes{repository: repository, staged: true}
		if err := c.merged.list("--cached", other); err != nil {
			return nil, err
		}
	}
	unstaged, err := repository.Fields("diff", "--name-only", "-z", "--no-renames", "--ignore-submodules")
	for _, path := range unstaged {
		c.unstaged[repository.Path(path)] = true
	}
	return c, err
}

// list reads git's records, each ":MODE MODE ID ID STATUS" with a path, or two for a rename.
func (c *Changes) list(against ...string) error {
	fields, err := c.repository.Fields(slices.Concat([]string{"diff", "--raw", "-z", "--no-abbrev", "--find-renames", "-l0", "--ignore-submodules"}, against, []string{"--"})...)
	c.files = map[string]change{}
	for len(fields) >= 2 {
		record, paths := strings.Fields(fields[0]), fields[1:2]
		if len(record) != 5 {
			return fmt.Errorf("git diff printed %q, which is no record of a change", fields[0])
		}
		mode, status := record[1], record[4][0]
		if status == 'R' && len(fields) > 2 {
			paths = fields[1:3]
		}
		fields = fields[1+len(paths):]
		before, after := blobOf(record[2], paths[0]), blobOf(record[3], paths[len(paths)-1])
		switch {
		case status == 'D':
			c.deleted = append(c.deleted, before)
		case strings.HasPrefix(mode, "100"): // a regular file
			c.files[c.repository.Path(after.path)] = change{before, after}
		}
	}
	return err
}

func blobOf(id, path string) blob {
	if strings.Trim(id, "0") == "" {
		id = ""
	}
	return blob{id, path}
}

// Files returns the files that are new, changed or renamed.
func (c *Changes) Files() iter.Seq[string] { return maps.Keys(c.files) }

// DiffersOnDisk reports whether the text to check is in git's index only.
func (c *Changes) DiffersOnDisk(path string) bool { return c.unstaged[path] }

// ReadStaged returns a file as git would check it out of the index, up to a limit in bytes.
func (c *Changes) ReadStaged(path string, limit int64) ([]byte, error) {
	after := c.files[path].after
	return c.repository.Blob(after.id, after.path, limit)
}

// A Reader checks earlier versions of one file.
type Reader struct {
	Limit int64 // in bytes
	Check func(data []byte) (*lint.Result, error)
}

// Known returns what the change did not touch: the findings on unchanged lines. Where git's lines are not the document's,
// as in a notebook, a Word file or UTF-16, it is those that the earlier version has too.
func (c *Changes) Known(path string, data []byte, result *lint.Result, reader Reader) (Known, error) {
	known, err := c.knownOnOneSide(path, data, result, reader)
	if c.merged == nil || err != nil {
		return known, err
	}
	merged, err := c.merged.knownOnOneSide(path, data, result, reader)
	return Any(known, merged), err
}

func (c *Changes) knownOnOneSide(path string, data []byte, result *lint.Result, reader Reader) (Known, error) {
	change, changed := c.files[path]
	switch {
	case !changed || len(result.Findings) == 0 || change.before.id != "" && change.before.id == change.after.id:
		return Everything, nil
	case result.Findings[0].Part != "" || filetype.IsPacked(result.Document().Name()) || bytes.IndexByte(data, 0) >= 0:
		return c.knownToEarlierVersion(change, result, reader)
	case change.before.id == "":
		return nil, nil
	}
	after := []string{"--", change.after.path}
	if c.staged {
		after = []string{change.after.id}
	}
	patch, err := c.repository.Output(slices.Concat([]string{"diff", "--unified=0", "--inter-hunk-context=0", "--text", "--ignore-cr-at-eol",
		"--no-color", "--no-ext-diff", "--no-textconv", change.before.id}, after)...)
	return outside(changedSpans(patch, result.Document().Text())), err
}

// knownToEarlierVersion also looks among the deleted files, since git seldom sees that a changed zip file was renamed.
func (c *Changes) knownToEarlierVersion(change change, result *lint.Result, reader Reader) (Known, error) {
	candidates := []blob{change.before}
	if change.before.id == "" {
		candidates = slices.DeleteFunc(slices.Clone(c.deleted), func(b blob) bool { return filepath.Ext(b.path) != filepath.Ext(change.after.path) })
	}
	now := versionOf(change.after.path, result)
	var known []Known
	for _, candidate := range candidates {
		data, err := c.repository.Blob(candidate.id, candidate.path, reader.Limit)
		if err != nil && !errors.Is(err, git.ErrTooLarge) {
			return nil, err
		}
		// A version that cannot be checked had no findings.
		if before, err := reader.Check(data); err == nil {
			if then := versionOf(candidate.path, before); candidate == change.before || now.resembles(then) {
				known = append(known, now.knownTo(then))
			}
		}
	}
	return Any(known...), nil
}

// A span is a range of offsets.
type span struct{ start, end int }

var hunkHeader = regexp.MustCompile(`(?m)^@@ -\S+ \+(\d+)(?:,(\d+))? @@`)

// changedSpans returns the lines of the text that a patch without context adds. For git, only a line feed ends a line.
func changedSpans(patch, text string) (spans []span) {
	line, offset := 1, 0
	startOf := func(number int) int {
		for ; line < number && offset < len(text); line++ {
			content, _, _ := strings.Cut(text[offset:], "\n")
			offset += len(content) + 1
		}
		return offset
	}
	for _, header := range hunkHeader.FindAllStringSubmatch(patch, -1) {
		first, _ := strconv.Atoi(header[1])
		count, err := strconv.Atoi(header[2])
		if err != nil { // a count of one is left out
			count = 1
		}
		if count > 0 {
			spans = append(spans, span{startOf(first), startOf(first + count)})
		}
	}
	return spans
}

// outside knows the findings that reach into none of the spans, which are in order.
func outside(spans []span) Known {
	return func(_ string, start, end int) bool {
		i := sort.Search(len(spans), func(i int) bool { return spans[i].end > start })
		return i == len(spans) || spans[i].start >= max(end, start+1)
	}
}
