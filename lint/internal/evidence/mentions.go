package evidence

import (
	"regexp"
	"slices"

	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/words"
)

// dwellsOn reports whether the document's visible text says the cues again and again. One stray word is no subject.
func (d *document) dwellsOn(cues cue.Set) bool {
	const fewest = 3
	sum := 0
	for n := range cues.Numbers() {
		sum += d.mentions()[n]
	}
	return sum >= fewest
}

// countMentions counts the words of each cue that is ever asked about a whole document.
func (d *document) countMentions() *[cue.Capacity]int {
	var counts [cue.Capacity]int
	for _, b := range d.blocks {
		if d.subjects.MayMatch(b.text) {
			for w := range b.wordsUncached().All() {
				for n := range w.Says.Numbers() {
					counts[n]++
				}
			}
		}
	}
	return &counts
}

// hasCodeLike reports whether the document has a word such as $5m, 5mC or FFh that matches the pattern.
func (d *document) hasCodeLike(pattern *regexp.Regexp) bool {
	found, isKnown := d.alike[pattern]
	if !isKnown {
		found = slices.ContainsFunc(d.codes(), pattern.MatchString)
		d.alike[pattern] = found
	}
	return found
}

func (d *document) findCodes() (codes []string) {
	for _, b := range d.blocks {
		codes = words.AppendCodes(codes, b.text)
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}
