package report

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// contextReach is how many bytes CSV and HTML show on each side of a finding.
const contextReach = 80

// csvWriter writes RFC 4180 for spreadsheets, a finding to a row.
type csvWriter struct{ *stream }

func newCSV(s *stream, _ Run) Writer {
	// Without the byte-order mark, Excel reads µ as Âµ.
	return csvWriter{s.raw("\uFEFFpath,line,column,severity,rule,text,suggestion,fix,message,source,context\r\n")}
}

func (w csvWriter) Add(file File) error {
	for i := range file.Findings {
		f := &file.Findings[i]
		_, suggestion := splitMessage(f)
		e := excerptOf(file.Result.Document(), f, contextReach).atWords()
		context := strings.TrimSpace(ellipsisIf(e.cutBefore) + e.before + oneLine(e.span) + e.after + ellipsisIf(e.cutAfter))
		w.cell(file.Path)
		w.raw(",").int(f.Start.Line).raw(",").int(f.Start.Column)
		for _, text := range [...]string{string(f.Severity), f.Rule, oneLine(f.Text), suggestion, string(remedyOf(f)), f.Message, f.Source, context} {
			w.raw(",")
			w.cell(text)
		}
		w.raw("\r\n").spill()
	}
	return w.flush()
}

// cell writes text that a spreadsheet will not compute, which an apostrophe in front ensures.
func (w csvWriter) cell(text string) {
	text = Printable(strings.ReplaceAll(text, "\t", " "))
	w.raw(`"`)
	if looksLikeNumber(text) {
		w.raw("'")
	}
	// Where the decimal marker is a comma, Excel starts a new cell after each semicolon.
	for part := range strings.SplitAfterSeq(text, ";") {
		if startsFormula(part) {
			w.raw("'")
		}
		w.raw(strings.ReplaceAll(part, `"`, `""`))
	}
	w.raw(`"`)
}

func startsFormula(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(text, func(r rune) bool { return r == '"' || unicode.IsSpace(r) }))
	return strings.ContainsRune("=+-@＝＋－＠", first)
}

// looksLikeNumber is true of 50% and of 50 %, which a spreadsheet would show alike.
func looksLikeNumber(text string) bool {
	return text != "" && strings.TrimLeft(text, "0123456789.,%/:() \u00A0\u202F") == ""
}

func (w csvWriter) Close() error { return w.flush() }
