package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
)

// Minutes and seconds also divide a degree, and sec is also the secant, but min and s are only times.

var angleVetoes = table{
	subject: "min and sec among angles",
	only:    (*trial).isMinOrSec,
	rows: []row{
		{
			name: "secant", reason: "a variable follows sec, so it is the secant", example: "The derivative is 2 sec x tan x there.",
			when: func(t *trial) bool {
				argument := strings.TrimPrefix(t.After(), "(")
				variable, end := chars.WordAfter(argument, 0)
				isRepeat := chars.IsDigit(chars.ByteAt(argument, chars.AfterSpace(argument, end))) // 30 sec x 35
				return t.firstSymbol() == "sec" && chars.HasField("x θ φ α β", variable) && !isRepeat
			},
		},
		{
			name: "of-arc", reason: `"of arc" follows it, or it goes on from an angle in degrees`, example: "It is tilted by 23° 27 mins there.",
			when: func(t *trial) bool {
				return strings.HasPrefix(strings.TrimLeft(t.After(), ". \n"), "of arc") || t.continuesAngle()
			},
		},
	},
}

var angleObjections = table{
	subject: "min and sec among angles",
	only:    (*trial).isMinOrSec,
	rows: []row{
		{
			name: "maybe-arc", reason: "its paragraph speaks of arcs or of a position on a sphere, so it may be an angle",
			example: "The star moved 20 secs in declination.",
			when: func(t *trial) bool {
				before, after := t.reachTo(func(string, int) bool { return false })
				return mentionsAny(before+after, "of arc", "declination", "latitude", "longitude", "parallax", "subtend")
			},
		},
	},
}

func (t *trial) isMinOrSec() bool {
	return t.isSingle() && chars.HasField("min mins sec secs", strings.ToLower(t.firstSymbol()))
}

// continuesAngle recognises the minutes and the seconds of "23 deg. 27 min. 5 sec.".
func (t *trial) continuesAngle() bool {
	const mostFields = 4
	for _, field := range slices.Backward(lastFields(t.Block.Text[max(0, t.Start()-sentenceReach):t.Start()], mostFields)) {
		switch symbol := strings.Trim(field, "0123456789."); {
		case chars.HasField("° deg degs degrees", symbol):
			return true
		case symbol != "" && !chars.HasField("min mins ' ′", symbol):
			return false
		}
	}
	return false
}
