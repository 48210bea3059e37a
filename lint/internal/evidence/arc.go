package evidence

import (
	"slices"
	"strings"

	"github.com/silint/silint/lint/internal/chars"
)

// Minutes and seconds also divide a degree, but min and s are only times.

var arcVetoes = table{
	subject: "minutes and seconds of arc",
	only:    (*trial).isMinOrSec,
	rows: []row{
		{
			name: "of-arc", reason: `"of arc" follows it, or it goes on from an angle in degrees`, example: "It is tilted by 23° 27 mins there.",
			when: func(t *trial) bool {
				return strings.HasPrefix(strings.TrimLeft(t.After(), ". \n"), "of arc") || t.continuesAngle()
			},
		},
	},
}

var arcObjections = table{
	subject: "minutes and seconds of arc",
	only:    (*trial).isMinOrSec,
	rows: []row{
		{
			name: "maybe-arc", reason: "its paragraph speaks of arcs or of a position on a sphere, so it may be an angle",
			example: "The star moved 20 secs in declination.",
			when: func(t *trial) bool {
				before, after := t.paragraph()
				return mentionsAny(before+after, "of arc", "declination", "latitude", "longitude", "parallax", "subtend")
			},
		},
	},
}

func (t *trial) isMinOrSec() bool {
	return chars.HasField("min mins sec secs", strings.ToLower(t.written))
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
