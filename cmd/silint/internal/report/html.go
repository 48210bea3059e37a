package report

import (
	"bytes"
	_ "embed"

	"github.com/silint/silint/lint"
)

var (
	//go:embed html.css
	htmlStyle string
	//go:embed html.js
	htmlScript string
)

// htmlWriter writes one self-contained page. The page opens with the totals, so each
// file's findings are rendered as it is added, and wait in memory for the end.
type htmlWriter struct {
	*stream
	run      Run
	rules    map[string]*lint.Rule
	sections *stream
	waiting  blocks

	tally                  tally
	files                  []fileRow
	byRule                 map[string]*ruleCount
	units                  inventory
	quantities, conforming int
	baselined              int
}

// A fileRow holds the totals of one file.
type fileRow struct {
	path                   string
	number                 int // from 1, for anchors
	errors, warnings       int
	quantities, conforming int
}

func (r fileRow) findings() int { return r.errors + r.warnings }

type ruleCount struct {
	id                 string
	findings, warnings int
}

// blocks keeps what is written to it. Unlike a buffer, it never needs room for two copies.
type blocks [][]byte

func (b *blocks) Write(p []byte) (int, error) {
	*b = append(*b, bytes.Clone(p))
	return len(p), nil
}

func newHTML(s *stream, run Run) Writer {
	w := &htmlWriter{stream: s, run: run, rules: map[string]*lint.Rule{}, byRule: map[string]*ruleCount{}, units: inventory{}}
	w.sections = &stream{out: &w.waiting}
	for _, rule := range run.Rules {
		w.rules[rule.ID] = rule
	}
	return w
}

func (w *htmlWriter) Add(file File) error {
	if w.tally.add(file); file.Err != nil {
		return nil
	}
	row := fileRow{path: file.Path, number: len(w.files) + 1}
	row.quantities, row.conforming = w.units.add(file.Result)
	for i := range file.Findings {
		f := &file.Findings[i]
		count := w.byRule[f.Rule]
		if count == nil {
			count = &ruleCount{id: f.Rule}
			w.byRule[f.Rule] = count
		}
		if count.findings++; f.Severity == lint.Warning {
			row.warnings++
			count.warnings++
		} else {
			row.errors++
		}
	}
	w.files = append(w.files, row)
	w.quantities, w.conforming = w.quantities+row.quantities, w.conforming+row.conforming
	w.baselined += len(file.Result.Findings) - len(file.Findings)
	if len(file.Findings) > 0 {
		w.fileSection(file, row)
	}
	return nil
}

const htmlHead = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>SI notation report</title>
`

func (w *htmlWriter) Close() error {
	w.raw(htmlHead, "<style>\n", htmlStyle, "</style>\n</head>\n<body>\n")
	w.masthead()
	w.raw("<main>\n")
	w.overview()
	if w.tally.findings() > 0 {
		w.findings()
		w.ruleNotes()
	}
	if len(w.units) > 0 {
		w.unitTable()
	}
	return w.raw("</main>\n<script>\n", htmlScript, "</script>\n</body>\n</html>\n").flush()
}
