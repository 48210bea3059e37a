package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/format/scan"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/internal/words"
	"github.com/silint/silint/lint/unit"
)

// What the reader is to type, choose or look for must be spelled as the program spells it.

var typedValues = table{
	only: func(c *candidate) bool { return c.isInProse() && c.isSpelledLikeSetting() },
	rows: []row{
		{
			name: "value-of-setting", weight: ruledOut, reason: "a setting's name, or a word such as \"default\", leads straight up to it or heads its cell",
			example: "| Option | Default |\n|---|---|\n| wait | 10ms |",
			when: func(c *candidate) bool {
				if c.fillsCell() {
					return c.isUnder(cue.Default) || c.reading.Form == 0 && isSettingName(c.Block.Row)
				}
				key, marks := c.tokenBefore(" |:：=")
				isJoined := strings.Trim(marks, " ") != ""
				if key == "" {
					return isJoined && c.reading.Form == 0 && strings.HasSuffix(strings.TrimSuffix(c.Before(), marks), string(prose.Opaque))
				}
				isDefault := c.hears(cue.Default, words.Before) || isJoined && c.words().SaidEarlier(cue.Default, besideWords)
				return isDefault && c.reading.Form == 0 || strings.Count(key, "_") >= 2 || isJoined && isSettingName(key)
			},
		},
		{
			name: "key-and-value", weight: ruledOut, reason: "its line has only a key in small letters and a short symbol",
			example: "- animation-duration: 1s",
			when: func(c *candidate) bool {
				key, isKeyed := strings.CutSuffix(c.lineHead(), ": ")
				return c.isWeak() && isKeyed && chars.IsAllLower(strings.ReplaceAll(key, "-", "")) && strings.Trim(c.lineTail(), "; ") == ""
			},
		},
		{
			name: "example-of-format", weight: ruledOut, reason: "it is a short symbol in a list after a word for a format",
			example: "The duration format: 5m, 10m there.",
			when:    func(c *candidate) bool { return c.isWeak() && c.words().SaidEarlier(cue.Format, 2*besideWords) },
		},
	},
}

const besideWords = 2

var valuesToType = table{
	only: func(c *candidate) bool { return c.isInProse() && !c.isDeclared() },
	rows: []row{
		{
			name: "talk-of-settings", reason: "it may be a value to type",
			example: "Set it near 10ms there.",
			when:    func(c *candidate) bool { return c.isSpelledLikeSetting() && c.inList(mayBeSetting) },
		},
		{
			name: "talk-of-format", reason: "its sentence speaks of a format, so it may show what to type",
			example: "The parser takes the string 300ms there.",
			when: func(c *candidate) bool {
				return c.isAttached() && c.isTimeOrSize() && c.hears(cue.Format, words.Sentence)
			},
		},
		{
			name: "talk-of-spelling", reason: "its sentence speaks of spelling, so the form may be quoted on purpose",
			example: "The temperature is now written 300 K, and not 300 °K.",
			when: func(c *candidate) bool {
				return c.reading.Form != 0 && !c.isTimeOrSize() && c.hears(cue.Spelling, words.Sentence)
			},
		},
		{
			name: "in-call", reason: "it may be the argument of a call",
			example: "Then wait(ready, 30ms) returns.",
			when:    (*candidate).isInCall,
		},
		{
			name: "on-screen", reason: "it may be a choice or a label in a program",
			example: "Then enter 100MHz there.",
			when: func(c *candidate) bool {
				isLedUpTo := c.hears(cue.Of(cue.Typing, cue.Choosing), words.Before) || c.isChosen()
				return isLedUpTo || c.isAttached() && (c.hears(cue.Control, words.After) || c.hears(cue.Interface, words.Sentence) || c.isAmongChoices())
			},
		},
		{
			name: "option-label", reason: "it may be the name of an option",
			example: "- **2.7V (default)** - reset below it",
			when:    (*candidate).isInOptionLabel,
		},
	},
}

// isInCall reports whether an open bracket before the candidate touches a program's name for something.
func (c *candidate) isInCall() bool {
	line := c.lineHead()
	for depth, at := 0, len(line); ; {
		if at = strings.LastIndexAny(line[:at], "()"); at < 0 {
			return false
		} else if line[at] == ')' {
			depth++
		} else if depth > 0 {
			depth--
		} else if name := lastToken(line[:at]); name != "" && chars.IsASCII(name) && chars.IsASCIILetter(name[len(name)-1]) {
			return chars.IsLower(name[0]) || strings.ContainsAny(name, "._(")
		}
	}
}

// isSpelledLikeSetting recognises the durations and sizes that programs read: 30s, 5m, 2GB.
func (c *candidate) isSpelledLikeSetting() bool {
	mayBeMinutes := c.written == "m" && !c.isNamedIn(words.Beside) && (!c.isNamedIn(words.Clause) || c.hears(cue.Time, words.Clause))
	return (c.measures(unit.Time) || c.measures(unit.Information) || mayBeMinutes) && c.isAttached() && c.isSingle() && !c.reading.Is(lexicon.Name)
}

// mayBeSetting reports whether what leads up to a time or a size makes it a setting's value.
func mayBeSetting(c *candidate) bool {
	const nearest = 5
	if c.fillsCell() {
		return c.words().Headings().Has(cue.Setting) && !c.isUnder(cue.Value) || isSettingName(c.Block.Column) || isSettingName(c.Block.Row)
	}
	key, marks := c.tokenBefore(" :=")
	before := strings.TrimSuffix(c.Before(), marks)
	if key == "to" {
		before = strings.TrimSuffix(before, " to")
	}
	isAll := strings.TrimSpace(c.lineTail()) == ""
	isKey := strings.Contains(marks, ":") && key != "" && chars.IsLower(key[0]) && len(key) == len(strings.TrimSpace(strings.TrimSuffix(c.lineHead(), marks)))
	isAssigned := isAll && (strings.Contains(marks, "=") && !hasDigit(c.lineHead()) || isKey)
	isGlossed := chars.StartsWithAny(c.After(), " (", " i") && gloss().MatchString(c.lineTail())
	return strings.HasSuffix(before, string(prose.Opaque)) || isAssigned || isGlossed || isSettingName(key) || c.fillsBlock() && c.Block.Kind == prose.Paragraph ||
		c.words().SaidEarlier(cue.Setting, nearest) && !c.hears(cue.Determiner, words.Before) || c.words().SaidEarlier(cue.Example, nearest)
}

// gloss matches what tells the reader the meaning of a value to type.
var gloss = scan.Pattern(`^ (\((seconds|minutes|hours|days|bytes)\)|instead of \d{5})`)

// inList asks about the first member of the candidate's list too, since the words that lead up to a list are near to that only.
func (c *candidate) inList(holds func(*candidate) bool) bool {
	const longest = 32
	if holds(c) {
		return true
	}
	all, first := c.document.quantities, c.index
	for ; first > max(0, c.index-longest); first-- {
		between, ok := all[first-1].Between(&all[first].Candidate)
		if !ok || len(between) > len(", and ") || !chars.HasField(", / | or and ,or ,and", strings.ReplaceAll(between, " ", "")) {
			break
		}
	}
	return first < c.index && holds(new(candidate).take(c.document, all[first]))
}

// isChosen reports whether a verb of choosing or the arrows of a menu lead up to the candidate, with no ordinary word between.
func (c *candidate) isChosen() bool {
	const farthest = 6
	for w := range c.words().Earlier(farthest) {
		if w.Says.Has(cue.Choosing) {
			return true
		} else if chars.IsAllLower(w.Text) && w.Text != "on" {
			break
		}
	}
	line := c.lineHead()
	return chars.ContainsAny(line, ">", "→") && menuPath().MatchString(line)
}

var menuPath = scan.Pattern(`(->|→| > ) *[A-Z][^\d>→]*(->|→| > )[^.,]*$`)

// isAmongChoices recognises Auto/64KB/128KB and 1m | 5m | 1h.
func (c *candidate) isAmongChoices() bool {
	head := strings.TrimLeft(c.head(), "(")
	first, _, _ := strings.Cut(head, "/")
	isBarred := c.isSpelledLikeSetting() && (c.left.beyond == '|' || c.right.beyond == '|') && !strings.HasPrefix(c.lineHead(), "|") && barred().MatchString(c.around(len("00ms | ")))
	return isBarred || strings.Count(head+c.tail(), "/") >= 2 && chars.HasWord(first) && !hasDigit(first)
}

var barred = scan.Pattern(`\d[smhd] \| \d+[smhd]\b`)

// isInOptionLabel recognises a few words that markup sets off at the start of a paragraph, with their gloss after a dash or a colon.
func (c *candidate) isInOptionLabel() bool {
	const longest = 32
	b := c.Block
	if b.Kind != prose.Paragraph || !c.isAttached() || c.Start() > longest || b.DepthAt(0) == 0 || c.hasStyleAt(0, prose.Link) {
		return false
	}
	end := 0
	for end < min(len(b.Text), longest) && b.DepthAt(end) > 0 {
		end++
	}
	return end >= c.Unit.End && !strings.Contains(c.Before(), ":") && chars.StartsWithAny(strings.TrimLeft(b.Text[end:], " "), "- ", "-- ", "– ", "— ", ": ")
}
