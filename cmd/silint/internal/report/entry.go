package report

import (
	"iter"
	"slices"
	"strings"

	"github.com/silint/silint/lint"
)

// An entry is all the findings on one quantity. The reports for people list entries, and the others findings.
type entry struct {
	lint.Repair
	severity lint.Severity // the gravest
	remedy   remedy        // the hardest
	part     string
	packed   bool // the file is not text, and its lines are paragraphs
	moved    int  // for a change, by how many lines the comments that were added have moved it
}

func (f File) entries() iter.Seq[*entry] { return entriesOf(f.Result, f.Findings, f.packed()) }

func (f File) stetEntries() iter.Seq[*entry] { return entriesOf(f.Result, f.Stet, f.packed()) }

// entriesOf groups some of a result's findings, a batch at a time, since a file may have very many.
func entriesOf(result *lint.Result, findings []lint.Finding, packed bool) iter.Seq[*entry] {
	return func(yield func(*entry) bool) {
		for rest := findings; len(rest) > 0; {
			n := batchLength(rest)
			for _, repair := range result.Repairs(rest[:n]) {
				if !yield(newEntry(repair, packed)) {
					return
				}
			}
			rest = rest[n:]
		}
	}
}

const findingsInBatch = 2048

// batchLength never parts the findings on one quantity, which overlap.
func batchLength(findings []lint.Finding) int {
	end := 0
	for i := range findings {
		if i >= findingsInBatch && findings[i].Start.Offset >= end {
			return i
		}
		end = max(end, findings[i].End.Offset)
	}
	return len(findings)
}

func newEntry(repair lint.Repair, packed bool) *entry {
	e := &entry{Repair: repair, severity: lint.Warning, part: repair.Findings[0].Part, packed: packed}
	for i := range repair.Findings {
		f := &repair.Findings[i]
		e.remedy = max(e.remedy, remedyOf(f))
		if f.Severity != lint.Warning {
			e.severity = f.Severity
		}
		if len(f.Suggestions) == 0 { // no form is right while that fault stands: "a voltage of 5 kg"
			e.Suggestions = nil
		}
	}
	return e
}

// answer returns "10uf → 10 µF". It is empty if no form is right, or if only the markup changes, as italics do.
func (e *entry) answer() string {
	right := strings.Join(e.Suggestions, " or ")
	if right == "" || right == e.Text {
		return ""
	}
	return oneLine(e.Text) + " → " + oneLine(right)
}

// inContainer reports whether the entry is in a file, such as a notebook, whose source is hard to read.
func (e *entry) inContainer() bool { return e.packed || e.part != "" }

// problem says all that is wrong.
func (e *entry) problem() string {
	return strings.Join(e.distinct(func(f lint.Finding) string { return f.Problem }), ". ")
}

func (e *entry) rules() []string { return e.distinct(func(f lint.Finding) string { return f.Rule }) }

func (e *entry) citation() string {
	return joinCitations(e.distinct(func(f lint.Finding) string { return f.Source }))
}

func (e *entry) distinct(field func(lint.Finding) string) []string {
	var values []string
	for _, f := range e.Findings {
		if value := field(f); !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return values
}

// landmark says where to look in a container: "cell 3", or the nearest heading in a Word file. It may be empty.
func (e *entry) landmark() string {
	const longestHeading = 40 // cells
	if !e.packed || e.Heading == "" {
		return e.part
	}
	heading := forTerminal(oneLine(e.Heading), false).head(longestHeading)
	quoted := "“" + heading.text + ellipsisIf(heading.cut) + "”"
	if e.part == "" {
		return quoted
	}
	return e.part + ", " + quoted
}
