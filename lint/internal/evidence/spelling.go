package evidence

import (
	"github.com/silint/silint/lint/internal/lexicon"
	"github.com/silint/silint/lint/internal/token"
)

var outright = table{
	subject: "spellings that need no evidence",
	rows: []row{
		{
			name: "plainly-right", reason: "it is a well-known unit, spelled and spaced in the usual way", example: "Tilt the Jetson Nano 45° there.",
			when: func(t *trial) bool {
				return t.isUnmistakable() && t.hasUsualGap() && !t.doubted && !t.Withheld && !t.number.Is(token.ZeroPadded)
			},
		},
		{
			name: "beside-its-name", reason: "the unit's name stands before it", example: "The symbol of the kelvin is К here.",
			when: func(t *trial) bool { return t.BesideName },
		},
	},
}

var hopelessSpellings = table{
	subject: "spellings that no evidence helps",
	rows: []row{
		{
			name: "everyday-word", reason: "written so, it is an everyday word",
			example: "Of about 1.5-2.5bit data, 4 kB remain.",
			when: func(t *trial) bool {
				const hopeless = -9
				return t.prior <= hopeless && t.isSingle() && len(t.Readings()) == 1
			},
		},
	},
}

// isUnmistakable reports whether the spelling is so surely a unit that only the nearest words can matter.
func (t *trial) isUnmistakable() bool {
	r := &t.Readings()[0]
	return len(t.Readings()) == 1 && r.IsSurelyAUnit() && !r.Is(^lexicon.Name) && r.Rivals.IsEmpty() && !t.isAlone() && !t.InMath()
}

// hasUsualGap recognises 5 kg, 5%, 5° and 5-metre.
func (t *trial) hasUsualGap() bool {
	root, form := t.reading.Unit.Root(), t.reading.Form
	return t.isSpaced() || root == "%" || root == "°" && form == 0 || t.Gap == token.Hyphen && form == lexicon.Name
}
