package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/prose"
	"github.com/silint/silint/lint/unit"
)

var typedValues = table{
	subject: "values to be typed as they stand",
	only:    func(t *trial) bool { return t.isSpelledLikeSetting() && !t.mayBeName() },
	rows: []row{
		{
			name: "settings-column", reason: "it fills a cell under a heading such as Default", example: "| Option | Default |\n|---|---|\n| wait | 10ms |",
			when: func(t *trial) bool { return t.fillsCell() && t.isInSettingsColumn() },
		},
		{
			name: "value-of-key", reason: "a setting's name, in code or with underscores, leads straight up to it", example: "Use `wait`: 10ms there.",
			when: (*trial).followsSettingName,
		},
		{
			name: "joined-to-key", reason: "an equals sign joins the short symbol to a program's name for something", example: "The timer starts with tl0=17h there.",
			when: func(t *trial) bool {
				key, isJoined := strings.CutSuffix(t.tokenHead(), "=")
				return isJoined && t.isWeak() && t.isWhole() && len(key) > len("dt") && chars.IsLower(key[0])
			},
		},
		{
			name: "row-of-setting", reason: "it fills a cell in the row of a program's name for something", example: "| Name | Value |\n|---|---|\n| work_mem | 4MB |",
			when: func(t *trial) bool {
				return t.fillsCell() && t.reading.Form == 0 && isSettingName(t.Block.Row)
			},
		},
		{
			name: "default-value", reason: "it is given as a setting's default", example: "It defaults to 10ms there.",
			when: func(t *trial) bool { return t.reading.Form == 0 && announcesDefault(strings.ToLower(t.leadIn())) },
		},
		{
			name: "key-and-value", reason: "its line, or what markup sets off, has only a key in small letters and a short symbol", example: "- animation-duration: 1s",
			when: func(t *trial) bool {
				key, isKeyed := strings.CutSuffix(t.lineHead(), ": ")
				endsElement := t.Block.DepthAt(t.Start()-len(t.lineHead())) > 0 && t.After() != "" && t.Block.DepthAt(t.Unit.End) == 0
				isAll := endsElement || strings.Trim(t.lineTail(), "; ") == ""
				return t.isWeak() && isKeyed && chars.IsAllLower(strings.ReplaceAll(key, "-", "")) && isAll
			},
		},
		{
			name: "example-of-format", reason: "it is a short symbol just after a word for a format, or one of a list after such a word",
			example: "The duration format: 5m, 10m there.",
			when: func(t *trial) bool {
				if t.isInListOfValues() {
					before, _ := t.sentence()
					return cuesIn(before).Has(cue.Format) || mentionsAny(before, "pattern", "examples:")
				}
				before, _ := t.clause()
				return t.isWeak() && cuesIn(strings.Join(lastFields(before, 3), " ")).Has(cue.Format)
			},
		},
	},
}

var settingValues = table{
	subject: "values that may have to be typed as they stand",
	only:    (*trial).isSpelledLikeSetting,
	rows: []row{
		{
			name: "talk-of-settings", reason: "the words before it speak of a setting, so it may be a value to type", example: "Set it near 10ms there.",
			when: func(t *trial) bool { return t.words().near.Has(cue.Setting) && cuesIn(t.leadIn()).Has(cue.Setting) },
		},
		{
			name: "in-comment", reason: "it is in the comment on a setting, which lists values to type", example: "Say wait = 'x' # or 10ms there.",
			when: func(t *trial) bool {
				setting, _, hasComment := strings.Cut(t.lineHead(), " # ")
				return hasComment && strings.Contains(setting, "=")
			},
		},
		{
			name: "instead-of-number", reason: "it is to be used instead of a plain number, so it is a value to type", example: "Use 10GB instead of 1073741824 there.",
			when: func(t *trial) bool {
				number, found := strings.CutPrefix(t.After(), " instead of ")
				end := chars.DigitsEnd(number, 0)
				return found && end > len("1000") && !chars.IsASCIILetter(chars.ByteAt(number, end))
			},
		},
		{
			name: "follows-code", reason: "it follows code, so it may be a value to type", example: "Raise `wait` to 10ms there.",
			when: func(t *trial) bool {
				return strings.HasSuffix(strings.TrimRight(t.leadIn(), " :=to"), string(prose.Opaque))
			},
		},
	},
}

// isSpelledLikeSetting recognises the durations and sizes that programs read: 30s, 5m, 2GB.
func (t *trial) isSpelledLikeSetting() bool {
	isTimeOrSize := t.measures(unit.Time) || t.measures(unit.Information) || t.written == "m"
	return isTimeOrSize && t.isAttached() && t.isSingle() && !t.reading.Is(lexicon.Name)
}

// isInListOfValues reports whether a comma parts the candidate from another word that starts with a digit.
func (t *trial) isInListOfValues() bool {
	next, precedesComma := strings.CutPrefix(t.After(), ", ")
	previous, followsComma := strings.CutSuffix(t.leadIn(), ", ")
	return precedesComma && chars.IsDigit(chars.ByteAt(next, 0)) || followsComma && chars.IsDigit(chars.ByteAt(lastField(previous), 0))
}

func (t *trial) isInSettingsColumn() bool {
	return cuesIn(t.Block.Column).Has(cue.Setting) && !strings.EqualFold(t.Block.Column, "value")
}

// followsSettingName recognises `wait`: 10ms, work_mem | 4MB and lua_socket_timeout 60s.
func (t *trial) followsSettingName() bool {
	lead := strings.TrimRight(t.leadIn(), " |:=")
	key, isJoined := lead[lastBreak(lead):], strings.ContainsAny(t.leadIn()[len(lead):], "|:=")
	if strings.HasSuffix(lead, string(prose.Opaque)) {
		return isJoined && t.reading.Form == 0
	}
	return t.left.mark == ' ' && (strings.Count(key, "_") >= 2 || isJoined && isSettingName(key))
}

// isSettingName is true of work_mem and cache.max-size, and false of a variable such as I_B and of a file's name.
func isSettingName(text string) bool {
	isDotted := strings.Contains(strings.Trim(text, "."), ".") && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz.-") == ""
	return len(text) > len("V_max") && (hasInnerUnderscore(text) || isDotted) && !strings.Contains(text, " ") && !endsInFileName(text)
}

// announcesDefault is false of "the default is", which is a sentence about the value.
func announcesDefault(lead string) bool {
	label := strings.TrimRight(lead, " :：=")
	isLabel := strings.ContainsAny(lead[len(label):], ":：=") && chars.EndsWithAny(label, "default", "default is", "default value", "默认值", "默认", "умолчанию", "défaut", "defecto", "padrão", "standardwert")
	return isLabel || label == "default" || chars.EndsWithAny(label, "(default", "defaults to")
}

// leadIn returns the few words before the candidate.
func (t *trial) leadIn() string { return t.Block.Text[max(0, t.Start()-chars.LongestWord):t.Start()] }

// markListsOfLiterals carries a doubt along a list, since the words that raise it are near to its first members only.
func markListsOfLiterals(candidates []*Quantity) {
	for i := 1; i < len(candidates); i++ {
		previous, q := candidates[i-1], candidates[i]
		if previous.mayBeLiteral || previous.followsLiteral {
			between, ok := previous.Between(&q.Candidate)
			q.followsLiteral = ok && chars.HasField(", / or and ,or ,and", strings.Join(strings.Fields(between), ""))
		}
	}
}
