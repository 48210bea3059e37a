package report

import (
	"slices"
	"strings"
)

// joinCitations names each source once, with all its sections: "SI Brochure, 9th edition, 3, 5.2 and 5.4.3".
func joinCitations(citations []string) string {
	if len(citations) == 1 {
		return citations[0]
	}
	var works []string
	sections := map[string][]string{}
	for _, citation := range citations {
		work, cited := splitCitation(citation)
		if !slices.Contains(works, work) {
			works = append(works, work)
		}
		sections[work] = append(sections[work], cited...)
	}
	for i, work := range works {
		if cited := sections[work]; len(cited) > 0 {
			slices.Sort(cited)
			works[i] += ", " + enumerate(slices.Compact(cited))
		}
	}
	return strings.Join(works, "; ")
}

// splitCitation parts a work's name from its sections, which start with the first that is a number like 5.4.3.
func splitCitation(citation string) (work string, sections []string) {
	parts := strings.Split(citation, ", ")
	first := slices.IndexFunc(parts, func(part string) bool {
		number, _, _ := strings.Cut(part, " and ")
		return strings.Trim(number, "0123456789.IV") == ""
	})
	if first < 1 {
		return citation, nil
	}
	for _, part := range parts[first:] {
		sections = append(sections, strings.Split(part, " and ")...)
	}
	return strings.Join(parts[:first], ", "), sections
}

// enumerate returns "a, b and c".
func enumerate(items []string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " and " + items[last]
}
