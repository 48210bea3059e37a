package markdown

import (
	"strings"
	"unicode"

	"github.com/yuin/goldmark/v2/parser"

	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/prose"
)

const longestLabel = 999 // in CommonMark

// labels knows a document's link definitions by the first number of each label. Fixes leave
// that number alone, so it tells what bracketed text could come to match after any number of them.
type labels map[string]bool

// looseDefinition also matches inside a paragraph, where kramdown and Python-Markdown see a definition and CommonMark none.
var looseDefinition = scan.Pattern(`^ {0,3}\[([^\]]+)\]: *\S+\s*$`)

func labelsOf(definitions []parser.LinkDefinition, source string) labels {
	known := labels{}
	for _, definition := range definitions {
		known.add(string(definition.Label()))
	}
	for line := range strings.Lines(source) {
		if !strings.Contains(line, "]:") {
			continue
		}
		if match := looseDefinition().FindStringSubmatch(line); match != nil {
			known.add(match[1])
		}
	}
	return known
}

func (l labels) add(label string) {
	if strings.ContainsFunc(label, func(r rune) bool { return !unicode.IsDigit(r) }) {
		l[firstNumber(label)] = true
	}
}

// firstNumber leaves out a leading zero, which a fix may add.
func firstNumber(text string) string {
	start := strings.IndexAny(text, "123456789")
	if start < 0 {
		return ""
	}
	return text[start : len(text)-len(strings.TrimLeft(text[start:], "0123456789"))]
}

// mayBecomeLink reports whether a unit stands in brackets that a fix could turn into a link, as in [10kg] with "[10 kg]: /heavy".
func mayBecomeLink(text string, unit prose.Range, known func() labels) bool {
	before, after := text[max(unit.Start-longestLabel, 0):unit.Start], text[unit.Start:min(unit.End+longestLabel, len(text))]
	if !strings.Contains(after, "]") {
		return false
	}
	open, closed := strings.LastIndexAny(before, "[]"), strings.IndexAny(after, "[]")
	return open >= 0 && closed >= 0 && before[open] == '[' && after[closed] == ']' && known()[firstNumber(before[open:]+after[:closed])]
}

// endsOwnLabel reports whether the source goes on as [10kg][] does, whose definition may be in another file.
func endsOwnLabel(rest string) bool {
	closed := strings.IndexAny(rest[:min(len(rest), longestLabel)], "[]")
	return closed >= 0 && strings.HasPrefix(rest[closed:], "][]")
}
