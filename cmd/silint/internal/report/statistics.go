package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// statistics count the findings in three ways, each of which adds up to the same total.
type statistics struct {
	rules, spellings, files counts
	checked                 []string          // the paths of all files, clean ones too
	configs                 map[string]string // the configuration file of each that has findings
}

// A count is the number of findings that have something in common.
type count struct {
	Name     string `json:"name"` // a rule's id, the first example of a spelling, or a path
	Findings int    `json:"findings"`
	Safe     int    `json:"safe"`
	Files    int    `json:"files"`

	lastFile string
}

type counts map[string]*count

func newStatistics() *statistics {
	return &statistics{rules: counts{}, spellings: counts{}, files: counts{}, configs: map[string]string{}}
}

func (s *statistics) add(file File) {
	s.checked = append(s.checked, file.Path)
	for e := range file.entries() {
		s.configs[file.Path] = file.Config
		example := cmp.Or(e.answer(), oneLine(e.Text))
		spelling := withoutValues(example)
		for i := range e.Findings {
			f := &e.Findings[i]
			safe := remedyOf(f) == safeFix
			s.rules.add(f.Rule, f.Rule, file.Path, safe)
			s.spellings.add(spelling, example, file.Path, safe)
			s.files.add(file.Path, file.Path, file.Path, safe)
		}
	}
}

// withoutValues makes 10ms and 2.5ms the same. The digit of m2 or s-1 is part of the spelling.
func withoutValues(text string) string {
	var out strings.Builder
	inUnit, inNumber := false, false
	for _, r := range text {
		switch digit := '0' <= r && r <= '9'; {
		case inNumber && (digit || r == '.' || r == ','):
		case digit && !inUnit:
			out.WriteByte('1')
			inNumber = true
		default:
			out.WriteRune(r)
			inNumber, inUnit = false, unicode.IsLetter(r) || inUnit && (digit || strings.ContainsRune("^-−", r))
		}
	}
	return out.String()
}

func (all counts) add(key, name, path string, safe bool) {
	c := all[key]
	if c == nil {
		c = &count{Name: strings.Clone(name)} // a slice would keep the whole document in memory
		all[strings.Clone(key)] = c
	}
	if c.Findings++; safe {
		c.Safe++
	}
	if c.lastFile != path {
		c.Files, c.lastFile = c.Files+1, path
	}
}

// ranked returns the counts, the greatest first.
func (all counts) ranked() []*count {
	return slices.SortedFunc(maps.Values(all), func(a, b *count) int {
		return cmp.Or(b.Findings-a.Findings, cmp.Compare(a.Name, b.Name))
	})
}

// statistics writes the three tables, and what to do about each cluster.
func (w *prettyWriter) statistics() {
	const longestTable = 15
	s := w.tally.statistics
	if len(s.rules) == 0 {
		return
	}
	w.countTable("Rule", s.rules.ranked(), len(s.rules))
	w.countTable("Spelling, by its first example", s.spellings.ranked(), longestTable)
	w.countTable("File", s.files.ranked(), longestTable)
	if clusters := s.clusters(); len(clusters) > 0 {
		w.paragraph(clusterAdvice(clusters, w.tally.Findings()))
	}
}

func (w *prettyWriter) countTable(heading string, ranked []*count, most int) {
	rows := [][]string{{"Findings", "Fixable", "Files", heading}}
	if len(ranked) > most+1 {
		rest := &count{Name: fmt.Sprintf("and %d more", len(ranked)-most)}
		for _, c := range ranked[most:] {
			rest.Findings, rest.Safe = rest.Findings+c.Findings, rest.Safe+c.Safe
		}
		ranked = append(ranked[:most], rest)
	}
	for _, c := range ranked {
		files := ""
		if c.Files > 0 && heading != "File" {
			files = strconv.Itoa(c.Files)
		}
		rows = append(rows, []string{strconv.Itoa(c.Findings), strconv.Itoa(c.Safe), files, c.Name})
	}
	if heading == "File" {
		rows[0][2] = strings.Repeat(" ", len(rows[0][2])) // the names of all three tables stay in line
	}
	lines := tabulate(rows)
	lines[0] = w.paint(bold, lines[0])
	w.paragraph(lines)
}
