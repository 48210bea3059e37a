package earlier

import (
	"slices"
	"sort"
	"strings"

	"github.com/silint/silint/cmd/silint/internal/filetype"
	"github.com/silint/silint/lint"
	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

// A Version is what must be kept of a check to compare it with another version of the document.
type Version struct {
	path    string
	packed  bool
	marked  bool     // it was sent out with tracked changes or queries
	phrases []uint32 // see phrasesOf
	spots   []*spot  // in order
	reach   int      // see reachAmong
}

// A spot is a quantity, right or wrong, or any other text with a finding.
type spot struct {
	span
	text     string  // as the reader sees it
	onward   string  // the text, and a little of what follows it
	source   string  // as it is in Document.Text
	measure  measure // zero if it is no quantity
	findings []lint.Finding
	context

	raised []string // in a Word file that was sent out: what the author may have made of its tracked changes and queries
}

// A measure is a unit, however it is written.
type measure struct {
	dimension unit.Dimension
	factor    float64
}

// lookahead is how many bytes past a quantity a fix may reach.
const lookahead = 32

// NewVersion takes from the document at a slash-separated path what is needed to find its other versions.
func NewVersion(path string, doc *lint.Document) *Version {
	return &Version{path: path, packed: filetype.IsPacked(doc.Name()), phrases: phrasesOf(doc.Text()), reach: reachAmong(0)}
}

func versionOf(path string, result *lint.Result) *Version {
	v := NewVersion(path, result.Document())
	v.Read(result)
	return v
}

// Read takes the quantities and findings from the document's check.
func (v *Version) Read(result *lint.Result) {
	doc, mentions := result.Document(), result.Mentions()
	v.reach = reachAmong(len(mentions))
	for _, m := range mentions {
		q := m.Quantity
		s := v.add(doc, span{m.Start, m.End}, q.Before(), q.Text(quantity.Span{Start: len(q.Before()), End: q.Span().End}), q.After())
		s.measure = measure{q.Dimension(), q.Factor()}
	}
	v.sort()
	var others []lint.Finding
	for _, f := range result.Findings {
		if s := v.spotIn(span{f.Start.Offset, f.End.Offset}); s != nil {
			s.findings = append(s.findings, f)
		} else {
			others = append(others, f)
		}
	}
	for _, r := range result.Repairs(others) {
		v.add(doc, span{r.Start.Offset, r.End.Offset}, r.Before, r.Text, r.After).findings = r.Findings
	}
	v.sort()
}

func (v *Version) add(doc *lint.Document, at span, before, text, after string) *spot {
	source := doc.Text()
	s := &spot{
		span: at, text: strings.Clone(text), onward: text + head(after, lookahead), source: plain(source[at.start:at.end]),
		context: contextOf(before, text, after, source[:at.start], source[at.end:], v.reach),
	}
	v.spots = append(v.spots, s)
	return s
}

func (v *Version) sort() {
	slices.SortStableFunc(v.spots, func(a, b *spot) int { return a.start - b.start })
}

// spotIn returns the first spot that overlaps a span, or nil.
func (v *Version) spotIn(at span) *spot {
	i := sort.Search(len(v.spots), func(i int) bool { return v.spots[i].end > at.start })
	if i == len(v.spots) || v.spots[i].start >= at.end {
		return nil
	}
	return v.spots[i]
}

// knownTo returns the findings that an earlier version has in the same passages.
func (v *Version) knownTo(earlier *Version) Known {
	var known []lint.Finding
	for now, then := range align(v.spots, earlier.spots) {
		for _, f := range now.findings {
			if then.stands(now, f) {
				known = append(known, f)
			}
		}
	}
	return these(known)
}

// stands reports whether the spot already had a finding of its later self.
func (s *spot) stands(later *spot, f lint.Finding) bool {
	return plain(s.text) == plain(later.text) && s.has(f.Rule)
}

func (s *spot) has(rule string) bool {
	return slices.ContainsFunc(s.findings, func(f lint.Finding) bool { return f.Rule == rule })
}
