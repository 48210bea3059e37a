package report

import (
	"cmp"
	"fmt"
	"html/template"
	"slices"
	"strings"
	"unicode"

	"github.com/silint/silint/lint"
)

// batchSize is how many rows share a list. A browser lays out only the lists
// near the screen, which keeps a long report quick without leaving anything out.
const batchSize = 50

// rowReach is how many bytes of context fit on each side of a quantity.
const rowReach = 56

// A fileSection is what the page shows of one file. It holds copies, since slices would keep the whole document in memory.
type fileSection struct {
	Path   string
	Number int  // from 1, for anchors
	Packed bool // it is a Word file

	Folder, Name string // the two parts of the path
	HasNamesake  bool   // so the name alone will not do

	severities
	conformity
	verdicts
	Groups []*group // queries first, since they need a person
}

// verdicts counts entries by whether --fix mends them.
type verdicts struct{ SafeFixes, Queries int }

// Entries returns the sum.
func (v *verdicts) Entries() int { return v.SafeFixes + v.Queries }

// A group holds the entries of a file that have the same faults, which it states once.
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
	Safe              bool
	RuleList          string // with spaces between
}

// A row is an entry, with the later ones that need the very same safe fix.
// A query never has any, because each must be judged in its context.
type row struct {
	occurrence
	RightForms []template.HTML
	Repeats    []occurrence
}

// An occurrence is a quantity at its place.
type occurrence struct {
	ID, Place           string
	Before, Text, After template.HTML
}

func newFileSection(file File, number int) *fileSection {
	s := &fileSection{Path: file.Path, Number: number, Packed: file.packed()}
	for _, f := range file.Findings {
		s.count(f.Severity)
	}
	index := grouping{map[fault]*group{}, map[repetition]*row{}}
	for e := range file.entries() {
		g, isNew := index.groupFor(e)
		if isNew {
			s.Groups = append(s.Groups, g)
		}
		if g.Entries++; g.Safe {
			s.SafeFixes++
		} else {
			s.Queries++
		}
		index.addRow(g, e, occurrenceOf(e, fmt.Sprintf("f%d-%d", number, s.Entries())))
	}
	slices.SortStableFunc(s.Groups, func(a, b *group) int { return cmp.Compare(a.rank(), b.rank()) })
	return s
}

// A grouping finds the group and the row that an entry belongs to.
type grouping struct {
	groups map[fault]*group
	rows   map[repetition]*row
}

type repetition struct {
	group        *group
	wrong, right string
}

func (index grouping) groupFor(e *entry) (g *group, isNew bool) {
	rules := e.rules()
	key := fault{strings.Clone(e.problem()), e.citation(), e.severity, e.remedy == safeFix, strings.Join(rules, " ")}
	if g, ok := index.groups[key]; ok {
		return g, false
	}
	index.groups[key] = &group{fault: key, Rules: rules}
	return index.groups[key], true
}

func (index grouping) addRow(g *group, e *entry, at occurrence) {
	key := repetition{g, e.Text, strings.Join(e.Suggestions, "\n")}
	if first := index.rows[key]; first != nil && g.Safe {
		first.Repeats = append(first.Repeats, at)
		return
	}
	r := &row{occurrence: at}
	for _, form := range e.Suggestions {
		r.RightForms = append(r.RightForms, scrutinized(form))
	}
	index.rows[key], g.rows = r, append(g.rows, r)
}

func occurrenceOf(e *entry, id string) occurrence {
	x := visibleExcerpt(e, rowReach).atWords()
	return occurrence{
		ID: id, Place: placeOf(e), Text: scrutinized(plainSpaces(oneLine(x.span), e.Findings[0].Text)),
		Before: shown(plainSpaces(x.lead(), "")), After: shown(plainSpaces(x.trail(), "")),
	}
}

// plainSpaces makes every kind of space an ordinary one, unless it is among the kept characters.
// A label is for a character that the author typed in the quantity, and not for TeX's ~ or one in the context.
func plainSpaces(text, kept string) string {
	for _, r := range text { // strings.Map would lose the bytes that are not UTF-8
		if r != ' ' && unicode.Is(unicode.Zs, r) && !strings.ContainsRune(kept, r) {
			text = strings.ReplaceAll(text, string(r), " ")
		}
	}
	return text
}

// placeOf says where a reader finds an entry. Nobody counts the lines of a notebook's JSON.
func placeOf(e *entry) string {
	switch {
	case e.packed:
		return strings.TrimSpace(fmt.Sprintf("%s ¶%d", e.landmark(), e.Start.Line))
	case e.inContainer():
		return e.landmark()
	}
	return fmt.Sprintf("line %d", e.Start.Line)
}

func (g *group) rank() int {
	if g.Safe {
		return 1
	}
	return 0
}

// Batches returns the rows in lists of batchSize.
func (g *group) Batches() [][]*row { return slices.Collect(slices.Chunk(g.rows, batchSize)) }

// RepeatPlaces lists where the repeats are, each place once.
func (r *row) RepeatPlaces() string {
	places := make([]string, len(r.Repeats))
	for i, at := range r.Repeats {
		places[i] = at.Place
	}
	return strings.Join(slices.Compact(places), ", ")
}
