package report

import (
	"cmp"
	"maps"
	"slices"
)

func (w *htmlWriter) masthead() {
	w.raw("<header>\n<div><h1>SI notation report</h1>\n<p><span>Profile <b>").shown(w.run.Profile).raw("</b></span> · <span>SI Brochure of <b>").int(w.run.Edition)
	w.raw("</b></span> · <span>silint <b>").shown(w.run.Version).raw("</b></span></p></div>\n<nav aria-label=\"Sections\">")
	if w.tally.findings() > 0 {
		w.raw(`<a href="#findings">Findings</a> <a href="#rules">Rules</a> `)
	}
	if len(w.units) > 0 {
		w.raw(`<a href="#units">Units used</a>`)
	}
	w.raw("</nav>\n</header>\n")
}

func (w *htmlWriter) overview() {
	w.raw("<div id=\"overview\">\n")
	w.totals()
	w.remarks()
	w.failures()
	w.raw("<div class=\"panels\">\n")
	if w.tally.findings() > 0 {
		w.ruleChart()
	}
	if len(w.files) > 0 {
		w.fileTable()
	}
	w.raw("</div>\n</div>\n")
}

func (w *htmlWriter) totals() {
	w.raw("<dl class=\"totals\">\n<div><dt>Files checked</dt><dd>").grouped(w.tally.files)
	w.raw("</dd></div>\n<div><dt>Quantities checked</dt><dd>").grouped(w.quantities)
	w.raw("</dd></div>\n<div><dt>Quantities that conform</dt><dd>").share(w.conforming, w.quantities)
	w.raw("</dd></div>\n<div><dt>Findings</dt><dd>").grouped(w.tally.findings()).raw("</dd></div>\n</dl>\n")
}

func (w *htmlWriter) remarks() {
	t := &w.tally
	switch {
	case t.findings() > 0:
		w.raw("<p>").severities(t.errors, t.warnings).raw(" in ").many(t.filesWithFindings, "file", "files").raw(".")
		if t.safe > 0 && !w.run.Fixing {
			w.raw(" <code>silint --fix</code> can safely mend ").grouped(t.safe).raw(".")
		}
	case t.files > 0:
		w.raw(`<p class="clean">No findings in `).many(t.files, "file", "files").raw(".")
	default:
		w.raw("<p>No file was checked.")
	}
	if t.fixed > 0 {
		w.raw(" This is the state after ").many(t.fixed, "fix", "fixes").raw(" to ").many(t.filesFixed, "file", "files").raw(".")
	}
	if w.baselined > 0 {
		w.raw(" The baseline hides ").many(w.baselined, "known finding", "known findings").raw(".")
	}
	w.raw("</p>\n")
}

func (w *htmlWriter) failures() {
	if len(w.tally.failures) == 0 {
		return
	}
	w.raw(`<section class="failures"><h2>`).many(len(w.tally.failures), "file", "files").raw(" could not be checked</h2>\n<ul>\n")
	for _, f := range w.tally.failures {
		w.raw("<li><bdi>").shown(f.path).raw("</bdi>: ").shown(f.message).raw("</li>\n").spill()
	}
	w.raw("</ul></section>\n")
}

// brokenRules returns the rules that have findings, the most first.
func (w *htmlWriter) brokenRules() []*ruleCount {
	return slices.SortedFunc(maps.Values(w.byRule), func(a, b *ruleCount) int {
		return cmp.Or(b.findings-a.findings, cmp.Compare(a.id, b.id))
	})
}

func (w *htmlWriter) ruleChart() {
	rules := w.brokenRules()
	w.raw(`<section><h2>Findings by rule <small><span class="key error">error</span> <span class="key warning">warning</span></small></h2>`)
	w.raw("\n<ul id=\"chart\">\n")
	for _, rule := range rules {
		w.raw(`<li><a href="#rule-`).markupText(rule.id).raw(`">`).shown(rule.id).raw(`</a> <span class="bar">`)
		bar := func(class string, n int) {
			if n > 0 {
				w.raw(`<i class="`, class, `" style="width:`).tenths(1000 * n / rules[0].findings).raw(`%"></i>`)
			}
		}
		bar("error", rule.findings-rule.warnings)
		bar("warning", rule.warnings)
		w.raw("</span> <b>").grouped(rule.findings).raw("</b></li>\n")
	}
	w.raw("</ul></section>\n")
}

// fileTable starts with the files that need most work, which is the order that a reader without scripts keeps.
func (w *htmlWriter) fileTable() {
	slices.SortStableFunc(w.files, func(a, b fileRow) int { return b.findings() - a.findings() })
	w.raw("<section><h2>Files</h2>\n", `<div class="scroll" tabindex="0" role="region" aria-label="Files"><table id="files">`)
	w.raw("\n", `<thead><tr><th>File<th aria-sort="descending">Findings<th>Errors<th>Quantities<th>Conform</thead>`, "\n<tbody>\n")
	for _, row := range w.files {
		if row.findings() > 0 {
			w.raw(`<tr><td><a href="#file-`).int(row.number).raw(`">`).shown(row.path).raw("</a>")
		} else {
			w.raw("<tr><td>").shown(row.path)
		}
		w.raw("<td>").grouped(row.findings()).raw("<td>").grouped(row.errors).raw("<td>").grouped(row.quantities)
		w.raw("<td>").share(row.conforming, row.quantities).raw("\n").spill()
	}
	w.raw("</tbody></table></div></section>\n")
}
