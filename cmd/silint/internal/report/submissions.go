package report

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strconv"
)

const nothingReadable = "nothing readable in this submission"

// A submission is a file or folder that one author sent. It counts quantities, however many faults each has.
type submission struct {
	Path    string `json:"path"`
	Files   int    `json:"files"` // that were checked, and hold prose
	Queries int    `json:"queries"`
	Fixes   int    `json:"fixes"` // those that were made, and the safe ones that are left
	Stet    int    `json:"stet"`
}

// submissions holds those of a run by their paths.
type submissions map[string]*submission

func newSubmissions(run Run) submissions {
	all := submissions{}
	for _, name := range run.Submissions {
		all[name] = &submission{Path: name}
	}
	return all
}

// holding returns the submission that a file belongs to, or nil.
func (all submissions) holding(name string) *submission {
	for len(all) > 0 && all[name] == nil && name != path.Dir(name) {
		name = path.Dir(name)
	}
	return all[name]
}

func (all submissions) add(file File) {
	s := all.holding(file.Path)
	if s == nil || file.Err != nil || file.PassedOver != "" {
		return
	}
	s.Files++
	for e := range file.entries() {
		if e.remedy == safeFix {
			s.Fixes++
		} else {
			s.Queries++
		}
	}
	for range file.changes() {
		s.Fixes++
	}
	for range file.stetEntries() {
		s.Stet++
	}
}

// ranked starts with those that need most of an editor: the unreadable, then by queries, then by fixes.
func (all submissions) ranked() []*submission {
	return slices.SortedFunc(maps.Values(all), func(a, b *submission) int {
		return cmp.Or(min(a.Files, 1)-min(b.Files, 1), b.Queries-a.Queries, b.Fixes-a.Fixes, cmp.Compare(a.Path, b.Path))
	})
}

// unreadable returns the paths of those in which no file could be checked.
func (all submissions) unreadable() (paths []string) {
	for _, s := range all.ranked() {
		if s.Files == 0 {
			paths = append(paths, s.Path)
		}
	}
	return paths
}

// ranking returns the lines of a table of the submissions.
func (t *tally) ranking() []string {
	if len(t.submissions) == 0 {
		return nil
	}
	rows := [][]string{{"Queries", "Fixes", "Stet", "Files", "Submission"}}
	for _, s := range t.submissions.ranked() {
		if s.Files == 0 {
			rows = append(rows, []string{"-", "-", "-", "0", s.Path + ": nothing readable"})
		} else {
			rows = append(rows, []string{strconv.Itoa(s.Queries), strconv.Itoa(s.Fixes), strconv.Itoa(s.Stet), strconv.Itoa(s.Files), s.Path})
		}
	}
	if t.Stet == 0 {
		for i, row := range rows {
			rows[i] = slices.Delete(row, 2, 3)
		}
	}
	return tabulate(rows)
}
