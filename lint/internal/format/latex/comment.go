package latex

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/format/tex"
)

// A remark is the comment for one query, or for several like ones that stand under the same line start.
type remark struct {
	topic
	author, text string
	places       int
}

// A topic is what tells a query from others, whatever the author has since typed after its colon.
type topic struct {
	at      int
	subject string
}

func (r remark) String() string {
	places := ""
	if r.places > 1 {
		places = fmt.Sprintf(" (%d places)", r.places)
	}
	return fmt.Sprintf(`%% Query from %s on "%s"%s: %s`, r.author, r.subject, places, r.text)
}

var writtenRemark = scan.Pattern(`Query from .*? on "(.*?)"(?: \((\d{1,9}) places\))?:`)

// Comment gives each query a line of its own above its text. TeX drops such a line whole, with its line end.
func (d *document) Comment(queries []syntax.Query) (edits []syntax.Edit) {
	lineEnd := syntax.LineOf(d.source, 0).LineEnd()
	for _, r := range d.unwritten(d.remarksFor(queries)) {
		edits = append(edits, syntax.Insertion(r.at, r.String()+lineEnd))
	}
	return edits
}

func (d *document) remarksFor(queries []syntax.Query) (remarks []remark) {
	starts, spell, index := d.freeLineStarts(), newCommentSpeller(d.source), map[topic]int{}
	for _, q := range queries {
		above, _ := slices.BinarySearch(starts, q.Start+1)
		t := topic{starts[max(above-1, 0)], spell(q.Subject)}
		if i, seen := index[t]; seen {
			remarks[i].places++
		} else {
			index[t], remarks = len(remarks), append(remarks, remark{t, spell(q.Author), spell(q.Text), 1})
		}
	}
	slices.SortStableFunc(remarks, func(a, b remark) int { return cmp.Compare(a.at, b.at) })
	return remarks
}

// unwritten drops the remarks that the source has: right above their line, or else anywhere in their paragraph, since lines get rewrapped.
func (d *document) unwritten(remarks []remark) []remark {
	aboveLine, inParagraph, paragraphs := writtenRemarks(d.lines)
	paragraphOf := func(r remark) topic {
		after, _ := slices.BinarySearch(paragraphs, r.at+1)
		return topic{paragraphs[after-1], r.subject}
	}
	for i, r := range remarks {
		covered := min(r.places, aboveLine[r.topic], inParagraph[paragraphOf(r)])
		remarks[i].places, inParagraph[paragraphOf(r)] = r.places-covered, inParagraph[paragraphOf(r)]-covered
	}
	for i, r := range remarks {
		covered := min(r.places, inParagraph[paragraphOf(r)])
		remarks[i].places, inParagraph[paragraphOf(r)] = r.places-covered, inParagraph[paragraphOf(r)]-covered
	}
	return slices.DeleteFunc(remarks, func(r remark) bool { return r.places == 0 })
}

// writtenRemarks counts the places that the source's remarks are about, by the start of the line below them and by that of their paragraph.
func writtenRemarks(source string) (aboveLine, inParagraph map[topic]int, paragraphs []int) {
	aboveLine, inParagraph, paragraphs = map[topic]int{}, map[topic]int{}, []int{0}
	var waiting []remark // for the text that they are about
	at := 0
	for line := range strings.Lines(source) {
		start, text := at, strings.TrimSpace(strings.TrimPrefix(line, "\uFEFF"))
		at += len(line)
		r, isRemark := parseRemark(text)
		if isRemark {
			inParagraph[topic{paragraphs[len(paragraphs)-1], r.subject}] += r.places
			waiting = append(waiting, r)
		}
		switch {
		case text == "" && len(waiting) == 0:
			paragraphs = append(paragraphs, at)
		case text != "" && text[0] != '%':
			for _, r := range waiting {
				aboveLine[topic{start, r.subject}] += r.places
			}
			waiting = nil
		}
	}
	return aboveLine, inParagraph, paragraphs
}

func parseRemark(line string) (r remark, ok bool) {
	_, comment, _ := strings.Cut(line, "%")
	match := writtenRemark().FindStringSubmatch(comment)
	if match == nil {
		return r, false
	}
	r.subject = match[1]
	r.places, _ = strconv.Atoi(cmp.Or(match[2], "1")) // the pattern has only digits there
	return r, true
}

var forComment = strings.NewReplacer(
	"\u00B5", `\textmu{}`, "\u03BC", `\textmu{}`, "°", `\textdegree{}`, "Ω", `$\Omega$`, "Å", `\AA{}`, "·", `$\cdot$`, "×", `$\times$`, "±", `$\pm$`,
	"−", "-", "–", "--", "—", "---", "“", `"`, "”", `"`, "‘", "'", "’", "'", "…", "...", "′", "'", "″", "''", "≈", "~")

// newCommentSpeller returns what puts text on one line, in ASCII and the source's own characters, which its encoding is sure to have.
func newCommentSpeller(source string) func(text string) string {
	has := map[rune]bool{}
	for _, r := range source {
		if r > unicode.MaxASCII {
			has[r] = true
		}
	}
	return func(text string) string {
		var spelled strings.Builder
		text = tex.Exponents(strings.Join(strings.Fields(text), " "), func(exponent string) string { return "$" + tex.Superscript(exponent) + "$" })
		for _, r := range forComment.Replace(text) {
			if unicode.IsPrint(r) && (r <= unicode.MaxASCII || has[r]) {
				spelled.WriteRune(r)
			} else {
				fmt.Fprintf(&spelled, "<%U>", r)
			}
		}
		return spelled.String()
	}
}
