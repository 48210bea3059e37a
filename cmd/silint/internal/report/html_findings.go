package report

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint"
)

// batchSize is how many findings share a list. A browser lays out only the lists
// near the screen, which keeps a long report quick without leaving anything out.
const batchSize = 50

func (w *htmlWriter) findings() {
	w.raw("<section id=\"findings\"><h2>Findings</h2>\n<form id=\"filters\" autocomplete=\"off\" hidden>\n")
	w.raw(`<label>Rule <select name="rule"><option value="">All</option>`)
	for _, rule := range w.brokenRules() {
		w.raw("<option>").markupText(rule.id).raw("</option>")
	}
	w.raw(`</select></label>
<label>Severity <select name="severity"><option value="">All</option><option>error</option><option>warning</option></select></label>
<label>File <input name="file" type="search" placeholder="Part of a path"></label>
<button type="reset">Show all</button>
<output name="status"></output>
</form>
`)
	_ = w.sections.flush() // into memory, which cannot fail
	for _, block := range w.waiting {
		w.buf = append(w.buf, block...)
		w.spill()
	}
	w.raw("</section>\n")
}

func (w *htmlWriter) fileSection(file File, row fileRow) {
	s := w.sections
	s.raw(`<article id="file-`).int(row.number).raw(`" data-path="`).markupText(Printable(file.Path)).raw(`" style="--n:`).int(row.findings())
	s.raw(`"><header><h3>`).shown(file.Path).raw("</h3><p>").severities(row.errors, row.warnings)
	if row.quantities > 0 {
		s.raw(" · ").grouped(row.conforming).raw(" of ").many(row.quantities, "quantity conforms", "quantities conform")
	}
	s.raw("</p><button>Only this file</button></header>\n")
	number := 0
	for batch := range slices.Chunk(file.Findings, batchSize) {
		s.raw(`<ul style="--n:`).int(len(batch)).raw("\">\n")
		for i := range batch {
			number++
			w.finding(file.Result.Document(), &batch[i], row.number, number)
		}
		s.raw("</ul>\n")
	}
	s.raw("</article>\n")
}

// finding uses as few elements as will do, since their number decides how soon a long report opens.
func (w *htmlWriter) finding(doc *lint.Document, f *lint.Finding, file, number int) {
	s := w.sections
	s.raw(`<li id="f`).int(file).raw("-").int(number).raw(`" class="`, string(f.Severity), `" data-rule="`).markupText(f.Rule)
	s.raw(`"><a href="#f`).int(file).raw("-").int(number).raw(`">line `).int(f.Start.Line).raw(":").int(f.Start.Column).raw("</a><p>")
	problem, suggestion := splitMessage(f)
	if s.shown(problem); suggestion != "" {
		separator := ": "
		for _, form := range strings.SplitN(suggestion, " or ", len(f.Fixes)) {
			s.raw(separator, "<ins>").scrutinized(form).raw("</ins>")
			separator = " or "
		}
	}
	e := excerptOf(doc, f, contextReach).atWords()
	s.raw(`</p><q dir="auto">`, ellipsisIf(e.cutBefore)).shown(strings.TrimLeft(e.before, " \t"))
	s.raw("<mark>").scrutinized(oneLine(e.span)).raw("</mark>").shown(strings.TrimRight(e.after, " \t")).raw(ellipsisIf(e.cutAfter))
	s.raw(`</q><small><a href="#rule-`).markupText(f.Rule).raw(`">`).shown(f.Rule).raw("</a> · ")
	if rule := w.rules[f.Rule]; rule != nil {
		s.shown(rule.Summary).raw(" · ")
	}
	s.shown(f.Source).raw("</small></li>").spill()
}
