// Package baseline records the findings that a project has accepted for now, and tells new ones from them.
package baseline

import (
	"hash/fnv"
	"os"
	"path/filepath"
	"strings"

	"github.com/silint/silint/lint"
)

// A Baseline holds findings by file. Paths passed to it are absolute, with symbolic links resolved.
type Baseline struct {
	dir   string             // what the recorded paths count from
	files map[string][]entry // by recorded path
}

// A fault is a finding without its place.
type fault struct{ rule, text string }

type entry struct {
	fault
	context uint32 // a hash of the words around it, which tells copies of a fault apart
}

// New returns an empty baseline that is to be saved at path.
func New(path string) *Baseline { return &Baseline{filepath.Dir(path), map[string][]entry{}} }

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
	for path := range b.files {
		if _, err := os.Lstat(filepath.Join(b.dir, path)); os.IsNotExist(err) {
			delete(b.files, path)
		}
	}
}

// Split divides a file's findings into the new and the known. A nil Baseline knows none.
// Each entry excuses one finding: the one with the same words around it, or else any copy of the same fault.
func (b *Baseline) Split(path string, result *lint.Result) (fresh, known []lint.Finding) {
	if b == nil || len(result.Findings) == 0 {
		return result.Findings, nil
	}
	inPlace, anywhere := map[entry]int{}, map[fault]int{}
	for _, e := range b.files[b.key(path)] {
		inPlace[e]++
		anywhere[e.fault]++
	}
	entries := entriesOf(result)
	unmoved := make([]bool, len(entries))
	for i, e := range entries {
		if unmoved[i] = inPlace[e] > 0; unmoved[i] {
			inPlace[e]--
			anywhere[e.fault]--
		}
	}
	for i, finding := range result.Findings {
		switch f := entries[i].fault; {
		case unmoved[i]:
			known = append(known, finding)
		case anywhere[f] > 0:
			anywhere[f]--
			known = append(known, finding)
		default:
			fresh = append(fresh, finding)
		}
	}
	return fresh, known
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
