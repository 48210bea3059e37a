package report

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// summary writes the lines that end the pretty format.
func (w *prettyWriter) summary() {
	t := w.tally
	left := ""
	if t.Fixed > 0 {
		left = " left"
		w.line(w.paint(green, "Applied "+Plural(t.Fixed, "fix", "fixes")+" to "+FileCount(t.FilesFixed)+"."))
	}
	switch {
	case t.Findings() > 0:
		w.printf("%s%s.%s\n", w.paint(bold, Plural(t.Findings(), "finding", "findings")+left), t.breakdown(), t.advice())
	case t.Files > 0:
		w.line(w.paint(green, "No findings"+left+" in "+FileCount(t.Files)+"."))
	}
	for _, note := range slices.Concat(t.stetNotes(), t.skipNotes(), t.otherTypeNotes(), UnreadNotes(w.run.Unread)) {
		w.line(note)
	}
	if len(t.Failures) > 0 {
		w.line(w.paint(red, FileCount(len(t.Failures))+" could not be checked."))
	}
	if n := len(t.submissions.unreadable()); n > 0 {
		w.line(w.paint(red, Plural(n, "submission has", "submissions have")+" nothing readable."))
	}
}

// breakdown says how grave the findings are, and in how many files.
func (t *tally) breakdown() string {
	severities := ""
	if t.Warnings > 0 {
		severities = fmt.Sprintf(" (%s, %s)", Plural(t.Errors, "error", "errors"), Plural(t.Warnings, "warning", "warnings"))
	}
	if t.FilesWithFindings < t.Files {
		return fmt.Sprintf("%s in %d of %s", severities, t.FilesWithFindings, FileCount(t.Files))
	}
	return severities + " in " + FileCount(t.Files)
}

// manyFindings is more than anyone reads through in a terminal.
const manyFindings = 50

func (t *tally) advice() string {
	advice := ""
	offerFix := t.Safe > 0 && !t.run.Fixing // a safe fix that is left after --fix could not be written
	switch {
	case offerFix && t.Unsafe > 0:
		advice = fmt.Sprintf(" %d fixable with --fix, and %d more with --unsafe-fixes.", t.Safe, t.Unsafe)
	case offerFix:
		advice = fmt.Sprintf(" %d fixable with --fix.", t.Safe)
	case t.Unsafe > 0:
		advice = fmt.Sprintf(" %d fixable with --fix --unsafe-fixes.", t.Unsafe)
	}
	if t.Findings() >= manyFindings && !t.run.Statistics && !t.run.Fixing {
		advice += " --statistics gives an overview."
	}
	return advice
}

func (t *tally) stetNotes() []string {
	if t.Stet == 0 {
		return nil
	}
	return []string{fmt.Sprintf("%d stet: raised before, left by the author, and not counted.", t.Stet)}
}

// The notes on files that were not checked are there lest silence be taken for a clean result.

func (t *tally) skipNotes() (notes []string) {
	for _, content := range slices.Sorted(maps.Keys(t.skipped)) {
		notes = append(notes, fmt.Sprintf("%s skipped as %s.", Plural(t.skipped[content], "file was", "files were"), content))
	}
	return notes
}

func (t *tally) otherTypeNotes() []string {
	unopened := 0
	for _, n := range t.run.OtherTypes {
		unopened += n
	}
	types := strings.Join(slices.Sorted(maps.Keys(t.run.OtherTypes)), ",")
	switch {
	case unopened == 1:
		return []string{fmt.Sprintf("1 file of another type was skipped; --type %s checks it.", types)}
	case unopened > 1:
		return []string{fmt.Sprintf("%d files of other types were skipped; --type %s checks them.", unopened, types)}
	}
	return nil
}

// UnreadNotes returns the lines that name the documents which were not read, and say what to save each as.
func UnreadNotes(documents []Unread) []string {
	const mostNamed = 20
	if len(documents) == 0 {
		return nil
	}
	notes := []string{Plural(len(documents), "document was", "documents were") + " not read:"}
	for _, document := range documents[:min(len(documents), mostNamed)] {
		notes = append(notes, "  "+Printable(document.Path)+": "+document.advice())
	}
	if more := len(documents) - mostNamed; more > 0 {
		notes = append(notes, fmt.Sprintf("  and %d more, which --format html or json lists", more))
	}
	return notes
}

func (u Unread) advice() string { return "save it as " + u.SaveAs }

func (u Unread) message() string { return "not read; " + u.advice() }

// tabulate aligns numbers to the right. The last column is free text, such as a path, of any width.
func tabulate(rows [][]string) []string {
	last := len(rows[0]) - 1
	lines := make([]string, len(rows))
	for column := range last {
		width := 0
		for _, row := range rows {
			width = max(width, len(row[column]))
		}
		for i, row := range rows {
			lines[i] += fmt.Sprintf("%*s  ", width, row[column])
		}
	}
	for i, row := range rows {
		lines[i] += Printable(row[last])
	}
	return lines
}
