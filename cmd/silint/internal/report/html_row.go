package report

import (
	"fmt"
	"html/template"
	"strconv"
	"strings"
	"unicode"
)

// Rows are put together here, since the template would take seconds over a file with very many.

// rowReach is how many bytes of context fit on each side of a quantity.
const rowReach = 56

// A row is an entry, with the later ones that need the very same safe fix.
// Other kinds never have any: a query must be judged in its context, and an author must see each change.
type row struct {
	occurrence
	Spellings string
	Advice    template.HTML
	Repeats   []occurrence
	places    []string // of the repeats, each once
}

// An occurrence is a quantity at its place.
type occurrence struct {
	ID      string
	Content template.HTML
}

func occurrenceOf(e *entry, id, place string) occurrence {
	x := visibleExcerpt(e, rowReach).atWords()
	return occurrence{id, `<a href="#` + shown(id) + `">` + shown(place) + `</a><q dir="auto">` + shown(plainSpaces(x.lead(), "")) +
		"<mark>" + scrutinized(plainSpaces(oneLine(x.span), e.Findings[0].Text)) + "</mark>" + shown(plainSpaces(x.trail(), "")) + "</q>"}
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

func (r *row) repeat(at occurrence, place string) {
	r.Repeats = append(r.Repeats, at)
	if len(r.places) == 0 || r.places[len(r.places)-1] != place {
		r.places = append(r.places, place)
	}
}

// RepeatPlaces lists where the repeats are.
func (r *row) RepeatPlaces() string { return strings.Join(r.places, "; ") }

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
