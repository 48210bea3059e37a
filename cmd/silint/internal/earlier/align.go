package earlier

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// A context is what a spot is known by in another version, whatever became of its unit.
type context struct {
	number   string // the first one's digits
	own      bag    // its words
	sentence bag    // the other words of its sentence

	// The nearest words in the file. They tell apart the quantities of one sentence, and the cells of a table.
	before, after bag
}

var (
	sentenceEnd = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[.!?]["”’)]?\s+[^\p{Ll}\d\s(\[]|[。！？]`) })
	firstNumber = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d(?:[.,\pZ]?\d)*`) })
)

// reachAmong returns how many bytes of its sentence are read on each side of one of so many spots. It bounds the work on a file.
func reachAmong(spots int) int {
	const most, inAll = 240, 4 << 20
	return min(most, inAll/(spots+1))
}

// contextOf takes a spot's text with the rest of its paragraph, and the source on each side of it.
func contextOf(before, text, after, sourceBefore, sourceAfter string, sentenceReach int) context {
	nearReach := sentenceReach / 5
	before, after = tail(before, sentenceReach), head(after, sentenceReach)
	if ends := sentenceEnd().FindAllStringIndex(before+"X", -1); len(ends) > 0 { // the spot itself may start the sentence
		before = before[ends[len(ends)-1][0]:]
	}
	if end := sentenceEnd().FindStringIndex(after); end != nil {
		after = after[:end[0]]
	}
	value := text[:strings.IndexFunc(text+"x", unicode.IsLetter)] // the 1 of "cm-1" is none
	digits := strings.Join(slices.Collect(words(firstNumber().FindString(value))), "")
	return context{strings.TrimLeft(digits, "0"), bagOf(text), bagOf(before, after), bagOf(tail(sourceBefore, nearReach)), bagOf(head(sourceAfter, nearReach))}
}

// sameSentence allows for light rewording, and for a sentence that was split or added to.
func (c context) sameSentence(other context) bool {
	const reworded, contained, telling = 0.5, 0.85, 16
	common, shorter := c.sentence.sharedWeight(other.sentence), min(c.sentence.weight(), other.sentence.weight())
	if shorter == 0 && c.sentence.weight()+other.sentence.weight() < telling && c.before.likeness(other.before) >= reworded {
		return true // a cell, in which a fix may have made two quantities of a range
	}
	return c.sentence.likeness(other.sentence) >= reworded || common >= telling && float64(common) >= contained*float64(shorter)
}

// A match is a spot with one that it may have been.
type match struct {
	now, then *spot
	score     float64
}

// The work on a table that holds one number thousands of times is bounded: each spot is compared with those nearest in order.
const (
	maxRivals      = 200
	maxComparisons = 400_000 // for one number
)

// align pairs the spots of two versions that have the same number in the same sentence, the most alike first.
// Right quantities take part too, so that a sentence that has been corrected does not excuse a new one like it.
func align(now, then []*spot) map[*spot]*spot {
	pairs, taken := map[*spot]*spot{}, map[*spot]bool{}
	candidates := byNumber(then)
	for number, spots := range byNumber(now) {
		for _, m := range matchesAmong(spots, candidates[number]) {
			if pairs[m.now] == nil && !taken[m.then] {
				pairs[m.now], taken[m.then] = m.then, true
			}
		}
	}
	return pairs
}

// matchesAmong returns the possible matches between spots with one number, the best first.
func matchesAmong(now, then []*spot) (matches []match) {
	window := min(maxRivals, max(maxComparisons/len(now), 1))
	for i, s := range now {
		from := max(min(i*len(then)/len(now)-window/2, len(then)-window), 0)
		for _, old := range then[from:min(from+window, len(then))] {
			if s.sameSentence(old.context) {
				matches = append(matches, match{s, old, score(s, old)})
			}
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return cmp.Compare(b.score, a.score) })
	return matches
}

// score goes by the sentence first. The same unit counts for as much as the same neighbours.
func score(now, then *spot) float64 {
	const sentenceCounts = 4
	text := 1.0
	if !then.mayBecome(now) {
		text = now.own.likeness(then.own)
	}
	return sentenceCounts*now.sentence.likeness(then.sentence) + text + (now.before.likeness(then.before)+now.after.likeness(then.after))/2
}

func byNumber(spots []*spot) map[string][]*spot {
	groups := map[string][]*spot{}
	for _, s := range spots {
		groups[s.number] = append(groups[s.number], s)
	}
	return groups
}
