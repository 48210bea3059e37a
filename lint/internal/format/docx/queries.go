package docx

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/format/syntax"
	"github.com/silint/silint/lint/internal/prose"
)

// A query is known by its question and by what it is on, since the rest of its wording differs between releases.

var (
	question = scan.Pattern(`Should this read “[^?\n]*”\?|Please check “[^”\n]*”\.`)
	quoted   = scan.Pattern(`“([^”\n]*)”`)
	stet     = scan.Pattern(`(?i)\bstet\b`)
)

// A query is a comment of silint's, or one in which somebody says stet. Its range is what it asks about.
type query struct{ comment }

// splitQuestion returns a comment's question and what is before it, or only the text if it asks none.
func splitQuestion(text string) (before, asked string) {
	at := question().FindStringIndex(text)
	if at == nil {
		return text, ""
	}
	return text[:at[0]], text[at[0]:at[1]]
}

func quotations(text string) (forms []string) {
	for _, match := range quoted().FindAllStringSubmatch(text, -1) {
		forms = append(forms, match[1])
	}
	return forms
}

// queries picks the queries from the comments, in order of position.
func (m *margin) queries(comments []*comment) (queries []*query) {
	const longestQuantity = 48 // bytes
	anchored := map[prose.Range]*query{}
	subjects := newSubjects(m)
	for _, c := range comments {
		asks := question().MatchString(c.text)
		isOurs := c.author == defaultAuthor || c.author == m.document.author && c.End-c.Start <= longestQuantity
		switch earlier := anchored[c.Range]; {
		case c.paragraph == nil:
		case earlier != nil && !asks && c.author != earlier.author:
			earlier.hasReply = true // as a program without threads writes one
		case !c.isReply && (asks || isOurs || stet().MatchString(c.text)):
			q := &query{*c}
			if subject, ok := subjects.find(c); ok {
				q.Range = subject
			}
			queries, anchored[c.Range] = append(queries, q), q
		}
	}
	slices.SortStableFunc(queries, func(a, b *query) int { return a.Start - b.Start })
	return queries
}

func (q *query) isAnswered() bool {
	before, asked := splitQuestion(q.text)
	_, hasPreface := storyInPreface(before)
	isAsWritten := asked != "" && (before == "" || hasPreface) && !strings.Contains(q.text, "\n") && strings.HasSuffix(q.text, ".")
	return q.resolved || q.hasReply || !isAsWritten || stet().MatchString(q.text)
}

// asksTheSame reports whether a new comment on a subject in the same place would repeat the query.
// It would not if the author has made another fault of the quantity.
func (q *query) asksTheSame(subject, text string) bool {
	_, old := splitQuestion(q.text)
	_, asked := splitQuestion(text)
	if old == "" || asked == "" {
		return asked != "" || q.text == text // the question was typed over
	}
	forms := quotations(withoutSpaces(old))
	if strings.HasPrefix(old, "Please check") && slices.Contains(forms, withoutSpaces(subject)) {
		return true // a later release may have a suggestion for it
	}
	return slices.ContainsFunc(quotations(withoutSpaces(asked)), func(form string) bool { return slices.Contains(forms, form) })
}

func withoutSpaces(text string) string { return strings.Join(strings.Fields(text), "") }

// standingQueries finds the query that a note would repeat.
type standingQueries struct {
	waiting, open []*query           // in order, as the notes pass them
	loose         map[looseQuery]int // how many have lost their range
	prefaced      map[looseQuery]int // how many stand in for other text, of which they do not say which copy
}

// A looseQuery is on no text, because that was typed again or the comment stands elsewhere.
type looseQuery struct {
	paragraph *paragraph
	question  string
}

func looseQueryOf(p *paragraph, text string) looseQuery {
	if _, asked := splitQuestion(text); asked != "" {
		text = asked
	}
	return looseQuery{p, withoutSpaces(text)}
}

func prefacedQueryOf(p *paragraph, text string) looseQuery {
	before, asked := splitQuestion(text)
	return looseQuery{p, before + asked}
}

func newStandingQueries(queries []*query) *standingQueries {
	s := &standingQueries{loose: map[looseQuery]int{}, prefaced: map[looseQuery]int{}}
	for _, q := range queries {
		if _, hasPreface := storyInPreface(q.text); q.Empty() && (hasPreface || question().MatchString(q.text)) {
			s.loose[looseQueryOf(q.paragraph, q.text)]++
		} else if s.waiting = append(s.waiting, q); hasPreface {
			s.prefaced[prefacedQueryOf(q.paragraph, q.text)]++
		}
	}
	return s
}

// has reports whether a note, which would be a comment with some text in a paragraph, is there already. Notes come in order.
func (s *standingQueries) has(n syntax.Note, p *paragraph, subject, text string) bool {
	for ; len(s.waiting) > 0 && s.waiting[0].Start <= n.End; s.waiting = s.waiting[1:] {
		s.open = append(s.open, s.waiting[0])
	}
	s.open = slices.DeleteFunc(s.open, func(q *query) bool { return q.End < n.Start })
	prefaced := prefacedQueryOf(p, text)
	if s.prefaced[prefaced]--; s.prefaced[prefaced] >= 0 {
		return true
	}
	if slices.ContainsFunc(s.open, func(q *query) bool { return q.Start <= n.End && q.asksTheSame(subject, text) }) {
		return true
	}
	loose := looseQueryOf(p, text)
	s.loose[loose]--
	return s.loose[loose] >= 0
}
