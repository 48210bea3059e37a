package evidence

import (
	"strings"

	"github.com/silint/silint/lint/internal/chars"
	"github.com/silint/silint/lint/internal/cue"
	"github.com/silint/silint/lint/internal/token"
	"github.com/silint/silint/lint/unit"
)

var electricalWords = cue.Of(cue.Electric, cue.Energy)

var mismatchedUnits = table{
	only: (*candidate).isAlone,
	rows: []row{{
		name: "bare-electrical", weight: +5, reason: "a word for another electrical quantity stands before it, and these are often mixed up",
		example: "Give the power (kWh) here.",
		when: func(c *candidate) bool {
			isElectrical := c.reading.Topic.Has(electricalWords) && !c.measures(unit.Energy) || c.reading.Unit.Root() == "Wh"
			if !isElectrical || c.reading.Form != 0 || c.Lead != token.SetApart {
				return false
			}
			label := strings.TrimRight(c.Before(), " ([/,")
			word, _ := chars.WordBefore(label, len(label))
			says := c.Language().Says(strings.ToLower(word))
			return says.Has(electricalWords) && !says.Has(c.reading.Topic) || says.Has(cue.Power) && c.isLetter() && !says.Has(cue.Loose)
		},
	}},
}
