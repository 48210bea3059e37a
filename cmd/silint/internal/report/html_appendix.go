package report

import "strings"

// ruleNotes explains in full each rule that has findings.
func (w *htmlWriter) ruleNotes() {
	w.raw("<section id=\"rules\"><h2>The rules behind these findings</h2>\n<div class=\"notes\">\n")
	for _, count := range w.brokenRules() {
		w.raw(`<div id="rule-`).markupText(count.id).raw(`"><h3>`).shown(count.id).raw("</h3>")
		if rule := w.rules[count.id]; rule != nil {
			w.raw("<p><b>").shown(rule.Summary).raw("</b> ").shown(rule.Why).raw("</p>")
			if len(rule.Examples) > 0 {
				w.raw("<dl><dt>Wrong<dd>").shown(oneLine(rule.Examples[0].Wrong)).raw("<dt>Right<dd>").shown(oneLine(rule.Examples[0].Right)).raw("</dl>")
			}
			w.raw("<small>").shown(strings.Join(rule.Sources.All(), "; ")).raw("</small>")
		}
		w.raw("</div>\n")
	}
	w.raw("</div></section>\n")
}

func (w *htmlWriter) unitTable() {
	w.raw(`<section id="units"><h2>Units used</h2>
<p>Each unit in all the files, and how often it is spelled each way. A spelling marked ✗ was reported.</p>
<table>
<thead><tr><th>Unit<th>Name<th aria-sort="descending">Uses<th>Spellings</thead>
<tbody>
`)
	for _, use := range w.units.byUse() {
		w.raw("<tr><td>").shown(use.symbol).raw("<td>").shown(use.name).raw("<td>").grouped(use.uses).raw("<td>")
		for _, s := range use.byUse() {
			open, mark := "<span><b>", ""
			if s.faulty {
				open, mark = `<span class="faulty"><b>`, " ✗"
			}
			w.raw(open).scrutinized(oneLine(s.text)).raw("</b> ").grouped(s.uses).raw(mark, "</span> ")
		}
		w.raw("\n").spill()
	}
	w.raw("</tbody></table></section>\n")
}
