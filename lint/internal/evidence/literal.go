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
			when: func(t *trial) bool {
				return t.fillsCell() && cuesIn(t.Block.Column).Has(cue.Setting) && !strings.EqualFold(t.Block.Column, "value")
			},
		},
		{
			name: "value-of-setting", reason: "it follows a setting's name in code, and a colon or an equals sign", example: "Use `wait`: 10ms there.",
			when: func(t *trial) bool {
				const code = string(prose.Opaque)
				return t.reading.Form == 0 && chars.EndsWithAny(t.leadIn(), code+": ", code+" = ", code+"=")
			},
		},
		{
			name: "key-and-value", reason: "its line has only a key in small letters and a short symbol", example: "- animation-duration: 1s",
			when: func(t *trial) bool {
				key, isKeyed := strings.CutSuffix(t.lineHead(), ": ")
				return t.isWeak() && isKeyed && chars.IsAllLower(strings.ReplaceAll(key, "-", "")) && strings.Trim(t.lineTail(), "; ") == ""
			},
		},
		{
			name: "after-directive", reason: "it follows a name with underscores, as a setting's value does", example: "Its lua_socket_timeout 60s there.",
			when: func(t *trial) bool {
				lead := strings.TrimRight(t.leadIn(), " |")
				return t.left.mark == ' ' && strings.Count(lead[lastBreak(lead):], "_") >= 2
			},
		},
		{
			name: "example-of-format", reason: "it is a short symbol, given just after a word for a format", example: "The duration format: 5m, 10m there.",
			when: func(t *trial) bool {
				if !t.isWeak() {
					return false
				}
				before, _ := t.clause()
				return cuesIn(strings.Join(lastFields(before, 3), " ")).Has(cue.Format)
			},
		},
		{
			name: "default-value", reason: "it is given as a setting's default", example: "It defaults to 10ms there.",
			when: func(t *trial) bool {
				return t.reading.Form == 0 && chars.EndsWithAny(strings.ToLower(t.leadIn()), "(default ", "default: ", "default is: ", "defaults to ", "默认值：", "默认：")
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
			name: "chosen-value", reason: `"select" or "choose" stands just before it, so it may be a menu's choice`, example: "Select 16MB there.",
			when: func(t *trial) bool { return chars.HasField("select choose pick", strings.ToLower(t.previousWord())) },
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

// leadIn returns the few words before the candidate.
func (t *trial) leadIn() string { return t.Block.Text[max(0, t.Start()-chars.LongestWord):t.Start()] }
