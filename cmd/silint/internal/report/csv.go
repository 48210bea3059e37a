package report

import (
	"encoding/csv"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/silint/silint/lint"
)

// contextReach is how many bytes a row shows on each side of a finding.
const contextReach = 80

// Without a byte-order mark, Excel reads µ as Âµ.
const byteOrderMark = "\uFEFF"

var csvColumns = []string{"path", "line", "column", "severity", "rule", "text", "suggestion", "fix", "message", "source", "context"}

// csvWriter writes RFC 4180 for spreadsheets, a finding to a row.
type csvWriter struct {
	*stream
	rows *csv.Writer
}

func newCSV(s *stream, _ *tally) format {
	w := csvWriter{s, csv.NewWriter(s.out)}
	w.rows.UseCRLF = true
	w.printf(byteOrderMark)
	w.note(w.rows.Write(csvColumns))
	return w
}

func (w csvWriter) Add(file File) error {
	visible := visibleContexts(file)
	for i := range file.Findings {
		f := &file.Findings[i]
		context, ok := visible[f.Start.Offset]
		if !ok {
			context = sourceExcerpt(file.Result.Document(), f.Start, f.End, contextReach)
		}
		w.note(w.rows.Write([]string{
			textCell(file.Path), strconv.Itoa(f.Start.Line), strconv.Itoa(f.Start.Column), string(f.Severity), textCell(f.Rule),
			textCell(oneLine(f.Text)), textCell(strings.Join(f.Suggestions, " or ")), remedyOf(f).String(),
			textCell(fullMessage(f)), textCell(f.Source), textCell(context.atWords().String()),
		}))
	}
	return w.flushRows()
}

// visibleContexts returns what the reader sees around each finding in a container, by the finding's offset.
func visibleContexts(file File) map[int]excerpt {
	if !file.packed() && !slices.ContainsFunc(file.Findings, func(f lint.Finding) bool { return f.Part != "" }) {
		return nil
	}
	contexts := map[int]excerpt{}
	for e := range file.entries() {
		if e.inContainer() {
			for _, f := range e.Findings {
				contexts[f.Start.Offset] = visibleExcerpt(e, contextReach)
			}
		}
	}
	return contexts
}

func (w csvWriter) Close() error { return w.flushRows() }

func (w csvWriter) flushRows() error {
	w.rows.Flush()
	return w.flush()
}

// textCell returns text that a spreadsheet will not compute, which an apostrophe in front ensures.
func textCell(text string) string {
	text = Printable(strings.ReplaceAll(text, "\t", " "))
	if looksLikeNumber(text) {
		return "'" + text
	}
	// Where the decimal marker is a comma, Excel starts a new cell after each semicolon.
	parts := strings.SplitAfter(text, ";")
	for i, part := range parts {
		if startsFormula(part) {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, "")
}

func startsFormula(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(text, func(r rune) bool { return r == '"' || unicode.IsSpace(r) }))
	return strings.ContainsRune("=+-@＝＋－＠", first)
}

// looksLikeNumber is true of 50% and of 50 %, which a spreadsheet would show alike.
func looksLikeNumber(text string) bool {
	return text != "" && strings.TrimLeft(text, "0123456789.,%/:() \u00A0\u202F") == ""
}
