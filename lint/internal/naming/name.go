package naming

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/evidence"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/token"
)

// byName finds the name of a quantity, such as "voltage", that a sentence, a label or a table ties to this one.
func (v *vocabulary) byName(q *evidence.Quantity) Naming {
	if q.Gap == token.NoNumber {
		return v.ofBareUnit(q)
	}
	var n Naming
	switch before, after := v.leadUp(q), q.After(); {
	case before == "" && q.Block.Kind == prose.Cell:
		n = v.ofCell(q)
	case chars.EndsWithAny(before, ":", "=", "：", " -", " –", " —"):
		if _, size := chars.RuneBefore(before, len(before)); v.endsValue(after) {
			n = v.ofLabel(lastItem(before[:len(before)-size]))
		}
	default:
		n = v.ofSentence(before, after)
	}
	n.OverTime = n.Kind != "" && v.isOverTime(q.After())
	return n
}

// named is weak after the name of another kind, which may be the one that the unit follows: "pressure thickness (Pa)".
func (v *vocabulary) named(before, name string, source Source) Naming {
	_, other := v.names.cutEnd(before)
	return Naming{Kind: v.kinds[name], Words: name, Source: source, Weak: other != "" && v.kinds[other] != v.kinds[name]}
}

// ofSentence reads "a voltage of" and "the voltage is".
func (v *vocabulary) ofSentence(before, after string) Naming {
	subject, link := v.links.cutEnd(before)
	if link == "" || !v.endsPhrase(after) {
		return Naming{}
	}
	rest, name := v.cutName(subject)
	if name == "" || !v.isSubject(rest, v.says(link, partitive)) {
		return Naming{}
	}
	return v.named(rest, name, Sentence)
}

// cutName finds the name that ends a text, or that only qualifiers follow: "voltage range".
func (v *vocabulary) cutName(text string) (rest, name string) {
	for range mostSkipped {
		if rest, name = v.names.cutEnd(text); name != "" {
			return rest, name
		}
		shorter, qualifier := v.qualifiers.cutEnd(strings.TrimRight(text, spaces+".,"))
		if text = shorter; qualifier == "" {
			break
		}
	}
	return "", ""
}

// isSubject walks back from a name over its adjectives. A preposition makes the name an object, as in "the time at this voltage is",
// unless the value follows with "of".
func (v *vocabulary) isSubject(before string, takesOf bool) bool {
	const mostAdjectives = 4
	for range mostAdjectives {
		rest, word := lastWord(strings.TrimSuffix(before, "-"))
		_, earlier := lastWord(rest)
		switch {
		case word == "":
			return !takesOf && (trimEnd(rest) == "" || chars.EndsWithAny(trimEnd(rest), ".", ":", ";"))
		case v.derived.start(word):
			return false
		case v.says(word, cue.Article) && takesOf:
			return true
		case v.says(word, cue.Of(cue.Article, definite)):
			// "half the torque of 1 A" is the torque that 1 A gives.
			return (takesOf || !v.says(earlier, preposition)) && !v.says(earlier, multiple)
		case v.says(word, cue.Common):
			return false
		}
		before = rest
	}
	return false
}

// longestLabel, in bytes, tells a label from a sentence.
const longestLabel = 64

// lastItem returns the last of the items on a line such as "Size: 5 mm, weight", or "" if it is too long for a label.
func lastItem(text string) string {
	near := text[max(0, len(text)-longestLabel):]
	at := max(strings.LastIndexAny(near, "\n;|"+string(prose.Break)), strings.LastIndex(near, ", "), strings.LastIndex(near, ". "))
	if at < 0 && len(near) < len(text) {
		return ""
	}
	return near[at+1:]
}

// ofLabel reads a label or a heading. What follows a bracket or a preposition is a condition, as in "Voltage at 500 mA".
func (v *vocabulary) ofLabel(label string) Naming {
	if len(label) > longestLabel || strings.Count(label, "(") != strings.Count(label, ")") {
		return Naming{}
	}
	if at := strings.IndexAny(label, "([@"); at >= 0 {
		label = label[:at]
	}
	if label = strings.TrimRight(label, spaces+":*."); strings.ContainsAny(label, "/&+×=") { // of several quantities
		return Naming{}
	}
	end := len(label)
	for rest, word := range wordsBackward(label) {
		if v.says(word, cue.Of(cue.Conjunction, per)) {
			return Naming{}
		} else if v.says(word, preposition) && !strings.HasSuffix(rest, "-") && trimEnd(rest) != "" {
			end = len(rest)
		}
	}
	adjectives, name := v.cutName(label[:end])
	for _, word := range wordsBackward(adjectives) {
		if v.derived.start(word) {
			return Naming{}
		}
	}
	n := v.named(adjectives, name, Label)
	n.Weak = n.Weak || strings.Trim(adjectives, spaces+"-*•") == "" && v.adjectives.start(name)
	return n
}

// endsValue reports whether nothing but a remark follows a label's value.
func (v *vocabulary) endsValue(after string) bool {
	line, _, _ := strings.Cut(after[:min(len(after), longestLabel)], "\n")
	next, _ := firstWord(line)
	return v.endsPhrase(line) && (next == "" || v.says(next, preposition) || v.qualifiers.start(line))
}

// ofCell reads the headings of a cell that starts with the quantity. Where both name a quantity, one is a condition, and neither counts.
func (v *vocabulary) ofCell(q *evidence.Quantity) Naming {
	column, row := v.ofLabel(q.Block.Column), v.ofLabel(q.Block.Row)
	switch {
	case column.Kind == row.Kind && column.Kind == "", !v.endsValue(q.After()):
		return Naming{}
	case row.Kind == "", row.Kind == column.Kind:
		return column
	case column.Kind != "", v.conditions.endOf(q.Block.Column):
		return Naming{}
	}
	// Under another heading than "Value", the cell may hold a tolerance or an interval.
	row.Weak = row.Weak || q.Block.Column != "" && !v.values.endOf(q.Block.Column)
	return row
}

// ofBareUnit reads "Voltage (mA)", "Voltage / mA" and "voltage in mA", and the row of a unit in a column of units.
func (v *vocabulary) ofBareUnit(q *evidence.Quantity) Naming {
	before := trimEnd(q.Before())
	label := strings.TrimRight(before, spaces+"([/,")
	if rest, word := lastWord(label); v.says(word, preposition) && !v.says(word, per) && !v.says(word, partitive) {
		label = strings.TrimRight(rest, spaces+"([")
	} else if q.Lead != token.SetApart && label != "" {
		return Naming{}
	}
	switch {
	case !v.endsPhrase(strings.TrimLeft(q.After(), ")]")) && q.Lead != token.SetApart:
		return Naming{}
	case label == "" && q.Block.Kind == prose.Cell && q.Lead == token.Announced:
		return v.ofLabel(q.Block.Row)
	case q.Block.Kind == prose.Heading, q.Block.Kind == prose.HeaderCell:
		return v.ofLabel(label)
	}
	return v.ofLastNoun(label)
}

// ofLastNoun reads the name before a bracket in running text. After a preposition, as in "concentration by volume (mol/L)",
// the bracket may belong to an earlier noun.
func (v *vocabulary) ofLastNoun(text string) Naming {
	rest, name := v.cutName(text)
	if _, word := lastWord(rest); name == "" || v.derived.start(word) || v.says(word, per) || strings.HasSuffix(rest, "/") {
		return Naming{}
	}
	n := v.named(rest, name, Label)
	n.Weak = n.Weak || !v.isSubject(rest, false)
	return n
}
