package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/silint/silint/lint"
)

// A fileSection is what the page shows of one file. It holds copies, since slices would keep the whole document in memory.
type fileSection struct {
	Path         string
	Folder, Name string // the two parts of the path
	Style        int    // the number of its house style
	Skipped      string // what it holds in place of prose
	figures

	number   int // from 1, for anchors
	listings [chapters]*listing
}

const (
	findingsChapter = iota
	changesChapter
	stetChapter
	chapters
)

// A listing holds the entries of one file in one chapter.
type listing struct {
	File   *fileSection
	ID     string
	Headed bool     // its places are long, since they name headings
	Groups []*group // queries first, since they need a person
	entryCounts
}

// A group holds the entries of a listing that have the same faults, which it states once.
type group struct {
	fault
	Rules   []string
	Entries int
	rows    []*row
}

// A fault is what the entries of a group have in common.
type fault struct {
	Problem, Citation string
	Severity          lint.Severity
	Kind              kind
	RuleList          string // with spaces between
}

func newFileSection(file File, number int, units inventory) *fileSection {
	s := &fileSection{Path: file.Path, Skipped: file.PassedOver, number: number, figures: figures{Checked: 1}}
	census := units.censusOf(file.Result)
	s.Quantities, s.Conforming = census.count(file.Result.Findings)

	findings, changes, stets := s.newLister(findingsChapter, "file"), s.newLister(changesChapter, "changes"), s.newLister(stetChapter, "stet")
	for e := range file.entries() {
		k := query
		if e.remedy == safeFix {
			k = safe
		}
		findings.add(e, k, census.mark(e))
	}
	slices.SortStableFunc(findings.Groups, func(a, b *group) int { return cmp.Compare(a.Kind, b.Kind) })
	for e := range file.changes() {
		changes.add(e, change, nil)
	}
	for e := range file.stetEntries() {
		stets.add(e, stet, census.mark(e))
	}
	return s
}

// Anchor returns the id of the file's first listing, or "" if it has none.
func (s *fileSection) Anchor() string {
	for _, list := range s.listings {
		if len(list.Groups) > 0 {
			return list.ID
		}
	}
	return ""
}

// A lister finds the group and the row of a listing that an entry belongs to.
type lister struct {
	*listing
	groups map[fault]*group
	fixes  map[repetition]*row
}

type repetition struct {
	group        *group
	wrong, right string
}

func (s *fileSection) newLister(chapter int, name string) lister {
	s.listings[chapter] = &listing{File: s, ID: name + "-" + strconv.Itoa(s.number)}
	return lister{s.listings[chapter], map[fault]*group{}, map[repetition]*row{}}
}

func (l lister) add(e *entry, k kind, spellings []string) {
	const longestShortPlace = len("line 99999")
	g := l.groupFor(e, k)
	g.Entries++
	l.entryCounts[k]++
	l.File.entryCounts[k]++
	at := occurrenceOf(e, l.File.number, l.File.Entries())
	l.Headed = l.Headed || len(at.place) > longestShortPlace

	key := repetition{g, e.Text, strings.Join(e.Suggestions, "\n")}
	if first := l.fixes[key]; first != nil {
		first.Repeats = append(first.Repeats, at)
		return
	}
	r := &row{occurrence: at, Spellings: spellingList(spellings), Advice: adviceOn(e, k)}
	if g.rows = append(g.rows, r); k == safe {
		l.fixes[key] = r
	}
}

func (l lister) groupFor(e *entry, k kind) *group {
	rules := e.rules()
	key := fault{e.problem(), e.citation(), e.severity, k, strings.Join(rules, " ")}
	g := l.groups[key]
	if g == nil {
		key.Problem = strings.Clone(key.Problem)
		g = &group{fault: key, Rules: rules}
		l.groups[key], l.Groups = g, append(l.Groups, g)
	}
	return g
}

// spellingList parts the spellings with a character that none has, as they may have spaces.
func spellingList(spellings []string) string { return Printable(strings.Join(spellings, "|")) }

// batchSize is how many rows share a list. A browser lays out only the lists
// near the screen, which keeps a long report quick without leaving anything out.
const batchSize = 50

// Batches returns the rows in lists of batchSize.
func (g *group) Batches() [][]*row { return slices.Collect(slices.Chunk(g.rows, batchSize)) }
