package earlier

import (
	"hash/fnv"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/silint/silint/lint"
)

// A Baseline holds the findings that a project has accepted for now, by file.
// Paths passed to it are absolute, with symbolic links resolved.
type Baseline struct {
	dir   string             // what the recorded paths count from
	files map[string][]entry // by recorded path

	index     func() index
	unclaimed map[string][]entry // what renamed files have left of the entries of their old names
}

// A fault is a finding without its place.
type fault struct{ rule, text string }

type entry struct {
	fault
	context uint32 // a hash of the words around it, which tells copies of a fault apart
}

// NewBaseline returns an empty baseline that is to be saved at path.
func NewBaseline(path string) *Baseline {
	b := &Baseline{dir: filepath.Dir(path), files: map[string][]entry{}, unclaimed: map[string][]entry{}}
	b.index = sync.OnceValue(b.newIndex)
	return b
}

func (b *Baseline) key(path string) string {
	if rel, err := filepath.Rel(b.dir, path); err == nil {
		path = rel
	}
	return filepath.ToSlash(path)
}

// Record replaces what is known of a file.
func (b *Baseline) Record(path string, result *lint.Result) {
	b.files[b.key(path)] = entriesOf(result)
}

// DropDeleted forgets the files that no longer exist.
func (b *Baseline) DropDeleted() {
	maps.DeleteFunc(b.files, func(file string, _ []entry) bool { return b.isGone(file) })
}

// Known returns what the baseline knows of a file's findings. Each entry excuses one finding: the one with
// the same words around it, or else any copy of the same fault. A renamed file takes over the entries of its old name.
// Several files may want those, so it first calls awaitTurn, which must let concurrent callers go on one at a time.
func (b *Baseline) Known(path string, result *lint.Result, awaitTurn func()) Known {
	if len(result.Findings) == 0 {
		return nil
	}
	file, e := b.key(path), &excuses{findings: slices.Clone(result.Findings), open: entriesOf(result)}
	e.excuseAnywhere(e.excuseInPlace(b.files[file]))
	if len(e.open) > 0 {
		if names := b.formerNames(file, e.open); len(names) > 0 {
			awaitTurn()
			b.inherit(file, e, names)
		}
	}
	return these(e.known)
}

// excuses divides a file's findings as entries are spent on them.
type excuses struct {
	findings []lint.Finding // those that are not excused yet
	open     []entry        // one for each of them
	known    []lint.Finding
}

func (e *excuses) excuseInPlace(recorded []entry) (unspent []entry) {
	return excuse(e, recorded, func(e entry) entry { return e })
}

func (e *excuses) excuseAnywhere(recorded []entry) (unspent []entry) {
	return excuse(e, recorded, func(e entry) fault { return e.fault })
}

// excuse spends each recorded entry on the first open finding that has the same key.
func excuse[K comparable](e *excuses, recorded []entry, key func(entry) K) (unspent []entry) {
	left, kept := tally(recorded, key), 0
	for i, open := range e.open {
		if left[key(open)] > 0 {
			left[key(open)]--
			e.known = append(e.known, e.findings[i])
		} else {
			e.open[kept], e.findings[kept] = open, e.findings[i]
			kept++
		}
	}
	e.open, e.findings = e.open[:kept], e.findings[:kept]
	for _, r := range recorded {
		if left[key(r)] > 0 {
			left[key(r)]--
			unspent = append(unspent, r)
		}
	}
	return unspent
}

func tally[K comparable](entries []entry, key func(entry) K) map[K]int {
	counts := map[K]int{}
	for _, e := range entries {
		counts[key(e)]++
	}
	return counts
}

func entriesOf(result *lint.Result) []entry {
	const reach = 40 // bytes on each side
	text := result.Document().Text()
	entries := make([]entry, len(result.Findings))
	for i, f := range result.Findings {
		before, after := text[max(f.Start.Offset-reach, 0):f.Start.Offset], text[f.End.Offset:min(f.End.Offset+reach, len(text))]
		before = strings.TrimPrefix(before[strings.LastIndexAny(before, "\r\n")+1:], "\uFEFF")
		if end := strings.IndexAny(after, "\r\n"); end >= 0 {
			after = after[:end]
		}
		hash := fnv.New32a()
		hash.Write([]byte(oneLine(before + "|" + after)))
		entries[i] = entry{fault{f.Rule, oneLine(f.Text)}, hash.Sum32()}
	}
	return entries
}

// oneLine makes line ends and indentation not count. It copies, so that an entry does not keep its document in memory.
func oneLine(text string) string { return strings.Clone(strings.Join(strings.Fields(text), " ")) }
