package run

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/earlier"
	"github.com/silint/silint/cmd/silint/internal/ordered"
	"github.com/silint/silint/cmd/silint/internal/walk"
	"github.com/silint/silint/lint"
)

// findSent returns the documents under the paths of --previous.
func (r *run) findSent() (sent []walk.File, err error) {
	checked := map[string]bool{}
	for _, f := range r.files {
		checked[f.Real] = true
	}
	for _, path := range r.Previous {
		info, err := os.Stat(path)
		if err != nil {
			return nil, fmt.Errorf("--previous %s: %w", path, console.Cause(err))
		}
		if !info.IsDir() {
			sent = append(sent, walk.Named(path))
			continue
		}
		found := slices.DeleteFunc(walk.Everything(path, func(string) bool { return false }), func(e walk.Entry) bool {
			_, isDocument := lint.TypeOf(e.Path)
			return e.Err == nil && (!e.Mode.IsRegular() || !isDocument || checked[e.Real] || isReport(e.Real))
		})
		if len(found) == 0 {
			return nil, fmt.Errorf("--previous %s holds no document; name the copies that were sent out", path)
		}
		for _, e := range found {
			sent = append(sent, e.File)
		}
	}
	return sent, nil
}

// A version is a file on its way to being compared with others. If it fails, it has no Version.
type version struct {
	*earlier.Version
	file walk.File
	err  error
}

// compareWithSent works out what is stet in every file before any is checked, since each copy must first find its file.
func (r *run) compareWithSent() (map[string]earlier.Known, error) {
	returned := each(r.files, func(f walk.File) version {
		return r.readVersion(f, f, func(v *earlier.Version, result *lint.Result) error { v.Read(result); return nil })
	})
	sent := each(r.sent, func(f walk.File) version { return r.readVersion(f, f, nil) })
	if err := r.reportUnreadCopies(sent); err != nil {
		return nil, err
	}
	files := map[*earlier.Version]walk.File{}
	for _, v := range slices.Concat(returned, sent) {
		files[v.Version] = v.file
	}
	pairs := earlier.NewPairs(readable(returned), readable(sent), r.workOf)
	// A copy is checked under the settings of its file, since the configuration may not reach the place where it is kept.
	if err := r.reportUnreadCopies(each(pairs.Copies(), func(c earlier.Copy) version {
		return r.readVersion(files[c.Sent], files[c.Returned], func(_ *earlier.Version, result *lint.Result) error { return c.Sent.ReadSent(result) })
	})); err != nil {
		return nil, err
	}
	for _, path := range pairs.Unpaired() {
		if !r.Quiet {
			console.Notify("%s: no copy under --previous matches it, so its findings are new", path)
		}
	}
	return pairs.Stet(), nil
}

// readVersion reads a file under the settings of another. It also checks it, if there is a use for that.
func (r *run) readVersion(f, as walk.File, use func(*earlier.Version, *lint.Result) error) (v version) {
	defer func() {
		if failure := recover(); failure != nil {
			v.err = internalError(failure)
		}
	}()
	v.file = f
	if reason := reasonToSkip(f.Path); reason != "" {
		return version{file: f, err: errors.New(reason)}
	}
	data, err := readFile(new(bytes.Buffer), f, r.MaxFileSize)
	if err != nil {
		return version{file: f, err: err}
	}
	linter, doc, err := r.decodeAs(f, as, data)
	if err != nil {
		return version{file: f, err: err}
	}
	if v.Version = earlier.NewVersion(f.Path, doc); use != nil {
		var result *lint.Result
		if result, v.err = linter.Check(doc); v.err == nil {
			v.err = use(v.Version, result)
		}
	}
	return v
}

// reportUnreadCopies fails for a copy that was named. A folder may well hold a damaged file that an author sent.
func (r *run) reportUnreadCopies(sent []version) error {
	for _, v := range sent {
		named := slices.ContainsFunc(r.Previous, func(path string) bool { return walk.Real(path) == v.file.Real })
		switch {
		case v.err != nil && named:
			return fmt.Errorf("--previous %s: %w", v.file.Path, console.Cause(v.err))
		case v.err != nil && !errors.Is(v.err, lint.ErrBinary):
			console.Notify("%s: this copy cannot be read, so nothing in it is stet: %v", v.file.Path, console.Cause(v.err))
		}
	}
	return nil
}

func readable(versions []version) (list []*earlier.Version) {
	for _, v := range versions {
		if v.err == nil {
			list = append(list, v.Version)
		}
	}
	return list
}

// each maps a list in parallel.
func each[In, Out any](list []In, work func(In) Out) (results []Out) {
	_ = ordered.Each(len(list), runtime.GOMAXPROCS(0), // only delivery can fail
		func(i int) (Out, int) { return work(list[i]), 0 },
		func(result Out) error { results = append(results, result); return nil })
	return results
}
