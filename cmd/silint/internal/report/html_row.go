package report

import (
	"fmt"
	"html/template"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Rows are put together here, since the template would take seconds over a file with very many.

// reachOf returns how many bytes of context a file's nth entry has on each side.
// Nobody reads on after so many, and the page must stay within what a browser opens.
func reachOf(n int) int {
	if n > 10_000 {
		return 12
	}
	return 56
}

// A row is an entry, with the later ones that need the very same safe fix.
// Other kinds never have any: a query must be judged in its context, and an author must see each change.
type row struct {
	occurrence
	Spellings string
	Advice    template.HTML
	Repeats   []occurrence
}

// An occurrence is a quantity at its place. It is kept small, as the page holds them all until the end.
type occurrence struct {
	file, number int32
	place        string
	quotation    template.HTML
}

func occurrenceOf(e *entry, file, number int) occurrence {
	x := visibleExcerpt(e, reachOf(number)).atWords()
	quantity := scrutinized(plainSpaces(oneLine(x.span), e.Findings[0].Text))
	return occurrence{
		int32(file), int32(number), placeOf(e),
		shown(plainSpaces(x.lead(), "")) + "<mark>" + quantity + "</mark>" + shown(plainSpaces(x.trail(), "")),
	}
}

// ID returns the occurrence's anchor.
func (o occurrence) ID() string {
	return "f" + strconv.Itoa(int(o.file)) + "-" + strconv.Itoa(int(o.number))
}

// Content returns the place, as a link to itself, and the quotation.
func (o occurrence) Content() template.HTML {
	return `<a href="#` + shown(o.ID()) + `">` + shown(o.place) + `</a><q dir="auto">` + o.quotation + "</q>"
}

// adviceOn gives the right forms, and says why a query is one.
func adviceOn(e *entry, k kind) (advice template.HTML) {
	for i, form := range e.Suggestions {
		if i > 0 {
			advice += " or "
		}
		advice += "<ins>" + scrutinized(form) + "</ins>"
	}
	if k == query && e.Doubt != "" {
		advice += "<small>" + shown(e.Doubt) + "</small>"
	}
	return advice
}

// RepeatPlaces lists where the repeats are, each place once.
func (r *row) RepeatPlaces() string {
	places := make([]string, len(r.Repeats))
	for i, at := range r.Repeats {
		places[i] = at.place
	}
	return strings.Join(slices.Compact(places), "; ")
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

// placeOf says where a reader finds an entry. The lines of a notebook's JSON, or of an article in XML, would not help.
func placeOf(e *entry) string {
	switch {
	case e.packed:
		return strings.TrimSpace(fmt.Sprintf("%s ¶%d", e.landmark(), e.Start.Line))
	case e.inContainer():
		return strings.Clone(e.landmark())
	}
	return "line " + strconv.Itoa(e.Start.Line+e.moved)
}
