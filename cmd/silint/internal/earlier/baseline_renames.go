package earlier

import (
	"cmp"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
)

// An index finds the recorded files that a file may have been.
type index struct {
	byEntry map[entry][]string
	byName  map[string][]string
}

func (b *Baseline) newIndex() index {
	x := index{map[entry][]string{}, map[string][]string{}}
	for file, entries := range b.files {
		x.byName[path.Base(file)] = append(x.byName[path.Base(file)], file)
		for _, e := range entries {
			if files := x.byEntry[e]; len(files) == 0 || files[len(files)-1] != file {
				x.byEntry[e] = append(files, file)
			}
		}
	}
	return x
}

func (b *Baseline) isGone(file string) bool {
	_, err := os.Lstat(filepath.Join(b.dir, file))
	return os.IsNotExist(err)
}

// formerNames returns the recorded files that are gone and share an entry or their name with a file, the likeliest first.
func (b *Baseline) formerNames(file string, open []entry) []string {
	x, shared := b.index(), map[string]int{}
	for _, name := range x.byName[path.Base(file)] {
		shared[name]++
	}
	for e := range tally(open, func(e entry) entry { return e }) {
		for _, name := range x.byEntry[e] {
			shared[name] += 2
		}
	}
	gone := slices.DeleteFunc(slices.Collect(maps.Keys(shared)), func(name string) bool { return name == file || !b.isGone(name) })
	slices.SortFunc(gone, func(x, y string) int { return cmp.Or(shared[y]-shared[x], cmp.Compare(x, y)) })
	return gone
}

// inherit excuses findings with the entries of files that are gone. An entry follows its words wherever they went.
// It excuses a reworded line only in the file that its own has become.
func (b *Baseline) inherit(file string, e *excuses, names []string) {
	for _, name := range names {
		left, claimed := b.unclaimed[name]
		if !claimed {
			left = b.files[name]
		}
		open, before := len(e.open), len(left)
		left = e.excuseInPlace(left)
		halfFollowed := len(left) < before && 2*(before-len(left)) >= min(open, before)
		if halfFollowed || path.Base(name) == path.Base(file) && len(b.files[file]) == 0 {
			left = e.excuseAnywhere(left)
		}
		b.unclaimed[name] = left
	}
}

// Afresh returns the same baseline, in which no file has yet claimed the entries of another.
func (b *Baseline) Afresh() *Baseline {
	return &Baseline{dir: b.dir, files: b.files, index: b.index, unclaimed: map[string][]entry{}}
}
