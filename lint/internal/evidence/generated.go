package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

// A program can write headings, lists and whole sentences. Then only the document as a whole gives it away.

var generatedText = table{
	subject: "documents that a program writes",
	rows: []row{
		{
			name: "generated-file", reason: "the document says near its start that a program wrote it, and a fix would not last",
			example: "<!-- This file is generated. -->\n\nThe clock runs at 5kHz there.",
			when:    func(t *trial) bool { return t.saysGenerated() },
		},
		{
			name: "filled-template", reason: "it is a time or a size on a line that is no sentence, and that the document has many times with other numbers",
			example: strings.Repeat("- 2 sources are stale for 120min now\n", fewestFillings),
			when: func(t *trial) bool {
				return t.isOftenPrinted() && !t.isInFinishedSentence() && t.templates()[t.template()] >= fewestFillings
			},
		},
	},
}

const fewestFillings = 8

var generatedNotice = scan.Pattern(`DO NOT EDIT|(?i)do not edit (this|by hand|manually|directly)|<!--\s*(auto-?)?generated|` +
	`this (file|page|document|report) (is|was|has been) (auto-?|automatically )?generated|this is an? [\w -]{0,30}(generated|output) file`)

func hasGeneratedNotice(source string) bool {
	const reach = 2000 // bytes, enough for a licence to come first
	return generatedNotice().MatchString(source[:min(len(source), reach)])
}

// A template is a line without its numbers, and the place of one quantity in it.
type template struct{ before, symbol, after string }

// template returns none for a cell or a line of few words, which people repeat too: "- Weight: 5kg".
func (q *Quantity) template() template {
	const fewestWords = 3
	before, after := withoutNumbers(q.lineHead()), withoutNumbers(q.lineTail())
	words := strings.FieldsFunc(before+" "+after, func(r rune) bool { return !chars.IsWordLetter(r) })
	if q.Block.Kind == prose.Cell || len(words) < fewestWords {
		return template{}
	}
	return template{before, q.Text(q.Unit), after}
}

func countTemplates(quantities []*Quantity) map[template]int {
	counts := map[template]int{}
	for _, q := range quantities {
		counts[q.template()]++
	}
	delete(counts, template{})
	return counts
}

func withoutNumbers(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("0123456789.,", r) }), "")
}
