package review

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/silint/silint/cmd/silint/internal/console"
	"github.com/silint/silint/cmd/silint/internal/report"
)

// A screen draws the dialogue. Nothing from a document reaches it but through paint, so none can control the terminal.
type screen struct {
	out      io.Writer
	terminal console.Terminal
}

const (
	indent       = "  "
	usualWidth   = 80
	widestText   = 100 // columns; longer lines are hard to read
	contextWords = 16  // on each side of a quantity
)

func (s screen) paint(style console.Style, text string) string {
	return s.terminal.Paint(style, report.Printable(text))
}

func (s screen) write(text string) {
	_, _ = io.WriteString(s.out, text) // a terminal that is gone also ends the input, and so the dialogue
}

func (s screen) line(text string) { s.write(text + "\n") }

func (s screen) complain(text string) { s.line(s.paint(console.Red, text)) }

// A progress says which question of the whole run is asked, in which of the files that have any.
type progress struct{ question, questions, file, files int }

func (p progress) String() string {
	if p.files == 1 {
		return fmt.Sprintf("(%d of %d)", p.question, p.questions)
	}
	return fmt.Sprintf("(%d of %d, file %d of %d)", p.question, p.questions, p.file, p.files)
}

func (s screen) question(path string, q question, p progress) {
	where := p.String()
	if part := q.Findings[0].Part; part != "" {
		where += " " + part
	}
	if q.Heading != "" {
		where += " under “" + q.Heading + "”"
	}
	s.line("\n" + s.paint(console.Bold, fmt.Sprintf("%s:%d:%d", path, q.Start.Line, q.Start.Column)) + " " + s.paint(console.Faint, where) + "\n")
	s.passage(q.Before, q.Text, q.After)
	var problems []string
	for _, f := range q.Findings {
		if problem := s.paint("", f.Problem) + " " + s.paint(console.Faint, "["+f.Rule+"]"); !slices.Contains(problems, problem) {
			problems = append(problems, problem)
			s.line(indent + problem)
		}
	}
	if q.Doubt != "" {
		s.line(indent + s.paint(console.Faint, "No safe fix, because "+q.Doubt+"."))
	}
	switch {
	case q.alikeHere > 0 && q.alikeElsewhere > 0:
		s.line(fmt.Sprintf("%s%d more in this file and %d in other files are spelled alike.", indent, q.alikeHere, q.alikeElsewhere))
	case q.alikeHere > 0:
		s.line(indent + report.Plural(q.alikeHere, "more in this file is", "more in this file are") + " spelled alike.")
	case q.alikeElsewhere > 0:
		s.line(indent + report.Plural(q.alikeElsewhere, "more in another file is", "more in other files are") + " spelled alike.")
	}
	if len(q.Fixes) > 1 {
		for i, fix := range q.Fixes {
			s.line(fmt.Sprintf("%s%d  %s", indent+indent, i+1, s.paint(console.Green, fix.Title)))
		}
	}
}

// passage shows a quantity among its words, with a line of carets under it.
func (s screen) passage(before, quantity, after string) {
	width := min(cmp.Or(s.terminal.Width, usualWidth), widestText) - len(indent) - 1
	left, right := strings.Split(report.Printable(before), " "), strings.Split(report.Printable(after), " ")
	if len(left) > contextWords {
		left = append([]string{"…"}, left[len(left)-contextWords:]...)
	}
	if len(right) > contextWords {
		right = append(right[:contextWords], "…")
	}
	// The quantity stays on one line with what touches it.
	lead, quantity := left[len(left)-1], report.Printable(quantity)
	at := len(left) - 1
	words := slices.Concat(left[:at], []string{lead + quantity + right[0]}, right[1:])
	for _, row := range wrap(words, width) {
		if 0 <= at && at < len(row) {
			start := strings.Join(append(slices.Clone(row[:at]), lead), " ")
			rest := strings.Join(append([]string{right[0]}, row[at+1:]...), " ")
			s.line(indent + start + s.terminal.Paint(console.Red, quantity) + rest)
			s.line(indent + strings.Repeat(" ", uniseg.StringWidth(start)) + s.paint(console.Red, strings.Repeat("^", uniseg.StringWidth(quantity))))
		} else {
			s.line(indent + strings.Join(row, " "))
		}
		at -= len(row)
	}
}

// wrap divides words into rows of at most the width, unless one word is wider.
func wrap(words []string, width int) (rows [][]string) {
	used := width
	for _, word := range words {
		size := uniseg.StringWidth(word)
		if used += 1 + size; used > width {
			rows, used = append(rows, nil), size
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], word)
	}
	return rows
}

func (s screen) prompt(q question, choices []choice) {
	ask := "Which one?"
	if len(q.Fixes) == 1 {
		ask = s.paint(console.Green, q.Fixes[0].Title) + "?"
	}
	var keys []string
	for _, c := range choices {
		keys = append(keys, c.typed)
	}
	s.write(ask + " " + s.paint(console.Cyan, "["+strings.Join(keys, ",")+",?]") + " ")
}

func (s screen) help(choices []choice) {
	for _, c := range choices {
		s.line(indent + s.paint(console.Cyan, fmt.Sprintf("%-3s", c.typed)) + s.paint("", c.help))
	}
}
