package evidence

import (
	"regexp"
	"slices"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
)

// mentions is what the visible text of a whole document says.
type mentions struct {
	counts [cue.Capacity]int
	codes  []string // the words that are no ordinary ones, once each
	alike  map[*regexp.Regexp]bool
}

func (d *document) countMentions() *mentions {
	m, seen := &mentions{alike: map[*regexp.Regexp]bool{}}, map[string]bool{}
	for _, b := range d.blocks {
		for w := range b.splitOnce().All() {
			for n := range w.Says.Numbers() {
				m.counts[n]++
			}
			if last := w.Text[len(w.Text)-1]; chars.IsASCIILetter(last) && isCode(w.Text) && !seen[w.Text] {
				seen[w.Text], m.codes = true, append(m.codes, w.Text)
			}
		}
	}
	return m
}

// dwellsOn reports whether the document says the cues again and again. One stray word is no subject.
func (m *mentions) dwellsOn(cues cue.Set) bool {
	const fewest = 3
	sum := 0
	for n := range cues.Numbers() {
		sum += m.counts[n]
	}
	return sum >= fewest
}

// hasWordLike reports whether a code matches the pattern.
func (m *mentions) hasWordLike(pattern *regexp.Regexp) bool {
	found, isKnown := m.alike[pattern]
	if !isKnown {
		found = slices.ContainsFunc(m.codes, pattern.MatchString)
		m.alike[pattern] = found
	}
	return found
}

// isCode is true of $5m, 5mC and FFh.
func isCode(word string) bool {
	return hasDigit(word) || len(word) > 2 && chars.IsUpper(word[len(word)-2]) && chars.IsLower(word[len(word)-1])
}
