package report

import "cmp"

// A kind says what an entry asks of the reader.
type kind int

const (
	query  kind = iota // a person must settle it
	safe               // --fix would
	change             // it was fixed
	stet               // the author has let it stand
	kinds
)

// A kindName holds a kind's name in the address, in a sentence, and as a heading.
type kindName struct{ ID, One, Many, Label, Heading string }

var kindNames = [kinds]kindName{
	query:  {"query", "query", "queries", "Query", "Queries"},
	safe:   {"safe", "safe fix", "safe fixes", "Safe fix", "Safe fixes"},
	change: {"change", "change", "changes", "Changed", "Changes"},
	stet:   {"stet", "stet", "stet", "Stet", "Stet"},
}

// Name returns what the kind is called.
func (k kind) Name() kindName { return kindNames[k] }

// entryCounts counts entries by their kind.
type entryCounts [kinds]int

// Of returns the count of one kind.
func (c entryCounts) Of(k kind) int { return c[k] }

// Entries returns the sum.
func (c entryCounts) Entries() int { return c.Raised() + c[stet] }

// Raised leaves out what is stet.
func (c entryCounts) Raised() int { return c.Open() + c[change] }

// Open counts the findings that are left.
func (c entryCounts) Open() int { return c[query] + c[safe] }

// Phrase returns "2 queries and 1 safe fix".
func (c entryCounts) Phrase() string {
	var parts []string
	for k, n := range c {
		if n > 0 {
			parts = append(parts, counted(n, kindNames[k].One, kindNames[k].Many))
		}
	}
	return enumerate(parts)
}

// compare puts first what needs most work, as the ranking of submissions does.
func (c entryCounts) compare(other entryCounts) int {
	return cmp.Or(other[query]-c[query], other.Raised()-c.Raised())
}

// figures are the totals of a file, a folder or the whole page.
type figures struct {
	Checked                int // files
	Quantities, Conforming int // all, and those that no finding touches
	entryCounts
}

func (f *figures) add(other figures) {
	f.Checked, f.Quantities, f.Conforming = f.Checked+other.Checked, f.Quantities+other.Quantities, f.Conforming+other.Conforming
	for k, n := range other.entryCounts {
		f.entryCounts[k] += n
	}
}
