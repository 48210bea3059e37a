package quantity

import (
	"strings"

	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

// spellingMayMatter finds the quantities that are also names, or values to be typed as they stand.
func (q *Quantity) spellingMayMatter(c *context) doubt {
	if q.gap != Attached {
		return 0
	}
	if next, _ := wordAfter(q.block.Text, q.unit.End); hasField("pin pins pad header net", next) && q.Dimension() == unit.Voltage || q.followsProperName(c) {
		return unfixable
	}
	if next, _ := wordAfter(q.block.Text, q.unit.End); q.block.StyleAt(q.unit.Start)&prose.Link != 0 && (isTitleCase(next)) {
		return unfixable // the title of a product or a page
	}
	first := &q.readings()[q.best()]
	if first.form&Miscased != 0 && c.near&cueSetting != 0 && isAllCaps(q.Text(q.unit)) {
		return unfixable // one of the choices of a setting
	}
	if first.dimension != unit.Time && first.dimension != unit.Information && q.Text(q.unit) != "m" || len(q.terms) > 1 || first.form&Name != 0 {
		return 0
	}
	if q.block.Kind == prose.Cell && q.Before() == "" && q.After() == "" && cuesIn(q.block.Column)&cueSetting != 0 && !strings.EqualFold(q.block.Column, "value") {
		return vetoed
	}
	before := q.Before()
	before = before[max(0, len(before)-longestWord):]
	// What stands after a setting's name, or as its default, is there to be typed.
	if endsWithAny(strings.ToLower(before), "\x1a: ", "\x1a = ", "\x1a=", "(default ", "default: ", "default is: ", "defaults to ") && first.form == 0 {
		return vetoed
	}
	if c.near&cueSetting != 0 && cuesIn(before)&cueSetting != 0 || strings.HasSuffix(strings.TrimRight(before, " :=to"), string(rune(prose.Opaque))) {
		return unfixable
	}
	return 0
}

// followsProperName reports whether the word before is a name or a model: Jetson Nano 2GB, RTX4090 24GB.
func (q *Quantity) followsProperName(c *context) bool {
	word, at := wordBefore(q.block.Text, q.start())
	if word == "" || at+len(word) == q.start() || q.doubt&listed != 0 || c.previous&(cueTopics|cueMeasure|cueApproximate|cueDuration|cueDeterminer) != 0 {
		return false
	}
	if isDigit(word[0]) {
		if strings.ContainsFunc(word, isWordLetter) {
			return false
		}
		word, at = wordBefore(q.block.Text, at) // Raspberry Pi 4 8GB
		return word != "" && isUpper(word[0]) && !startsSentence(q.block.Text, at)
	}
	return word[1:] != strings.ToLower(word[1:]) || isUpper(word[0]) && (!startsSentence(q.block.Text, at) || strings.ContainsAny(word, "0123456789"))
}
